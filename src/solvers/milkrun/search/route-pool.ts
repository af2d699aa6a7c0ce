import { Random } from '../../toolkit/random.ts';
import type { DraftRoute } from '../draft.ts';
import type { Instance } from '../instance.ts';
import type { Tour } from './tour.ts';

const MOST_ROUTES = 20_000;

/** The cheapest route seen for each load. When it is full, the oldest go. */
export class RoutePool {
  private readonly byLoad = new Map<number, DraftRoute>();
  /** A load's key is the sum of its orders' numbers. Two loads that share a key cost the pool one route, no more. */
  private readonly numbers: Int32Array;

  constructor({ orders }: Instance) {
    const random = new Random(0);
    this.numbers = Int32Array.from(orders, () => random.below(2 ** 30));
  }

  get routes(): DraftRoute[] {
    return [...this.byLoad.values()];
  }

  add(tour: Tour): void {
    if (tour.orderCount === 0) return;
    let key = tour.vehicle;
    for (let at = 0; at < tour.orderCount; at++) key = (key + this.numbers[tour.orders[at]]) & (2 ** 30 - 1);
    const known = this.byLoad.get(key);
    if (known && known.cost <= tour.cost) return;
    this.byLoad.set(key, tour.toDraft());
    if (this.byLoad.size <= MOST_ROUTES) return;
    for (const old of [...this.byLoad.keys()].slice(0, MOST_ROUTES / 4)) this.byLoad.delete(old);
  }
}
