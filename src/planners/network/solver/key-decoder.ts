/** Turns a particle's keys into a plan, as the paper does. Keys lie between 0 and 1, and the highest goes first. */
import { range, sum } from '../../../core/collections.ts';
import type { IndexedRoute } from './indexed-plan.ts';
import { type Instance, SLACK } from './instance.ts';
import { PARAMETERS } from './parameters.ts';
import { SearchData } from './search/search-data.ts';

const { pso: PSO } = PARAMETERS;

const INDICES = 2 ** 28;

export class KeyDecoder {
  /** The keys of the sites; of each line at each site; and at each site, of its places and its vehicles. */
  readonly size: number;
  private readonly instance: Instance;
  private readonly firstLineKey: number;
  private readonly firstPlaceKey: number[];
  /** By site, the type of each vehicle. */
  private readonly vehicles: Uint8Array[];
  private readonly missingPrice: number;
  private readonly largestOffer: number[];
  /** By site and line, the units to move; and by site and product, those still to be found a supplier. */
  private readonly units: Float64Array[];
  private readonly needs: Float64Array[];
  private readonly sorting: Float64Array;
  private routes: IndexedRoute[] | null = null;

  constructor(instance: Instance) {
    const { siteCount, lines, nodeCount, types, fleet, totalVolume, products, offers, quantity } = instance;
    this.instance = instance;
    const enough = (type: number): number =>
      PSO.vehicles.perFullLoad * Math.ceil(totalVolume / types[type].room) + lines.length;
    const most = Math.min(PSO.vehicles.most, Math.ceil(PSO.vehicles.mostInAll / (siteCount * types.length)));
    this.vehicles = range(siteCount).map((site) => {
      const counts = types.map((_, type) => Math.min(fleet[site * types.length + type], enough(type), most));
      const own = new Uint8Array(sum(counts, Number));
      let first = 0;
      counts.forEach((count, type) => own.fill(type, first, (first += count)));
      return own;
    });
    this.firstLineKey = siteCount;
    let size = siteCount + siteCount * lines.length;
    this.firstPlaceKey = this.vehicles.map(({ length }) => (size += nodeCount + length) - nodeCount - length);
    this.size = size;
    this.missingPrice = new SearchData(instance).shortagePrice;

    this.largestOffer = offers.map((own) =>
      instance.hasSingleSuppliers ? Math.max(0, ...own.map((line) => quantity[line])) : Infinity,
    );
    this.units = range(siteCount).map(() => new Float64Array(lines.length));
    this.needs = range(siteCount).map(() => new Float64Array(products.length));
    this.sorting = new Float64Array(
      Math.max(siteCount * lines.length, nodeCount, ...this.vehicles.map(({ length }) => length)),
    );
  }

  /** The plan's cost, and a penalty for whatever found no site, supplier or vehicle. */
  decode(keys: Float32Array): number {
    const { instance } = this;
    const open = this.openSites(keys);
    let missing = this.assignCustomers(keys, open);
    if (instance.hasPickups) missing += this.assignSuppliers(keys, open);
    let cost = 0;
    for (const site of open) {
      const { routesCost, isUsed } = this.route(keys, site);
      cost += routesCost + (isUsed || instance.forced.includes(site) ? instance.sites[site].openCost : 0);
      const units = this.units[site];
      for (let line = 0; line < units.length; line++) missing += units[line] * instance.unitVolume[line];
    }
    return cost + missing * this.missingPrice;
  }

  decodeWithRoutes(keys: Float32Array): { value: number; routes: IndexedRoute[] } {
    const routes = (this.routes = []);
    const value = this.decode(keys);
    this.routes = null;
    return { value, routes };
  }

