/** Lower bounds on the cost of any complete plan. */
import { range, sum } from '../../../../core/collections.ts';
import { TOLERANCE } from '../../../../core/planner.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Instance } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import { cheapestCover } from './cover.ts';
import { shortestRoundTrips } from './round-trips.ts';

const { bound: BOUND } = PARAMETERS;

/** `known` is about the cost of a plan, and only sets the size of the steps. Null if it is clear that none exists. */
export function lowerBound(instance: Instance, known: number, budget: Budget): number | null {
  const rates = leastRates(instance, budget);
  const bound = Math.max(papersBound(instance), rates ? allocationBound(instance, rates, known, budget) : 0);
  return Number.isFinite(bound) ? bound * (1 - 1e-9) : null;
}

/**
 * The fewest vehicles on the cheapest trip, each way, and the fewest of the cheapest sites. The paper doubles the
 * shortest leg and divides by the smallest site, and neither holds in general.
 */
export function papersBound(instance: Instance): number {
  const { sites, types, siteCount, firstSupplier, nodeCount, totalVolume, throughput, forced } = instance;
  const cheapestTrip = (first: number, end: number): number => {
    let least = Infinity;
    for (const { legs, rate, fixedCost } of types) {
      for (let site = 0; site < siteCount; site++) {
        let [out, back] = [Infinity, Infinity];
        for (let node = first; node < end; node++) {
          out = Math.min(out, legs[site * nodeCount + node]);
          back = Math.min(back, legs[node * nodeCount + site]);
        }
        if (first < end) least = Math.min(least, fixedCost + rate * (out + back));
      }
    }
    return least;
  };
  const vehicles = Math.ceil(totalVolume / (Math.max(...types.map(({ room }) => room)) + TOLERANCE));
  const trips =
    cheapestTrip(siteCount, firstSupplier) + (instance.hasPickups ? cheapestTrip(firstSupplier, nodeCount) : 0);
  const fewest = Math.max(1, Math.ceil(totalVolume / (Math.max(...throughput) * (1 + TOLERANCE) + TOLERANCE)));
  const others = sites
    .flatMap(({ status, openCost }) => (status === 'open' ? [] : openCost))
    .sort((one, other) => one - other);
  const opening = [...forced.map((site) => sites[site].openCost), ...others].slice(0, Math.max(fewest, forced.length));
  return vehicles * trips + sum(opening, (cost) => cost);
}

/**
 * By site and line of demand, the least that a volume costs in and out: a route costs at least its vehicle and the
 * shortest round trip to any of its stops, and so at least what its volumes pay as shares of a full load.
 */
function leastRates(instance: Instance, budget: Budget): Float64Array[] | null {
  const { types, fleet, lines, lineNode, carriers, demandCount, lineProduct, offers, totalVolume } = instance;
  const rates: Float64Array[] = [];
  for (let site = 0; site < instance.siteCount; site++) {
    const byLine = new Float64Array(lines.length).fill(Infinity);
    const tripsIn = new Map<Float64Array, Float64Array>();
    for (const [type, { legs, rate, fixedCost, room }] of types.entries()) {
      if (fleet[site * types.length + type] === 0) continue;
      if (budget.secondsLeft() === 0) return null;
      const trips = tripsIn.get(legs) ?? shortestRoundTrips(instance, legs, site);
      tripsIn.set(legs, trips);
      const fullLoad = Math.min(room + TOLERANCE, totalVolume);
      for (let line = 0; line < lines.length; line++)
        if (carriers[line] & (1 << type))
          byLine[line] = Math.min(byLine[line], (fixedCost + rate * trips[lineNode[line]]) / fullLoad);
    }
    const inbound = offers.map((own) => (instance.hasPickups ? Math.min(...own.map((line) => byLine[line])) : 0));
    rates.push(byLine.slice(0, demandCount).map((rate, line) => rate + inbound[lineProduct[line]]));
  }
  return rates;
}

/**
 * Capacitated location and allocation at those rates, with a price on each line in place of the rule that it is served.
 * Every set of prices gives a bound; subgradient steps look for the best.
 */
function allocationBound(instance: Instance, rates: Float64Array[], known: number, budget: Budget): number {
  const { demandCount, sites, demandVolumes: volumes, totalVolume } = instance;
  const room = [...instance.throughput].map((volume) => Math.min(volume * (1 + TOLERANCE) + TOLERANCE, totalVolume));
  const prices = volumes.map((_, line) => Math.min(...rates.map((own) => own[line])));
  if (prices.includes(Infinity)) return Infinity;
  const unserved = new Float64Array(demandCount);

  /** The site takes the lines that pay it most, until it is full. */
  const profitOf = (site: number, isServing: boolean): number => {
    const own = rates[site];
    const paying: number[] = [];
    for (let line = 0; line < demandCount; line++) if (own[line] < prices[line]) paying.push(line);
    let [left, profit] = [room[site], 0];
    if (sum(paying, (line) => volumes[line]) > left)
      paying.sort((one, other) => own[one] - prices[one] - own[other] + prices[other]);
    for (const line of paying) {
      const taken = Math.min(left, volumes[line]);
      left -= taken;
      profit += taken * (prices[line] - own[line]);
      if (isServing) unserved[line] -= taken / volumes[line];
    }
    return profit;
  };

  let [best, stride, stalled] = [0, 1, 0];
  for (
    let step = 0;
    step < BOUND.mostSteps && stride > BOUND.stride.least && (step === 0 || !budget.isOver());
    step++
  ) {
    const cover = cheapestCover(
      instance,
      sites.map(({ openCost }, site) => openCost - profitOf(site, false)),
      room,
    );
    const earned = sum(range(demandCount), (line) => prices[line] * volumes[line]);
    // Less what rounding may have added, which matters where prices dwarf the bound.
    const value = cover.bound + earned * (1 - 1e-12);
    if (value > best) [best, stalled] = [value, 0];
    else if (++stalled >= BOUND.stride.patience) [stride, stalled] = [stride * BOUND.stride.shrink, 0];
    unserved.fill(1);
    for (const site of cover.sites) profitOf(site, true);
    const norm = sum(range(demandCount), (line) => volumes[line] * unserved[line] ** 2);
    if (norm < 1e-12 || value === Infinity) break;
    const size = (stride * (Math.max(known, BOUND.leastAim * best) - value)) / norm;
    for (let line = 0; line < demandCount; line++) prices[line] += size * unserved[line];
    budget.spend(1 + (demandCount * sites.length) / BOUND.pairsPerIteration);
  }
  return best;
}
