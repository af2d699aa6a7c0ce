/** The paper's best-fit rule: an order goes to the truck whose tour then costs least, and to a new one only if none can take it. */
import type { Random } from '../../../toolkit/random.ts';
import type { Instance } from '../rules/instance.ts';
import { LoadCosts } from './exact/load-costs.ts';
import { type IndexedPlan, indexedPlanOf, type IndexedTour } from './indexed-plan.ts';
import { PARAMETERS } from './parameters.ts';
import { InsertionFinder } from './search/insertion.ts';
import { SearchTour } from './search/search-tour.ts';
import { relax, sequencerFor } from './sequencing/relaxation.ts';
import { type Sequencer, UNDECIDED } from './sequencing/sequencer.ts';

export class BestFit {
  private readonly instance: Instance;
  private readonly sequencer: Sequencer;
  private readonly costs: LoadCosts;
  private readonly trial: SearchTour;
  private readonly finder: InsertionFinder;

  constructor(instance: Instance, random: Random) {
    this.instance = instance;
    this.sequencer = sequencerFor(instance, () => relax(instance));
    this.costs = new LoadCosts(instance, this.sequencer);
    this.trial = new SearchTour(instance);
    this.finder = new InsertionFinder(instance, random);
  }

  assign(start: readonly IndexedTour[], orders: readonly number[]): IndexedPlan {
    const tours = [...start];
    for (const order of orders) {
      const spare = this.spareAfter(tours);
      let chosen = -1;
      let cheapest: IndexedTour | null = null;
      for (let truck = 0; truck < tours.length; truck++) {
        const grown = this.cheapestWith(tours[truck], order, spare, cheapest?.cost ?? Infinity);
        if (grown) [chosen, cheapest] = [truck, grown];
      }
      if (cheapest) tours[chosen] = cheapest;
      else {
        const alone = this.tourFor([order], tours);
        if (alone) tours.push(alone);
      }
    }
    return indexedPlanOf(this.instance, tours);
  }

  /** A truck for the orders, beside `others`; null if none is free that can take them. */
  tourFor(orders: readonly number[], others: readonly IndexedTour[]): IndexedTour | null {
    const spare = this.spareAfter(others);
    let tour: IndexedTour | null = null;
    for (const order of orders) {
      const before: IndexedTour = tour ?? { typeIndex: -1, cost: 0, orders: [], pickupStop: [], deliveryStop: [] };
      tour = this.cheapestWith(before, order, spare, Infinity);
      if (!tour) return null;
    }
    return tour;
  }

  private spareAfter(tours: readonly IndexedTour[]): number[] {
    const spare = this.instance.types.map((type) => type.count);
    for (const tour of tours) spare[tour.typeIndex]--;
    return spare;
  }

  /** The tour with one more order, on the cheapest vehicle type that is free, if it costs less than `limit`. */
  private cheapestWith(tour: IndexedTour, order: number, spare: number[], limit: number): IndexedTour | null {
    const { types, collectFirst } = this.instance;
    const orders = [...tour.orders, order];
    let cheapest: IndexedTour | null = null;
    for (let typeIndex = 0; typeIndex < types.length; typeIndex++) {
      if (typeIndex !== tour.typeIndex && spare[typeIndex] <= 0) continue;
      const cost =
        collectFirst || orders.length <= PARAMETERS.ges.mostInterleavedEnumerated
          ? this.costs.of(orders, orders.length, typeIndex)
          : UNDECIDED;
      if (cost >= limit) continue;
      const found = cost === UNDECIDED ? this.inserted(tour, order, typeIndex) : this.sequenced(orders, typeIndex);
      if (found && found.cost < limit) [cheapest, limit] = [found, found.cost];
    }
    return cheapest;
  }

  private sequenced(orders: number[], typeIndex: number): IndexedTour {
    this.sequencer.cheapest(orders, orders.length, typeIndex);
    return this.sequencer.tour();
  }

  private inserted(tour: IndexedTour, order: number, typeIndex: number): IndexedTour | null {
    const { trial, finder } = this;
    trial.copyFrom({ ...tour, typeIndex });
    trial.refresh();
    finder.reset();
    finder.consider(trial, order, typeIndex);
    if (!finder.best) return null;
    trial.insert(order, finder.best);
    trial.refresh();
    return trial.cost < Infinity ? trial.toIndexed() : null;
  }
}
