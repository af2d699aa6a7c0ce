/** A dispatcher's changes to a plan. */
import { z } from 'zod';
import { lookUp } from '../../../core/collections.ts';
import { refuse } from '../../../core/fault.ts';
import type { PickingProblem } from '../model.ts';
import { type Batch, batchName, highestNumber, type PickingPlan, type Tour } from '../plan.ts';
import { walkingOrder } from '../rules/routing/router.ts';
import { timeOutline } from '../rules/timing.ts';
import { begunTours } from './begun.ts';
import { repair, placeIn } from './repair.ts';

const ofTour = { batch: z.string(), warehouse: z.string() };

export const editSchema = z.discriminatedUnion('kind', [
  /** To null is to a new batch. */
  z.object({ kind: z.literal('moveOrder'), order: z.string(), to: z.string().nullable() }),
  z.object({ kind: z.literal('moveStop'), ...ofTour, from: z.int().min(0), to: z.int().min(0) }),
  z.object({ kind: z.literal('shorten'), ...ofTour }),
  z.object({ kind: z.literal('setPicker'), ...ofTour, picker: z.string() }),
  z.object({ kind: z.literal('lock'), batch: z.string(), isLocked: z.boolean() }),
]);

export type PlanEdit = z.infer<typeof editSchema>;
type TourEdit = Extract<PlanEdit, { warehouse: string }>;

export function applyEdit(problem: PickingProblem, plan: PickingPlan, edit: PlanEdit): PickingPlan {
  if (edit.kind === 'moveOrder') return moveOrder(problem, plan, edit.order, edit.to);
  if (edit.kind === 'lock')
    return { ...plan, batches: markBatch(plan, edit.batch, { locked: edit.isLocked || undefined }) };
  const tours = editTours(problem, plan, edit);
  return tours
    ? timeOutline(problem, { ...plan, tours, batches: markBatch(plan, edit.batch, { edited: true }) })
    : plan;
}

function batchNamed({ batches }: PickingPlan, id: string): Batch {
  return batches.find((batch) => batch.id === id) ?? refuse('picking.fault.noSuchBatch', { batch: id });
}

function markBatch(plan: PickingPlan, id: string, marks: Partial<Batch>): Batch[] {
  const batch = batchNamed(plan, id);
  return plan.batches.map((each) => (each === batch ? { ...batch, ...marks } : each));
}

function moveOrder(problem: PickingProblem, plan: PickingPlan, order: string, to: string | null): PickingPlan {
  const source =
    plan.batches.find(({ orders }) => orders.includes(order)) ?? refuse('desk.fault.noSuchOrder', { order });
  const highest = highestNumber(plan);
  const target = to === null ? { id: batchName(highest + 1), orders: [] } : batchNamed(plan, to);
  if (source === target || (to === null && source.orders.length === 1)) return plan;
  for (const { batch } of begunTours(plan))
    if (batch === source.id || batch === target.id) refuse('picking.fault.begun', { batch });
  const batches = (to === null ? [...plan.batches, target] : plan.batches).map((batch) => {
    if (batch === target) return { ...batch, orders: [...batch.orders, order], edited: true };
    return batch === source ? { ...batch, orders: batch.orders.filter((id) => id !== order) } : batch;
  });
  return repair(problem, { ...plan, highestNumber: highest }, batches);
}

/** Null if the edit changes nothing. */
function editTours(problem: PickingProblem, plan: PickingPlan, edit: TourEdit): Tour[] | null {
  const isHere = (picker: string): boolean => problem.pickers.get(picker)?.warehouse.id === edit.warehouse;
  const tour =
    plan.tours.find(({ batch, picker }) => batch === edit.batch && isHere(picker)) ??
    refuse('picking.fault.noSuchTour', { batch: edit.batch, warehouse: edit.warehouse });
  const begun = begunTours(plan);
  if (begun.has(tour)) refuse('picking.fault.begun', { batch: edit.batch });
  const replaceTour = (changes: Partial<Tour>): Tour[] =>
    plan.tours.with(plan.tours.indexOf(tour), { ...tour, ...changes });
  switch (edit.kind) {
    case 'moveStop': {
      const { from, to } = edit;
      if (Math.max(from, to) >= tour.locations.length) refuse('picking.fault.noSuchStop');
      const locations = tour.locations.toSpliced(from, 1).toSpliced(to, 0, tour.locations[from]);
      return from === to ? null : replaceTour({ locations, keepsSequence: true });
    }
    case 'shorten': {
      const stops = tour.locations.map((id) => lookUp(problem.locations, id));
      const locations = walkingOrder(stops[0].warehouse, stops).map(({ id }) => id);
      return replaceTour({ locations, keepsSequence: undefined });
    }
    case 'setPicker': {
      const { picker, warehouse } = edit;
      if (!isHere(picker)) refuse('picking.fault.noSuchPicker', { picker, warehouse });
      if (picker === tour.picker) return null;
      const queue = plan.tours.filter((each) => each.picker === picker);
      const at = placeIn(
        queue.map((each) => ({ tour: each, staysAhead: begun.has(each) })),
        tour.start,
      );
      const others = plan.tours.filter((each) => each !== tour && each.picker !== picker);
      return [...others, ...queue.toSpliced(at, 0, { ...tour, picker, keepsPicker: true })];
    }
  }
}
