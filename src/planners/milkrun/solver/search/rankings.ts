/** The sequences in which waiting orders are put back. */
import type { Instance } from '../../rules/instance.ts';

/** By order: the share that it takes of the roomiest truck that may carry it. */
export function sizesOf({ types, kg }: Instance): Float64Array {
  return kg.map((weight, order) =>
    Math.min(1, ...types.map((type) => Math.max(type.metres[order] / type.deckMetres, weight / type.payload))),
  );
}

/** Each by order, lowest first. */
export function rankingsOf(instance: Instance): Float64Array[] {
  const { types, supplier, destination, start, end, stride, kg, pickupFrom, deliverBy } = instance;
  const rank = (value: (order: number) => number): Float64Array => kg.map((_, order) => value(order));
  const sizes = sizesOf(instance);
  const trip = (order: number): number => {
    const minutes = (from: number, to: number): number => types[0].legMinutes[from * stride + to];
    return (
      minutes(start, supplier[order]) + minutes(supplier[order], destination[order]) + minutes(destination[order], end)
    );
  };
  return [
    rank((order) => -sizes[order]),
    rank((order) => -trip(order)),
    rank(trip),
    rank((order) => deliverBy[order] - pickupFrom[order] - trip(order)),
    rank((order) => pickupFrom[order]),
    rank((order) => -deliverBy[order]),
  ];
}

/** Stable. Insertion sort allocates nothing, and nearly all lists are short. */
export function sortBy(orders: number[], rank: Float64Array): void {
  if (orders.length > 100) orders.sort((one, other) => rank[one] - rank[other] || 0);
  for (let index = 1; index < orders.length; index++) {
    const order = orders[index];
    let at = index;
    for (; at > 0 && rank[orders[at - 1]] > rank[order]; at--) orders[at] = orders[at - 1];
    orders[at] = order;
  }
}
