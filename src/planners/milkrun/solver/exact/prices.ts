/** The vocabulary of column generation. */
import { sum } from '../../../../core/collections.ts';
import type { Instance } from '../../rules/instance.ts';

/** A set of orders on one vehicle type, in whatever sequence is cheapest. */
export interface Load {
  vehicle: number;
  cost: number;
  orders: number[];
}

/** Of any three orders, at most one route carries two or more. A fractional plan can break that; a real one cannot. */
export type Triple = [number, number, number];

export const breaksInto = (orders: readonly number[], triple: Triple): boolean =>
  Number(orders.includes(triple[0])) + Number(orders.includes(triple[1])) + Number(orders.includes(triple[2])) >= 2;

/** The master problem's dual values, none negative. */
export interface Prices {
  /** What carrying each order earns. */
  prizes: Float64Array;
  /** What using a vehicle of each type is charged. */
  rents: Float64Array;
  /** What carrying two of a triple is charged. */
  tolls: { triple: Triple; toll: number }[];
}

/** Keeps the tolls of a load that grows and shrinks by one order at a time. */
export class TollMeter {
  private readonly tolls: Float64Array;
  private readonly aboard: Uint8Array;
  private readonly triplesOf: number[][];

  constructor({ prizes, tolls }: Prices) {
    this.tolls = Float64Array.from(tolls, ({ toll }) => toll);
    this.aboard = new Uint8Array(tolls.length);
    this.triplesOf = Array.from(prizes, () => []);
    tolls.forEach(({ triple }, index) => triple.forEach((order) => this.triplesOf[order].push(index)));
  }

  /** What adding the order would be charged. */
  tollFor(order: number): number {
    const triples = this.triplesOf[order];
    let toll = 0;
    for (let at = 0; at < triples.length; at++) if (this.aboard[triples[at]] === 1) toll += this.tolls[triples[at]];
    return toll;
  }

  add(order: number, change: 1 | -1 = 1): void {
    const triples = this.triplesOf[order];
    for (let at = 0; at < triples.length; at++) this.aboard[triples[at]] += change;
  }
}

/** Each load with what it costs beyond what it earns, the most profitable first. */
export function rankByReducedCost<Column extends Load>(
  loads: readonly Column[],
  prices: Prices,
): { load: Column; reduced: number }[] {
  const meter = new TollMeter(prices);
  const priced = loads.map((load) => {
    let reduced = load.cost + prices.rents[load.vehicle];
    for (const order of load.orders) {
      reduced += meter.tollFor(order) - prices.prizes[order];
      meter.add(order);
    }
    for (const order of load.orders) meter.add(order, -1);
    return { load, reduced };
  });
  return priced.sort((one, other) => one.reduced - other.reduced);
}

/** A plan's value is at least this plus the reduced costs of its loads, whatever the prices. */
export function worthOf({ prizes, rents, tolls }: Prices, { vehicles }: Instance): number {
  return (
    sum(prizes, (prize) => prize) -
    sum(vehicles.entries(), ([index, { count }]) => count * rents[index]) -
    sum(tolls, ({ toll }) => toll)
  );
}