  /** Those of the first `count` numbers whose key is not negative, by falling key. Valid until the next call. */
  private byKey(count: number, keyOf: (index: number) => number): Float64Array {
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const key = keyOf(index);
      if (key >= 0) this.sorting[kept++] = Math.floor((1 - key) * 2 ** 24) * INDICES + index;
    }
    const order = this.sorting.subarray(0, kept).sort();
    for (let at = 0; at < kept; at++) order[at] -= Math.floor(order[at] / INDICES) * INDICES;
    return order;
  }

  /** Those with a high key, and more while they lack room. */
  private openSites(keys: Float32Array): number[] {
    const { forced, mostOpen, throughput, totalVolume, siteCount } = this.instance;
    const open = [...forced];
    for (const site of this.byKey(siteCount, (index) => (forced.includes(index) ? -1 : keys[index]))) {
      const isWanted = keys[site] > PSO.openAbove || sum(open, (each) => throughput[each]) < totalVolume;
      if (isWanted && open.length < mostOpen) open.push(site);
    }
    return open;
  }

  /**
   * The pairs of one of `count` lines from `first` on and an open site, as line × sites + place in `open`. Only those
   * whose key is `above` a value, and whose line is not done.
   */
  private pairs(
    keys: Float32Array,
    open: number[],
    first: number,
    count: number,
    above = -1,
    isDone?: Uint8Array,
  ): Float64Array {
    const { length } = this.instance.lines;
    return this.byKey(count * open.length, (pair) => {
      const line = Math.floor(pair / open.length);
      if (isDone?.[line]) return -1;
      const key = keys[this.firstLineKey + open[pair - line * open.length] * length + first + line];
      return key > above ? key : -1;
    });
  }

  /** Returns the volume that found no site. */
  private assignCustomers(keys: Float32Array, open: number[]): number {
    const { demandCount, quantity, unitVolume, lineProduct, throughput } = this.instance;
    const room = open.map((site) => throughput[site] + SLACK);
    const isAssigned = new Uint8Array(demandCount);
    for (const site of open) for (const values of [this.units[site], this.needs[site]]) values.fill(0);
    const { fromSites, keysAbove } = PSO.firstSort;
    for (const above of open.length >= fromSites ? [keysAbove, -1] : [-1]) {
      for (const pair of this.pairs(keys, open, 0, demandCount, above, isAssigned)) {
        const line = Math.floor(pair / open.length);
        if (isAssigned[line]) continue;
        const at = pair - line * open.length;
        const [needs, product, volume] = [this.needs[open[at]], lineProduct[line], quantity[line] * unitVolume[line]];
        if (volume > room[at] || needs[product] + quantity[line] > this.largestOffer[product]) continue;
        isAssigned[line] = 1;
        room[at] -= volume;
        needs[product] += this.units[open[at]][line] = quantity[line];
      }
    }
    return sum(isAssigned.keys(), (line) => (isAssigned[line] ? 0 : quantity[line] * unitVolume[line]));
  }

  /** Returns the volume that found no supplier. */
  private assignSuppliers(keys: Float32Array, open: number[]): number {
    const { demandCount, quantity, lineProduct, products, problem } = this.instance;
    const left = quantity.slice(demandCount);
    for (const pair of this.pairs(keys, open, demandCount, left.length)) {
      const offer = Math.floor(pair / open.length);
      const site = open[pair - offer * open.length];
      const product = lineProduct[demandCount + offer];
      const need = this.needs[site][product];
      if (need === 0 || (problem.settings.single_supplier && left[offer] < need)) continue;
      const units = (this.units[site][demandCount + offer] = Math.min(need, left[offer]));
      left[offer] -= units;
      this.needs[site][product] -= units;
    }
    return sum(open, (site) => sum(products.keys(), (product) => this.needs[site][product] * products[product].volume));
  }

  /** Each vehicle in turn collects while there is anything that it can, and otherwise delivers. */
  private route(keys: Float32Array, site: number): { routesCost: number; isUsed: boolean } {
    const { nodeCount, firstSupplier } = this.instance;
    const first = this.firstPlaceKey[site];
    const places = [...this.byKey(nodeCount, (node) => (this.isWaiting(site, node) ? keys[first + node] : -1))];
    const suppliers = places.filter((node) => node >= firstSupplier);
    const customers = places.filter((node) => node < firstSupplier);
    let [routesCost, isUsed] = [0, false];
    for (const vehicle of this.byKey(this.vehicles[site].length, (index) => keys[first + nodeCount + index])) {
      if (suppliers.length + customers.length === 0) break;
      const type = this.vehicles[site][vehicle];
      const cost = this.drive(site, type, suppliers) ?? this.drive(site, type, customers);
      routesCost += cost ?? 0;
      isUsed ||= cost !== null;
    }
    return { routesCost, isUsed };
  }

  private isWaiting(site: number, node: number): boolean {
    const { firstLine } = this.instance;
    for (let line = firstLine[node]; line < firstLine[node + 1]; line++) if (this.units[site][line] > 0) return true;
    return false;
  }

  /** Visits `places` in order until it is full, and strikes out those that are done. Null if it can take nothing. */
  private drive(site: number, type: number, places: number[]): number | null {
    const { instance } = this;
    const { firstLine, carriers, unitVolume } = instance;
    const units = this.units[site];
    const route: IndexedRoute = { site, type, stops: [], lines: [], units: [] };
    let { room } = instance.types[type];
    for (let at = 0, isFull = false; at < places.length && !isFull; at++) {
      const node = places[at];
      const lots = route.lines.length;
      route.stops.push(node);
      const isInTime = instance.maxMinutes === Infinity || instance.routeCost(site, type, route.stops) < Infinity;
      for (let line = firstLine[node]; isInTime && line < firstLine[node + 1]; line++) {
        if (units[line] === 0 || !(carriers[line] & (1 << type))) continue;
        const fitting = Math.floor(room / unitVolume[line]);
        const taken = fitting >= units[line] ? units[line] : instance.isSplittable(line) ? fitting : 0;
        isFull ||= taken < units[line];
        if (taken <= 0) continue;
        units[line] -= taken;
        room -= taken * unitVolume[line];
        route.lines.push(line);
        route.units.push(taken);
      }
      if (route.lines.length === lots) route.stops.pop();
      else if (!this.isWaiting(site, node)) places.splice(at--, 1);
    }
    if (route.stops.length === 0) return null;
    this.routes?.push(route);
    return instance.routeCost(site, type, route.stops);
  }
}
