/** The rules of picking, read straight off a plan and the tables' rows. */
import { groupBy, sum } from '../../../core/collections.ts';
import { agrees, TOLERANCE, type Violation } from '../../../core/planner.ts';
import type { Params } from '../../../core/text/message.ts';
import type { PickingProblem } from '../model.ts';
import type { PickingPlan, Tour } from '../plan.ts';
import type { pickingText } from '../text/en.ts';
import { type Need, Orders } from './orders.ts';
import { type Place, Walks } from './walks.ts';

type Rule = keyof typeof pickingText.rule;
type Report = (rule: Rule, params: Params) => void;

export interface PickingViolation extends Violation {
  rule: Rule;
  batch?: string;
}

/** By batch, then warehouse. */
type Work = Map<string, Map<string, Need>>;

interface Reading {
  walks: Walks;
  orders: Orders;
}

/** The tables are read once for all the plans of a front. */
const readings = new WeakMap<PickingProblem, Reading>();

function readingOf(problem: PickingProblem): Reading {
  let reading = readings.get(problem);
  if (!reading) {
    const walks = new Walks(problem);
    readings.set(problem, (reading = { walks, orders: new Orders(problem, walks.places) }));
  }
  return reading;
}

const isBefore = (time: number, limit: number): boolean => time < limit && !agrees(time, limit);

export function checkPlan(problem: PickingProblem, plan: PickingPlan): PickingViolation[] {
  const violations: PickingViolation[] = [];
  const report: Report = (rule, params) => {
    const batch = 'batch' in params ? String(params.batch) : undefined;
    violations.push({ rule, batch, message: { key: `picking.rule.${rule}`, params } });
  };
  const work = checkBatches(problem, plan, report);
  const walked = checkTours(problem, plan, work, report);
  const carried = checkTrips(problem, plan, work, walked.ready, report);
  const delivered = problem.shuttles.size > 0 ? carried.delivered : walked.ready;
  const deliveryTime = sum(
    plan.batches,
    ({ id, orders }) => (delivered.get(id) ?? 0) * (problem.settings.delivery_sum === 'orders' ? orders.length : 1),
  );
  const figures = [
    ['distance', plan.distance, walked.distance],
    ['cost', plan.cost, walked.cost + carried.cost],
    // Each of the times in the sum may be rounded.
    ['delivery-time', plan.deliveryTime, deliveryTime, readingOf(problem).orders.byId.size],
  ] as const;
  for (const [rule, stated, actual, terms = 1] of figures)
    if (!agrees(stated / (terms || 1), actual / (terms || 1))) report(rule, { stated, actual });
  return violations;
}

function checkBatches(problem: PickingProblem, plan: PickingPlan, report: Report): Work {
  const { settings } = problem;
  const { orders } = readingOf(problem);
  const work: Work = new Map();
  const seen = new Set<string>();
  for (const { id: batch, orders: ids } of plan.batches) {
    if (work.has(batch)) report('repeated-batch', { batch });
    if (ids.length === 0) report('empty-batch', { batch });
    if (ids.length > settings.batch_orders)
      report('batch-orders', { batch, orders: ids.length, limit: settings.batch_orders });
    for (const order of ids) {
      if (!orders.byId.has(order)) report('unknown-order', { batch, order });
      else if (seen.has(order)) report('repeated-order', { batch, order });
      else if (orders.byId.get(order)?.hasUnknownSku) report('unknown-sku', { batch, order });
      seen.add(order);
    }
    const needs = orders.needsOf(ids);
    for (const [warehouse, { units }] of needs)
      if (units > settings.batch_units + TOLERANCE)
        report('batch-units', { batch, warehouse, units, limit: settings.batch_units });
    work.set(batch, needs);
  }
  for (const order of orders.byId.keys())
    if (!seen.has(order) && orders.isPickable(order)) report('missing-order', { order });
  return work;
}

