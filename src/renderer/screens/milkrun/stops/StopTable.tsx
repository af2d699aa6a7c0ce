/** A truck's whole day, trip by trip and stop by stop. */
import './stops.css';
import { Button, Table } from '@mantine/core';
import { GripVertical, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { inRow } from '../../../../core/text/in-row.ts';
import type { Warning } from '../../../../planners/milkrun/desk/warnings.ts';
import type { Break } from '../../../../planners/milkrun/rules/breaks.ts';
import type { RouteView, TruckView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import { useReordering } from '../../../components/useReordering.ts';
import { useRevealed } from '../../../components/useRevealed.ts';
import { movable, useEditing } from '../edit/editing.ts';
import { hasTrips, isPicked, type SelectionProps, tripOf } from '../selection.ts';
import { reloadingBefore } from '../timeline/TruckRows.tsx';
import { Arrows, StopRow } from './StopRow.tsx';

const HEADINGS = ['stop', 'place', 'window', 'arrive', 'begin', 'leave', 'work', 'kgAboard'] as const;
const ALL_COLUMNS = HEADINGS.length + 2;

export function StopTable({ truck, ...shared }: { truck: TruckView } & SelectionProps): ReactNode {
  const t = useText();
  const { axles } = truck.trips[0].stops[0];
  const warnings = useEditing().warnings.filter((warning) => warning.truck === truck.number);
  const ofDay = hasTrips(truck) ? warnings.filter(({ trip, stop }) => (trip ?? stop) === undefined) : [];
  return (
    <div className="stop-table" data-trips={hasTrips(truck)}>
      <Table
        stickyHeader
        highlightOnHover
        verticalSpacing={2}
        horizontalSpacing={6}
        fz={13}
        aria-label={t('milkrun.screen.stopsOf', { number: truck.number })}
      >
        <Table.Thead>
          <Table.Tr className="nowrap">
            {HEADINGS.map((heading) => (
              <Table.Th key={heading} ta={heading === 'kgAboard' ? 'end' : undefined}>
                {t(`milkrun.heading.${heading}`)}
              </Table.Th>
            ))}
            <Table.Th
              ta="end"
              title={
                axles ? t('milkrun.desk.axleLimits', { front: axles.front.limit, rear: axles.rear.limit }) : undefined
              }
            >
              {axles && t('milkrun.heading.axles')}
            </Table.Th>
            <Table.Td />
          </Table.Tr>
        </Table.Thead>
        {ofDay.length > 0 && (
          <Table.Tbody>
            <WarningRow warnings={ofDay} first={warnings[0]} />
          </Table.Tbody>
        )}
        {truck.trips.map((route) => (
          <TripRows
            key={route.trip}
            route={route}
            warnings={warnings.filter((warning) => !ofDay.includes(warning) && (warning.trip ?? 1) === route.trip)}
            first={warnings[0]}
            {...shared}
          />
        ))}
      </Table>
    </div>
  );
}

interface WarningProps {
  warnings: Warning[];
  /** The truck's first, which is brought into view. */
  first: Warning;
}

function TripRows({
  route,
  warnings,
  first,
  ...shared
}: { route: RouteView } & WarningProps & SelectionProps): ReactNode {
  const { edit } = useEditing();
  const { number: truck, trip } = route;
  const move = (from: number, to: number): void => {
    if (edit({ kind: 'moveStop', truck, trip, from, to })) shared.onSelect({ truck, trip, stop: to });
  };
  const reordering = useReordering(!route.marks.departed, move);
  const at = (stop?: number): Warning[] => warnings.filter((warning) => warning.stop === stop);
  return (
    <Table.Tbody>
      {hasTrips(route.truck) && <TripHeading route={route} {...shared} />}
      <WarningRow warnings={at()} first={first} />
      {route.stops.flatMap((stop, index) => {
        // A row keeps its element as it moves, and so keeps the focus.
        const key = stop.pickup.length > 0 ? `from ${stop.pickup[0].order.id}` : `to ${stop.deliver[0].order.id}`;
        return [
          <BreakRow key={`break ${key}`} breaks={stop.breaks} />,
          <StopRow key={key} route={route} index={index} move={move} dragging={reordering(index)} {...shared} />,
          <WarningRow key={`warning ${key}`} warnings={at(index)} first={first} />,
        ];
      })}
      <BreakRow breaks={route.lastBreaks} />
    </Table.Tbody>
  );
}

function TripHeading({ route, selection, onSelect }: { route: RouteView } & SelectionProps): ReactNode {
  const t = useText();
  const { edit, setMoving } = useEditing();
  const { number: truck, trip, marks } = route;
  const isSelected = isPicked(route, selection);
  const isAlone = isSelected && selection.stop === undefined && selection.order === undefined;
  const takesFocus = isAlone && selection.takesFocus;
  const name = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    // The heading sticks to the top, so it is the trip's rows that are brought there.
    const rows = name.current?.closest('tbody');
    if (isAlone)
      rows
        ?.closest('.stop-table')
        ?.scrollTo({ top: rows.offsetTop - (name.current?.closest('table')?.tHead?.offsetHeight ?? 0) });
    if (takesFocus) name.current?.focus({ preventScroll: true });
  }, [isAlone, takesFocus, truck]);
  const reloading = reloadingBefore(route);
  const details = [
    t('format.span', { from: route.setOff, to: route.finish }),
    t('milkrun.pallets', { count: route.pallets }),
    route.km !== null && t('format.km', { value: route.km }),
    t('milkrun.sheet.summary.full', { fill: route.fill }),
    reloading && t('milkrun.screen.afterReloading', { ...reloading }),
  ];
  const reorder = (position: number): void => {
    if (edit({ kind: 'moveTrip', truck, trip, to: truck, position }))
      onSelect({ truck, trip: position, takesFocus: true });
  };
  return (
    <Table.Tr className="trip-heading" data-lit={isSelected}>
      <Table.Td colSpan={ALL_COLUMNS - 1}>
        <div>
          <button
            ref={name}
            type="button"
            title={t(marks.departed ? 'milkrun.desk.departed' : 'milkrun.desk.moveTripKey')}
            aria-pressed={isSelected}
            onClick={() => onSelect(isAlone ? { truck } : tripOf(route))}
            {...(!marks.departed && movable({ truck, trip }, setMoving))}
          >
            <GripVertical size={14} /> <b>{t('milkrun.screen.trip', { trip })}</b> <span>{inRow(details, t)}</span>
          </button>
          <Button
            size="compact-xs"
            variant="default"
            disabled={marks.departed}
            onClick={() => setMoving({ truck, trip, isDragged: false })}
          >
            {t('milkrun.desk.moveTrip')}
          </Button>
        </div>
      </Table.Td>
      <Arrows
        label={(way) => t(`milkrun.desk.${way}Trip`, { trip })}
        index={trip - 1}
        count={marks.departed ? 0 : route.truck.trips.length}
        onMove={(index) => reorder(index + 1)}
      />
    </Table.Tr>
  );
}

function WarningRow({ warnings, first }: WarningProps): ReactNode {
  const t = useText();
  const ref = useRevealed<HTMLTableRowElement>(warnings.includes(first));
  return (
    warnings.length > 0 && (
      <Table.Tr ref={ref} className="warning-row">
        <Table.Td>
          <TriangleAlert size={14} />
        </Table.Td>
        <Table.Td colSpan={ALL_COLUMNS - 1} role="alert">
          {warnings.map(({ message }) => t(message.key, message.params)).join('; ')}
        </Table.Td>
      </Table.Tr>
    )
  );
}

function BreakRow({ breaks }: { breaks: Break[] }): ReactNode {
  const t = useText();
  return (
    breaks.length > 0 && (
      <Table.Tr>
        <Table.Td />
        <Table.Td colSpan={ALL_COLUMNS - 1} c="dimmed">
          {t('milkrun.screen.resting')} {breaks.map(({ from, to }) => t('format.span', { from, to })).join(', ')}
        </Table.Td>
      </Table.Tr>
    )
  );
}
