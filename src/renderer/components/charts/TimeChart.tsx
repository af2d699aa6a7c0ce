/** A time axis with rows of bars under it. A bar is an `<i>` in a row's `.track`, placed by `span`. */
import './charts.css';
import { useElementSize } from '@mantine/hooks';
import { type CSSProperties, type ReactNode, useCallback } from 'react';
import { range } from '../../../core/collections.ts';
import { useText } from '../../app/text.ts';

export type Span = (from: number, to: number) => CSSProperties;

interface Props {
  /** Minutes. */
  from: number;
  to: number;
  /** How many times wider than its frame the caller draws it. */
  zoom?: number;
  /** Above the rows' labels. */
  corner?: ReactNode;
  /** Each kind of bar, by its class. */
  legend: { className: string; label: string }[];
  /** Each row is a `.timeline-row` that holds a `.label` and a `.track`. */
  children: (span: Span) => ReactNode;
}

const MOST_TICKS = 16;
const LEAST_TICK_PIXELS = 44;
const FINE_STEPS = [1, 2, 5, 10, 15, 30];

export function TimeChart({ from, to, zoom = 1, corner, legend, children }: Props): ReactNode {
  const t = useText();
  const { ref: axis, width } = useElementSize();
  const mostTicks = Math.min(zoom * MOST_TICKS, Math.max(4, (width || Infinity) / LEAST_TICK_PIXELS));
  // Rounding to whole steps can add one at each end.
  const least = (to - from) / (mostTicks - 2);
  const step = FINE_STEPS.find((minutes) => minutes >= least) ?? 60 * Math.ceil(least / 60);
  const first = Math.floor(from / step) * step;
  const ticks = range(Math.floor((to - first) / step) + 1).map((tick) => first + tick * step);
  const length = ticks.length * step;
  const span: Span = useCallback(
    (start, end) => {
      const percent = (minutes: number): number => Math.min(100, Math.max(0, (100 * (minutes - first)) / length));
      return { insetInlineStart: `${percent(start)}%`, inlineSize: `${percent(end) - percent(start)}%` };
    },
    [first, length],
  );
  return (
    <>
      <div className="timeline fill" style={{ '--tick': `${100 / ticks.length}%` } as CSSProperties}>
        <div className="timeline-row axis">
          <span>{corner}</span>
          <span ref={axis} className="track">
            {ticks.map((tick) => (
              <span key={tick} style={span(tick, tick + step)}>
                {tick >= 0 && t('format.clock', { value: tick })}
              </span>
            ))}
          </span>
        </div>
        {children(span)}
      </div>
      <div className="timeline-legend">
        {legend.map(({ className, label }) => (
          <span key={className}>
            <i className={className} /> {label}
          </span>
        ))}
      </div>
    </>
  );
}
