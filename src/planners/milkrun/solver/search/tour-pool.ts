import { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import type { IndexedTour } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import type { SearchTour } from './search-tour.ts';
import type { Solution } from './solution.ts';

const KEY_MASK = 2 ** 30 - 1;

/** The cheapest tour seen for each load. When it is full, the oldest go, but for those that it was told to keep. */
export class TourPool {
  private readonly recent = new Map<number, IndexedTour>();
  private kept = new Map<number, IndexedTour>();
  /** A load's key is the sum of its orders' numbers. Two loads that share a key cost the pool one tour, no more. */
  private readonly numbers: Int32Array;

  constructor({ orders }: Instance) {
    const random = new Random(0);
    this.numbers = Int32Array.from(orders, () => random.below(KEY_MASK));
  }

  get tours(): IndexedTour[] {
    return [...new Map([...this.kept, ...this.recent]).values()];
  }

  /** Forgets all others. */
  keep(tours: readonly IndexedTour[]): void {
    this.kept = new Map(tours.map((tour) => [this.keyOf(tour, tour.orders.length), tour]));
    this.recent.clear();
  }

  addAll(tours: readonly IndexedTour[]): void {
    for (const tour of tours) {
      const key = this.keyOf(tour, tour.orders.length);
      if (tour.cost < (this.kept.get(key)?.cost ?? Infinity)) this.kept.set(key, tour);
    }
  }

  addChanged({ changed, tours }: Solution): void {
    for (const slot of changed) if (tours[slot].orderCount > 0) this.add(tours[slot]);
  }

  private add(tour: SearchTour): void {
    const { recent } = this;
    const key = this.keyOf(tour, tour.orderCount);
    const known = recent.get(key) ?? this.kept.get(key);
    if (known && known.cost <= tour.cost) return;
    recent.set(key, tour.toIndexed());
    if (recent.size <= PARAMETERS.pool.most) return;
    for (const old of [...recent.keys()].slice(0, PARAMETERS.pool.most / 4)) recent.delete(old);
  }

  private keyOf({ typeIndex: type, orders }: SearchTour | IndexedTour, orderCount: number): number {
    let key = type;
    for (let at = 0; at < orderCount; at++) key = (key + this.numbers[orders[at]]) & KEY_MASK;
    return key;
  }
}
