import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { groupBy, nameOf } from '../../../core/collections.ts';
import type { Line } from '../../../planners/network/model.ts';
import type { PlanView } from '../../../planners/network/view.ts';
import { useText } from '../../app/text.ts';

const COLUMNS = ['place', 'product', 'demand', 'unplanned'] as const;
const MOST_ROWS = 1000;

export function Undelivered({ view: { problem, unplanned } }: { view: PlanView }): ReactNode {
  const t = useText();
  const demandAt = groupBy(problem.demand, (line) => line.place);
  const demandOf = ({ place, product }: Line): number =>
    demandAt.get(place)?.find((line) => line.product === product)?.quantity ?? 0;
  return (
    <div className="fill" style={{ overflow: 'auto' }}>
      <Table stickyHeader verticalSpacing={4} fz={13} aria-label={t('network.heading.unplanned')}>
        {unplanned.length > MOST_ROWS && (
          <Table.Caption>{t('network.screen.moreLines', { count: unplanned.length - MOST_ROWS })}</Table.Caption>
        )}
        <Table.Thead>
          <Table.Tr>
            {COLUMNS.map((name) => (
              <Table.Th key={name}>{t(`network.heading.${name}`)}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {unplanned.slice(0, MOST_ROWS).map((line, index) => (
            <Table.Tr key={index}>
              <Table.Td>{nameOf(line.place)}</Table.Td>
              <Table.Td>{nameOf(line.product)}</Table.Td>
              <Table.Td>{t('format.whole', { value: demandOf(line) })}</Table.Td>
              <Table.Td c="var(--red-text)" fw={700}>
                {t('format.whole', { value: line.quantity })}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
