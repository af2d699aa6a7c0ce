/** The master problem over all tours, by pricing new ones as needed. It proves nothing; `proof.ts` does. */
import { sum } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Highs } from '../../../../toolkit/highs.ts';
import type { Instance } from '../../rules/instance.ts';
import { type IndexedPlan, indexedPlanOf, type IndexedTour } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { SearchTour } from '../search/search-tour.ts';
import { Master, type Relaxed } from './master.ts';
import type { Prices } from './prices.ts';
import { TourSwaps } from './tour-swaps.ts';

const { mostColumnsPerOrder, smoothing: SMOOTHING, dive: DIVE } = PARAMETERS.columnGeneration;

export class ColumnGeneration {
  readonly master: Master;
  private readonly instance: Instance;
  private readonly swaps: TourSwaps;
  private readonly trial: SearchTour;
  private smoothedPrizes: Float64Array;
  private smoothing = SMOOTHING.first;

  /** The caller disposes of `master`. */
  constructor(highs: Highs, instance: Instance, plan: IndexedPlan) {
    this.instance = instance;
    this.swaps = new TourSwaps(instance);
    this.trial = new SearchTour(instance);
    const singles = instance.orders.map((_, order) =>
      instance.types.flatMap(
        (__, typeIndex) =>
          this.driven({ typeIndex, cost: 0, orders: [order], pickupStop: [1], deliveryStop: [2] }) ?? [],
      ),
    );
    this.smoothedPrizes = fairShares(instance, plan, singles);
    this.master = new Master(highs, instance);
    this.master.add([...plan.tours, ...singles.flat()]);
  }

  /** Until a round gains less than the share `leastGain` of the value, or for `rounds`. Null if the budget ended first. */
  descend(budget: Budget, leastGain = 0, rounds = Infinity): Relaxed | null {
    const { master } = this;
    for (let round = 0, before = Infinity; !budget.isOver(); round++) {
      const relaxed = master.solve(budget);
      const isSmoothingOver = this.smoothing < SMOOTHING.last;
      if (!relaxed || round >= rounds || (isSmoothingOver && before - relaxed.value < leastGain * relaxed.value))
        return relaxed;
      before = relaxed.value;
      const starts = relaxed.shares.map(({ tour }) => tour);
      const tours = this.swaps.descend(
        starts,
        isSmoothingOver ? relaxed.prices : this.smoothed(relaxed.prices),
        -master.objective.noise,
        budget,
      );
      master.keepCheapest(relaxed.prices, mostColumnsPerOrder * this.instance.orders.length);
      if (master.add(tours) === 0 && isSmoothingOver) return relaxed;
    }
    return null;
  }

  /** Rounds the relaxation to a plan: sends the trucks that it is surest of, prices the rest again, and repeats. */
  dive(budget: Budget): IndexedPlan {
    const { instance, master } = this;
    const tours: IndexedTour[] = [];
    const isCarried = new Uint8Array(instance.orders.length);
    const spare = instance.types.map((type) => type.count);
    const sentAtOnce = Math.ceil(instance.orders.length / DIVE.ordersPerTour);
    for (let sent = -1; sent < tours.length;) {
      sent = tours.length;
      const shares = this.descend(budget, 0, DIVE.pricingRounds)?.shares ?? [];
      for (const { tour, share } of shares.sort(
        (one, other) => other.share - one.share || other.tour.cost - one.tour.cost,
      )) {
        if (tours.length >= sent + sentAtOnce && share < DIVE.sureShare) break;
        if (tours.length > sent && tour.orders.some((order) => isCarried[order])) continue;
        const rest = spare[tour.typeIndex] > 0 && this.driven(tour, isCarried);
        if (!rest) continue;
        tours.push(rest);
        spare[rest.typeIndex]--;
        for (const order of rest.orders) isCarried[order] = 1;
      }
      master.restrict(isCarried, spare);
    }
    master.restrict(
      isCarried.fill(0),
      instance.types.map((type) => type.count),
    );
    return indexedPlanOf(instance, tours);
  }

  private smoothed(prices: Prices): Prices {
    const { smoothing } = this;
    this.smoothedPrizes = this.smoothedPrizes.map(
      (before, order) => smoothing * before + (1 - smoothing) * Math.min(prices.prizes[order], 3 * before),
    );
    this.smoothing *= SMOOTHING.decay;
    return { ...prices, prizes: this.smoothedPrizes };
  }

  /** The tour with its cost, without the orders that are carried already; null if nothing is left or it cannot be driven. */
  private driven(tour: IndexedTour, isCarried?: Uint8Array): IndexedTour | null {
    const { trial } = this;
    trial.copyFrom(tour);
    for (let at = trial.orderCount - 1; at >= 0; at--) if (isCarried?.[trial.orders[at]]) trial.removeAt(at);
    trial.dropIdle();
    trial.refresh();
    return trial.orderCount > 0 && trial.cost < Infinity ? trial.toIndexed() : null;
  }
}

/** Each tour's cost, split among its orders by how much of a truck each fills and how far it goes. */
function fairShares(instance: Instance, plan: IndexedPlan, singles: IndexedTour[][]): Float64Array {
  const weights = singles.map((alone, order) => {
    const weightOn = ({ typeIndex, cost }: IndexedTour): number => {
      const { metres, deckMetres, payload } = instance.types[typeIndex];
      return cost * Math.max(metres[order] / deckMetres, instance.kg[order] / payload);
    };
    return alone.length === 0 ? 0 : Math.min(...alone.map(weightOn));
  });
  const shares = Float64Array.from(weights);
  for (const { orders, cost } of plan.tours) {
    const total = sum(orders, (order) => weights[order]);
    for (const order of orders) shares[order] = total > 0 ? (cost * weights[order]) / total : cost / orders.length;
  }
  return shares;
}
