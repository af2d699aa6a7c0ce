/** What a search must leave of an earlier plan. */
import { begunTours, hasStarted } from '../desk/begun.ts';
import type { Batch, PickingPlan, Tour, Trip } from '../plan.ts';

export interface Kept {
  /** The plan that is revised, whose batches pass on their names. */
  earlier: PickingPlan | null;
  /** Their orders stay together, and no other joins them. */
  batches: Batch[];
  /** These stay exactly as they are. */
  tours: Set<Tour>;
  trips: Trip[];
}

export const NOTHING_KEPT: Kept = { earlier: null, batches: [], tours: new Set(), trips: [] };

export function keptOf(plan: PickingPlan): Kept {
  const tours = begunTours(plan);
  const begun = new Set([...tours].map(({ batch }) => batch));
  return {
    earlier: plan,
    batches: plan.batches.filter(({ id, edited, rush }) => edited || rush || begun.has(id)),
    tours,
    trips: plan.trips.filter((trip) => hasStarted(trip, plan)),
  };
}
