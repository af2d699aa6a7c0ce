/** Stands in for the list of trucks while an order or a trip is moved: where it can go, and what each choice costs. */
import { CloseButton } from '@mantine/core';
import { Inbox, Package, Plus } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { lookUp, nameOf } from '../../../../core/collections.ts';
import { inRow } from '../../../../core/text/in-row.ts';
import { ordersOn } from '../../../../planners/milkrun/desk/routes.ts';
import { byTruck } from '../../../../planners/milkrun/rules/trucks.ts';
import type { RouteView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import { stepWithArrows } from '../../../components/arrow-keys.ts';
import { TruckMark } from '../marks.tsx';
import { hasTrips, isPicked, type SelectionProps } from '../selection.ts';
import { type Destination, destinationsOf, tripsOf } from './destinations.ts';
import { type Moving, useEditing } from './editing.ts';

/** More than fit on the screen. The trips of the others are worked out one truck after another, out of sight. */
const TRUCKS_AT_ONCE = 16;
const MS_A_TRUCK = 15;

const ELSEWHERE = {
  new: [Plus, 'milkrun.desk.newTruck'],
  unplanned: [Inbox, 'milkrun.desk.unplanned'],
  courier: [Package, 'milkrun.desk.toCourier'],
} as const;

export function MoveTargets({ moving, onSelect }: { moving: Moving } & Pick<SelectionProps, 'onSelect'>): ReactNode {
  const t = useText();
  const { problem, view, edit, setMoving } = useEditing();
  const destinations = useMemo(() => destinationsOf(problem, view.plan, moving), [problem, view, moving]);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (moving.isDragged) return;
    const opener = document.activeElement;
    list.current?.querySelector<HTMLElement>('.move-target')?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, [moving]);

  function move(destination: Destination): void {
    const order = 'order' in moving ? moving.order : undefined;
    // A trip is found again by one of its orders.
    const followed =
      'order' in moving ? moving.order : view.routes.find((route) => isPicked(route, moving))?.cargo[0].order.id;
    const routes = byTruck(edit(destination.edit)?.routes ?? []).flat();
    const route = routes.find((each) => ordersOn(each).includes(followed ?? ''));
    setMoving(null);
    if (route) onSelect({ truck: route.number, trip: route.trip ?? 1, order, takesFocus: !moving.isDragged });
  }

  const title =
    'order' in moving
      ? t('milkrun.desk.moving', { order: moving.order })
      : t('milkrun.desk.movingTrip', { number: moving.truck, trip: moving.trip });
  return (
    <div
      ref={list}
      className="truck-list panel moving"
      role="group"
      aria-label={title}
      onKeyDown={(event) => (event.key === 'Escape' ? setMoving(null) : stepWithArrows(event))}
    >
      <header>
        <b>{title}</b>
        <CloseButton size="sm" aria-label={t('app.cancel')} onClick={() => setMoving(null)} />
      </header>
      {destinations.map((each, rank) => (
        <TargetWithTrips key={each.to} destination={each} rank={rank} onMove={move} />
      ))}
    </div>
  );
}

function TargetWithTrips({
  destination,
  rank,
  onMove,
}: {
  destination: Destination;
  rank: number;
  onMove: (destination: Destination) => void;
}): ReactNode {
  const [isDue, setDue] = useState(rank < TRUCKS_AT_ONCE);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), rank * MS_A_TRUCK);
    return () => clearTimeout(timer);
  }, [rank]);
  return [destination, ...(isDue ? tripsOf(destination) : [])].map((each) => (
    <MoveTarget key={each.trip ?? 'best'} {...each} onMove={() => onMove(each)} />
  ));
}

const placesOf = (route: RouteView): string => route.stops.map((stop) => nameOf(stop.place)).join(', ');

function MoveTarget({ to, trip, option, edit, onMove }: Destination & { onMove: () => void }): ReactNode {
  const t = useText();
  const { problem, view } = useEditing();
  const [isHovered, setHovered] = useState(false);
  const truck = view.trucks.find(({ number }) => number === to);
  const type = option.vehicleType === null ? '' : nameOf(lookUp(problem.vehicleTypes, option.vehicleType));
  const warning = option.warning && t(option.warning.key, option.warning.params);
  const delta = t('format.signed', { value: option.delta });
  const route = truck?.trips.find((each) => each.trip === (trip ?? option.trip));

  function detail(): string {
    if (!truck) return inRow([type], t);
    if (edit.kind === 'moveTrip') return t('milkrun.desk.asTrip', { trip: option.trip ?? 1 });
    if (!route) return t('milkrun.desk.newTrip');
    return inRow([hasTrips(truck) && t('milkrun.screen.trip', { trip: route.trip }), placesOf(route)], t);
  }

  const [Icon, label] = typeof to === 'number' ? [] : ELSEWHERE[to];
  return (
    <button
      type="button"
      className={trip === undefined ? 'move-target' : 'move-target trip-item'}
      title={warning ?? detail()}
      data-target={to}
      data-trip={trip}
      data-hovered={isHovered}
      onClick={onMove}
      onDragOver={(event) => {
        event.preventDefault();
        setHovered(true);
      }}
      onDragLeave={() => setHovered(false)}
      onDrop={onMove}
    >
      {trip === undefined ? (
        <>
          {truck ? (
            <TruckMark number={truck.number} />
          ) : (
            <span className="truck-mark plain">{Icon && <Icon size={16} />}</span>
          )}
          <b className="name">{label ? t(label) : <bdi>{type}</bdi>}</b>
          <b className="end">{delta}</b>
          <small className={warning ? 'wide broken' : 'wide'}>{warning ?? detail()}</small>
        </>
      ) : (
        <>
          <small className="trip-name">{route ? t('milkrun.screen.trip', { trip }) : t('milkrun.desk.newTrip')}</small>
          <small className={warning ? 'broken' : undefined}>
            {warning ?? (route && t('format.span', { from: route.setOff, to: route.finish }))}
          </small>
          <small className="end trip-name">{delta}</small>
        </>
      )}
    </button>
  );
}
