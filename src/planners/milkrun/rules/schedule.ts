/** The evaluator for stops and orders by their ids: what a plan, the desk and an explanation need of a truck's day. */
import { lookUp, sum } from '../../../core/collections.ts';
import type { Leg } from '../../../core/legs.ts';
import type { MilkrunProblem, Order, VehicleType } from '../model.ts';
import type { Route, UntimedStop } from '../plan.ts';
import { NONE } from './company.ts';
import { DockBook, NO_STAYS } from './docks.ts';
import { type Circumstances, evaluate, Evaluation } from './evaluate.ts';
import type { Window } from './hours.ts';
import { compile } from './instance.ts';
import { placePallets } from './loading.ts';
import type { Breach, Log } from './log.ts';
import { type PriceLine, priceLines, tripCosts } from './price-lines.ts';
import type { GivenTimes } from './timing.ts';
import { Tour } from './tour.ts';
import { type CompiledType, SLACK } from './vehicle-type.ts';

/** A truck's trips in their order, none of them empty. */
export type Trips = readonly (readonly UntimedStop[])[];

export type ScheduledStop = Log['stops'][number] & {
  leave: number;
  /** When work may begin, as the orders and the hours that it falls in have it. */
  earliest: number;
  latest: number;
  /** All the hours of its place that the work may use, where those are more than `opens` to `closes`. */
  hours: Window[] | null;
};

export interface Schedule {
  cost: number;
  /** By trip. The first has the truck's costs for the day. */
  tripCosts: number[];
  price: PriceLine[];
  breaches: Breach[];
  setOff: number;
  finish: number;
  drivingMinutes: number;
  /** The stops of all trips, and last the end. */
  stops: ScheduledStop[];
}

/** Judges any trips that collect the same orders, and deliver each later in the same trip. It waits for `problem.booked`. */
export class Scheduler {
  readonly type: CompiledType;
  private readonly ids: string[];
  private readonly tour: Tour;
  private readonly around: Circumstances;
  private evaluation: Evaluation | undefined;

  /** With `isFinal`, it takes the time to look for the best start all through the day. */
  constructor(problem: MilkrunProblem, type: VehicleType, orders: Order[], isFinal = false) {
    const instance = compile(problem, orders, [type]);
    instance.sweepsSetOff ||= isFinal;
    this.ids = orders.map(({ id }) => id);
    this.type = instance.types[0];
    this.tour = new Tour(instance);
    this.around = { book: instance.docks && new DockBook(instance.docks), held: NO_STAYS, growing: NONE };
  }

  /** Infinite if a rule is broken. */
  costOf(trips: Trips): number {
    const evaluation = this.load(trips);
    evaluate(this.tour, this.type, evaluation, this.around);
    return evaluation.cost;
  }

  scheduleOf(trips: Trips, given?: GivenTimes): Schedule {
    const { tour, type } = this;
    const evaluation = this.load(trips);
    const log: Log = { breaches: [], stops: [] };
    evaluate(tour, type, evaluation, this.around, log, given);
    const { cost, chosen } = evaluation;
    return {
      cost,
      tripCosts: tripCosts(tour, type, evaluation),
      price: priceLines(tour, type, evaluation),
      breaches: log.breaches,
      setOff: chosen.setOff,
      finish: chosen.finish,
      drivingMinutes: chosen.driven,
      stops: log.stops.map((timed, index) => {
        const stop = index + 1;
        const hours = type.hours?.[tour.place[stop]]?.windows(tour.lastDay[stop]) ?? null;
        const window = hours?.find(({ to }) => timed.begin <= to + SLACK) ?? hours?.at(-1);
        return {
          ...timed,
          leave: timed.begin + tour.workMinutes[stop],
          earliest: Math.max(tour.earliest[stop], window?.from ?? 0),
          latest: Math.min(tour.latest[stop], window?.to ?? Infinity),
          hours,
        };
      }),
    };
  }

