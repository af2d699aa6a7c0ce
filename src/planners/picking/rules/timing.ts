/** Gives an outline its times and figures: everything starts as soon as it may. */
import { byId, lookUp, sum } from '../../../core/collections.ts';
import {
  deliveryLag,
  linesByWarehouse,
  ordersNamed,
  type PickingProblem,
  shuttleCycle,
  tourMinutes,
} from '../model.ts';
import type { Outline, PickingPlan } from '../plan.ts';
import { inEnglish } from '../text/reasons.ts';
import { baselineOf } from './baseline.ts';
import { tourMetres } from './geometry.ts';

export function timeOutline(problem: PickingProblem, outline: Outline): PickingPlan {
  const { settings } = problem;
  const { batches, notBefore, highestNumber } = outline;
  // What began before the last revision keeps its start.
  const earliest = ({ start = Infinity }: { start?: number }): number => Math.min(start, notBefore ?? 0);
  const work = new Map(batches.map(({ id, orders }) => [id, linesByWarehouse(ordersNamed(problem, orders))]));
  const [pickerFree, shuttleBack, ready] = [0, 1, 2].map(() => new Map<string, number>());
  let [distance, cost] = [0, 0];

  const tours = outline.tours.map((tour) => {
    const picker = lookUp(problem.pickers, tour.picker);
    const stops = tour.locations.map((id) => lookUp(problem.locations, id));
    const metres = tourMetres(picker.warehouse, stops);
    const lines = lookUp(lookUp(work, tour.batch), picker.warehouse).length;
    const start = Math.max(earliest(tour), pickerFree.get(picker.id) ?? 0);
    const end = start + tourMinutes(settings, picker, metres, lines);
    pickerFree.set(picker.id, end);
    ready.set(tour.batch, Math.max(end, ready.get(tour.batch) ?? 0));
    distance += metres;
    cost += metres * picker.cost_per_m;
    return { ...tour, start, end };
  });

  const delivered = new Map(ready);
  const trips = outline.trips.map((trip) => {
    const shuttle = lookUp(problem.shuttles, trip.shuttle);
    const picked = trip.batches.map((id) => lookUp(ready, id));
    const start = Math.max(earliest(trip), shuttleBack.get(shuttle.id) ?? 0, ...picked);
    cost += trip.batches.length * shuttle.batch_cost + (shuttleBack.has(shuttle.id) ? 0 : shuttle.fixed_cost);
    shuttleBack.set(shuttle.id, start + shuttleCycle(settings));
    for (const id of trip.batches) delivered.set(id, start + deliveryLag(settings));
    return { ...trip, start };
  });

  const named = byId(batches);
  const weightOf = (id: string): number => (settings.delivery_sum === 'orders' ? lookUp(named, id).orders.length : 1);
  const byStart = (one: { start: number }, other: { start: number }): number => one.start - other.start;
  return {
    deliveryTime: sum(delivered, ([id, time]) => time * weightOf(id)),
    cost,
    distance,
    baseline: baselineOf(problem),
    batches,
    tours: tours.sort(byStart),
    trips: trips.sort(byStart),
    unplanned: [...problem.orders.values()].flatMap(({ id, obstacle: why }) =>
      why ? { order: id, reason: inEnglish(why.key, why.params), why } : [],
    ),
    notBefore,
    highestNumber,
  };
}
