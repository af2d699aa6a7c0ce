/** Puts the demand that is on no route back on routes, customer by customer. */
import type { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Insertion } from './insertion.ts';
import type { Route } from './route.ts';
import type { SearchData } from './search-data.ts';
import type { Solution } from './solution.ts';

const { annealing: ANNEALING, deliveries: DELIVERIES } = PARAMETERS;

export class Deliveries {
  /** The cost of each volume over a site's capacity, and of each that cannot be collected. */
  overflowPrice = 0;
  missingPrice = 0;

  private readonly instance: Instance;
  private readonly solution: Solution;
  private readonly data: SearchData;
  private readonly insertion: Insertion;
  private readonly random: Random;
  private readonly sites: readonly number[];
  private readonly waiting: number[] = [];
  private readonly isWaiting: Uint8Array;
  private readonly rank: Float64Array;
  private readonly routes: Route[] = [];
  private routeCount = 0;
  private listing = 0;
  private readonly lines: number[] = [];
  /** By site and product: the units that it could collect, and what each volume costs to collect. */
  private readonly ceiling: Float64Array;
  private readonly inboundRate: Float64Array;
  private readonly pricedIn: Int32Array;
  private round = 1;
  /** How much the rate falls for goods that are collected already. */
  private collectedDiscount = 0;

  constructor(solution: Solution, data: SearchData, insertion: Insertion, sites: readonly number[], random: Random) {
    this.instance = solution.instance;
    this.solution = solution;
    this.data = data;
    this.insertion = insertion;
    this.sites = sites;
    this.random = random;
    this.isWaiting = new Uint8Array(this.instance.nodeCount);
    this.rank = new Float64Array(this.instance.nodeCount);
    this.ceiling = new Float64Array(solution.inbound.length);
    this.inboundRate = new Float64Array(solution.inbound.length);
    this.pricedIn = new Int32Array(solution.inbound.length);
  }

  queue(customer: number): void {
    if (this.isWaiting[customer]) return;
    this.isWaiting[customer] = 1;
    this.waiting.push(customer);
  }

  /** Up to `most` of the customers that lack something, from a random one on. */
  queueUnserved(most: number): void {
    const { demandCount, quantity, lineNode } = this.instance;
    const first = this.random.below(demandCount);
    const end = this.waiting.length + most;
    for (let step = 0; step < demandCount && this.waiting.length < end; step++) {
      const line = (first + step) % demandCount;
      if (this.solution.carried[line] < quantity[line]) this.queue(lineNode[line]);
    }
  }

  /** Until the queue is served, the site is not expected to collect more of the product than so many units. */
  limit(site: number, product: number, units: number): void {
    this.priceInbound(site, product);
    this.ceiling[site * this.instance.products.length + product] = units;
  }

  serveQueue(): void {
    const { random, waiting, solution } = this;
    this.collectedDiscount = random.chance(DELIVERIES.collectedDiscount.rate)
      ? DELIVERIES.collectedDiscount.most * random.next()
      : 0;
    this.sortQueue();
    const isLineByLine = random.chance(DELIVERIES.lineByLineRate);
    let startsRoute = random.chance(DELIVERIES.newRouteRate);
    for (let customer = waiting.pop(); customer !== undefined; customer = waiting.pop()) {
      this.isWaiting[customer] = 0;
      const first = this.instance.firstLine[customer];
      const count = this.instance.firstLine[customer + 1] - first;
      if (startsRoute && solution.deliveryRoutes > 0) this.routeCount = 0;
      else this.listRoutes(customer);
      startsRoute = false;
      if (!isLineByLine) this.serve(first, first + count);
      else {
        for (let step = 0, shift = random.below(count); step < count; step++) {
          const line = first + ((step + shift) % count);
          this.serve(line, line + 1);
        }
      }
    }
    this.round++;
  }

  /** The last goes first: at random, the largest, the farthest or the nearest. */
  private sortQueue(): void {
    const { waiting, rank, random, instance } = this;
    const { firstLine, quantity, unitVolume, siteCount } = instance;
    const below = DELIVERIES.sequenceBelow;
    const order = random.below(below.nearest);
    random.shuffle(waiting);
    if (order < below.random) return;
    for (let index = 0; index < waiting.length; index++) {
      const customer = waiting[index];
      let value = order < below.largest ? 0 : Infinity;
      if (order < below.largest) {
        for (let line = firstLine[customer]; line < firstLine[customer + 1]; line++)
          value += (quantity[line] - this.solution.carried[line]) * unitVolume[line];
      } else
        for (const site of this.sites) value = Math.min(value, this.data.trips.cheapest[customer * siteCount + site]);
      rank[customer] = order < below.farthest ? value : -value;
      let at = index;
      for (; at > 0 && rank[waiting[at - 1]] > rank[customer]; at--) waiting[at] = waiting[at - 1];
      waiting[at] = customer;
    }
  }

