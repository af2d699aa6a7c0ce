/** The open part of a day in typed arrays. Warehouses, pickers and shuttles go by their places in the lists here. */
import { groupBy, lookUp, range } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { RUSH_WEIGHT } from '../desk/seats.ts';
import {
  deliveryLag,
  linesByWarehouse,
  locationsOf,
  type Order,
  ordersNamed,
  pickableOrders,
  type Picker,
  type PickingProblem,
  type Shuttle,
  shuttleCycle,
  unitsOf,
  type Warehouse,
} from '../model.ts';
import type { Batch, Tour } from '../plan.ts';
import { tourMetres } from '../rules/geometry.ts';
import { Router } from '../rules/routing/router.ts';
import { type Kept, NOTHING_KEPT } from './kept.ts';
import { PARAMETERS } from './parameters.ts';

/** What a search moves as one: an order, or else a whole batch that is kept, which it may only schedule. */
export interface Item {
  orders: Order[];
  kept: { batch: Batch; tours: Map<Warehouse, Tour> } | null;
}

export class Instance {
  readonly problem: PickingProblem;
  readonly kept: Kept;
  readonly items: Item[];
  /** The items below this are free. Item `items.length` is none, and has no lines. */
  readonly freeItems: number;
  readonly warehouses: Warehouse[];
  readonly routers: Router[];
  readonly mostOrders: number;
  readonly mostUnits: number;

  /** By item: when its tours that have begun are over. */
  readonly pickedFrom: Float64Array;
  /** By part, which is `item * warehouses.length + warehouse`. A tour that has begun has no lines here. */
  readonly lines: Int32Array;
  readonly units: Float64Array;
  readonly points: Int32Array[];
  readonly keptMetres: Float64Array;
  /** The picker who must walk it, or -1. */
  readonly pinned: Int32Array;

  readonly pickers: (Picker & { freeFrom: number })[];
  /** By warehouse: its pickers, and the least that a metre costs there. */
  readonly crews: number[][];
  readonly metreCost: Float64Array;
  /** One that has run already has no fixed cost left to pay. */
  readonly shuttles: (Shuttle & { freeFrom: number })[];
  readonly cycle: number;
  readonly lag: number;

  constructor(problem: PickingProblem, kept = NOTHING_KEPT, orders = pickableOrders(problem)) {
    const { settings } = problem;
    const now = kept.earlier?.notBefore ?? 0;
    this.problem = problem;
    this.kept = kept;
    this.items = itemsOf(problem, kept, orders);
    this.freeItems = this.items.filter((item) => !item.kept).length;
    this.mostOrders = settings.batch_orders;
    this.mostUnits = settings.batch_units + TOLERANCE / 2;
    this.cycle = shuttleCycle(settings);
    this.lag = deliveryLag(settings);

    const everything = linesByWarehouse(this.items.flatMap((item) => item.orders));
    this.warehouses = [...problem.warehouses.values()].filter((warehouse) => everything.has(warehouse));
    this.routers = this.warehouses.map(
      (warehouse) =>
        new Router(
          warehouse,
          locationsOf(lookUp(everything, warehouse)),
          this.items.length <= PARAMETERS.tinyDayOrders,
        ),
    );
    const begun = groupBy(kept.tours, ({ picker }) => picker);
    this.pickers = [...problem.pickers.values()]
      .filter(({ warehouse }) => everything.has(warehouse))
      .map((picker) => ({ ...picker, freeFrom: Math.max(now, begun.get(picker.id)?.at(-1)?.end ?? 0) }));
    this.crews = this.warehouses.map((warehouse) =>
      range(this.pickers.length).filter((picker) => this.pickers[picker].warehouse === warehouse),
    );
    this.metreCost = Float64Array.from(this.crews, (crew) =>
      Math.min(...crew.map((picker) => this.pickers[picker].cost_per_m)),
    );
    this.shuttles = [...problem.shuttles.values()].map((shuttle) => {
      const last = kept.trips.findLast((trip) => trip.shuttle === shuttle.id);
      if (!last) return { ...shuttle, freeFrom: now };
      return { ...shuttle, fixed_cost: 0, freeFrom: Math.max(now, last.start + this.cycle) };
    });

    const parts = (this.items.length + 1) * this.warehouses.length;
    this.pickedFrom = new Float64Array(this.items.length + 1);
    this.lines = new Int32Array(parts);
    this.units = new Float64Array(parts);
    this.points = range(parts).map(() => NO_POINTS);
    this.keptMetres = new Float64Array(parts);
    this.pinned = new Int32Array(parts).fill(-1);
    this.items.forEach((item, index) => this.describe(item, index));
  }

  private describe({ orders, kept }: Item, item: number): void {
    for (const [warehouse, lines] of linesByWarehouse(orders)) {
      const warehouseIndex = this.warehouses.indexOf(warehouse);
      const part = item * this.warehouses.length + warehouseIndex;
      const tour = kept?.tours.get(warehouse);
      if (tour && this.kept.tours.has(tour)) {
        this.pickedFrom[item] = Math.max(this.pickedFrom[item], tour.end);
        continue;
      }
      const { numberOf } = this.routers[warehouseIndex].points;
      this.lines[part] = lines.length;
      this.units[part] = unitsOf(lines);
      this.points[part] = Int32Array.from(lines, ({ location }) => lookUp(numberOf, location));
      if (!tour) continue;
      const stops = tour.locations.map((id) => lookUp(this.problem.locations, id));
      this.keptMetres[part] = tourMetres(warehouse, stops);
      if (tour.keepsPicker) this.pinned[part] = this.pickers.findIndex(({ id }) => id === tour.picker);
    }
  }

  /** How often the delivery time counts of a batch of `size` items, of which `first` is one. */
  weightOf(first: number, size: number): number {
    const countsOrders = this.problem.settings.delivery_sum === 'orders';
    if (first < this.freeItems) return countsOrders ? size : 1;
    const { orders, kept } = this.items[first];
    return (countsOrders ? orders.length : 1) * (kept?.batch.rush ? RUSH_WEIGHT : 1);
  }

  /** The least that it costs to carry one more batch. */
  batchCost(): number {
    const batches = this.items.length / Math.min(this.mostOrders, PARAMETERS.dispatch.typicalBatch);
    const bill = ({ fixed_cost, batch_cost }: Shuttle): number => fixed_cost + batches * batch_cost;
    return this.shuttles.toSorted((one, other) => bill(one) - bill(other))[0]?.batch_cost ?? 0;
  }
}

const NO_POINTS = new Int32Array(0);

function itemsOf(problem: PickingProblem, kept: Kept, orders: Order[]): Item[] {
  const taken = new Set(kept.batches.flatMap((batch) => batch.orders));
  const gone = new Set(kept.trips.flatMap(({ batches }) => batches));
  const toursOf = groupBy(kept.earlier?.tours ?? [], ({ batch }) => batch);
  const closed = kept.batches
    .filter(({ id }) => !gone.has(id))
    .map((batch): Item => {
      const tours = lookUp(toursOf, batch.id).map(
        (tour) => [lookUp(problem.pickers, tour.picker).warehouse, tour] as const,
      );
      return { orders: ordersNamed(problem, batch.orders), kept: { batch, tours: new Map(tours) } };
    });
  return [...orders.flatMap((order) => (taken.has(order.id) ? [] : { orders: [order], kept: null })), ...closed];
}
