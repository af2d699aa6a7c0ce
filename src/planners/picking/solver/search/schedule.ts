/**
 * Who picks the batches and which trips take them, with both objectives. Changes only mark what they touch; `settle`
 * then passes them on as far as any time moves.
 */
import { range, sum } from '../../../../core/collections.ts';
import { tourMinutes } from '../../model.ts';
import type { IndexedPlan } from '../indexed-plan.ts';
import type { Instance } from '../instance.ts';
import type { Batches } from './batches.ts';
import { LinkedLists } from './linked-lists.ts';
import type { Trail } from './trail.ts';

const TIME = 0;
const COST = 1;
const SAME = 1e-10;

/** Numbers to be looked at, each once. */
class Marks {
  readonly list: Int32Array;
  count = 0;
  private readonly isMarked: Uint8Array;

  constructor(size: number) {
    this.list = new Int32Array(size);
    this.isMarked = new Uint8Array(size);
  }

  /** Heads of lists, which lie past the size, are ignored. */
  add(number: number): void {
    if (number >= this.list.length || this.isMarked[number]) return;
    this.isMarked[number] = 1;
    this.list[this.count++] = number;
  }

  clear(): void {
    while (this.count > 0) this.isMarked[this.list[--this.count]] = 0;
  }
}

export class Schedule {
  /** Tours by picker, batches by trip, and trips by shuttle. */
  readonly queues: LinkedLists;
  readonly seats: LinkedLists;
  readonly runs: LinkedLists;
  /** By tour and by trip. At a list's head, what lets its first node start as soon as it may. */
  readonly end: Float64Array;
  readonly start: Float64Array;
  /** By batch: when it is picked. */
  readonly ready: Float64Array;
  readonly hasShuttles: boolean;
  private readonly instance: Instance;
  private readonly batches: Batches;
  private readonly trail: Trail;
  private readonly minutes: Float64Array;
  private readonly walkCost: Float64Array;
  private readonly tripReady: Float64Array;
  private readonly tripWeight: Float64Array;
  /** What each trip adds to the delivery time or, without shuttles, each batch. */
  private readonly share: Float64Array;
  private readonly totals = new Float64Array(2);
  private readonly staleTours: Marks;
  private readonly staleBatches: Marks;
  private readonly staleTrips: Marks;

  constructor(batches: Batches) {
    const { instance, trail, slots, warehouseCount } = batches;
    const tours = slots * warehouseCount;
    this.instance = instance;
    this.batches = batches;
    this.trail = trail;
    this.hasShuttles = instance.shuttles.length > 0;
    this.queues = new LinkedLists(tours, instance.pickers.length, trail);
    this.seats = new LinkedLists(slots, slots, trail);
    this.runs = new LinkedLists(slots, instance.shuttles.length, trail);
    this.end = Float64Array.from([...range(tours), ...instance.pickers.map(({ freeFrom }) => freeFrom)]);
    this.start = Float64Array.from([
      ...range(slots),
      ...instance.shuttles.map(({ freeFrom }) => freeFrom - instance.cycle),
    ]);
    this.minutes = new Float64Array(tours);
    this.walkCost = new Float64Array(tours);
    this.ready = new Float64Array(slots);
    this.tripReady = new Float64Array(slots);
    this.tripWeight = new Float64Array(slots);
    this.share = new Float64Array(slots);
    this.staleTours = new Marks(tours);
    this.staleBatches = new Marks(slots);
    this.staleTrips = new Marks(slots);
  }

  get deliveryTime(): number {
    return this.totals[TIME];
  }

  get cost(): number {
    return this.totals[COST];
  }

  get walkingCost(): number {
    return sum(this.walkCost, (cost) => cost);
  }

