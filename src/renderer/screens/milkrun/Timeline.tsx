/** The day from left to right: a row for each truck, which opens into a row for each stop with its time window. */
import type { CSSProperties, ReactNode } from 'react';
import { range } from '../../../domain/collections.ts';
import { nameOf } from '../../../domain/milkrun/model.ts';
import { windowText } from '../../../domain/milkrun/report.ts';
import type { RouteView, StopView } from '../../../domain/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { TruckMark } from './marks.tsx';
import type { SelectionProps } from './selection.ts';
import { useRevealed } from './useRevealed.ts';

const MOST_TICKS = 16;
const LEGEND = ['driving', 'waiting', 'resting', 'loading', 'unloading', 'timeWindow'] as const;

type Span = (from: number, to: number) => CSSProperties;

export function Timeline({ routes, ...shared }: { routes: RouteView[] } & SelectionProps): ReactNode {
  const t = useText();
  const first = Math.floor((Math.min(...routes.map((route) => route.setOff)) - 20) / 60) * 60;
  const last = Math.ceil((Math.max(...routes.map((route) => route.finish)) + 30) / 60) * 60;
  const step = 60 * Math.ceil((last - first) / 60 / MOST_TICKS);
  const percent = (minutes: number): number => Math.min(100, Math.max(0, (100 * (minutes - first)) / (last - first)));
  const span: Span = (from, to) => ({
    insetInlineStart: `${percent(from)}%`,
    inlineSize: `${percent(to) - percent(from)}%`,
  });
  const ticks = range(Math.ceil((last - first) / step)).map((tick) => first + tick * step);
  return (
    <>
      <div className="timeline fill" style={{ '--tick': `${percent(first + step)}%` } as CSSProperties}>
        <div className="timeline-row axis">
          <span />
          <span className="track">
            {ticks.map((tick) => (
              <span key={tick} style={span(tick, tick + step)}>
                {tick >= 0 && t('format.clock', { value: tick })}
              </span>
            ))}
          </span>
        </div>
        {routes.map((route) => (
          <TruckRows key={route.number} route={route} span={span} {...shared} />
        ))}
      </div>
      <div className="timeline-legend">
        {LEGEND.map((kind) => (
          <span key={kind}>
            <i className={kind} /> {t(`milkrun.screen.${kind}`)}
          </span>
        ))}
      </div>
    </>
  );
}

function TruckRows({ route, span, selection, onSelect }: { route: RouteView; span: Span } & SelectionProps): ReactNode {
  const t = useText();
  const isOpen = selection.truck === route.number;
  const ref = useRevealed<HTMLDivElement>(isOpen);
  const windowOf = (stop: StopView): ReactNode =>
    (stop.earliest ?? stop.latest) !== null && (
      <i
        className="timeWindow"
        style={span(stop.earliest ?? -Infinity, stop.latest ?? Infinity)}
        title={windowText(stop, t)}
      />
    );
  return (
    <div ref={ref} className="timeline-truck" data-open={isOpen}>
      <button
        type="button"
        className="timeline-row"
        aria-expanded={isOpen}
        onClick={() => onSelect({ truck: isOpen ? null : route.number })}
      >
        <span className="label">
          <TruckMark number={route.number} /> {nameOf(route.truck)}
        </span>
        <span className="track">
          <i className="driving" style={span(route.setOff, route.finish)} />
          {[...route.stops.flatMap((stop) => stop.breaks), ...route.lastBreaks].map(({ from, to }) => (
            <i key={from} className="resting" style={span(from, to)} />
          ))}
          {route.stops.map((stop, index) => (
            <StopBars key={index} stop={stop} number={index + 1} span={span} />
          ))}
        </span>
      </button>
      {isOpen &&
        route.stops.map((stop, index) => (
          <button
            key={index}
            type="button"
            className="timeline-row stop"
            aria-pressed={selection.stop === index}
            onClick={() => onSelect({ truck: route.number, stop: index })}
          >
            <span className="label">
              {index + 1}. {nameOf(stop.place)}
            </span>
            <span className="track">
              {windowOf(stop)}
              <StopBars stop={stop} number={index + 1} span={span} />
            </span>
          </button>
        ))}
    </div>
  );
}

function StopBars({ stop, number, span }: { stop: StopView; number: number; span: Span }): ReactNode {
  const t = useText();
  const title = `${nameOf(stop.place)} ${t('format.span', { from: stop.begin, to: stop.leave })}`;
  return (
    <>
      {stop.begin > stop.arrive && <i className="waiting" style={span(stop.arrive, stop.begin)} />}
      <i
        className={stop.pickup.length > 0 ? 'loading' : 'unloading'}
        style={span(stop.begin, stop.leave)}
        title={title}
      >
        {number}
      </i>
    </>
  );
}
