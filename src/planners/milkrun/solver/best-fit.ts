/** The paper's best-fit rule: an order goes to the truck whose route then costs least, and to a new one only if none can take it. */
import type { Random } from '../../../toolkit/random.ts';
import type { Instance } from '../rules/instance.ts';
import { type Draft, draftOf, type DraftRoute } from './draft.ts';
import { LoadCosts } from './exact/load-costs.ts';
import { PARAMETERS } from './parameters.ts';
import { InsertionFinder } from './search/insertion.ts';
import { Tour } from './search/tour.ts';
import { relax, sequencerFor } from './sequencing/relaxation.ts';
import { type Sequencer, UNDECIDED } from './sequencing/sequencer.ts';

export class BestFit {
  private readonly instance: Instance;
  private readonly sequencer: Sequencer;
  private readonly costs: LoadCosts;
  private readonly tour: Tour;
  private readonly finder: InsertionFinder;

  constructor(instance: Instance, random: Random) {
    this.instance = instance;
    this.sequencer = sequencerFor(instance, () => relax(instance));
    this.costs = new LoadCosts(instance, this.sequencer);
    this.tour = new Tour(instance);
    this.finder = new InsertionFinder(instance, random);
  }

  assign(start: readonly DraftRoute[], orders: readonly number[]): Draft {
    const routes = [...start];
    for (const order of orders) {
      const spare = this.spareAfter(routes);
      let chosen = -1;
      let cheapest: DraftRoute | null = null;
      for (let truck = 0; truck < routes.length; truck++) {
        const grown = this.cheapestWith(routes[truck], order, spare, cheapest?.cost ?? Infinity);
        if (grown) [chosen, cheapest] = [truck, grown];
      }
      if (cheapest) routes[chosen] = cheapest;
      else {
        const alone = this.routeFor([order], routes);
        if (alone) routes.push(alone);
      }
    }
    return draftOf(this.instance, routes);
  }

  /** A truck for the orders, beside `others`; null if none is free that can take them. */
  routeFor(orders: readonly number[], others: readonly DraftRoute[]): DraftRoute | null {
    const spare = this.spareAfter(others);
    let route: DraftRoute | null = null;
    for (const order of orders) {
      const before: DraftRoute = route ?? { vehicle: -1, cost: 0, orders: [], pickupStop: [], deliveryStop: [] };
      route = this.cheapestWith(before, order, spare, Infinity);
      if (!route) return null;
    }
    return route;
  }

  private spareAfter(routes: readonly DraftRoute[]): number[] {
    const spare = this.instance.vehicles.map((vehicle) => vehicle.count);
    for (const route of routes) spare[route.vehicle]--;
    return spare;
  }

  /** The route with one more order, on the cheapest vehicle that is free, if it costs less than `limit`. */
  private cheapestWith(route: DraftRoute, order: number, spare: number[], limit: number): DraftRoute | null {
    const { vehicles, collectFirst } = this.instance;
    const orders = [...route.orders, order];
    let cheapest: DraftRoute | null = null;
    for (let vehicle = 0; vehicle < vehicles.length; vehicle++) {
      if (vehicle !== route.vehicle && spare[vehicle] <= 0) continue;
      const cost =
        collectFirst || orders.length <= PARAMETERS.ges.mostInterleavedEnumerated
          ? this.costs.of(orders, orders.length, vehicle)
          : UNDECIDED;
      if (cost >= limit) continue;
      const found = cost === UNDECIDED ? this.inserted(route, order, vehicle) : this.sequenced(orders, vehicle);
      if (found && found.cost < limit) [cheapest, limit] = [found, found.cost];
    }
    return cheapest;
  }

  private sequenced(orders: number[], vehicle: number): DraftRoute {
    this.sequencer.cheapest(orders, orders.length, vehicle);
    return this.sequencer.route();
  }

  private inserted(route: DraftRoute, order: number, vehicle: number): DraftRoute | null {
    const { tour, finder } = this;
    tour.copyFrom({ ...route, vehicle });
    tour.refresh(vehicle);
    finder.reset();
    finder.consider(tour, order, vehicle);
    if (!finder.tour) return null;
    tour.insert(order, finder);
    tour.refresh(vehicle);
    return tour.cost < Infinity ? tour.toDraft() : null;
  }
}
