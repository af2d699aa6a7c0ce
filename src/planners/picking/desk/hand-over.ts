/** A batch keeps its marks in another plan that batches the same orders; one that has begun, only if it runs the same. */
import type { Handover, Remark } from '../../../core/desk.ts';
import type { PickingProblem } from '../model.ts';
import type { Batch, PickingPlan, Tour } from '../plan.ts';
import { timeOutline } from '../rules/timing.ts';
import { begunTours } from './begun.ts';
import { applyEdit } from './edit.ts';

const toursOf = ({ tours }: PickingPlan, { id }: Batch): Tour[] => tours.filter(({ batch }) => batch === id);
const ordersKey = ({ orders }: Batch): string => JSON.stringify(orders.toSorted());

/** What a picker who has set off holds in hand. */
const listKey = (plan: PickingPlan, batch: Batch): string =>
  JSON.stringify([
    batch.id,
    batch.orders,
    toursOf(plan, batch)
      .map(({ picker, start, locations }) => JSON.stringify([picker, Math.round(start), locations]))
      .sort(),
  ]);

export function handOver(problem: PickingProblem, from: PickingPlan, wanted: PickingPlan): Handover<PickingPlan> {
  const twins = new Map(wanted.batches.map((batch) => [ordersKey(batch), batch]));
  let to = wanted;
  const carried = new Set<Batch>();
  const leftBehind: Remark[] = [];
  // The locked go first, so that no edit that follows moves them.
  const marked = from.batches
    .filter(({ locked, edited, rush }) => locked || edited || rush)
    .sort((one, other) => Number(other.locked ?? false) - Number(one.locked ?? false));
  for (const batch of marked) {
    const { id, locked, edited, rush } = batch;
    const twin = twins.get(ordersKey(batch));
    const canFollow = twin && (!locked || listKey(from, batch) === listKey(to, twin));
    const next = canFollow ? withTours(problem, to, twin, toursOf(from, batch)) : null;
    if (next) {
      to = {
        ...next,
        batches: next.batches.map((each) => (each.id === twin?.id ? { ...each, locked, edited, rush } : each)),
      };
      carried.add(batch);
    } else {
      leftBehind.push({
        subject: { key: 'picking.batchNamed', params: { batch: id } },
        message: { key: `picking.choice.${locked ? 'locked' : edited ? 'edited' : 'rush'}` },
      });
    }
  }
  const batches = from.batches.map((batch) => (carried.has(batch) ? { ...batch, locked: undefined } : batch));
  return { from: { ...from, batches }, to, leftBehind };
}

/** With the pickers and the sequences that were set by hand in `tours`. Null if it is too late for that. */
function withTours(problem: PickingProblem, start: PickingPlan, batch: Batch, tours: Tour[]): PickingPlan | null {
  const warehouseOf = ({ picker }: Tour): string => problem.pickers.get(picker)?.warehouse.id ?? '';
  let plan = start;
  for (const tour of tours.filter(({ keepsPicker, keepsSequence }) => keepsPicker || keepsSequence)) {
    const { keepsPicker, keepsSequence } = tour;
    const warehouse = warehouseOf(tour);
    const isTwin = (each: Tour): boolean => each.batch === batch.id && warehouseOf(each) === warehouse;
    const twin = plan.tours.find(isTwin);
    if (!twin) return null;
    const picker = keepsPicker ? tour.picker : twin.picker;
    const locations = keepsSequence ? tour.locations : twin.locations;
    const differs = picker !== twin.picker || locations.some((id, at) => id !== twin.locations[at]);
    if (differs && begunTours(plan).has(twin)) return null;
    if (differs) plan = applyEdit(problem, plan, { kind: 'setPicker', batch: batch.id, warehouse, picker });
    const marks = { locations, keepsPicker, keepsSequence };
    plan = timeOutline(problem, {
      ...plan,
      tours: plan.tours.map((each) => (isTwin(each) ? { ...each, ...marks } : each)),
    });
  }
  return plan;
}
