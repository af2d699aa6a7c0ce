/** What of a plan can no longer change. */
import { groupBy } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { PickingPlan, Tour } from '../plan.ts';

export function hasStarted({ start }: { start: number }, { notBefore = 0 }: Pick<PickingPlan, 'notBefore'>): boolean {
  return start < notBefore - TOLERANCE;
}

/** Each picker's tours up to the last that is locked or under way. */
export function begunTours(plan: PickingPlan): Set<Tour> {
  const locked = new Set(plan.batches.flatMap(({ id, locked: isLocked }) => (isLocked ? id : [])));
  return new Set(
    [...groupBy(plan.tours, ({ picker }) => picker).values()].flatMap((queue) =>
      queue.slice(0, queue.findLastIndex((tour) => locked.has(tour.batch) || hasStarted(tour, plan)) + 1),
    ),
  );
}
