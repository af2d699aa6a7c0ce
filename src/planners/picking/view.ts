/** A plan with everything that screens, sheets and workbooks show of it. */
import { byId, groupBy, lookUp, sum } from '../../core/collections.ts';
import type { Message } from '../../core/text/message.ts';
import { checkPlan } from './check/index.ts';
import { begunTours } from './desk/begun.ts';
import {
  deliveryLag,
  type Line,
  type Location,
  type Order,
  ordersNamed,
  type Picker,
  type PickingProblem,
  type Shuttle,
  shuttleCycle,
  unitsOf,
  type Warehouse,
} from './model.ts';
import type { Batch, PickingPlan, Tour } from './plan.ts';
import { baselineOf } from './rules/baseline.ts';
import { tourMetres } from './rules/geometry.ts';

/** `tote` is its order's place in the batch, from 0. */
export type TotedLine = Line & { tote: number };

export interface BatchView {
  id: string;
  /** Its place in the plan, from 1, which gives it its colour. */
  number: number;
  marks: Batch;
  orders: Order[];
  units: number;
  tours: TourView[];
  trip: TripView | null;
  ready: number;
  delivered: number;
  warnings: Message[];
}

export interface TourView {
  batch: BatchView;
  marks: Tour;
  picker: Picker;
  warehouse: Warehouse;
  start: number;
  end: number;
  metres: number;
  stops: { location: Location; lines: TotedLine[] }[];
  lines: TotedLine[];
  hasBegun: boolean;
}

export interface TripView {
  shuttle: Shuttle;
  /** Among its shuttle's trips, from 1. */
  turn: number;
  start: number;
  leaves: number;
  delivers: number;
  back: number;
  batches: BatchView[];
}

export interface Figures {
  /** Of an order, or of a batch if the objective counts those. */
  meanDelivery: number;
  cost: number;
  distance: number;
  /** Shares of the baseline. Null where that is 0. */
  timeSaving: number | null;
  costSaving: number | null;
  distanceSaving: number | null;
  batches: number;
  orders: number;
  unplanned: number;
}

export interface PlanView {
  problem: PickingProblem;
  plan: PickingPlan;
  figures: Figures;
  batches: BatchView[];
  /** Picker by picker, warehouse by warehouse. */
  tours: TourView[];
  /** Earliest first. */
  trips: TripView[];
}

/** How many deliveries `deliveryTime` adds up. */
export function deliveryCount({ settings }: PickingProblem, { batches }: PickingPlan): number {
  return Math.max(1, settings.delivery_sum === 'orders' ? sum(batches, ({ orders }) => orders.length) : batches.length);
}

export function figuresOf(problem: PickingProblem, plan: PickingPlan): Figures {
  const baseline = baselineOf(problem);
  const saving = (name: keyof typeof baseline): number | null =>
    baseline[name] > 0 ? 1 - plan[name] / baseline[name] : null;
  return {
    meanDelivery: plan.deliveryTime / deliveryCount(problem, plan),
    cost: plan.cost,
    distance: plan.distance,
    timeSaving: saving('deliveryTime'),
    costSaving: saving('cost'),
    distanceSaving: saving('distance'),
    batches: plan.batches.length,
    orders: problem.orders.size,
    unplanned: plan.unplanned.length,
  };
}

export function viewPlan(problem: PickingProblem, plan: PickingPlan): PlanView {
  const violations = groupBy(checkPlan(problem, plan), ({ batch }) => batch);
  const batches = plan.batches.map((marks, index): BatchView => {
    const orders = ordersNamed(problem, marks.orders);
    const units = sum(orders, ({ lines }) => unitsOf(lines));
    const warnings = violations.get(marks.id)?.map(({ message }) => message) ?? [];
    return {
      id: marks.id,
      number: index + 1,
      marks,
      orders,
      units,
      tours: [],
      trip: null,
      ready: 0,
      delivered: 0,
      warnings,
    };
  });
  const named = byId(batches);
  const tours = viewTours(problem, plan, named);
  for (const tour of tours) {
    tour.batch.tours.push(tour);
    tour.batch.delivered = tour.batch.ready = Math.max(tour.batch.ready, tour.end);
  }
  const turns = new Map<string, number>();
  const trips = plan.trips.map(({ shuttle, start, batches: ids }): TripView => ({
    shuttle: lookUp(problem.shuttles, shuttle),
    turn: lookUp(turns.set(shuttle, (turns.get(shuttle) ?? 0) + 1), shuttle),
    start,
    leaves: start + problem.settings.truck_load_min,
    delivers: start + deliveryLag(problem.settings),
    back: start + shuttleCycle(problem.settings),
    batches: ids.map((id) => lookUp(named, id)),
  }));
  for (const trip of trips) for (const batch of trip.batches) [batch.trip, batch.delivered] = [trip, trip.delivers];
  return { problem, plan, figures: figuresOf(problem, plan), batches, tours, trips };
}

/** Warehouse by warehouse. */
export function pickersInOrder({ warehouses, pickers }: PickingProblem): Picker[] {
  const crews = groupBy(pickers.values(), ({ warehouse }) => warehouse);
  return [...warehouses.values()].flatMap((warehouse) => crews.get(warehouse) ?? []);
}

function viewTours(problem: PickingProblem, plan: PickingPlan, batches: Map<string, BatchView>): TourView[] {
  const begun = begunTours(plan);
  const queues = groupBy(plan.tours, ({ picker }) => picker);
  return pickersInOrder(problem).flatMap((picker) =>
    (queues.get(picker.id) ?? []).map((marks): TourView => {
      const [batch, { warehouse }] = [lookUp(batches, marks.batch), picker];
      const lines = batch.orders.flatMap((order, tote) =>
        order.lines.flatMap((line) => (line.location.warehouse === warehouse ? { ...line, tote } : [])),
      );
      const linesAt = groupBy(lines, ({ location }) => location);
      const locations = marks.locations.map((id) => lookUp(problem.locations, id));
      return {
        batch,
        marks,
        picker,
        warehouse,
        start: marks.start,
        end: marks.end,
        metres: tourMetres(warehouse, locations),
        stops: locations.map((location) => ({ location, lines: linesAt.get(location) ?? [] })),
        lines,
        hasBegun: begun.has(marks),
      };
    }),
  );
}
