/** Keeps each site's pickups equal to its deliveries, and shakes them up. */
import type { Random } from '../../../../toolkit/random.ts';
import type { DirectTrips } from '../direct-trips.ts';
import type { Instance } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Insertion } from './insertion.ts';
import type { Solution } from './solution.ts';
import { emptiestPickup, trimPickups } from './trim.ts';

const { pickups: PICKUPS } = PARAMETERS;

export class Pickups {
  private readonly instance: Instance;
  private readonly solution: Solution;
  private readonly trips: DirectTrips;
  private readonly insertion: Insertion;
  private readonly random: Random;
  private readonly isSingle: boolean;
  private readonly sites: number[];
  private readonly products: number[];
  private readonly lines: number[] = [];
  private readonly onlySite = [0];
  /** By product, the line that the site in hand is about to collect, or -1. */
  private readonly chosen: Int32Array;
  /** The suppliers that the site in hand visits or is about to. */
  private readonly visited: number[] = [];
  /** By line, the last call in which no vehicle could fetch it. */
  private readonly failedIn: Int32Array;
  private call = 0;

  constructor(solution: Solution, trips: DirectTrips, insertion: Insertion, sites: readonly number[], random: Random) {
    this.instance = solution.instance;
    this.solution = solution;
    this.trips = trips;
    this.insertion = insertion;
    this.random = random;
    this.isSingle = this.instance.problem.settings.single_supplier;
    this.sites = [...sites];
    this.products = this.instance.products.map((_, product) => product);
    this.chosen = new Int32Array(this.products.length);
    this.failedIn = new Int32Array(this.instance.lines.length);
  }

  /** Takes some of a site's pickups off their routes. */
  ruin(site: number): void {
    const { random, solution, instance } = this;
    const routes = solution.pickups[site];
    if (routes.length === 0) return;
    const sample = random.pick(routes);
    const line = sample.lines[random.below(sample.lots)];
    const node = instance.lineNode[line];
    const move = random.next();
    if (move < PICKUPS.kindBelow.product) {
      this.dropProduct(site, instance.lineProduct[line]);
      // Another site may hold the supplier that this one needs.
      if (random.chance(PICKUPS.otherSiteRate)) this.dropProduct(random.pick(this.sites), instance.lineProduct[line]);
      else this.dropProduct(site, random.pick(this.products));
    } else if (move < PICKUPS.kindBelow.supplier) {
      for (let other = instance.firstLine[node]; other < instance.firstLine[node + 1]; other++)
        if (
          !this.isSingle ||
          solution.source[site * this.products.length + instance.lineProduct[other]] === line ||
          random.chance(PICKUPS.otherProductRate)
        )
          this.dropProduct(site, instance.lineProduct[other], other);
    } else {
      if (random.chance(PICKUPS.routes.emptiestRate)) solution.clear(emptiestPickup(solution, site));
      for (let count = 1 + random.below(PICKUPS.routes.most); count > 0 && routes.length > 0; count--) {
        const route = random.pick(routes);
        if (random.chance(PICKUPS.routes.wholeRate)) solution.clear(route);
        else {
          solution.removeStop(route, random.below(route.size));
          solution.settle(route);
        }
      }
    }
  }

  balance(): void {
    const { solution, random, products } = this;
    for (const site of random.shuffle(this.sites)) {
      let isChanged = false;
      for (let product = 0, at = site * products.length; product < products.length; product++, at++) {
        if (solution.inbound[at] !== solution.outbound[at]) isChanged = true;
        if (solution.inbound[at] > solution.outbound[at]) trimPickups(solution, site, product);
      }
      if (isChanged && solution.pickups[site].length > 1 && random.chance(PICKUPS.repackRate))
        solution.clear(emptiestPickup(solution, site));
    }
    for (const site of this.sites) this.fetch(site);
  }

  private dropProduct(site: number, product: number, onlyLine = -1): void {
    const routes = this.solution.pickups[site];
    for (let index = routes.length - 1; index >= 0; index--) {
      const route = routes[index];
      for (let lot = route.lots - 1; lot >= 0; lot = Math.min(lot, route.lots) - 1) {
        const line = route.lines[lot];
        if (onlyLine < 0 ? this.instance.lineProduct[line] === product : line === onlyLine)
          this.solution.unload(route, lot, route.units[lot]);
      }
    }
  }

  private gap(site: number, product: number): number {
    const at = site * this.products.length + product;
    return this.solution.outbound[at] - this.solution.inbound[at];
  }