  private listRoutes(customer: number): void {
    const { deliveries, deliveryRoutes, visits, touched } = this.solution;
    this.routeCount = 0;
    this.listing++;
    if (deliveryRoutes <= DELIVERIES.mostRoutesTried) {
      for (const site of this.sites) for (const route of deliveries[site]) this.list(route);
      return;
    }
    const neighbours = this.data.neighboursOf(customer);
    for (let index = Math.min(neighbours.length, DELIVERIES.neighboursTried) - 1; index >= 0; index--)
      for (const route of visits[neighbours[index]]) this.list(route);
    for (let index = Math.max(0, touched.length - DELIVERIES.mostRoutesTried); index < touched.length; index++)
      if (!touched[index].isPickup) this.list(touched[index]);
  }

  private list(route: Route): void {
    if (route.spare === 0 || route.listedIn === this.listing) return;
    route.listedIn = this.listing;
    this.routes[this.routeCount++] = route;
  }

  /** The lines from `first` up to `end`. One that is partly on a route must stay with that route's site. */
  private serve(first: number, end: number): void {
    const { insertion, lines, solution } = this;
    const { wanted } = insertion;
    const { siteOf } = solution;
    for (let line = first; line < end; line++) wanted[line] = this.instance.quantity[line] - solution.carried[line];
    let hasTriedAll = false;
    for (;;) {
      let site = -1;
      for (let line = first; line < end && site < 0; line++) if (wanted[line] > 0) site = siteOf[line];
      let count = 0;
      for (let line = first; line < end; line++)
        if (wanted[line] > 0 && (siteOf[line] < 0 || siteOf[line] === site)) lines[count++] = line;
      if (count === 0) return;
      this.chargeSites(count, site);
      const route = insertion.insert(lines, count, this.routes, this.routeCount, this.sites);
      if (route) this.list(route);
      else if (!hasTriedAll) {
        hasTriedAll = true;
        this.listing++;
        this.routeCount = 0;
        for (const each of this.sites) for (const other of solution.deliveries[each]) this.list(other);
      } else for (let index = 0; index < count; index++) if (siteOf[lines[index]] === site) wanted[lines[index]] = 0;
    }
  }

  private chargeSites(count: number, onlySite: number): void {
    const { lines, solution, instance } = this;
    const { wanted, siteCharge } = this.insertion;
    const { unitVolume, lineProduct, products } = instance;
    let volume = 0;
    for (let index = 0; index < count; index++) volume += wanted[lines[index]] * unitVolume[lines[index]];
    let least = Infinity;
    for (const site of this.sites) {
      if (onlySite >= 0) {
        siteCharge[site] = site === onlySite ? 0 : Infinity;
        continue;
      }
      let charge =
        this.overflowPrice * Math.max(0, Math.min(volume, solution.siteLoad[site] + volume - solution.capacity[site]));
      for (let index = 0; instance.hasPickups && index < count; index++) {
        const line = lines[index];
        const at = site * products.length + lineProduct[line];
        if (this.pricedIn[at] !== this.round) this.priceInbound(site, lineProduct[line]);
        const units = wanted[line];
        const collected = Math.max(0, Math.min(units, solution.inbound[at] - solution.outbound[at]));
        const lacking = Math.max(0, Math.min(units, solution.outbound[at] + units - this.ceiling[at]));
        charge +=
          (this.inboundRate[at] * (units - this.collectedDiscount * collected) + this.missingPrice * lacking) *
          unitVolume[line];
      }
      siteCharge[site] = charge;
      if (charge < least) least = charge;
    }
    if (onlySite < 0) for (const site of this.sites) siteCharge[site] -= least;
  }

  private priceInbound(site: number, product: number): void {
    const { instance, solution } = this;
    const { lineRate, inboundRate } = this.data.trips;
    const at = site * instance.products.length + product;
    const isSingle = instance.problem.settings.single_supplier;
    const source = solution.source[at];
    const rate = isSingle && source >= 0 ? lineRate[source * instance.siteCount + site] : inboundRate[at];
    this.pricedIn[at] = this.round;
    this.inboundRate[at] = rate < Infinity ? rate : 0;
    let most = isSingle || rate === Infinity ? 0 : Infinity;
    for (const line of instance.offers[product]) {
      if (rate === Infinity || most >= instance.demanded[product]) break;
      most = Math.max(
        most,
        instance.quantity[line] - solution.carried[line] + (line === source ? solution.inbound[at] : 0),
      );
    }
    this.ceiling[at] = most;
  }

  /** Limits some sites to what they collect now, in case that is all that their vehicles can. */
  holdToPickups(): void {
    const { length } = this.instance.products;
    for (const site of this.sites) {
      for (let product = 0, at = site * length; product < length; product++, at++) {
        if (this.solution.freeTypes[site] === 0 || this.random.chance(ANNEALING.holdToPickups.productRate))
          this.limit(site, product, this.solution.inbound[at]);
      }
    }
  }
}
