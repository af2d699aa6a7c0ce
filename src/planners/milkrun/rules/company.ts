/** Which orders must ride together, and which must not. */
import { groupBy } from '../../../core/collections.ts';
import type { MilkrunProblem, Order } from '../model.ts';

export const NONE = -1;

export type CompanyRule = 'together' | 'direct' | 'goods-conflict';

export interface Company {
  /** By order. A group is a value of `together`, and a class one that has a conflict; else `NONE`. */
  groupOf: Int32Array;
  classOf: Int32Array;
  isDirect: Uint8Array;
  /** By group: its orders in the whole problem. */
  groupSizes: number[];
  /** By two classes. */
  conflicts: boolean[][];
}

const groupsOf = new WeakMap<MilkrunProblem['orders'], Map<string | null, Order[]>>();

/** Null if none of the orders minds its company. */
export function compileCompany(problem: MilkrunProblem, orders: Order[]): Company | null {
  const { goodsConflicts: rows } = problem;
  const classes = [...new Set(rows.flatMap((row) => [row.goods_class, row.other]))];
  const classOf = Int32Array.from(orders, (order) => classes.findIndex((name) => name === order.goods_class));
  const groups = new Map([...new Set(orders.flatMap((order) => order.together ?? []))].map((name, at) => [name, at]));
  if (groups.size === 0 && !orders.some((order, at) => order.direct || classOf[at] !== NONE)) return null;
  const members = groupsOf.get(problem.orders) ?? groupBy(problem.orders.values(), (order) => order.together);
  groupsOf.set(problem.orders, members);
  const isRow = (one: string, other: string): boolean =>
    rows.some((row) => row.goods_class === one && row.other === other);
  return {
    groupOf: Int32Array.from(orders, ({ together }) => (together === null ? NONE : (groups.get(together) ?? NONE))),
    classOf,
    isDirect: Uint8Array.from(orders, (order) => Number(order.direct)),
    groupSizes: [...groups.keys()].map((name) => members.get(name)?.length ?? 0),
    conflicts: classes.map((one) => classes.map((other) => isRow(one, other) || isRow(other, one))),
  };
}
