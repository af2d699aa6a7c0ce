/** Takes deliveries off their routes: strings of stops near one customer, after Christiaens and Vanden Berghe. */
import type { Random } from '../../../../toolkit/random.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Deliveries } from './deliveries.ts';
import type { Route } from './route.ts';
import type { SearchData } from './search-data.ts';
import type { Solution } from './solution.ts';

const { removal: REMOVAL } = PARAMETERS;

export class Ruin {
  private readonly solution: Solution;
  private readonly data: SearchData;
  private readonly deliveries: Deliveries;
  private readonly random: Random;
  private readonly removed: number[] = [];

  constructor(solution: Solution, data: SearchData, deliveries: Deliveries, random: Random) {
    this.solution = solution;
    this.data = data;
    this.deliveries = deliveries;
    this.random = random;
  }

  removeStrings(seed: number): void {
    const { solution, random, removed } = this;
    const longest = Math.min(REMOVAL.longestString, solution.deliveryStops / Math.max(1, solution.deliveryRoutes));
    let strings = 1 + random.below(Math.min(REMOVAL.mostStrings, (4 * REMOVAL.meanStops) / (1 + longest) - 1));
    const neighbours = this.data.neighboursOf(seed);
    for (let index = 0; index < neighbours.length && strings > 0; index++) {
      const visits = solution.visits[neighbours[index]];
      if (visits.length === 0) continue;
      const route = visits.length === 1 ? visits[0] : random.pick(visits);
      if (solution.isTouched(route)) continue;
      const length = Math.min(route.size, 1 + random.below(Math.min(route.size, longest + 0.5)));
      this.removeString(route, route.positionOf(neighbours[index]), length);
      strings--;
    }
    // Only a customer who is on no route at all is free to change sites.
    const isWhole = random.chance(REMOVAL.wholeCustomerRate);
    for (let customer = removed.pop(); customer !== undefined; customer = removed.pop()) {
      if (isWhole) this.removeCustomer(customer);
      this.deliveries.queue(customer);
    }
  }

  /** All that a site delivers of a product, so that it may do without that supplier. */
  removeProduct(site: number, product: number): void {
    const { solution } = this;
    const { lineNode, lineProduct } = solution.instance;
    const routes = solution.deliveries[site];
    for (let index = routes.length - 1; index >= 0; index--) {
      const route = routes[index];
      for (let lot = route.lots - 1; lot >= 0; lot = Math.min(lot, route.lots) - 1) {
        if (lineProduct[route.lines[lot]] !== product) continue;
        this.deliveries.queue(lineNode[route.lines[lot]]);
        solution.unload(route, lot, route.units[lot]);
      }
    }
  }

  removeRoute(route: Route): void {
    for (let at = 0; at < route.size; at++) this.deliveries.queue(route.stops[at]);
    this.solution.clear(route);
  }

  removeCustomer(customer: number): void {
    const { solution } = this;
    const visits = solution.visits[customer];
    while (visits.length > 0) {
      const route = visits[0];
      solution.removeStop(route, route.positionOf(customer));
      solution.settle(route);
    }
    this.deliveries.queue(customer);
  }

  /** At times a stretch in its middle stays. */
  private removeString(route: Route, through: number, length: number): void {
    const { random } = this;
    const kept =
      length > 1 && length < route.size && random.chance(REMOVAL.splitRate) ? 1 + random.below(route.size - length) : 0;
    const span = length + kept;
    const earliest = Math.max(0, through - span + 1);
    const start = earliest + random.below(Math.min(through, route.size - span) - earliest + 1);
    const keptFrom = start + 1 + random.below(length - 1);
    for (let at = start + span - 1; at >= start; at--) {
      if (at >= keptFrom && at < keptFrom + kept) continue;
      this.removed.push(route.stops[at]);
      this.solution.removeStop(route, at);
    }
    this.solution.settle(route);
  }
}
