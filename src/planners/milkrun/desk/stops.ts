/** A trip's stops, after some have been moved or have lost their work. */
import { range } from '../../../core/collections.ts';
import type { MilkrunProblem } from '../model.ts';
import type { UntimedStop } from '../plan.ts';

/** Whether any of the orders is other than empties. */
export const hasGoods = ({ orders }: MilkrunProblem, ids: readonly string[]): boolean =>
  ids.some((id) => !orders.get(id)?.empties);

/** Drops the stops that have no work, and joins those that come to stand side by side and can be one. */
export function inSequence(
  problem: MilkrunProblem,
  stops: readonly UntimedStop[],
  sequence: readonly number[],
): UntimedStop[] {
  const kept: UntimedStop[] = [];
  let previous = -1;
  for (const index of sequence) {
    const { place, pickup, deliver } = stops[index];
    if (pickup.length + deliver.length === 0) continue;
    const last = kept.at(-1);
    // Two that were neighbours before are apart for the sake of their times.
    if (last && index !== previous + 1 && canBeOne(problem, last, stops[index])) {
      kept[kept.length - 1] = { place, pickup: [...last.pickup, ...pickup], deliver: [...last.deliver, ...deliver] };
    } else kept.push({ place, pickup, deliver });
    previous = index;
  }
  return kept;
}

/** They do the same with goods, or one of them handles only empties. */
function canBeOne(problem: MilkrunProblem, first: UntimedStop, second: UntimedStop): boolean {
  // A stop unloads before it loads.
  if (first.place !== second.place || second.deliver.some((id) => first.pickup.includes(id))) return false;
  const differ = (one: UntimedStop, other: UntimedStop): boolean =>
    hasGoods(problem, one.pickup) && hasGoods(problem, other.deliver);
  return !differ(first, second) && !differ(second, first);
}

export function without(
  problem: MilkrunProblem,
  stops: readonly UntimedStop[],
  isLeaving: (order: string) => boolean,
): UntimedStop[] {
  const stay = (ids: string[]): string[] => ids.filter((id) => !isLeaving(id));
  const left = stops.map(({ place, pickup, deliver }) => ({ place, pickup: stay(pickup), deliver: stay(deliver) }));
  return inSequence(problem, left, range(left.length));
}
