/** The paper's best-fit rule: an order goes to the truck whose trip then costs least, and to a new one only if none can take it. */
import type { Random } from '../../../toolkit/random.ts';
import type { Instance } from '../rules/instance.ts';
import { LoadCosts } from './exact/load-costs.ts';
import { type IndexedPlan, indexedPlanOf, type IndexedTrip } from './indexed-plan.ts';
import { PARAMETERS } from './parameters.ts';
import { InsertionFinder } from './search/insertion.ts';
import { SearchTrip } from './search/search-trip.ts';
import { relax, sequencerFor } from './sequencing/relaxation.ts';
import { type Sequencer, UNDECIDED } from './sequencing/sequencer.ts';

export class BestFit {
  private readonly instance: Instance;
  private readonly sequencer: Sequencer;
  private readonly costs: LoadCosts;
  private readonly trial: SearchTrip;
  private readonly finder: InsertionFinder;

  constructor(instance: Instance, random: Random) {
    this.instance = instance;
    this.sequencer = sequencerFor(instance, () => relax(instance));
    this.costs = new LoadCosts(instance, this.sequencer);
    this.trial = new SearchTrip(instance);
    this.finder = new InsertionFinder(instance, random);
  }

  assign(start: readonly IndexedTrip[], orders: readonly number[]): IndexedPlan {
    const trips = [...start];
    for (const order of orders) {
      const spare = this.spareAfter(trips);
      let chosen = -1;
      let cheapest: IndexedTrip | null = null;
      for (let truck = 0; truck < trips.length; truck++) {
        const grown = this.cheapestWith(trips[truck], order, spare, cheapest?.cost ?? Infinity);
        if (grown) [chosen, cheapest] = [truck, grown];
      }
      if (cheapest) trips[chosen] = cheapest;
      else {
        const alone = this.tripFor([order], trips);
        if (alone) trips.push(alone);
      }
    }
    return indexedPlanOf(this.instance, trips);
  }

  /** A truck for the orders, beside `others`; null if none is free that can take them. */
  tripFor(orders: readonly number[], others: readonly IndexedTrip[]): IndexedTrip | null {
    const spare = this.spareAfter(others);
    let trip: IndexedTrip | null = null;
    for (const order of orders) {
      const before: IndexedTrip = trip ?? { typeIndex: -1, cost: 0, orders: [], pickupStop: [], deliveryStop: [] };
      trip = this.cheapestWith(before, order, spare, Infinity);
      if (!trip) return null;
    }
    return trip;
  }

  private spareAfter(trips: readonly IndexedTrip[]): number[] {
    const spare = this.instance.types.map((type) => type.count);
    for (const trip of trips) spare[trip.typeIndex]--;
    return spare;
  }

  /** The trip with one more order, on the cheapest vehicle type that is free, if it costs less than `limit`. */
  private cheapestWith(trip: IndexedTrip, order: number, spare: number[], limit: number): IndexedTrip | null {
    const { types, collectFirst } = this.instance;
    const orders = [...trip.orders, order];
    let cheapest: IndexedTrip | null = null;
    for (let typeIndex = 0; typeIndex < types.length; typeIndex++) {
      if (typeIndex !== trip.typeIndex && spare[typeIndex] <= 0) continue;
      const cost =
        collectFirst || orders.length <= PARAMETERS.ges.mostInterleavedEnumerated
          ? this.costs.of(orders, orders.length, typeIndex)
          : UNDECIDED;
      if (cost >= limit) continue;
      const found = cost === UNDECIDED ? this.inserted(trip, order, typeIndex) : this.sequenced(orders, typeIndex);
      if (found && found.cost < limit) [cheapest, limit] = [found, found.cost];
    }
    return cheapest;
  }

  private sequenced(orders: number[], typeIndex: number): IndexedTrip {
    this.sequencer.cheapest(orders, orders.length, typeIndex);
    return this.sequencer.trip();
  }

  private inserted(trip: IndexedTrip, order: number, typeIndex: number): IndexedTrip | null {
    const { trial, finder } = this;
    trial.copyFrom({ ...trip, typeIndex });
    trial.refresh(typeIndex);
    finder.reset();
    finder.consider(trial, order, typeIndex);
    if (!finder.trip) return null;
    trial.insert(order, finder);
    trial.refresh(typeIndex);
    return trial.cost < Infinity ? trial.toIndexed() : null;
  }
}
