/** The evaluator for stops and orders by their ids: what a plan, the desk and an explanation need of a trip. */
import { lookUp } from '../../../core/collections.ts';
import type { Leg } from '../../../core/legs.ts';
import type { MilkrunProblem, Order, Truck } from '../model.ts';
import type { Route, Visit } from '../plan.ts';
import { type Breach, evaluate, Evaluation, type Log } from './evaluate.ts';
import { compile } from './instance.ts';
import { placePallets } from './loading.ts';
import { Trip } from './trip.ts';
import type { Vehicle } from './vehicle.ts';

export interface Schedule {
  cost: number;
  breaches: Breach[];
  /** Each stop, and last the end. Work may begin from `earliest` to `latest`. */
  stops: (Log['stops'][number] & { leave: number; earliest: number; latest: number })[];
}

/** Judges any sequence of stops that collects the same orders, and delivers each at a later stop. */
export class Scheduler {
  private readonly ids: string[];
  private readonly vehicle: Vehicle;
  private readonly trip: Trip;
  private evaluation: Evaluation | undefined;

  constructor(problem: MilkrunProblem, truck: Truck, orders: Order[]) {
    const instance = compile(problem, orders, [truck]);
    this.ids = orders.map(({ id }) => id);
    this.vehicle = instance.vehicles[0];
    this.trip = new Trip(instance);
  }

  /** Infinite if a rule is broken. */
  costOf(visits: readonly Visit[]): number {
    const evaluation = this.load(visits);
    evaluate(this.trip, this.vehicle, evaluation);
    return evaluation.cost;
  }

  scheduleOf(visits: readonly Visit[]): Schedule {
    const { trip, vehicle } = this;
    const evaluation = this.load(visits);
    const logFrom = (shiftStart: number): Log => {
      const log = { breaches: [], stops: [] };
      evaluate(trip, { ...vehicle, shiftStart }, evaluation, log);
      return log;
    };
    const early = logFrom(vehicle.shiftStart);
    const { breaches, stops } = evaluation.setOff > vehicle.shiftStart ? logFrom(evaluation.setOff) : early;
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

  private load(visits: readonly Visit[]): Evaluation {
    const { ids, trip } = this;
    const stopsOf = (work: 'pickup' | 'deliver'): number[] => {
      const stopOf = new Map<string, number>();
      visits.forEach((visit, index) => visit[work].forEach((id) => stopOf.set(id, index + 1)));
      return ids.map((id) => lookUp(stopOf, id));
    };
    trip.setRides({ orders: [...ids.keys()], pickupStop: stopsOf('pickup'), deliveryStop: stopsOf('deliver') });
    trip.sumStops();
    return (this.evaluation ??= new Evaluation(trip));
  }
}

export const ordersAt = (problem: MilkrunProblem, visits: readonly Visit[]): Order[] =>
  visits.flatMap((visit) => visit.pickup).map((id) => lookUp(problem.orders, id));

export const scheduleOf = (problem: MilkrunProblem, truck: Truck, visits: readonly Visit[]): Schedule =>
  new Scheduler(problem, truck, ordersAt(problem, visits)).scheduleOf(visits);

export function buildRoute(
  problem: MilkrunProblem,
  truck: Truck,
  visits: readonly Visit[],
  deckOrder?: readonly string[],
): Route {
  const { cost, stops } = scheduleOf(problem, truck, visits);
  return {
    vehicleType: truck.id,
    cost,
    stops: visits.map(({ place, pickup, deliver }, index) => {
      const { arrive, begin, leave } = stops[index];
      return { place, arrive: index === 0 && truck.start === null ? begin : arrive, begin, leave, pickup, deliver };
    }),
    pallets: placePallets(truck, ordersAt(problem, visits), visits, deckOrder),
  };
}

const NO_LEG: Leg = { km: 0, minutes: 0, cost: 0 };

/** The leg into each visit, and last the one to the truck's end place. */
export function legsOf({ places, roads }: MilkrunProblem, truck: Truck, visits: readonly Visit[]): Leg[] {
  const path = [truck.start, ...visits.map((visit) => visit.place), truck.end];
  return path.slice(1).map((to, index) => {
    const from = path[index];
    return from === null || to === null ? NO_LEG : roads.leg(truck, lookUp(places, from), lookUp(places, to));
  });
}
