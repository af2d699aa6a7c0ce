/** Fits a plan's tours and trips to other batches or another input, and changes no more than it must. */
import { groupBy, leastBy, lookUp, range } from '../../../core/collections.ts';
import {
  type Line,
  linesByWarehouse,
  type Location,
  locationsOf,
  type Order,
  ordersNamed,
  pickableOrders,
  type PickingProblem,
  tourMinutes,
  type Warehouse,
} from '../model.ts';
import { type Batch, batchName, highestNumber, type PickingPlan, type Tour } from '../plan.ts';
import { firstComeBatches } from '../rules/baseline.ts';
import { legMetres, tourMetres } from '../rules/geometry.ts';
import { walkingOrder } from '../rules/routing/router.ts';
import { timeOutline } from '../rules/timing.ts';
import { begunTours } from './begun.ts';
import { seatAll } from './seats.ts';

export function repair(problem: PickingProblem, plan: PickingPlan, given: Batch[]): PickingPlan {
  const batches = given.filter(({ orders }) => orders.length > 0);
  const untoured = new Map(batches.map(({ id, orders }) => [id, linesByWarehouse(ordersNamed(problem, orders))]));
  const begun = begunTours(plan);
  const rush = new Set(batches.flatMap(({ id, rush: isRush }) => (isRush ? id : [])));
  const tours = plan.tours.flatMap((tour): Queued[] => {
    const warehouse = problem.pickers.get(tour.picker)?.warehouse;
    const lines = warehouse && untoured.get(tour.batch)?.get(warehouse);
    if (!warehouse || !lines) return [];
    untoured.get(tour.batch)?.delete(warehouse);
    return [{ tour: refit(problem, tour, warehouse, lines), staysAhead: begun.has(tour) || rush.has(tour.batch) }];
  });
  const queues = groupBy(tours, ({ tour }) => tour.picker);
  for (const [batch, parts] of untoured) {
    if (parts.size === 0) continue;
    const sibling = plan.tours.find((tour) => tour.batch === batch);
    const wanted = Math.max(plan.notBefore ?? 0, rush.has(batch) ? 0 : (sibling?.start ?? Infinity));
    for (const [warehouse, lines] of parts) {
      const stops = walkingOrder(warehouse, locationsOf(lines));
      const choices = [...problem.pickers.values()].flatMap((picker) => {
        if (picker.warehouse !== warehouse) return [];
        const queue = queues.get(picker.id) ?? [];
        const at = placeIn(queue, wanted);
        const start = Math.max(plan.notBefore ?? 0, queue[at - 1]?.tour.end ?? 0);
        const end = start + tourMinutes(problem.settings, picker, tourMetres(warehouse, stops), lines.length);
        return { queue, at, tour: { batch, picker: picker.id, start, end, locations: stops.map(({ id }) => id) } };
      });
      const { queue, at, tour } = leastBy(choices, (choice) => choice.tour.end);
      for (const later of queue.slice(at)) later.tour = delay(later.tour, tour.end - tour.start);
      queues.set(tour.picker, queue.toSpliced(at, 0, { tour, staysAhead: rush.has(batch) }));
    }
  }
  const outline = { ...plan, batches, tours: [...queues.values()].flat().map(({ tour }) => tour) };
  const picked = timeOutline(problem, { ...outline, trips: [] });
  return timeOutline(problem, { ...outline, trips: seatAll(problem, picked, plan.trips) });
}

export interface Queued {
  tour: Tour;
  /** Nothing may be put before it. */
  staysAhead: boolean;
}

/** The place in a picker's queue for a tour that should start at about `wanted`. */
export function placeIn(queue: readonly Queued[], wanted: number): number {
  return queue.findLastIndex(({ tour, staysAhead }) => staysAhead || (tour.start + tour.end) / 2 < wanted) + 1;
}

const delay = (tour: Tour, minutes: number): Tour => ({
  ...tour,
  start: tour.start + minutes,
  end: tour.end + minutes,
});

function refit(problem: PickingProblem, tour: Tour, warehouse: Warehouse, lines: Line[]): Tour {
  const needed = new Set(locationsOf(lines));
  const stops = tour.locations.flatMap((id) => problem.locations.get(id) ?? []).filter((stop) => needed.delete(stop));
  if (needed.size === 0 && stops.length === tour.locations.length) return tour;
  const mended = tour.keepsSequence
    ? [...needed].reduce((sequence, stop) => withStop(warehouse, sequence, stop), stops)
    : walkingOrder(warehouse, [...stops, ...needed]);
  return { ...tour, locations: mended.map(({ id }) => id) };
}

function withStop(warehouse: Warehouse, stops: Location[], stop: Location): Location[] {
  const detour = (at: number): number => {
    const [from, to] = [stops[at - 1] ?? null, stops[at] ?? null];
    return legMetres(warehouse, from, stop) + legMetres(warehouse, stop, to) - legMetres(warehouse, from, to);
  };
  return stops.toSpliced(leastBy(range(stops.length + 1), detour), 0, stop);
}

/** The plan without the orders that have gone from the input, and the orders that it lacks. */
export function carryOver(problem: PickingProblem, from: PickingPlan): { plan: PickingPlan; fresh: Order[] } {
  const open = new Set(pickableOrders(problem).map(({ id }) => id));
  const batches = [...groupBy(from.batches, ({ id }) => id).values()].map(([batch]) => ({
    ...batch,
    orders: batch.orders.filter((id) => open.delete(id)),
  }));
  // A plan from elsewhere may list them in any order.
  const [tours, trips] = [from.tours.toSorted(byStart), from.trips.toSorted(byStart)];
  const plan = repair(problem, { ...from, tours, trips, highestNumber: highestNumber(from) }, batches);
  return { plan, fresh: [...open].map((id) => lookUp(problem.orders, id)) };
}

const byStart = (one: { start: number }, other: { start: number }): number => one.start - other.start;

/** Each group of orders becomes a batch that goes before everything that has not begun. */
export function withRushBatches(problem: PickingProblem, plan: PickingPlan, groups: Order[][]): PickingPlan {
  const highest = highestNumber(plan);
  const added = groups.map((orders, index) => ({
    id: batchName(highest + index + 1),
    orders: orders.map(({ id }) => id),
    rush: true,
  }));
  return repair(problem, plan, [...plan.batches, ...added]);
}

export function adopt(problem: PickingProblem, from: PickingPlan): PickingPlan {
  const { plan, fresh } = carryOver(problem, from);
  return withRushBatches(problem, plan, firstComeBatches(fresh, problem.settings));
}
