/** By the stored version that each leads to. */
import { groupBy } from '../../core/collections.ts';
import type { Planned } from '../../core/planner.ts';
import { buildProblem } from './problem.ts';

export const upgrades = { 2: withPartsAsPlanned };

/** Version 1 split oversize orders for trucks that were away, too. Its parts become orders, so that they stay as they were. */
function withPartsAsPlanned({ file, input }: Planned): Planned {
  if (!input.fleet_trucks?.length) return { file, input };
  const [planned, today] = [{ ...input, fleet_trucks: [] }, input].map((tables) => [
    ...buildProblem(tables).orders.values(),
  ]);
  if (planned.length === today.length && planned.every(({ id }, index) => id === today[index].id))
    return { file, input };
  const partsOf = groupBy(planned, ({ id, partOf }) => partOf ?? id);
  const orders = (input.orders ?? []).flatMap((row) =>
    (partsOf.get(String(row.id)) ?? []).map(({ id, pallets }) => ({ ...row, id, pallets })),
  );
  const others = (input.settings ?? []).filter(({ key }) => key !== 'split_oversize');
  return { file, input: { ...input, orders, settings: [...others, { key: 'split_oversize', value: 'no' }] } };
}
