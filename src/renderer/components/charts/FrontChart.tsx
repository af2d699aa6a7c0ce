/** The plans of a front in two objectives, to click on or step through with the arrow keys. */
import './charts.css';
import { useElementSize } from '@mantine/hooks';
import { scaleLinear } from 'd3-scale';
import type { KeyboardEvent, ReactNode } from 'react';
import { useText } from '../../app/text.ts';

export interface Axis {
  label: string;
  format: (value: number) => string;
  /** It counts things, so no tick stands between two whole numbers. */
  isCount?: boolean;
}

export interface ChartPoint {
  x: number;
  y: number;
}

interface Props {
  label: string;
  x: Axis;
  y: Axis;
  /** `colour` may show a third objective; `text` then says it in words. */
  points: (ChartPoint & { colour?: string; text?: string })[];
  chosen: number;
  recommended: number;
  onChoose: (index: number) => void;
  /** Joins the points, as suits a front of two objectives. */
  hasLine?: boolean;
  /** What the plans are compared with, such as today's way of working. */
  landmarks?: (ChartPoint & { label: string })[];
}

const MARGIN = { top: 26, bottom: 40, start: 58, end: 16 };
const ARROWS: Record<string, number | undefined> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export function FrontChart(props: Props): ReactNode {
  const { label, x, y, points, chosen, recommended, onChoose, hasLine, landmarks = [] } = props;
  const t = useText();
  const { ref, width, height } = useElementSize<HTMLDivElement>();
  const [left, right, top, bottom] = [MARGIN.start, width - MARGIN.end, MARGIN.top, height - MARGIN.bottom];
  const everything = [...points, ...landmarks];
  const across = scaleLinear(padded(everything.map((point) => point.x)), [left, right]);
  const up = scaleLinear(padded(everything.map((point) => point.y)), [bottom, top]);
  const at = (point: ChartPoint): string => `${across(point.x)},${up(point.y)}`;
  const ticksOf = (axis: Axis, values: number[]): number[] => (axis.isCount ? values.filter(Number.isInteger) : values);
  const inOrder = [...points.keys()].sort((one, other) => points[one].x - points[other].x);
  const caption = (point: ChartPoint, text: string): ReactNode => {
    const isOnRight = across(point.x) > (left + right) / 2;
    return (
      <text
        key={text}
        className="caption"
        x={across(point.x) + (isOnRight ? -10 : 10)}
        y={up(point.y) - 10}
        textAnchor={isOnRight ? 'end' : 'start'}
      >
        {text}
      </text>
    );
  };

  function onKeyDown(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    const next = step && inOrder[inOrder.indexOf(chosen) + step];
    if (next === undefined) return;
    event.preventDefault();
    onChoose(next);
    event.currentTarget.querySelectorAll<SVGElement>('[role=radio]')[next].focus();
  }

  return (
    <div ref={ref} className="front-chart fill">
      {width > 0 && (
        <svg width={width} height={height} role="radiogroup" aria-label={label} tabIndex={-1} onKeyDown={onKeyDown}>
          {ticksOf(y, up.ticks(Math.max(2, height / 60))).map((tick) => (
            <g key={tick} transform={`translate(0 ${up(tick)})`}>
              <line x1={left} x2={right} />
              <text x={left - 6} y={4} textAnchor="end">
                {y.format(tick)}
              </text>
            </g>
          ))}
          {ticksOf(x, across.ticks(Math.max(2, width / (x.isCount ? 40 : 90)))).map((tick) => (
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
          {hasLine && <polyline points={inOrder.map((index) => at(points[index])).join(' ')} />}
          {landmarks.map((point) => (
            <path key={point.label} className="landmark" d={`M${at(point)}m0 -6l6 6l-6 6l-6 -6z`} />
          ))}
          {points.map((point, index) => {
            const name = [
              t('app.front.value', { label: x.label, value: x.format(point.x) }),
              t('app.front.value', { label: y.label, value: y.format(point.y) }),
              point.text,
              index === recommended && t('app.front.recommended'),
            ];
            return (
              <circle
                key={index}
                role="radio"
                aria-checked={index === chosen}
                tabIndex={index === chosen ? 0 : -1}
                transform={`translate(${at(point)})`}
                r={points.length > 40 ? 3.5 : 5}
                style={{ fill: point.colour }}
                onClick={() => onChoose(index)}
              >
                <title>{name.filter(Boolean).join(' · ')}</title>
              </circle>
            );
          })}
          <circle className="ring recommended" transform={`translate(${at(points[recommended])})`} r={8} />
          <circle className="ring" transform={`translate(${at(points[chosen])})`} r={11} />
          {landmarks.map((point) => caption(point, point.label))}
          {caption(points[recommended], t('app.front.recommended'))}
        </svg>
      )}
    </div>
  );
}

/** The values' range, with room for the marks at its ends. */
function padded(values: number[]): [number, number] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const room = high > low ? (high - low) * 0.08 : Math.max(1, Math.abs(low) * 0.05);
  return [low - room, high + room];
}