  /** The plan's batches must be loaded. */
  load({ queues, runs, batches }: IndexedPlan): void {
    const { warehouses, pickers } = this.instance;
    for (const lists of [this.queues, this.seats, this.runs]) lists.clear();
    for (const array of [this.totals, this.walkCost, this.share]) array.fill(0);
    queues.forEach((queue, picker) => {
      const warehouse = warehouses.indexOf(pickers[picker].warehouse);
      for (const batch of queue) this.enqueue(batch * warehouses.length + warehouse, this.queues.last(picker));
      this.trail.commit();
    });
    runs.forEach((run, shuttle) => {
      for (const load of run) {
        const trip = this.openTrip(this.runs.last(shuttle));
        for (const batch of load) this.seat(batch, trip);
        this.trail.commit();
      }
    });
    for (const batch of batches.keys()) this.staleBatches.add(batch);
    this.settle();
    this.trail.commit();
  }

  toIndexedPlan(): IndexedPlan {
    const { members, warehouseCount, slots } = this.batches;
    const used = this.batches.inUse();
    const numberOf = new Int32Array(slots);
    used.forEach((batch, number) => (numberOf[batch] = number));
    return {
      deliveryTime: this.deliveryTime,
      cost: this.cost,
      batches: used.map((batch) => members.toArray(batch)),
      queues: this.instance.pickers.map((_, picker) =>
        this.queues.toArray(picker).map((tour) => numberOf[Math.floor(tour / warehouseCount)]),
      ),
      runs: this.instance.shuttles.map((_, shuttle) =>
        this.runs.toArray(shuttle).map((trip) => this.seats.toArray(trip).map((batch) => numberOf[batch])),
      ),
    };
  }

  private add(objective: number, amount: number): void {
    if (amount !== 0) this.trail.setFloat(this.totals, objective, this.totals[objective] + amount);
  }

  private setShare(index: number, share: number): void {
    this.add(TIME, share - this.share[index]);
    this.trail.setFloat(this.share, index, share);
  }

  enqueue(tour: number, after: number): void {
    this.queues.insert(tour, after);
    this.reprice(tour);
    this.staleTours.add(this.queues.next[tour]);
  }

  dequeue(tour: number): void {
    this.add(COST, -this.walkCost[tour]);
    this.trail.setFloat(this.walkCost, tour, 0);
    this.staleTours.add(this.queues.next[tour]);
    this.queues.remove(tour);
  }

  /** Call it when the tour has other lines. */
  reprice(tour: number): void {
    const { metres, lines, warehouseCount } = this.batches;
    const picker = this.instance.pickers[this.queues.listOf[tour]];
    const cost = metres[tour] * picker.cost_per_m;
    this.add(COST, cost - this.walkCost[tour]);
    this.trail.setFloat(this.walkCost, tour, cost);
    this.trail.setFloat(
      this.minutes,
      tour,
      tourMinutes(this.instance.problem.settings, picker, metres[tour], lines[tour]),
    );
    this.staleTours.add(tour);
    this.staleBatches.add((tour / warehouseCount) | 0);
  }

  /** Call it when the batch has other orders. */
  reweigh(batch: number): void {
    this.staleBatches.add(batch);
  }

  /** A batch must be seated on it at once. */
  openTrip(after: number): number {
    const trip = this.seats.emptyList();
    this.attachTrip(trip, after);
    return trip;
  }

  attachTrip(trip: number, after: number): void {
    const shuttle = this.runs.listOf[after];
    const { fixed_cost, batch_cost } = this.instance.shuttles[shuttle];
    this.add(COST, (this.runs.size[shuttle] === 0 ? fixed_cost : 0) + this.seats.size[trip] * batch_cost);
    this.runs.insert(trip, after);
    this.staleTrips.add(trip);
    this.staleTrips.add(this.runs.next[trip]);
  }

  detachTrip(trip: number): void {
    const shuttle = this.runs.listOf[trip];
    const { fixed_cost, batch_cost } = this.instance.shuttles[shuttle];
    this.staleTrips.add(this.runs.next[trip]);
    this.runs.remove(trip);
    this.add(COST, -(this.runs.size[shuttle] === 0 ? fixed_cost : 0) - this.seats.size[trip] * batch_cost);
    this.setShare(trip, 0);
  }

