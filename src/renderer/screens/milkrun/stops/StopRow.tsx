import { Table } from '@mantine/core';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { HTMLAttributes, ReactNode } from 'react';
import { nameOf } from '../../../../core/collections.ts';
import { inRow } from '../../../../core/text/in-row.ts';
import { AXLES, kgOver } from '../../../../planners/milkrun/rules/axles.ts';
import { DAY, type Window } from '../../../../planners/milkrun/rules/hours.ts';
import type { Cargo, RouteView, StopView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import { useRevealed } from '../../../components/useRevealed.ts';
import { OrderMark } from '../marks.tsx';
import { isPicked, type SelectionProps, tripOf } from '../selection.ts';
import { hoursText, windowsOf } from './windows.ts';

interface Props extends SelectionProps {
  route: RouteView;
  index: number;
  move: (from: number, to: number) => void;
  dragging: HTMLAttributes<HTMLElement>;
}

export function StopRow({ route, index, move, dragging, selection, onSelect }: Props): ReactNode {
  const t = useText();
  const stop = route.stops[index];
  const { axles } = stop;
  const pickedStop = isPicked(route, selection) ? selection.stop : undefined;
  const ref = useRevealed<HTMLTableRowElement>(pickedStop === index);
  const mark = (item: Cargo): ReactNode => {
    const isOn = selection.order === item.order.id;
    return (
      <OrderMark
        key={item.order.id}
        item={item}
        marks={route.marks}
        isSelected={isOn}
        hasSigns={item.from === index}
        takesFocus={isOn && item.from === index && selection.takesFocus}
        onClick={() => onSelect({ ...tripOf(route), stop: pickedStop, order: isOn ? undefined : item.order.id })}
      />
    );
  };
  const work = (verb: 'unload' | 'load', cargo: Cargo[]): ReactNode => {
    const empties = cargo.filter(({ order }) => order.empties);
    return (
      cargo.length > 0 && (
        <div className="stop-work">
          <span>{t(`milkrun.heading.${verb}`)}</span>
          <span>
            {cargo.filter(({ order }) => !order.empties).map(mark)}
            {empties.length > 0 && <small>{t('milkrun.screen.empties')}</small>}
            {empties.map(mark)}
          </span>
        </div>
      )
    );
  };
  return (
    <Table.Tr
      ref={ref}
      aria-current={pickedStop === index}
      onClick={() => onSelect({ ...tripOf(route), stop: index })}
      {...dragging}
    >
      <Table.Td>{t('format.plain', { value: index + 1 })}</Table.Td>
      <Table.Td
        className="stop-place"
        title={inRow([nameOf(stop.place), stop.place.id, stop.place.address, stop.place.phone], t)}
      >
        <bdi>{nameOf(stop.place)}</bdi>
        {stop.door && (
          <small className="stop-door">
            {t('milkrun.door', { door: stop.door.door, from: stop.door.start, to: stop.door.end })}
          </small>
        )}
        {stop.dockWait > 0 && (
          <small className="stop-door">{t('milkrun.screen.waitsForDock', { minutes: Math.ceil(stop.dockWait) })}</small>
        )}
      </Table.Td>
      <Windows stop={stop} />
      {[stop.arrive, stop.begin, stop.leave].map((minutes, column) => (
        <Clock key={column} minutes={minutes} />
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
      <Arrows
        label={(way) => t(`milkrun.desk.${way}`, { stop: index + 1 })}
        index={index}
        count={route.marks.departed ? 0 : route.stops.length}
        onMove={(to) => move(index, to)}
      />
    </Table.Tr>
  );
}

/** The one that the work falls in stands out. */
function Windows({ stop }: { stop: StopView }): ReactNode {
  const t = useText();
  const windows = windowsOf(stop);
  const used = windows.find(({ to }) => to >= (stop.latest ?? Infinity)) ?? windows.at(-1);
  return (
    <Table.Td className="nowrap">
      {stop.hours?.length === 0 && t('milkrun.screen.closed')}
      {windows.map((window) => (
        <div key={window.from} className={window === used ? undefined : 'other-window'}>
          <Hours window={window} />
        </div>
      ))}
    </Table.Td>
  );
}

const dayOf = (minutes: number): number => Math.max(0, Math.floor(Math.round(minutes) / DAY));

function Hours({ window: { from, to } }: { window: Window }): ReactNode {
  const t = useText();
  const days = dayOf(from) === dayOf(to) ? dayOf(from) : 0;
  return (
    <>
      {hoursText({ from: from - days * DAY, to: to - days * DAY }, t)}
      <LaterDay days={days} />
    </>
  );
}

function Clock({ minutes }: { minutes: number }): ReactNode {
  const t = useText();
  return (
    <Table.Td>
      {t('format.clock', { value: Math.round(minutes) - dayOf(minutes) * DAY })}
      <LaterDay days={dayOf(minutes)} />
    </Table.Td>
  );
}

function LaterDay({ days }: { days: number }): ReactNode {
  const t = useText();
  return days > 0 && <small className="later-day">{t('milkrun.screen.daysLater', { count: days })}</small>;
}

interface ArrowsProps {
  label: (way: 'earlier' | 'later') => string;
  index: number;
  /** How many rows can change places. */
  count: number;
  onMove: (to: number) => void;
}

export function Arrows({ label, index, count, onMove }: ArrowsProps): ReactNode {
  const arrow = (Icon: typeof ArrowUp, way: 'earlier' | 'later', to: number): ReactNode => (
    <button
      type="button"
      className="stop-arrow"
      aria-label={label(way)}
      disabled={to < 0 || to >= count}
      onClick={(event) => {
        event.stopPropagation();
        onMove(to);
      }}
    >
      <Icon size={14} />
    </button>
  );
  return (
    <Table.Td className="nowrap" w={52}>
      {arrow(ArrowUp, 'earlier', index - 1)}
      {arrow(ArrowDown, 'later', index + 1)}
    </Table.Td>
  );
}
