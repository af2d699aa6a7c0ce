/** Putting an order off to the next day. Its empties are no row of their own, so they go with it. */
import { lookUp } from '../../../core/collections.ts';
import type { Postponement } from '../../../core/desk.ts';
import { refuse } from '../../../core/fault.ts';
import type { Row } from '../../../core/tables/declare.ts';
import type { MilkrunProblem, Order } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { ordersTable } from '../tables.ts';
import { groupOf, ordersOn } from './routes.ts';

const rowIdOf = ({ id, partOf }: Order): string => partOf ?? id;

const cellsOf = ({ id, pallets, skip_cost }: Order): Row => ({ id, pallets, ...(skip_cost !== null && { skip_cost }) });

/** Those that must ride with the order go along, unless they are on a truck. */
export function postpone(problem: MilkrunProblem, id: string, plan?: MilkrunPlan): Postponement {
  const group = groupOf(problem, id).map((each) => lookUp(problem.orders, each));
  const order = lookUp(problem.orders, id);
  if (order.emptiesOf !== undefined) refuse('milkrun.refusal.emptiesAlone', { order: id, other: order.emptiesOf });
  const carried = new Set(plan?.routes.flatMap(ordersOn));
  const staying = new Set([order, ...group.filter((each) => carried.has(each.id))].map(rowIdOf));
  const along = [...new Set(group.map(rowIdOf))].filter((row) => !staying.has(row));
  // When one part of an oversize order goes, its other parts become orders of their own, so that they keep their names.
  const parts = [...problem.orders.values()].filter((each) => each !== order && rowIdOf(each) === rowIdOf(order));
  return {
    table: ordersTable,
    key: { id: rowIdOf(order) },
    kept: parts.map(cellsOf),
    moved: cellsOf(order),
    along: along.map((row) => ({ table: ordersTable, key: { id: row }, kept: [], moved: { id: row } })),
  };
}