function checkTours(
  problem: PickingProblem,
  plan: PickingPlan,
  work: Work,
  report: Report,
): { distance: number; cost: number; ready: Map<string, number> } {
  const { tour_setup_min, pick_min } = problem.settings;
  const totals = { distance: 0, cost: 0, ready: new Map<string, number>() };
  const { walks } = readingOf(problem);
  const marks = new Uint8Array(walks.places.size);
  const toured = new Set<Need>();
  for (const tour of plan.tours) {
    const where = { batch: tour.batch, picker: tour.picker };
    const picker = problem.pickers.get(tour.picker);
    if (!picker) report('unknown-picker', where);
    if (!work.has(tour.batch)) report('unknown-batch', where);
    if (!picker || !work.has(tour.batch)) continue;
    const { warehouse } = picker;
    const need = work.get(tour.batch)?.get(warehouse.id);
    if (!need || toured.has(need)) report(need ? 'repeated-tour' : 'idle-tour', { ...where, warehouse: warehouse.id });
    if (!need) continue;
    toured.add(need);
    const stops = tour.locations.map((id) => walks.places.get(id));
    checkStops(tour, stops, need, marks, report);
    const metres = walks.metresOf(warehouse, stops);
    const minutes = tour_setup_min + metres / picker.speed_m_min + need.places.length * pick_min;
    if (!agrees(tour.end, tour.start + minutes))
      report('tour-time', { ...where, stated: tour.end - tour.start, actual: minutes });
    totals.distance += metres;
    totals.cost += metres * picker.cost_per_m;
    totals.ready.set(tour.batch, Math.max(tour.end, totals.ready.get(tour.batch) ?? 0));
  }
  for (const [batch, parts] of work)
    for (const [warehouse, need] of parts) if (!toured.has(need)) report('missing-tour', { batch, warehouse });
  for (const [picker, tours] of groupBy(plan.tours, (tour) => tour.picker)) {
    let free = 0;
    for (const { batch, start, end } of tours.sort((one, other) => one.start - other.start || one.end - other.end)) {
      if (isBefore(start, free)) report('picker-busy', { batch, picker, start, free });
      free = Math.max(free, end);
    }
  }
  return totals;
}

const [UNNEEDED, NEEDED, VISITED] = [0, 1, 2];

/** `marks` are by place, and are left clear for the next tour. */
function checkStops(
  { batch, picker, locations }: Tour,
  stops: (Place | undefined)[],
  { places }: Need,
  marks: Uint8Array,
  report: Report,
): void {
  for (const { number } of places) marks[number] = NEEDED;
  locations.forEach((location, index) => {
    const stop = stops[index];
    const mark = stop ? marks[stop.number] : UNNEEDED;
    if (stop && mark === NEEDED) marks[stop.number] = VISITED;
    else if (location !== locations[index - 1])
      report(mark === VISITED ? 'repeated-location' : 'needless-location', { batch, picker, location });
  });
  for (const { id: location, number } of places) {
    if (marks[number] === NEEDED) report('missing-location', { batch, picker, location });
    marks[number] = UNNEEDED;
  }
}

function checkTrips(
  { shuttles, settings }: PickingProblem,
  plan: PickingPlan,
  work: Work,
  ready: Map<string, number>,
  report: Report,
): { cost: number; delivered: Map<string, number> } {
  const { truck_load_min, round_trip_min } = settings;
  const delivered = new Map<string, number>();
  let cost = 0;
  for (const [id, trips] of groupBy(plan.trips, (trip) => trip.shuttle)) {
    const shuttle = shuttles.get(id);
    if (!shuttle) {
      report('unknown-shuttle', { shuttle: id });
      continue;
    }
    let back = 0;
    for (const { start, batches } of trips.sort((one, other) => one.start - other.start)) {
      const where = { shuttle: id, start };
      if (isBefore(start, back)) report('shuttle-away', { ...where, back });
      if (batches.length > shuttle.batches)
        report('trip-batches', { ...where, batches: batches.length, limit: shuttle.batches });
      for (const batch of batches) {
        const picked = ready.get(batch) ?? 0;
        if (!work.has(batch)) report('unknown-batch', { batch });
        else if (delivered.has(batch)) report('repeated-trip', { batch });
        else if (isBefore(start, picked)) report('not-picked', { ...where, batch, picked });
        delivered.set(batch, start + truck_load_min + round_trip_min / 2);
      }
      back = start + truck_load_min + round_trip_min;
      cost += batches.length * shuttle.batch_cost;
    }
    cost += shuttle.fixed_cost;
  }
  if (shuttles.size > 0) for (const batch of work.keys()) if (!delivered.has(batch)) report('missing-trip', { batch });
  return { cost, delivered };
}
