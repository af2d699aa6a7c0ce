/** The vocabulary of column generation. */
import { sum } from '../../../../core/collections.ts';
import type { Instance } from '../../rules/instance.ts';

/** A set of orders on one vehicle type, in whatever sequence is cheapest. */
export interface Load {
  typeIndex: number;
  cost: number;
  orders: number[];
}

/** Of any three orders, at most one tour carries two or more. A fractional plan can break that; a real one cannot. */
export type Triple = [number, number, number];

export const breaksInto = (orders: readonly number[], triple: Triple): boolean =>
  Number(orders.includes(triple[0])) + Number(orders.includes(triple[1])) + Number(orders.includes(triple[2])) >= 2;

/** The master problem's dual values, none negative. */
export interface Prices {
  /** What carrying each order earns. */
  prizes: Float64Array;
  /** What using a truck of each type is charged. */
  typeDuals: Float64Array;
  /** What carrying two of a triple is charged. */
  cutDuals: { triple: Triple; dual: number }[];
}

/** Keeps the cuts' duals of a load that grows and shrinks by one order at a time. */
export class CutCounter {
  private readonly cutDuals: Float64Array;
  private readonly aboard: Uint8Array;
  private readonly triplesOf: number[][];

  constructor({ prizes, cutDuals }: Prices) {
    this.cutDuals = Float64Array.from(cutDuals, ({ dual }) => dual);
    this.aboard = new Uint8Array(cutDuals.length);
    this.triplesOf = Array.from(prizes, () => []);
    cutDuals.forEach(({ triple }, index) => triple.forEach((order) => this.triplesOf[order].push(index)));
  }

  /** What adding the order would be charged. */
  cutDualFor(order: number): number {
    const triples = this.triplesOf[order];
    let dual = 0;
    for (let at = 0; at < triples.length; at++) if (this.aboard[triples[at]] === 1) dual += this.cutDuals[triples[at]];
    return dual;
  }

  add(order: number, change: 1 | -1 = 1): void {
    const triples = this.triplesOf[order];
    for (let at = 0; at < triples.length; at++) this.aboard[triples[at]] += change;
  }
}

/** Each load with what it costs beyond what it earns, the most profitable first; only those under `limit`. */
export function rankByReducedCost<Column extends Load>(
  loads: readonly Column[],
  prices: Prices,
  limit = Infinity,
): { load: Column; reduced: number }[] {
  const cuts = new CutCounter(prices);
  const { prizes, typeDuals, cutDuals } = prices;
  const priced: { load: Column; reduced: number }[] = [];
  for (const load of loads) {
    const { orders } = load;
    let reduced = load.cost + typeDuals[load.typeIndex];
    for (let at = 0; at < orders.length; at++) reduced -= prizes[orders[at]];
    if (cutDuals.length > 0) {
      for (const order of orders) {
        reduced += cuts.cutDualFor(order);
        cuts.add(order);
      }
      for (const order of orders) cuts.add(order, -1);
    }
    if (reduced < limit) priced.push({ load, reduced });
  }
  return priced.sort((one, other) => one.reduced - other.reduced);
}

/** A plan's value is at least this plus the reduced costs of its loads, whatever the prices. */
export function worthOf({ prizes, typeDuals, cutDuals }: Prices, { types }: Instance): number {
  return (
    sum(prizes, (prize) => prize) -
    sum(types.entries(), ([index, { count }]) => count * typeDuals[index]) -
    sum(cutDuals, ({ dual }) => dual)
  );
}