  private left(line: number): number {
    return this.instance.quantity[line] - this.solution.carried[line];
  }

  /** Collects what the site lacks, as far as suppliers and vehicles go. */
  private fetch(site: number): void {
    const { products, chosen, random, instance } = this;
    this.call++;
    for (let failures = 0, round = 0; failures < PICKUPS.mostFailures; round++) {
      let isLacking = false;
      for (let product = 0; product < products.length && !isLacking; product++) isLacking = this.gap(site, product) > 0;
      if (!isLacking) return;
      this.visited.length = 0;
      let isAnyChosen = false;
      for (const product of random.shuffle(products)) {
        chosen[product] = this.gap(site, product) > 0 ? this.supplyFor(site, product, round === 0) : -1;
        isAnyChosen ||= chosen[product] >= 0;
      }
      if (!isAnyChosen) return;
      const isLineByLine = random.chance(PICKUPS.lineByLineRate);
      let hasFailed = false;
      for (const product of products) {
        if (chosen[product] < 0) continue;
        const node = instance.lineNode[chosen[product]];
        const [first, end] = isLineByLine
          ? [chosen[product], chosen[product] + 1]
          : [instance.firstLine[node], instance.firstLine[node + 1]];
        if (!this.collect(site, first, end)) hasFailed = true;
      }
      if (hasFailed) failures++;
    }
  }

  /** The line to collect `product` from, or -1. A single supplier who cannot give enough may be replaced. */
  private supplyFor(site: number, product: number, mayReplace: boolean): number {
    const { solution, instance, random, visited } = this;
    const { nodeCount, siteCount, lineNode } = instance;
    const source = this.isSingle ? solution.source[site * this.products.length + product] : -1;
    if (source >= 0) {
      const need = solution.outbound[site * this.products.length + product];
      const isReplaced =
        mayReplace &&
        this.left(source) < this.gap(site, product) &&
        instance.offers[product].some((line) => this.left(line) >= need);
      if (!isReplaced) return this.left(source) > 0 && this.failedIn[source] !== this.call ? source : -1;
      this.dropProduct(site, product);
    }
    if (visited.length === 0) {
      visited.push(site);
      for (const { stops, size } of solution.pickups[site])
        for (let at = 0; at < size; at++) if (!visited.includes(stops[at])) visited.push(stops[at]);
    }
    const gap = this.gap(site, product);
    const { legs, rate } = instance.types[random.below(instance.types.length)];
    const [detourWeight, noise] = [random.next() * rate, random.next() ** PICKUPS.noise.power * PICKUPS.noise.most];
    let [best, bestShort, bestScore] = [-1, Infinity, Infinity];
    for (const line of instance.offers[product]) {
      const units = Math.min(gap, this.left(line));
      const each = this.trips.lineRate[line * siteCount + site];
      const short = this.isSingle ? gap - units : 0;
      if (units <= 0 || each === Infinity || short > bestShort || this.failedIn[line] === this.call) continue;
      const node = lineNode[line];
      let detour = Infinity;
      for (const other of visited)
        detour = Math.min(detour, legs[other * nodeCount + node] + legs[node * nodeCount + other]);
      const score =
        (each * instance.unitVolume[line] + (detourWeight * detour) / units + 1e-9) * (1 + noise * random.next());
      if (short === bestShort && score >= bestScore) continue;
      best = line;
      bestShort = short;
      bestScore = score;
    }
    if (best >= 0 && !visited.includes(lineNode[best])) visited.push(lineNode[best]);
    return best;
  }

  /** The chosen lines from `first` up to `end`, which are one supplier's. False if some found no vehicle. */
  private collect(site: number, first: number, end: number): boolean {
    const { insertion, lines, chosen } = this;
    const { wanted } = insertion;
    const routes = this.solution.pickups[site];
    for (let line = first; line < end; line++) {
      const product = this.instance.lineProduct[line];
      wanted[line] = chosen[product] === line ? Math.min(this.gap(site, product), this.left(line)) : 0;
      if (chosen[product] === line) chosen[product] = -1;
    }
    this.onlySite[0] = site;
    insertion.siteCharge[site] = 0;
    for (;;) {
      let count = 0;
      for (let line = first; line < end; line++) if (wanted[line] > 0) lines[count++] = line;
      if (count === 0) return true;
      if (insertion.insert(lines, count, routes, routes.length, this.onlySite)) continue;
      for (let index = 0; index < count; index++) this.failedIn[lines[index]] = this.call;
      return false;
    }
  }
}