  seat(batch: number, trip: number): void {
    this.seats.insert(batch, this.seats.last(trip));
    this.add(COST, this.instance.shuttles[this.runs.listOf[trip]].batch_cost);
    this.staleTrips.add(trip);
  }

  /** With `keepsTrip`, another batch must take the seat. */
  unseat(batch: number, keepsTrip = false): void {
    const trip = this.seats.listOf[batch];
    this.seats.remove(batch);
    this.add(COST, -this.instance.shuttles[this.runs.listOf[trip]].batch_cost);
    if (this.seats.size[trip] > 0 || keepsTrip) this.staleTrips.add(trip);
    else this.detachTrip(trip);
  }

  settle(): void {
    const { staleTours, staleBatches, staleTrips } = this;
    for (let at = 0; at < staleTours.count; at++) this.retimeTours(staleTours.list[at]);
    for (let at = 0; at < staleBatches.count; at++) this.retimeBatch(staleBatches.list[at]);
    for (let at = 0; at < staleTrips.count; at++) this.weighTrip(staleTrips.list[at]);
    for (let at = 0; at < staleTrips.count; at++) this.retimeTrips(staleTrips.list[at]);
    staleTours.clear();
    staleBatches.clear();
    staleTrips.clear();
  }

  private retimeTours(first: number): void {
    const { end, queues } = this;
    if (queues.listOf[first] < 0) return;
    for (let tour = first; tour < queues.nodes; tour = queues.next[tour]) {
      const time = end[queues.previous[tour]] + this.minutes[tour];
      if (Math.abs(time - end[tour]) < SAME) return;
      this.trail.setFloat(end, tour, time);
      this.staleBatches.add((tour / this.batches.warehouseCount) | 0);
    }
  }

  private weightOf(batch: number): number {
    const { members } = this.batches;
    return members.size[batch] === 0 ? 0 : this.instance.weightOf(members.first(batch), members.size[batch]);
  }

  private retimeBatch(batch: number): void {
    const { warehouseCount, lines, members } = this.batches;
    let ready = members.size[batch] === 0 ? 0 : this.instance.pickedFrom[members.first(batch)];
    for (let tour = batch * warehouseCount; tour < (batch + 1) * warehouseCount; tour++)
      if (lines[tour] > 0 && this.end[tour] > ready) ready = this.end[tour];
    if (ready !== this.ready[batch]) this.trail.setFloat(this.ready, batch, ready);
    if (!this.hasShuttles) this.setShare(batch, ready * this.weightOf(batch));
    else if (members.size[batch] > 0) this.staleTrips.add(this.seats.listOf[batch]);
  }

  private weighTrip(trip: number): void {
    const { seats } = this;
    let ready = 0;
    let weight = 0;
    for (let batch = seats.first(trip); batch < seats.nodes; batch = seats.next[batch]) {
      if (this.ready[batch] > ready) ready = this.ready[batch];
      weight += this.weightOf(batch);
    }
    if (ready !== this.tripReady[trip]) this.trail.setFloat(this.tripReady, trip, ready);
    if (weight !== this.tripWeight[trip]) this.trail.setFloat(this.tripWeight, trip, weight);
  }

  private retimeTrips(first: number): void {
    const { start, runs } = this;
    const { cycle, lag } = this.instance;
    if (runs.listOf[first] < 0) return;
    for (let trip = first; trip < runs.nodes; trip = runs.next[trip]) {
      const time = Math.max(this.tripReady[trip], start[runs.previous[trip]] + cycle);
      const share = (time + lag) * this.tripWeight[trip];
      if (share !== this.share[trip]) this.setShare(trip, share);
      if (time === start[trip]) return;
      this.trail.setFloat(start, trip, time);
    }
  }
}
