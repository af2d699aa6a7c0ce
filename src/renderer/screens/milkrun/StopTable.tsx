import { Table } from '@mantine/core';
import { ArrowDown, ArrowUp, TriangleAlert } from 'lucide-react';
import type { HTMLAttributes, ReactNode } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { windowText } from '../../../planners/milkrun/report.ts';
import { AXLES, kgOver } from '../../../planners/milkrun/rules/axles.ts';
import type { Break } from '../../../planners/milkrun/rules/breaks.ts';
import type { Cargo, RouteView } from '../../../planners/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { useReordering } from '../../components/useReordering.ts';
import { useRevealed } from '../../components/useRevealed.ts';
import { useEditing } from './edit/editing.ts';
import { OrderMark } from './marks.tsx';
import type { SelectionProps } from './selection.ts';

const HEADINGS = ['stop', 'place', 'window', 'arrive', 'begin', 'leave', 'work', 'kgAboard'] as const;
const ALL_COLUMNS = HEADINGS.length + 2;

export function StopTable({ route, ...shared }: { route: RouteView } & SelectionProps): ReactNode {
  const t = useText();
  const { edit } = useEditing();
  const { axles } = route.stops[0];
  const move = (from: number, to: number): void => {
    if (edit({ kind: 'moveStop', truck: route.number, from, to })) shared.onSelect({ truck: route.number, stop: to });
  };
  const reordering = useReordering(!route.marks.departed, move);
  return (
    <div className="stop-table">
      <Table
        stickyHeader
        highlightOnHover
        verticalSpacing={2}
        horizontalSpacing={6}
        fz={13}
        aria-label={t('milkrun.screen.stopsOf', { number: route.number })}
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
        <Table.Tbody>
          <WarningRow route={route} />
          {route.stops.flatMap((stop, index) => {
            // A row keeps its element as it moves, and so keeps the focus.
            const key = stop.pickup.length > 0 ? `from ${stop.pickup[0].order.id}` : `to ${stop.deliver[0].order.id}`;
            return [
              <BreakRow key={`break ${key}`} breaks={stop.breaks} />,
              <StopRow key={key} route={route} index={index} move={move} dragging={reordering(index)} {...shared} />,
              <WarningRow key={`warning ${key}`} route={route} stop={index} />,
            ];
          })}
          <BreakRow breaks={route.lastBreaks} />
        </Table.Tbody>
      </Table>
    </div>
  );
}

/** Of one stop, or of the route as a whole. */
function WarningRow({ route, stop }: { route: RouteView; stop?: number }): ReactNode {
  const t = useText();
  const ofTruck = useEditing().warnings.filter((warning) => warning.truck === route.number);
  const here = ofTruck.filter((warning) => warning.stop === stop);
  const ref = useRevealed<HTMLTableRowElement>(here.includes(ofTruck[0]));
  return (
    here.length > 0 && (
      <Table.Tr ref={ref} className="warning-row">
        <Table.Td>
          <TriangleAlert size={14} />
        </Table.Td>
        <Table.Td colSpan={ALL_COLUMNS - 1} role="alert">
          {here.map(({ message }) => t(message.key, message.params)).join('; ')}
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

interface StopProps extends SelectionProps {
  route: RouteView;
  index: number;
  move: (from: number, to: number) => void;
  dragging: HTMLAttributes<HTMLElement>;
}

function StopRow({ route, index, move, dragging, selection, onSelect }: StopProps): ReactNode {
  const t = useText();
  const stop = route.stops[index];
  const { axles } = stop;
  const isSelected = selection.stop === index;
  const ref = useRevealed<HTMLTableRowElement>(isSelected);
  const marks = (cargo: Cargo[]): ReactNode =>
    cargo.map((item) => {
      const isOn = selection.order === item.order.id;
      return (
        <OrderMark
          key={item.order.id}
          item={item}
          marks={route.marks}
          isSelected={isOn}
          takesFocus={isOn && cargo === stop.pickup && selection.takesFocus}
          onClick={() =>
            onSelect({ truck: route.number, stop: selection.stop, order: isOn ? undefined : item.order.id })
          }
        />
      );
    });
  const work = (verb: 'unload' | 'load', cargo: Cargo[]): ReactNode =>
    cargo.length > 0 && (
      <div className="stop-work">
        <span>{t(`milkrun.heading.${verb}`)}</span>
        <span>{marks(cargo)}</span>
      </div>
    );
  const arrow = (Icon: typeof ArrowUp, name: 'earlier' | 'later', to: number): ReactNode => (
    <button
      type="button"
      className="stop-arrow"
      aria-label={t(`milkrun.desk.${name}`, { stop: index + 1 })}
      disabled={route.marks.departed || !route.stops[to]}
      onClick={(event) => {
        event.stopPropagation();
        move(index, to);
      }}
    >
      <Icon size={14} />
    </button>
  );
  return (
    <Table.Tr
      ref={ref}
      aria-current={isSelected}
      onClick={() => onSelect({ truck: route.number, stop: index })}
      {...dragging}
    >
      <Table.Td>{t('format.plain', { value: index + 1 })}</Table.Td>
      <Table.Td
        className="stop-place"
        title={inRow([nameOf(stop.place), stop.place.id, stop.place.address, stop.place.phone], t)}
      >
        {nameOf(stop.place)}
        {stop.door && (
          <small className="stop-door">
            {t('milkrun.door', { door: stop.door.door, from: stop.door.start, to: stop.door.end })}
          </small>
        )}
      </Table.Td>
      <Table.Td className="nowrap">{windowText(stop, t)}</Table.Td>
      {[stop.arrive, stop.begin, stop.leave].map((value, column) => (
        <Table.Td key={column}>{t('format.clock', { value })}</Table.Td>
      ))}
      <Table.Td w="100%">
        {work('unload', stop.deliver)}
        {work('load', stop.pickup)}
      </Table.Td>
      <Table.Td ta="end">{t('format.whole', { value: stop.kg })}</Table.Td>
      <Table.Td
        ta="end"
        className={axles && AXLES.some((axle) => kgOver(axles[axle]) > 0) ? 'nowrap broken' : 'nowrap'}
      >
        {axles && t('milkrun.desk.axles', { front: axles.front.kg, rear: axles.rear.kg })}
      </Table.Td>
      <Table.Td className="nowrap" w={52}>
        {arrow(ArrowUp, 'earlier', index - 1)}
        {arrow(ArrowDown, 'later', index + 1)}
      </Table.Td>
    </Table.Tr>
  );
}
