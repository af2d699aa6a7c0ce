import { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import type { DraftRoute } from '../draft.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Solution } from './solution.ts';
import type { Tour } from './tour.ts';

const KEY_MASK = 2 ** 30 - 1;

/** The cheapest route seen for each load. When it is full, the oldest go, but for those that it was told to keep. */
export class RoutePool {
  private readonly recent = new Map<number, DraftRoute>();
  private kept = new Map<number, DraftRoute>();
  /** A load's key is the sum of its orders' numbers. Two loads that share a key cost the pool one route, no more. */
  private readonly numbers: Int32Array;

  constructor({ orders }: Instance) {
    const random = new Random(0);
    this.numbers = Int32Array.from(orders, () => random.below(KEY_MASK));
  }

  get routes(): DraftRoute[] {
    return [...new Map([...this.kept, ...this.recent]).values()];
  }

  /** Forgets all others. */
  keep(routes: readonly DraftRoute[]): void {
    this.kept = new Map(routes.map((route) => [this.keyOf(route, route.orders.length), route]));
    this.recent.clear();
  }

  addChanged({ changed, tours }: Solution): void {
    for (const slot of changed) if (tours[slot].orderCount > 0) this.add(tours[slot]);
  }

  private add(tour: Tour): void {
    const { recent } = this;
    const key = this.keyOf(tour, tour.orderCount);
    const known = recent.get(key) ?? this.kept.get(key);
    if (known && known.cost <= tour.cost) return;
    recent.set(key, tour.toDraft());
    if (recent.size <= PARAMETERS.pool.most) return;
    for (const old of [...recent.keys()].slice(0, PARAMETERS.pool.most / 4)) recent.delete(old);
  }

  private keyOf({ vehicle, orders }: Tour | DraftRoute, orderCount: number): number {
    let key = vehicle;
    for (let at = 0; at < orderCount; at++) key = (key + this.numbers[orders[at]]) & KEY_MASK;
    return key;
  }
}
