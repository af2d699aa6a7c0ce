/** What a truck's day costs, line by line. */
import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { groupBy, nameOf } from '../../../core/collections.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { priceLineText } from '../../../planners/milkrun/price-text.ts';
import type { PriceLine } from '../../../planners/milkrun/rules/price-lines.ts';
import type { TruckView } from '../../../planners/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { hasTrips, type Selection } from './selection.ts';

const PLAIN_KINDS: PriceLine['kind'][] = ['legs', 'fixed', 'metal'];

/** Whether there is more to its price than the road and a fixed sum. */
export const isItemised = (truck: TruckView): boolean =>
  hasTrips(truck) || truck.price.some(({ kind }) => !PLAIN_KINDS.includes(kind));

export function Price({ truck, selection }: { truck: TruckView; selection: Selection }): ReactNode {
  const t = useText();
  const { number, vehicleType } = truck;
  const money = (value: number): string => t('milkrun.screen.money', { value });
  return (
    <div className="price fill" tabIndex={0}>
      <Table verticalSpacing={2} fz={13} aria-label={t('milkrun.screen.priceOf', { number })}>
        <Table.Tbody>
          {[...groupBy(truck.price, ({ trip }) => trip)].flatMap(([trip, lines]) =>
            lines.map((line, index) => (
              <Table.Tr key={`${trip} ${index}`} data-lit={hasTrips(truck) && trip === selection.trip}>
                {index === 0 && (
                  <Table.Th scope="rowgroup" rowSpan={lines.length}>
                    {trip === null
                      ? t('milkrun.screen.wholeDay')
                      : t(hasTrips(truck) ? 'milkrun.screen.trip' : 'milkrun.screen.onlyTrip', { trip })}
                  </Table.Th>
                )}
                <Table.Td>{priceLineText(line, t)}</Table.Td>
                <Table.Td className="amount">{money(line.amount)}</Table.Td>
              </Table.Tr>
            )),
          )}
        </Table.Tbody>
        <Table.Tfoot>
          <Table.Tr>
            <Table.Th scope="row">{t('milkrun.screen.total')}</Table.Th>
            <Table.Td>
              {inRow([t('milkrun.truckNumber', { number }), nameOf(vehicleType), vehicleType.carrier], t)}
            </Table.Td>
            <Table.Td className="amount">{money(truck.cost)}</Table.Td>
          </Table.Tr>
        </Table.Tfoot>
      </Table>
    </div>
  );
}
