/** The master problem over all routes, by pricing new ones as needed. It proves nothing; `proof.ts` does. */
import { sum } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Highs } from '../../../../toolkit/highs.ts';
import type { Instance } from '../../rules/instance.ts';
import { type Draft, draftOf, type DraftRoute } from '../draft.ts';
import { PARAMETERS } from '../parameters.ts';
import { Tour } from '../search/tour.ts';
import { Master, type Relaxed } from './master.ts';
import type { Prices } from './prices.ts';
import { RouteSwaps } from './route-swaps.ts';

const { mostColumnsPerOrder, smoothing: SMOOTHING, dive: DIVE } = PARAMETERS.columnGeneration;

export class ColumnGeneration {
  readonly master: Master;
  private readonly instance: Instance;
  private readonly swaps: RouteSwaps;
  private readonly tour: Tour;
  private calmPrizes: Float64Array;
  private smoothing = SMOOTHING.first;

  /** The caller disposes of `master`. */
  constructor(highs: Highs, instance: Instance, plan: Draft) {
    this.instance = instance;
    this.swaps = new RouteSwaps(instance);
    this.tour = new Tour(instance);
    const singles = instance.orders.map((_, order) =>
      instance.vehicles.flatMap(
        (__, vehicle) => this.driven({ vehicle, cost: 0, orders: [order], pickupStop: [1], deliveryStop: [2] }) ?? [],
      ),
    );
    this.calmPrizes = fairShares(instance, plan, singles);
    this.master = new Master(highs, instance);
    this.master.add([...plan.routes, ...singles.flat()]);
  }

  /** Until a round gains less than the share `leastGain` of the value, or for `rounds`. Null if the budget ended first. */
  descend(budget: Budget, leastGain = 0, rounds = Infinity): Relaxed | null {
    const { master } = this;
    for (let round = 0, before = Infinity; !budget.isOver(); round++) {
      const relaxed = master.solve(budget);
      const isCalm = this.smoothing < SMOOTHING.last;
      if (!relaxed || round >= rounds || (isCalm && before - relaxed.value < leastGain * relaxed.value)) return relaxed;
      before = relaxed.value;
      const starts = relaxed.shares.map(({ route }) => route);
      const routes = this.swaps.descend(
        starts,
        isCalm ? relaxed.prices : this.smoothed(relaxed.prices),
        -master.objective.noise,
        budget,
      );
      master.keepCheapest(relaxed.prices, mostColumnsPerOrder * this.instance.orders.length);
      if (master.add(routes) === 0 && isCalm) return relaxed;
    }
    return null;
  }

  /** Rounds the relaxation to a plan: sends the trucks that it is surest of, prices the rest again, and repeats. */
  dive(budget: Budget): Draft {
    const { instance, master } = this;
    const routes: DraftRoute[] = [];
    const isCarried = new Uint8Array(instance.orders.length);
    const spare = instance.vehicles.map((vehicle) => vehicle.count);
    const sentAtOnce = Math.ceil(instance.orders.length / DIVE.ordersPerTrip);
    for (let sent = -1; sent < routes.length;) {
      sent = routes.length;
      const shares = this.descend(budget, 0, DIVE.pricingRounds)?.shares ?? [];
      for (const { route, share } of shares.sort(
        (one, other) => other.share - one.share || other.route.cost - one.route.cost,
      )) {
        if (routes.length >= sent + sentAtOnce && share < DIVE.sureShare) break;
        if (routes.length > sent && route.orders.some((order) => isCarried[order])) continue;
        const rest = spare[route.vehicle] > 0 && this.driven(route, isCarried);
        if (!rest) continue;
        routes.push(rest);
        spare[rest.vehicle]--;
        for (const order of rest.orders) isCarried[order] = 1;
      }
      master.restrict(isCarried, spare);
    }
    master.restrict(
      isCarried.fill(0),
      instance.vehicles.map((vehicle) => vehicle.count),
    );
    return draftOf(instance, routes);
  }

  private smoothed(prices: Prices): Prices {
    const { smoothing } = this;
    this.calmPrizes = this.calmPrizes.map(
      (calm, order) => smoothing * calm + (1 - smoothing) * Math.min(prices.prizes[order], 3 * calm),
    );
    this.smoothing *= SMOOTHING.decay;
    return { ...prices, prizes: this.calmPrizes };
  }

  /** The route with its cost, without the orders that are carried already; null if nothing is left or it cannot be driven. */
  private driven(route: DraftRoute, isCarried?: Uint8Array): DraftRoute | null {
    const { tour } = this;
    tour.copyFrom(route);
    for (let at = tour.orderCount - 1; at >= 0; at--) if (isCarried?.[tour.orders[at]]) tour.removeAt(at);
    tour.refresh(route.vehicle);
    return tour.orderCount > 0 && tour.cost < Infinity ? tour.toDraft() : null;
  }
}

/** Each route's cost, split among its orders by how much of a truck each fills and how far it goes. */
function fairShares(instance: Instance, plan: Draft, singles: DraftRoute[][]): Float64Array {
  const weights = singles.map((alone, order) => {
    const weightOn = ({ vehicle, cost }: DraftRoute): number => {
      const { metres, deckMetres, payload } = instance.vehicles[vehicle];
      return cost * Math.max(metres[order] / deckMetres, instance.kg[order] / payload);
    };
    return alone.length === 0 ? 0 : Math.min(...alone.map(weightOn));
  });
  const shares = Float64Array.from(weights);
  for (const { orders, cost } of plan.routes) {
    const total = sum(orders, (order) => weights[order]);
    for (const order of orders) shares[order] = total > 0 ? (cost * weights[order]) / total : cost / orders.length;
  }
  return shares;
}
