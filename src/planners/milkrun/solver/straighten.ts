/**
 * Where a price does not follow the way, as on a zone card, a search has no reason to keep a tour from zigzagging, or
 * from calling twice in a row at one place. This takes that out, at no cost.
 */
import type { Instance } from '../rules/instance.ts';
import { plainDriving } from '../rules/set-off.ts';
import { COLLECTS, DELIVERS } from '../rules/tour.ts';
import type { IndexedPlan } from './indexed-plan.ts';
import { PARAMETERS } from './parameters.ts';
import { SearchTour } from './search/search-tour.ts';
import { Solution } from './search/solution.ts';

const ROUNDING = 1e-12;

/** `hasFlatPrices` is by vehicle type. No tour keeps waiting for a dock that has come free, either. */
export function straighten(instance: Instance, plan: IndexedPlan, hasFlatPrices: readonly boolean[]): IndexedPlan {
  if (instance.isPhased && !instance.docks && !hasFlatPrices.includes(true)) return plan;
  const solution = new Solution(instance);
  solution.load(plan);
  let trial = new SearchTour(instance);
  for (const slot of solution.tours.keys()) {
    const tries = (renumber: (stop: number) => number): boolean => {
      const isBetter = isStraighter(solution.tours[slot], trial, renumber);
      if (isBetter) trial = solution.replace(slot, trial, trial.orderCount);
      return isBetter;
    };
    const reorders = hasFlatPrices[solution.tours[slot].typeIndex];
    while ([...changesOf(solution.tours[slot], reorders)].some(tries));
  }
  return solution.toIndexed();
}

/** Each joins two stops, or with `reorders` moves one within its trip, as a new number for every stop. */
function* changesOf(tour: SearchTour, reorders: boolean): Generator<(stop: number) => number> {
  const { firstStop, place, calls, instance } = tour;
  for (let trip = 0; trip < tour.tripCount; trip++) {
    const [first, last] = [firstStop[trip], firstStop[trip + 1] - 1];
    for (let from = first; from < last; from++) {
      const mixesPhases = instance.collectFirst && (calls[from] | calls[from + 1]) === (COLLECTS | DELIVERS);
      if (place[from] === place[from + 1] && !mixesPhases) yield (stop) => (stop > from ? stop - 1 : stop);
    }
    if (!reorders || last - first >= PARAMETERS.reports.mostStopsStraightened) continue;
    for (let from = first; from <= last; from++) {
      for (let to = first; to <= last; to++) {
        if (to !== from)
          yield (stop) =>
            stop === from ? to : stop + Number(to <= stop && stop < from) - Number(from < stop && stop <= to);
      }
    }
  }
}

/** Makes `trial` the tour with its stops renumbered, and says whether that keeps the rules, costs no more and is shorter. */
function isStraighter(tour: SearchTour, trial: SearchTour, renumber: (stop: number) => number): boolean {
  trial.copyFrom(tour);
  const { pickupStop, deliveryStop } = trial;
  trial.stopCount = 0;
  for (let at = 0; at < trial.orderCount; at++) {
    pickupStop[at] = renumber(pickupStop[at]);
    deliveryStop[at] = renumber(deliveryStop[at]);
    if (pickupStop[at] >= deliveryStop[at]) return false;
    trial.stopCount = Math.max(trial.stopCount, deliveryStop[at]);
  }
  trial.sumStops();
  for (let trip = 0; tour.instance.collectFirst && trip < trial.tripCount; trip++)
    if (trial.lastPickupStop[trip] >= trial.firstDeliveryStop[trip]) return false;
  const type = tour.instance.types[tour.typeIndex];
  if (trial.stopCount === tour.stopCount && plainDriving(trial, type) >= plainDriving(tour, type) * (1 - 1e-9))
    return false;
  trial.refresh();
  return trial.cost <= tour.cost * (1 + ROUNDING);
}
