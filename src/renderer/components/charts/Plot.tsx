/** Two axes that fit the given points, in the room that is left. What is drawn on them is the caller's. */
import './charts.css';
import { useElementSize } from '@mantine/hooks';
import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from 'd3-scale';
import type { ReactNode, SVGAttributes } from 'react';
import { range } from '../../../core/collections.ts';
import { MINUTES_A_DAY } from '../../../core/time.ts';

export interface Axis {
  label: string;
  format: (value: number) => string;
  /** Across only. If the values differ many times over, equal steps are equal ratios. */
  canBeLog?: boolean;
  /** It counts things, so no tick stands between two whole numbers. */
  isCount?: boolean;
  /** It shows minutes as times of day, so ticks stand at round ones. */
  isClock?: boolean;
}

export interface ChartPoint {
  x: number;
  y: number;
}

export type Scale = ScaleContinuousNumeric<number, number>;

interface Props extends Omit<SVGAttributes<SVGSVGElement>, 'x' | 'y' | 'points' | 'children'> {
  x: Axis;
  y: Axis;
  points: readonly ChartPoint[];
  children: (across: Scale, up: Scale) => ReactNode;
}

const MARGIN = { top: 26, bottom: 40, end: 20 };
const LOG_FROM_RATIO = 5;
const PIXELS_A_DIGIT = 6.2;

export function Plot({ x, y, points, children, ...attributes }: Props): ReactNode {
  const { ref, width, height } = useElementSize<HTMLDivElement>();
  const [top, bottom, right] = [MARGIN.top, height - MARGIN.bottom, width - MARGIN.end];
  const up = scaleLinear(pad(points.map((point) => point.y)), [bottom, top]);
  const upTicks = ticksOf(y, up, height / 60);
  const left = 16 + PIXELS_A_DIGIT * Math.max(2, ...upTicks.map((tick) => y.format(tick).length));
  const xs = points.map((point) => point.x);
  const isLog = x.canBeLog && Math.min(...xs) > 0 && Math.max(...xs) > LOG_FROM_RATIO * Math.min(...xs);
  const across = isLog
    ? scaleLog(pad(xs.map(Math.log)).map(Math.exp), [left, right])
    : scaleLinear(pad(xs), [left, right]);
  const tickWidth = x.isCount ? 40 : 50 + PIXELS_A_DIGIT * x.format(across.domain()[1]).length;
  return (
    <div ref={ref} className="front-chart fill">
      {width > 0 && points.length > 0 && (
        <svg width={width} height={height} {...attributes}>
          {upTicks.map((tick) => (
            <g key={tick} transform={`translate(0 ${up(tick)})`}>
              <line x1={left} x2={right} />
              <text x={left - 6} y={4} textAnchor="end">
                {y.format(tick)}
              </text>
            </g>
          ))}
          {(isLog ? logTicks(across) : ticksOf(x, across, width / tickWidth)).map((tick) => (
            <g key={tick} transform={`translate(${across(tick)} 0)`}>
              <line y1={top} y2={bottom} />
              <text y={bottom + 15} textAnchor="middle">
                {x.format(tick)}
              </text>
            </g>
          ))}
          <text x={8} y={15}>
            {y.label}
          </text>
          <text x={(left + right) / 2} y={height - 7} textAnchor="middle">
            {x.label}
          </text>
          {children(across, up)}
        </svg>
      )}
    </div>
  );
}

const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720];

function ticksOf({ isCount, isClock }: Axis, scale: Scale, most: number): number[] {
  if (isClock) {
    const [low, high] = scale.domain();
    const least = (high - low) / Math.max(2, most * 1.5);
    const step = CLOCK_STEPS.find((minutes) => minutes >= least) ?? MINUTES_A_DAY * Math.ceil(least / MINUTES_A_DAY);
    const first = Math.ceil(Math.max(0, low) / step);
    return range(Math.floor(high / step) - first + 1).map((tick) => (first + tick) * step);
  }
  return scale.ticks(Math.max(2, most)).filter((tick) => !isCount || Number.isInteger(tick));
}

function logTicks(scale: Scale): number[] {
  const ticks = scale.ticks().filter((tick) => /^[125]e/.test(tick.toExponential()));
  return ticks.length > 7 ? ticks.filter((tick) => tick.toExponential().startsWith('1')) : ticks;
}

/** The values' range, with room for the marks at its ends. */
function pad(values: number[]): [number, number] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const room = high > low ? (high - low) * 0.08 : Math.abs(low) * 0.05 || 1;
  return [low - room, high + room];
}
