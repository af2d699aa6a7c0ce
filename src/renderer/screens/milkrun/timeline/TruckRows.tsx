/** A truck's day on one row, which opens into a row for each stop with its time windows. */
import { type CSSProperties, memo, type ReactNode } from 'react';
import { nameOf } from '../../../../core/collections.ts';
import { truckColour } from '../../../../core/palette.ts';
import { inRow } from '../../../../core/text/in-row.ts';
import type { Window } from '../../../../planners/milkrun/rules/hours.ts';
import type { RouteView, StopView, TruckView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import type { Span } from '../../../components/charts/TimeChart.tsx';
import { useRevealed } from '../../../components/useRevealed.ts';
import { TruckMark } from '../marks.tsx';
import { hasTrips, isPicked, type SelectionProps, tripOf } from '../selection.ts';
import { closedHours, hoursText, windowsOf } from '../stops/windows.ts';

interface RowProps extends SelectionProps {
  span: Span;
}

export function reloadingBefore({ truck, trip, setOff }: RouteView): Window | null {
  const from = truck.trips[trip - 2]?.finish ?? setOff;
  return from < setOff ? { from, to: setOff } : null;
}

export const TruckRows = memo(function TruckRows({ truck, ...shared }: { truck: TruckView } & RowProps): ReactNode {
  const { span, selection, onSelect } = shared;
  const isOpen = selection.truck === truck.number;
  const isWhole = selection.stop === undefined && (selection.trip === undefined || !hasTrips(truck));
  const ref = useRevealed<HTMLDivElement>(isOpen && isWhole);
  return (
    <div
      ref={ref}
      className="timeline-truck"
      data-open={isOpen}
      style={{ '--truck': truckColour(truck.number) } as CSSProperties}
    >
      <button
        type="button"
        className="timeline-row"
        aria-expanded={isOpen}
        onClick={() => onSelect({ truck: isOpen ? null : truck.number })}
      >
        <span className="label">
          <TruckMark number={truck.number} /> {nameOf(truck.vehicleType)}
        </span>
        <span className="track">
          {truck.trips.map((route) => (
            <TripBars key={route.trip} route={route} span={span} />
          ))}
        </span>
      </button>
      {isOpen && truck.trips.map((route) => <TripRows key={route.trip} route={route} {...shared} />)}
    </div>
  );
});

function TripBars({ route, span }: { route: RouteView; span: Span }): ReactNode {
  const t = useText();
  const { setOff: from, finish: to, trip } = route;
  const reloading = reloadingBefore(route);
  const titled = (kind: 'reloading' | 'resting', time: Window): ReactNode => (
    <i
      key={time.from}
      className={kind}
      style={span(time.from, time.to)}
      title={inRow([t(`milkrun.screen.${kind}`), t('format.span', { ...time })], t)}
    />
  );
  return (
    <>
      {reloading && titled('reloading', reloading)}
      <i
        className={hasTrips(route.truck) ? 'driving trip' : 'driving'}
        style={span(from, to)}
        title={inRow([hasTrips(route.truck) && t('milkrun.screen.trip', { trip }), t('format.span', { from, to })], t)}
      />
      {route.stops.map((stop, index) => (
        <StopBars key={index} stop={stop} number={index + 1} span={span} />
      ))}
      {[...route.stops.flatMap((stop) => stop.breaks), ...route.lastBreaks].map((time) => titled('resting', time))}
    </>
  );
}

/** Of a truck's several trips, only the picked one opens into its stops. */
function TripRows({ route, ...shared }: { route: RouteView } & RowProps): ReactNode {
  const t = useText();
  const { span, selection, onSelect } = shared;
  const isOpen = isPicked(route, selection);
  const ref = useRevealed<HTMLDivElement>(isOpen && hasTrips(route.truck) && selection.stop === undefined);
  return (
    <div ref={ref}>
      {hasTrips(route.truck) && (
        <button
          type="button"
          className="timeline-row trip"
          aria-expanded={isOpen}
          onClick={() => onSelect(isOpen ? { truck: route.number } : tripOf(route))}
        >
          <span className="label">{t('milkrun.screen.trip', { trip: route.trip })}</span>
          <span className="track">
            <TripBars route={route} span={span} />
          </span>
        </button>
      )}
      {isOpen && route.stops.map((_, index) => <StopRow key={index} route={route} index={index} {...shared} />)}
    </div>
  );
}

function StopRow({
  route,
  index,
  span,
  selection,
  onSelect,
}: { route: RouteView; index: number } & RowProps): ReactNode {
  const t = useText();
  const stop = route.stops[index];
  const isSelected = selection.stop === index;
  const ref = useRevealed<HTMLButtonElement>(isSelected && !selection.isAtDock);
  return (
    <button
      ref={ref}
      type="button"
      className="timeline-row stop"
      aria-pressed={isSelected}
      onClick={() => onSelect({ ...tripOf(route), stop: index })}
    >
      <span className="label">
        {t('format.plain', { value: index + 1 })}. <bdi>{nameOf(stop.place)}</bdi>
      </span>
      <span className="track">
        {closedHours(stop).map(({ from, to }) => (
          <i key={from} className="closed" style={span(from, to)} title={t('milkrun.screen.closed')} />
        ))}
        {windowsOf(stop).map((window) => (
          <i
            key={window.from}
            className="timeWindow"
            style={span(window.from, window.to)}
            title={hoursText(window, t)}
          />
        ))}
        <StopBars stop={stop} number={index + 1} span={span} />
      </span>
    </button>
  );
}

/** Taking empties back does not make a delivery a collection. */
const isLoading = ({ pickup, deliver }: StopView): boolean =>
  deliver.length === 0 || pickup.some(({ order }) => !order.empties);

function StopBars({ stop, number, span }: { stop: StopView; number: number; span: Span }): ReactNode {
  const t = useText();
  const { arrive, begin, leave, dockWait } = stop;
  return (
    <>
      {begin - dockWait > arrive && <i className="waiting" style={span(arrive, begin - dockWait)} />}
      {dockWait > 0 && (
        <i
          className="dockWait"
          style={span(begin - dockWait, begin)}
          title={t('milkrun.screen.waitsForDock', { minutes: Math.ceil(dockWait) })}
        />
      )}
      <i
        className={isLoading(stop) ? 'loading' : 'unloading'}
        style={span(begin, leave)}
        title={`${nameOf(stop.place)} ${t('format.span', { from: begin, to: leave })}`}
      >
        {t('format.plain', { value: number })}
      </i>
    </>
  );
}
