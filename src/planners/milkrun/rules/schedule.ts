/** The evaluator for stops and orders by their ids: what a plan, the desk and an explanation need of a trip. */
import { lookUp } from '../../../core/collections.ts';
import type { Leg } from '../../../core/legs.ts';
import type { MilkrunProblem, Order, VehicleType } from '../model.ts';
import type { Route, UntimedStop } from '../plan.ts';
import { type Breach, evaluate, Evaluation, type Log } from './evaluate.ts';
import { compile } from './instance.ts';
import { placePallets } from './loading.ts';
import { Trip } from './trip.ts';
import type { CompiledType } from './vehicle-type.ts';

export interface Schedule {
  cost: number;
  breaches: Breach[];
  /** Each stop, and last the end. Work may begin from `earliest` to `latest`. */
  stops: (Log['stops'][number] & { leave: number; earliest: number; latest: number })[];
}

/** Judges any sequence of stops that collects the same orders, and delivers each at a later stop. */
export class Scheduler {
  private readonly ids: string[];
  private readonly type: CompiledType;
  private readonly trip: Trip;
  private evaluation: Evaluation | undefined;

  constructor(problem: MilkrunProblem, type: VehicleType, orders: Order[]) {
    const instance = compile(problem, orders, [type]);
    this.ids = orders.map(({ id }) => id);
    this.type = instance.types[0];
    this.trip = new Trip(instance);
  }

  /** Infinite if a rule is broken. */
  costOf(stops: readonly UntimedStop[]): number {
    const evaluation = this.load(stops);
    evaluate(this.trip, this.type, evaluation);
    return evaluation.cost;
  }

  scheduleOf(sequence: readonly UntimedStop[]): Schedule {
    const { trip, type } = this;
    const evaluation = this.load(sequence);
    const logFrom = (shiftStart: number): Log => {
      const log = { breaches: [], stops: [] };
      evaluate(trip, { ...type, shiftStart }, evaluation, log);
      return log;
    };
    const early = logFrom(type.shiftStart);
    const { breaches, stops } = evaluation.setOff > type.shiftStart ? logFrom(evaluation.setOff) : early;
    return {
      cost: evaluation.cost,
      breaches,
      stops: stops.map((stop, index) => ({
        ...stop,
        leave: evaluation.leave[index + 1],
        earliest: trip.earliest[index + 1],
        latest: trip.latest[index + 1],
      })),
    };
  }

  private load(stops: readonly UntimedStop[]): Evaluation {
    const { ids, trip } = this;
    const stopsOf = (work: 'pickup' | 'deliver'): number[] => {
      const stopOf = new Map<string, number>();
      stops.forEach((stop, index) => stop[work].forEach((id) => stopOf.set(id, index + 1)));
      return ids.map((id) => lookUp(stopOf, id));
    };
    trip.setRides({ orders: [...ids.keys()], pickupStop: stopsOf('pickup'), deliveryStop: stopsOf('deliver') });
    trip.sumStops();
    return (this.evaluation ??= new Evaluation(trip));
  }
}

export const ordersAt = (problem: MilkrunProblem, stops: readonly UntimedStop[]): Order[] =>
  stops.flatMap((stop) => stop.pickup).map((id) => lookUp(problem.orders, id));

export const scheduleOf = (problem: MilkrunProblem, type: VehicleType, stops: readonly UntimedStop[]): Schedule =>
  new Scheduler(problem, type, ordersAt(problem, stops)).scheduleOf(stops);

export function buildRoute(
  problem: MilkrunProblem,
  type: VehicleType,
  sequence: readonly UntimedStop[],
  deckOrder?: readonly string[],
): Route {
  const { cost, stops } = scheduleOf(problem, type, sequence);
  return {
    vehicleType: type.id,
    cost,
    stops: sequence.map(({ place, pickup, deliver }, index) => {
      const { arrive, begin, leave } = stops[index];
      return { place, arrive: index === 0 && type.start === null ? begin : arrive, begin, leave, pickup, deliver };
    }),
    pallets: placePallets(type, ordersAt(problem, sequence), sequence, deckOrder),
  };
}

const NO_LEG: Leg = { km: 0, minutes: 0, cost: 0 };

/** The leg into each visit, and last the one to the truck's end place. */
export function legsOf({ places, roads }: MilkrunProblem, type: VehicleType, stops: readonly UntimedStop[]): Leg[] {
  const path = [type.start, ...stops.map((stop) => stop.place), type.end];
  return path.slice(1).map((to, index) => {
    const from = path[index];
    return from === null || to === null ? NO_LEG : roads.leg(type, lookUp(places, from), lookUp(places, to));
  });
}
