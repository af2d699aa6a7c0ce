import { sum } from '../../../../core/collections.ts';
import type { Instance } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';

const { bound: BOUND } = PARAMETERS;

export interface Cover {
  sites: number[];
  /** No allowed set with room for all the demand costs less. It is the cost of `sites`, unless the search was cut short. */
  bound: number;
}

/** Branch and bound over the sites, whose `costs` may be negative. */
export function cheapestCover({ forced, mostOpen, totalVolume }: Instance, costs: number[], room: number[]): Cover {
  const free = [...costs.keys()].filter((site) => !forced.includes(site) && room[site] > 0);
  const worth = (site: number): number => (costs[site] < 0 ? costs[site] : costs[site] / room[site]);
  free.sort((one, other) => worth(one) - worth(other));

  /** The better of two relaxations: no limit on the number of sites and fractions of them, or no need for room. */
  const leastFrom = (first: number, needed: number, slots: number): number => {
    let [covering, gaining] = [0, 0];
    for (let at = first; at < free.length; at++) {
      const site = free[at];
      if (costs[site] >= 0 && needed <= 0) break;
      if (costs[site] < 0 && at - first < slots) gaining += costs[site];
      covering += costs[site] * (costs[site] < 0 ? 1 : Math.min(1, needed / room[site]));
      needed -= room[site];
    }
    return needed > 0 ? Infinity : Math.max(covering, gaining);
  };

  const chosen = [...forced];
  let [best, least, unsearched, branches] = [[...forced, ...free].slice(0, mostOpen), Infinity, Infinity, 0];
  const branch = (at: number, cost: number, needed: number): void => {
    if (needed <= 0 && cost < least) [best, least] = [[...chosen], cost];
    if (at === free.length || chosen.length === mostOpen) return;
    const bound = cost + leastFrom(at, needed, mostOpen - chosen.length);
    if (bound >= least) return;
    if (++branches > BOUND.mostBranches) {
      unsearched = Math.min(unsearched, bound);
      return;
    }
    chosen.push(free[at]);
    branch(at + 1, cost + costs[free[at]], needed - room[free[at]]);
    chosen.pop();
    branch(at + 1, cost, needed);
  };
  branch(
    0,
    sum(forced, (site) => costs[site]),
    totalVolume * (1 - 1e-12) - sum(forced, (site) => room[site]),
  );
  return { sites: best, bound: Math.min(least, unsearched) };
}
