import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { nameOf } from '../../../domain/milkrun/model.ts';
import { windowText } from '../../../domain/milkrun/report.ts';
import type { Cargo, RouteView } from '../../../domain/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { OrderMark } from './marks.tsx';
import type { SelectionProps } from './selection.ts';
import { useRevealed } from './useRevealed.ts';

const HEADINGS = ['stop', 'place', 'window', 'arrive', 'begin', 'leave', 'unload', 'load', 'kgAboard'] as const;

export function StopTable({ route, ...shared }: { route: RouteView } & SelectionProps): ReactNode {
  const t = useText();
  return (
    <div className="stop-table" tabIndex={0}>
      <Table
        stickyHeader
        highlightOnHover
        verticalSpacing={2}
        fz={13}
        aria-label={t('milkrun.screen.stopsOf', { number: route.number })}
      >
        <Table.Thead>
          <Table.Tr className="nowrap">
            {HEADINGS.map((heading) => (
              <Table.Th key={heading}>{t(`milkrun.heading.${heading}`)}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {route.stops.map((_, index) => (
            <StopRow key={index} route={route} index={index} {...shared} />
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

function StopRow({
  route,
  index,
  selection,
  onSelect,
}: { route: RouteView; index: number } & SelectionProps): ReactNode {
  const t = useText();
  const stop = route.stops[index];
  const isSelected = selection.stop === index;
  const ref = useRevealed<HTMLTableRowElement>(isSelected);
  const marks = (cargo: Cargo[]): ReactNode =>
    cargo.map((item) => {
      const isOn = selection.order === item.order.id;
      return (
        <OrderMark
          key={item.index}
          item={item}
          isSelected={isOn}
          onClick={() => onSelect({ ...selection, order: isOn ? undefined : item.order.id })}
        />
      );
    });
  return (
    <Table.Tr ref={ref} aria-current={isSelected} onClick={() => onSelect({ truck: route.number, stop: index })}>
      <Table.Td>{index + 1}</Table.Td>
      <Table.Td title={[stop.place.id, stop.place.address, stop.place.phone].filter(Boolean).join(' · ')}>
        {nameOf(stop.place)}
      </Table.Td>
      <Table.Td className="nowrap">{windowText(stop, t)}</Table.Td>
      {[stop.arrive, stop.begin, stop.leave].map((value, column) => (
        <Table.Td key={column}>{t('format.clock', { value })}</Table.Td>
      ))}
      <Table.Td>{marks(stop.deliver)}</Table.Td>
      <Table.Td>{marks(stop.pickup)}</Table.Td>
      <Table.Td>{t('format.whole', { value: stop.kg })}</Table.Td>
    </Table.Tr>
  );
}
