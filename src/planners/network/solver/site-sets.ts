/** Ranks sets of sites by what they would cost if every vehicle drove full, straight out and back. */
import { range, sum } from '../../../core/collections.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import { sortUnique, keyOf } from './indexed-plan.ts';
import type { Instance } from './instance.ts';
import { PARAMETERS } from './parameters.ts';
import type { SearchData } from './search/search-data.ts';

const { estimate: ESTIMATE } = PARAMETERS;

export interface RankedSet {
  sites: number[];
  estimate: number;
}

export class SiteSets {
  private readonly instance: Instance;
  /** By site and line of demand, the cost of each volume in and out. */
  private readonly rates: Float64Array[];
  private readonly volumes: Float64Array;
  /** Of each volume that a set cannot handle. */
  private readonly shortPrice: number;
  /** By the number of sites: the volume that so many single suppliers cannot give. */
  private readonly unsupplied: number[];
  private readonly known = new Map<string, RankedSet>();
  private readonly cheapest: Float64Array;
  private readonly second: Float64Array;
  private readonly choice: Int32Array;
  private pairsPriced = 0;

  constructor({ instance, trips, shortagePrice }: SearchData) {
    const { siteCount, demandCount, products, lineProduct, quantity, offers, demanded } = instance;
    this.instance = instance;
    this.volumes = instance.demandVolumes;
    this.shortPrice = shortagePrice;
    this.rates = range(siteCount).map(() => new Float64Array(demandCount));
    for (let line = 0; line < demandCount; line++) {
      for (let site = 0; site < siteCount; site++) {
        const rate =
          trips.lineRate[line * siteCount + site] + trips.inboundRate[site * products.length + lineProduct[line]];
        this.rates[site][line] = Math.min(shortagePrice, rate);
      }
    }
    const largestFirst = offers.map((lines) => lines.map((line) => quantity[line]).sort((one, other) => other - one));

    this.unsupplied = range(siteCount + 1).map((count) =>
      sum(
        instance.hasSingleSuppliers ? products.entries() : [],
        ([product, { volume }]) =>
          volume * Math.max(0, demanded[product] - sum(largestFirst[product].slice(0, count), (units) => units)),
      ),
    );
    this.cheapest = new Float64Array(demandCount);
    this.second = new Float64Array(demandCount);
    this.choice = new Int32Array(demandCount);
  }

  /** Opens the most useful site, for as long as one is. For speed, every line is taken to have its cheapest site. */
  greedy(): number[] {
    const { forced, siteCount, mostOpen, sites } = this.instance;
    const { volumes, rates, shortPrice } = this;
    const open: number[] = [];
    const cheapest = volumes.map(() => shortPrice);
    const fixedWith = (site: number): number =>
      sum([...open, site], (each) => sites[each].openCost) +
      shortPrice * Math.max(0, this.volumeShort([...open, site]));
    // What a site saves in transport only shrinks as others open, so its last saving rules most sites out.
    const lastSaving = sites.map(() => Infinity);
    for (let best = Infinity; open.length < mostOpen;) {
      const isForced = open.length < forced.length;
      const transport = addTransport(0, volumes, cheapest, cheapest);
      const candidates = (isForced ? [forced[open.length]] : range(siteCount).filter((site) => !open.includes(site)))
        .map((site) => ({ site, fixed: fixedWith(site) }))
        .sort((one, other) => one.fixed - lastSaving[one.site] - (other.fixed - lastSaving[other.site]) || 0);
      let [chosen, least] = [candidates[0].site, Infinity];
      for (const { site, fixed } of candidates) {
        if (fixed + transport - lastSaving[site] > least * (1 + 1e-10)) break;
        const value = addTransport(fixed, volumes, cheapest, rates[site]);
        // With an allowance for rounding.
        lastSaving[site] = fixed + transport - value + 1e-10 * (fixed + transport);
        if (value < least || (value === least && site < chosen)) [chosen, least] = [site, value];
      }
      if (!isForced && least >= best) break;
      best = least;
      open.push(chosen);
      for (let line = 0; line < cheapest.length; line++) cheapest[line] = Math.min(cheapest[line], rates[chosen][line]);
    }
    return this.rank(sortUnique(open)).sites;
  }

  /** Looks around the best set that has not been looked around yet, and so on. Returns all that it saw, best first. */
  explore(budget: Budget): RankedSet[] {
    const frontier = [...this.known.values()];
    while (frontier.length > 0 && !budget.isOver()) {
      let best = 0;
      for (let at = 1; at < frontier.length; at++) if (frontier[at].estimate < frontier[best].estimate) best = at;
      for (const sites of this.neighbours(frontier.splice(best, 1)[0].sites)) {
        if (this.known.has(keyOf(sites)) || budget.isOver()) continue;
        const before = this.pairsPriced;
        frontier.push(this.rank(sites));
        budget.spend(1 + (this.pairsPriced - before) / ESTIMATE.pairsPerIteration);
      }
    }
    return [...this.known.values()].sort((one, other) => one.estimate - other.estimate);
  }

