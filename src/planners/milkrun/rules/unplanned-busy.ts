/** Why an order that a truck could take is on none: what the rest of the plan has used up. */
import { groupBy, leastBy, lookUp, nameOf } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Message } from '../../../core/text/message.ts';
import type { MilkrunProblem, Order, VehicleType } from '../model.ts';
import type { Route, UntimedStop } from '../plan.ts';
import { DockBook, NO_STAYS } from './docks.ts';
import { ordersAt, Scheduler } from './schedule.ts';
import { type End, endsOf, nextOpening } from './unplanned-hours.ts';
import { namesOf } from './unplanned-load.ts';

/** Each try takes the evaluator through a truck's day, and a report must stay quick with thousands unplanned. */
const MOST_EXTRA_TRIPS_TRIED = 300;

interface InUse {
  /** Each truck's routes, in order. */
  trucks: Route[][];
  highestPriority: number;
}

export class BusyDay {
  private readonly problem: MilkrunProblem;
  private readonly inUse = new Map<string, InUse>();
  /** The places that have few docks and trucks at them, numbered for the book. */
  private readonly docked = new Map<string, number>();
  private readonly book: DockBook;
  private triesLeft = MOST_EXTRA_TRIPS_TRIED;

  constructor(problem: MilkrunProblem, routes: readonly Route[]) {
    this.problem = problem;
    for (const [type, trips] of groupBy(routes, (route) => route.vehicleType)) {
      const inOrder = trips.toSorted((one, other) => (one.trip ?? 1) - (other.trip ?? 1));
      const carried = ordersAt(
        problem,
        trips.flatMap((trip) => trip.stops),
      );
      this.inUse.set(type, {
        trucks: [...groupBy(inOrder, (trip) => trip.number ?? trip).values()],
        highestPriority: Math.max(...carried.flatMap((order) => (order.emptiesOf === undefined ? order.priority : []))),
      });
    }
    const docksAt = (place: string): number => lookUp(problem.places, place).docks;
    const stays = [...problem.booked, ...routes.flatMap((route) => route.stops)].filter(
      ({ place, begin, leave }) => docksAt(place) < Infinity && leave > begin,
    );
    for (const { place } of stays) if (!this.docked.has(place)) this.docked.set(place, this.docked.size);
    this.book = new DockBook({
      limits: Float64Array.from(this.docked.keys(), docksAt),
      booked: stays.map(({ place, begin, leave }) => ({ place: lookUp(this.docked, place), begin, leave })),
    });
  }

  /** `able` has the types that could take it, each with the trip that would. */
  explain(order: Order, able: Map<VehicleType, UntimedStop[]>): Message {
    const types = [...able.keys()];
    const trucks = namesOf(types);
    const full = this.fullPlace(order, types);
    if (full) return { key: 'milkrun.why.docksFull', params: { name: nameOf(full), docks: full.docks } };
    if (order.emptiesOf !== undefined) {
      return { key: 'milkrun.why.emptiesLast', params: { order: order.emptiesOf, trucks } };
    }
    const priority = Math.max(...types.map((type) => this.inUse.get(type.id)?.highestPriority ?? -Infinity));
    if (priority > order.priority) return { key: 'milkrun.why.outranked', params: { priority, trucks } };
    const [type] = [...able].find(([each, trip]) => this.hasTimeFor(each, trip)) ?? [];
    if (!type) return { key: 'milkrun.why.fleetBusy', params: { trucks } };
    return { key: 'milkrun.why.tripsUsed', params: { trucks, truck: nameOf(type), trips: type.max_trips + 1 } };
  }

  /** Where no dock is free in the order's hours; or, if a truck stands spare, where it would have to queue. */
  private fullPlace(order: Order, types: VehicleType[]): Place | undefined {
    const ends = endsOf(order).filter(({ place }) => this.docked.has(place.id));
    const full = ends.find((end) => !types.some((type) => this.hasDock(type, end)));
    const isSpare = (type: VehicleType): boolean => (this.inUse.get(type.id)?.trucks.length ?? 0) < type.count;
    if (full || !types.some(isSpare)) return full?.place;
    return ends.findLast(({ place, from, to }) => {
      const whole = Math.min(to, Number.MAX_SAFE_INTEGER) - from;
      return this.book.next(lookUp(this.docked, place.id), from, whole + 1, NO_STAYS) > from;
    })?.place;
  }

  private hasDock(type: VehicleType, end: End): boolean {
    const latest = Math.min(end.to, (type.shift_end ?? Infinity) - end.minutes) + TOLERANCE;
    for (let time = Math.max(end.from, type.shift_start); ;) {
      const open = nextOpening(this.problem, type, end, time);
      if (open === Infinity || open > latest) return false;
      time = this.book.next(lookUp(this.docked, end.place.id), open, end.minutes, NO_STAYS);
      if (time === open) return true;
    }
  }

  /** Whether the truck that is first to use up its trips could drive this one after them. */
  private hasTimeFor(type: VehicleType, trip: UntimedStop[]): boolean {
    const spent = this.inUse.get(type.id)?.trucks.filter((routes) => routes.length === type.max_trips) ?? [];
    if (spent.length === 0 || this.triesLeft-- <= 0) return false;
    const first = leastBy(spent, (routes) => routes.at(-1)?.stops.at(-1)?.leave ?? Infinity);
    const trips = [...first.map((route) => route.stops), trip];
    const longer = { ...type, max_trips: trips.length };
    return new Scheduler(this.problem, longer, ordersAt(this.problem, trips.flat())).costOf(trips) < Infinity;
  }
}
