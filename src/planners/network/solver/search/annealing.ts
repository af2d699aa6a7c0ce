/** Ruin and recreate under simulated annealing, for one set of sites. */
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Random } from '../../../../toolkit/random.ts';
import { type IndexedPlan, indexedPlanOf, type IndexedRoute } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { Deliveries } from './deliveries.ts';
import { Insertion } from './insertion.ts';
import { Penalty } from './penalty.ts';
import { Pickups } from './pickups.ts';
import type { RoutePool } from './route-pool.ts';
import type { Route } from './route.ts';
import { Ruin } from './ruin.ts';
import type { SearchData } from './search-data.ts';
import { Solution } from './solution.ts';
import { trimToLimits } from './trim.ts';
import { relocateRoute, takeCheapestType, tradeVehicle } from './vehicles.ts';

const { annealing: ANNEALING, penalties: PENALTIES, insertion: INSERTION } = PARAMETERS;

/** The first and last temperature, in the cost of an average leg. */
export type Temperatures = readonly [first: number, last: number];

export class Annealing {
  readonly sites: readonly number[];
  /** The customers around whom it searches. */
  focus: readonly number[];
  private readonly data: SearchData;
  private readonly random: Random;
  private readonly solution: Solution;
  private readonly insertion: Insertion;
  private readonly deliveries: Deliveries;
  private readonly pickups: Pickups;
  private readonly ruin: Ruin;
  private readonly overflowPenalty: Penalty;
  private readonly missingPenalty: Penalty;
  private readonly legCost: number;
  private overflow = 0;
  private missing = 0;

  /** The best solution, kept up route by route since a large one improves thousands of times. */
  private readonly bestRoutes = new Map<Route, IndexedRoute>();
  private readonly changed: Route[] = [];
  private bestCost = Infinity;
  private bestExcess = Infinity;

  /** Starts from those of `routes` that leave from `sites`, and plans whatever they leave out. */
  constructor(data: SearchData, sites: readonly number[], routes: readonly IndexedRoute[], random: Random) {
    const { instance, trips } = data;
    this.data = data;
    this.sites = sites;
    this.focus = data.customers;
    this.random = random;
    const solution = (this.solution = new Solution(
      instance,
      routes.filter(({ site }) => sites.includes(site)),
    ));
    this.insertion = new Insertion(solution, trips, random);
    this.deliveries = new Deliveries(solution, data, this.insertion, sites, random);
    this.pickups = new Pickups(solution, trips, this.insertion, sites, random);
    this.ruin = new Ruin(solution, data, this.deliveries, random);

    const { usualRate, highestPenalty } = data;
    this.deliveries.overflowPrice = this.deliveries.missingPrice = highestPenalty;
    this.insertion.splitPrice = INSERTION.splitPrice.mean;
    this.deliveries.queueUnserved(Infinity);
    this.deliveries.serveQueue();
    if (instance.hasPickups) this.pickups.balance();
    const [overflow, missing] = [PENALTIES.overflow, PENALTIES.missing];
    this.overflowPenalty = new Penalty(
      overflow.first * usualRate,
      usualRate / overflow.usualToLeast,
      highestPenalty,
      overflow.aim,
    );
    this.missingPenalty = new Penalty(
      missing.first * usualRate,
      missing.least * usualRate,
      highestPenalty,
      missing.aim,
    );

    let [driving, legs] = [0, 0];
    for (const { cost, type, size } of solution.routes()) {
      driving += cost - instance.types[type].fixedCost;
      legs += size + 1;
    }
    this.legCost = Math.max(driving, solution.cost / ANNEALING.costToLeastDriving) / Math.max(1, legs) || 1;
    this.keepStep();
  }

  /** `budget` is for the part of the cooling between the two shares of `stretch`. */
  run(budget: Budget, [first, last]: Temperatures, [from, to] = [0, 1], pool?: RoutePool): void {
    const { solution, random, overflowPenalty, missingPenalty, sites } = this;
    let temperature = 0;
    let discount = 0;
    for (let step = 0; sites.length > 0; step++) {
      if (step % ANNEALING.stepsBetweenLooks === 0) {
        if (budget.isOver()) break;
        const progress = from + (to - from) * budget.progress();
        temperature = this.legCost * first * (last / first) ** progress;
        const { most, start, fall } = ANNEALING.emptyRoomDiscount;
        discount = most * Math.max(0, Math.min(1, start - fall * progress));
        budget.spend(ANNEALING.stepsBetweenLooks);
        if (step % ANNEALING.stepsBetweenRecounts === 0) solution.recount();
      }
      const before = solution.cost + overflowPenalty.price * this.overflow + missingPenalty.price * this.missing;
      solution.begin();
      this.change();
      const overflow = solution.overflow(sites);
      const missing = solution.missing(sites);
      const penalties = overflowPenalty.price * overflow + missingPenalty.price * missing;
      const after = solution.cost + penalties - discount * solution.roomGained();
      if (after < before + random.allowance(temperature) || this.beatsBest(overflow + missing)) {
        this.keepStep();
        if (this.missing === 0) pool?.note(solution.touched, solution.cost + overflowPenalty.price * this.overflow);
      } else solution.undo();
      overflowPenalty.note(this.overflow === 0);
      missingPenalty.note(this.missing === 0);
    }
  }

