/** The day from left to right: a row for each truck, which opens into a row for each stop with its time window. */
import type { ReactNode } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { windowText } from '../../../planners/milkrun/report.ts';
import type { RouteView, StopView } from '../../../planners/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { type Span, TimeChart } from '../../components/charts/TimeChart.tsx';
import { useRevealed } from '../../components/useRevealed.ts';
import { TruckMark } from './marks.tsx';
import type { SelectionProps } from './selection.ts';

const LEGEND = ['driving', 'waiting', 'resting', 'loading', 'unloading', 'timeWindow'] as const;

export function Timeline({ routes, ...shared }: { routes: RouteView[] } & SelectionProps): ReactNode {
  const t = useText();
  return (
    <TimeChart
      from={Math.min(...routes.map((route) => route.setOff)) - 20}
      to={Math.max(...routes.map((route) => route.finish)) + 20}
      legend={LEGEND.map((kind) => ({ className: kind, label: t(`milkrun.screen.${kind}`) }))}
    >
      {(span) => routes.map((route) => <TruckRows key={route.number} route={route} span={span} {...shared} />)}
    </TimeChart>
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
          <TruckMark number={route.number} /> {nameOf(route.vehicleType)}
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
              {t('format.plain', { value: index + 1 })}. <bdi>{nameOf(stop.place)}</bdi>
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
        {t('format.plain', { value: number })}
      </i>
    </>
  );
}