  /** The sets with one site more, less, or in place of another. */
  neighbours(sites: readonly number[]): number[][] {
    const fewer = sites
      .filter((site) => !this.instance.forced.includes(site))
      .map((site) => sites.filter((other) => other !== site));
    const swapped = fewer.flatMap((rest) => this.withOneMore(rest, sites));
    return [...this.withOneMore(sites), ...fewer.filter((rest) => rest.length > 0), ...swapped];
  }

  /** Best first. */
  rankAll(sets: number[][]): RankedSet[] {
    return sets.map((sites) => this.rank(sites)).sort((one, other) => one.estimate - other.estimate);
  }

  /** Whether it lacks the room or the suppliers for the demand. */
  isShort(sites: readonly number[]): boolean {
    return this.volumeShort(sites) > 1e-6;
  }

  private withOneMore(sites: readonly number[], except = sites): number[][] {
    if (sites.length >= this.instance.mostOpen) return [];
    return range(this.instance.siteCount).flatMap((site) =>
      except.includes(site) ? [] : [sortUnique([...sites, site])],
    );
  }

  private volumeShort(sites: readonly number[]): number {
    const { totalVolume, throughput } = this.instance;
    return Math.max(this.unsupplied[sites.length], totalVolume - sum(sites, (site) => throughput[site]));
  }

  private rank(sites: number[]): RankedSet {
    const key = keyOf(sites);
    let set = this.known.get(key);
    if (!set) {
      const opening = sum(sites, (site) => this.instance.sites[site].openCost);
      const short = this.isShort(sites) ? this.volumeShort(sites) : 0;
      const estimateTransport = this.estimateTransport(sites, short > 0 ? 0 : ESTIMATE.mostPriceRises);
      this.known.set(key, (set = { sites, estimate: opening + estimateTransport + short * this.shortPrice }));
    }
    return set;
  }

  /** The dual of the transport problem, approached by raising the price of the fullest site until it sheds enough. */
  private estimateTransport(sites: readonly number[], mostRises: number): number {
    const { volumes, cheapest, second, choice } = this;
    const prices = sites.map(() => 0);
    const room = sites.map((site) => Math.min(this.instance.throughput[site], this.instance.totalVolume));
    for (let rise = 0; ; rise++) {
      this.chooseSites(sites, prices);
      const excess = room.map((volume) => -volume);
      let value = -sum(prices.keys(), (at) => prices[at] * room[at]);
      for (let line = 0; line < volumes.length; line++) {
        excess[choice[line]] += volumes[line];
        value += volumes[line] * cheapest[line];
      }
      const fullest = excess.indexOf(Math.max(...excess));
      if (rise >= mostRises || sites.length === 1 || excess[fullest] <= ESTIMATE.overfill * room[fullest]) return value;
      const own: number[] = [];
      for (let line = 0; line < volumes.length; line++) if (choice[line] === fullest) own.push(line);
      own.sort((one, other) => second[one] - cheapest[one] - second[other] + cheapest[other]);
      this.pairsPriced += ESTIMATE.pairsPerSortedLine * own.length;
      const last = own.find((line) => (excess[fullest] -= volumes[line]) <= 0) ?? own[own.length - 1];
      prices[fullest] += (second[last] - cheapest[last]) * ESTIMATE.overshoot + 1e-12;
    }
  }

  private chooseSites(sites: readonly number[], prices: readonly number[]): void {
    const { choice } = this;
    const cheapest = this.cheapest.fill(Infinity);
    const second = this.second.fill(Infinity);
    this.pairsPriced += sites.length * choice.length;
    for (let at = 0; at < sites.length; at++) {
      const rates = this.rates[sites[at]];
      const price = prices[at];
      for (let line = 0; line < rates.length; line++) {
        const rate = rates[line] + price;
        if (rate >= second[line]) continue;
        second[line] = Math.max(rate, cheapest[line]);
        if (rate >= cheapest[line]) continue;
        cheapest[line] = rate;
        choice[line] = at;
      }
    }
  }
}

/** Each line goes at the lower of its two rates. */
function addTransport(cost: number, volumes: Float64Array, rates: Float64Array, others: Float64Array): number {
  let total = cost;
  for (let line = 0; line < volumes.length; line++) total += volumes[line] * Math.min(rates[line], others[line]);
  return total;
}