  /** The best valid plan so far. */
  best(): IndexedPlan {
    const { instance } = this.data;
    const routes = [...this.bestRoutes.values()];
    return indexedPlanOf(instance, this.bestExcess === 0 ? routes : trimToLimits(instance, routes));
  }

  private change(): void {
    const { random, solution, insertion, deliveries, pickups, ruin, sites } = this;
    const { hasPickups, types } = solution.instance;
    insertion.restPrice = INSERTION.restPrice.mean * (INSERTION.restPrice.leastFactor + random.next());
    insertion.splitPrice = random.chance(INSERTION.splitPrice.freeRate)
      ? 0
      : 2 * INSERTION.splitPrice.mean * random.next();
    insertion.roomValue = random.chance(INSERTION.roomValuedRate) ? random.next() : 0;
    deliveries.overflowPrice = this.overflowPenalty.price;
    deliveries.missingPrice = this.missingPenalty.price;

    if (hasPickups && random.chance(ANNEALING.pickupRate)) pickups.ruin(random.pick(sites));
    else {
      const seed = random.pick(this.focus);
      const isShort = this.missing > 0;
      if (solution.unplacedUnits > 0) deliveries.queueUnserved(ANNEALING.unservedPerStep);
      if (random.chance(ANNEALING.routeMove.rate)) this.moveRoute(seed);
      if (hasPickups && random.chance(ANNEALING.productMove.rate)) this.moveProduct();
      else ruin.removeStrings(seed);
      if (hasPickups && random.chance(isShort ? ANNEALING.freeVehicles.rateIfShort : ANNEALING.freeVehicles.rate)) {
        // Pickups and deliveries compete for vehicles, so now and then the pickups choose first.
        const site = solution.touched[0]?.site ?? random.pick(sites);
        if (solution.deliveries[site].length > 0) ruin.removeRoute(random.pick(solution.deliveries[site]));
        pickups.ruin(site);
        if (random.chance(ANNEALING.freeVehicles.pickupsFirstRate)) pickups.balance();
      }
      if (hasPickups && isShort && random.chance(ANNEALING.holdToPickups.rate)) deliveries.holdToPickups();
      deliveries.serveQueue();
    }
    if (hasPickups) pickups.balance();
    for (let index = solution.touched.length - 1; index >= 0; index--) {
      const route = solution.touched[index];
      if (route.size === 0) continue;
      this.data.shortCuts?.addTo(solution, route);
      if (types.length === 1) continue;
      takeCheapestType(solution, route);
      if (solution.freeTypes[route.site] !== this.data.allTypes) tradeVehicle(solution, route, random);
    }
  }

  /** A site gives up a product, and with it perhaps a whole trip to a supplier. */
  private moveProduct(): void {
    const { solution, random } = this;
    const site = random.pick(this.sites);
    const product = random.below(solution.instance.products.length);
    if (solution.deliveries[site].length > ANNEALING.productMove.mostRoutes) return;
    this.ruin.removeProduct(site, product);
    if (random.chance(ANNEALING.productMove.stringsRate)) this.ruin.removeStrings(random.pick(this.focus));
    this.deliveries.limit(site, product, 0);
  }

  /** A whole route goes to another site, and perhaps one of that site's comes back. */
  private moveRoute(customer: number): void {
    const { solution, random } = this;
    const [route] = solution.visits[customer];
    const to = random.pick(this.sites);
    if (!route || route.site === to) return;
    const from = route.site;
    const others = solution.deliveries[to];
    const other = others.length > 0 && random.chance(ANNEALING.routeMove.swapRate) ? random.pick(others) : null;
    this.moveToSite(route, to);
    if (other && other.size > 0) this.moveToSite(other, from);
  }

  private moveToSite(route: Route, site: number): void {
    const { solution } = this;
    const moved = relocateRoute(solution.instance, route.toIndexed(), site, solution.freeTypes[site]);
    if (!moved) return;
    for (const customer of moved.stops) this.ruin.removeCustomer(customer);
    solution.add(moved);
  }

  /** `excess` is the volume by which the solution breaks limits, and counts before any cost. */
  private beatsBest(excess: number): boolean {
    if (excess < this.bestExcess * (1 - 1e-9)) return true;
    return excess <= this.bestExcess * (1 + 1e-9) && this.solution.cost < this.bestCost * (1 - 1e-12);
  }

  private keepStep(): void {
    const { solution, changed, sites } = this;
    this.overflow = solution.overflow(sites);
    this.missing = solution.missing(sites);
    for (const route of solution.touched) {
      if (!route.isChangedSinceBest) changed.push(route);
      route.isChangedSinceBest = true;
    }
    const excess = this.overflow + this.missing;
    if (!this.beatsBest(excess)) return;
    this.bestExcess = excess;
    this.bestCost = solution.cost;
    for (let route = changed.pop(); route; route = changed.pop()) {
      route.isChangedSinceBest = false;
      if (route.size > 0) this.bestRoutes.set(route, route.toIndexed());
      else this.bestRoutes.delete(route);
    }
  }
}
