import { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import type { IndexedTrip } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import type { SearchTrip } from './search-trip.ts';
import type { Solution } from './solution.ts';

const KEY_MASK = 2 ** 30 - 1;

/** The cheapest trip seen for each load. When it is full, the oldest go, but for those that it was told to keep. */
export class TripPool {
  private readonly recent = new Map<number, IndexedTrip>();
  private kept = new Map<number, IndexedTrip>();
  /** A load's key is the sum of its orders' numbers. Two loads that share a key cost the pool one trip, no more. */
  private readonly numbers: Int32Array;

  constructor({ orders }: Instance) {
    const random = new Random(0);
    this.numbers = Int32Array.from(orders, () => random.below(KEY_MASK));
  }

  get trips(): IndexedTrip[] {
    return [...new Map([...this.kept, ...this.recent]).values()];
  }

  /** Forgets all others. */
  keep(trips: readonly IndexedTrip[]): void {
    this.kept = new Map(trips.map((trip) => [this.keyOf(trip, trip.orders.length), trip]));
    this.recent.clear();
  }

  addChanged({ changed, trips }: Solution): void {
    for (const slot of changed) if (trips[slot].orderCount > 0) this.add(trips[slot]);
  }

  private add(trip: SearchTrip): void {
    const { recent } = this;
    const key = this.keyOf(trip, trip.orderCount);
    const known = recent.get(key) ?? this.kept.get(key);
    if (known && known.cost <= trip.cost) return;
    recent.set(key, trip.toIndexed());
    if (recent.size <= PARAMETERS.pool.most) return;
    for (const old of [...recent.keys()].slice(0, PARAMETERS.pool.most / 4)) recent.delete(old);
  }

  private keyOf({ typeIndex: type, orders }: SearchTrip | IndexedTrip, orderCount: number): number {
    let key = type;
    for (let at = 0; at < orderCount; at++) key = (key + this.numbers[orders[at]]) & KEY_MASK;
    return key;
  }
}