  private load(trips: Trips): Evaluation {
    const { ids, tour } = this;
    const [pickupStop, deliveryStop, trip] = [1, 2, 3].map(() => new Map<string, number>());
    let stop = 0;
    trips.forEach((stops, index) => {
      for (const { pickup, deliver } of stops) {
        stop++;
        for (const id of deliver) deliveryStop.set(id, stop);
        for (const id of pickup) pickupStop.set(id, stop);
        for (const id of pickup) trip.set(id, index);
      }
    });
    const each = (values: Map<string, number>): number[] => ids.map((id) => lookUp(values, id));
    tour.setRides({
      orders: [...ids.keys()],
      pickupStop: each(pickupStop),
      deliveryStop: each(deliveryStop),
      trip: each(trip),
    });
    tour.sumStops();
    return (this.evaluation ??= new Evaluation(tour));
  }
}

export const ordersAt = (problem: MilkrunProblem, stops: readonly UntimedStop[]): Order[] =>
  stops.flatMap((stop) => stop.pickup).map((id) => lookUp(problem.orders, id));

export const scheduleOf = (problem: MilkrunProblem, type: VehicleType, trips: Trips, given?: GivenTimes): Schedule =>
  new Scheduler(problem, type, ordersAt(problem, trips.flat())).scheduleOf(trips, given);

/** With the times that the truck's routes have: they may have been made for a later start, or beside other trucks. */
export function scheduleAsPlanned(problem: MilkrunProblem, routes: readonly Route[]): Schedule {
  const type = lookUp(problem.vehicleTypes, routes[0].vehicleType);
  const trips = routes.map((route) => route.stops);
  const stops = trips.flat();
  const scheduler = new Scheduler(problem, type, ordersAt(problem, stops));
  const { begin, arrive } = stops[0];
  // Nobody sets off at midnight to wait at the first gate.
  const setOff = routes[0].setOff ?? setOffFor(scheduler, trips, scheduler.type.picksSetOff ? arrive : begin);
  return scheduler.scheduleOf(trips, { setOff, begins: stops.map((stop) => stop.begin) });
}

/** The start that reaches the first stop at `arrive`. In traffic, how long that takes depends on the start itself. */
function setOffFor(scheduler: Scheduler, trips: Trips, arrive: number): number {
  const arrivalFrom = (setOff: number): number => scheduler.scheduleOf(trips, { setOff, begins: [] }).stops[0].arrive;
  if (scheduler.type.row.start === null) return arrive;
  if (!scheduler.type.traffic) return arrive - arrivalFrom(0);
  let [early, late] = [Math.min(0, arrive - arrivalFrom(0)), arrive];
  while (late - early > SLACK / 100) {
    const middle = (early + late) / 2;
    if (arrivalFrom(middle) > arrive) late = middle;
    else early = middle;
  }
  return early;
}

export interface BuildOptions {
  /** By trip: its orders from front to back, where that was set by hand. */
  deckOrders?: readonly (readonly string[] | undefined)[];
  given?: GivenTimes;
}

/** A truck's routes, without its number. */
export function buildTruck(
  problem: MilkrunProblem,
  type: VehicleType,
  trips: Trips,
  { deckOrders, given }: BuildOptions = {},
): Route[] {
  const scheduler = new Scheduler(problem, type, ordersAt(problem, trips.flat()), true);
  const schedule = scheduler.scheduleOf(trips, given);
  return trips.map((sequence, trip) => {
    const before = sum(trips.slice(0, trip), (stops) => stops.length);
    return {
      vehicleType: type.id,
      trip: trip + 1,
      setOff: trip === 0 && scheduler.type.picksSetOff ? schedule.setOff : undefined,
      cost: schedule.tripCosts[trip],
      stops: sequence.map(({ place, pickup, deliver }, index) => {
        const { arrive, begin, leave } = schedule.stops[before + index];
        const isStart = before + index === 0 && type.start === null;
        return { place, arrive: isStart ? begin : arrive, begin, leave, pickup, deliver };
      }),
      pallets: placePallets(type, ordersAt(problem, sequence), sequence, deckOrders?.[trip]),
    };
  });
}

const NO_LEG: Leg = { km: 0, minutes: 0, cost: 0 };

/** The leg into each stop of a truck's day, and last the one to its end place. Their minutes are those of empty roads. */
export function legsOf({ places, roads }: MilkrunProblem, type: VehicleType, stops: readonly UntimedStop[]): Leg[] {
  const path = [type.start, ...stops.map((stop) => stop.place), type.end];
  return path.slice(1).map((to, index) => {
    const from = path[index];
    return from === null || to === null ? NO_LEG : roads.leg(type, lookUp(places, from), lookUp(places, to));
  });
}
