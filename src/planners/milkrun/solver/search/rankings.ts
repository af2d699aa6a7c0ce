/** The sequences in which waiting orders are put back. */
import type { Instance } from '../../rules/instance.ts';

/** Each by order, lowest first. */
export function rankingsOf(instance: Instance): Float64Array[] {
  const { types, supplier, destination, start, end, stride, kg, pickupFrom, deliverBy } = instance;
  const rank = (value: (order: number) => number): Float64Array => kg.map((_, order) => value(order));
  const share = (order: number): number =>
    Math.min(...types.map((type) => Math.max(type.metres[order] / type.deckMetres, kg[order] / type.payload)));
  const trip = (order: number): number => {
    const minutes = (from: number, to: number): number => types[0].legMinutes[from * stride + to];
    return (
      minutes(start, supplier[order]) + minutes(supplier[order], destination[order]) + minutes(destination[order], end)
    );
  };
  return [
    rank((order) => -share(order)),
    rank((order) => -trip(order)),
    rank(trip),
    rank((order) => deliverBy[order] - pickupFrom[order] - trip(order)),
    rank((order) => pickupFrom[order]),
    rank((order) => -deliverBy[order]),
  ];
}

/** Insertion sort: the lists are short, and it allocates nothing. */
export function sortBy(orders: number[], rank: Float64Array): void {
  for (let index = 1; index < orders.length; index++) {
    const order = orders[index];
    let at = index;
    for (; at > 0 && rank[orders[at - 1]] > rank[order]; at--) orders[at] = orders[at - 1];
    orders[at] = order;
  }
}
