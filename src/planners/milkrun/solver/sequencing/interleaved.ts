/** The best order of stops when pickups and deliveries may interleave: branch and bound, for a handful of orders. */
import { tripCost } from '../../rules/cost.ts';
import type { Instance } from '../../rules/instance.ts';
import { keepsLocks } from '../../rules/locks.ts';
import { SLACK, type Vehicle } from '../../rules/vehicle.ts';
import type { DraftRoute } from '../draft.ts';
import { PARAMETERS } from '../parameters.ts';
import { Tour } from '../search/tour.ts';
import { type Sequencer, UNDECIDED } from './sequencer.ts';

const MOST = PARAMETERS.sequencing.interleaved;

/** A partial route. Its last stop may still take more work. */
interface Prefix {
  place: number;
  earliest: number;
  latest: number;
  minutes: number;
  stop: number;
  arrival: number;
  cost: number;
  kg: number;
  metres: number;
  /** The last event at this stop. Deliveries count from 0 and pickups follow, so rising events unload first. */
  event: number;
  /** Bits by position in the load. */
  collected: number;
  delivered: number;
}

export class InterleavedSequencer implements Sequencer {
  private readonly instance: Instance;
  private readonly shortcuts: Instance;
  private readonly tour: Tour;
  private best: DraftRoute = { vehicle: 0, cost: Infinity, orders: [], pickupStop: [], deliveryStop: [] };

  /** `shortcuts` is the instance with every leg as short as any path makes it. */
  constructor(instance: Instance, shortcuts: Instance) {
    this.instance = instance;
    this.shortcuts = shortcuts;
    this.tour = new Tour(instance);
  }

  route(): DraftRoute {
    return this.best;
  }

  cheapest(load: ArrayLike<number>, count: number, vehicleIndex: number): number {
    const { instance } = this;
    const { stride } = instance;
    const vehicle = instance.vehicles[vehicleIndex];
    const orders = Array.from({ length: count }, (_, at) => load[at]);
    if (orders.some((order) => vehicle.metres[order] === Infinity)) return Infinity;
    if (instance.locks && !keepsLocks(instance.locks, orders, count)) return Infinity;
    if (count > MOST.orders) return UNDECIDED;
    const factor = Math.max(...orders.map((order) => instance.costFactor[order]));
    const trial: DraftRoute = { vehicle: vehicleIndex, cost: Infinity, orders, pickupStop: [], deliveryStop: [] };
    this.best = trial;
    let steps = 0;

    const extend = (route: Prefix): void => {
      const leave = Math.max(route.arrival, route.earliest) + route.minutes;
      const least = tripCost(vehicle, this.leastCost(route, leave, orders, vehicleIndex), factor, route.stop);
      if (++steps > MOST.steps || least >= this.best.cost * (1 - 1e-13)) return;
      if (route.delivered === (1 << count) - 1) {
        const leg = route.place * stride + instance.end;
        const unchecked = tripCost(vehicle, route.cost + vehicle.legCost[leg], factor, route.stop);
        if (leave + vehicle.legMinutes[leg] > vehicle.shiftEnd + SLACK || unchecked >= this.best.cost) return;
        // The relaxed instance only asks that the metres add up: `packDeck` may give up, and a bound may not rest on that.
        const cost = instance === this.shortcuts ? unchecked : this.evaluatedCost(trial);
        if (cost < this.best.cost)
          this.best = { ...trial, cost, pickupStop: [...trial.pickupStop], deliveryStop: [...trial.deliveryStop] };
        return;
      }
      // Joining the present stop is tried first, since it costs nothing.
      for (const joins of [true, false]) {
        for (let event = joins ? route.event + 1 : 0; event < 2 * count; event++) {
          const next = this.after(route, leave, orders, vehicle, event, joins);
          if (!next) continue;
          (event < count ? trial.deliveryStop : trial.pickupStop)[event % count] = next.stop;
          extend(next);
        }
      }
    };

    const nothing = {
      earliest: 0,
      latest: Infinity,
      minutes: 0,
      stop: 0,
      kg: 0,
      metres: 0,
      collected: 0,
      delivered: 0,
    };
    extend({
      ...nothing,
      place: instance.start,
      arrival: vehicle.shiftStart,
      cost: vehicle.fixedCost,
      event: 2 * count,
    });
    return steps > MOST.steps ? UNDECIDED : this.best.cost;
  }

  /** Null if the event is not due, or breaks a limit. */
  private after(
    route: Prefix,
    leave: number,
    orders: number[],
    vehicle: Vehicle,
    event: number,
    joins: boolean,
  ): Prefix | null {
    const { instance } = this;
    const isPickup = event >= orders.length;
    const bit = 1 << (event % orders.length);
    if (isPickup ? route.collected & bit : !(route.collected & ~route.delivered & bit)) return null;
    const order = orders[event % orders.length];
    const place = (isPickup ? instance.supplier : instance.destination)[order];
    if (joins && place !== route.place) return null;
    const sign = isPickup ? 1 : -1;
    const leg = route.place * instance.stride + place;
    const next: Prefix = {
      place,
      earliest: Math.max(joins ? route.earliest : 0, (isPickup ? instance.pickupFrom : instance.deliverFrom)[order]),
      latest: Math.min(joins ? route.latest : Infinity, (isPickup ? instance.pickupBy : instance.deliverBy)[order]),
      minutes:
        (joins ? route.minutes : instance.stopMinutes[place]) +
        (isPickup ? instance.loadMinutes : instance.unloadMinutes)[order],
      stop: route.stop + (joins ? 0 : 1),
      arrival: joins ? route.arrival : leave + vehicle.legMinutes[leg],
      cost: route.cost + vehicle.legCost[leg],
      kg: route.kg + sign * instance.kg[order],
      metres: route.metres + sign * vehicle.metres[order],
      event,
      collected: route.collected | bit,
      delivered: route.delivered | (isPickup ? 0 : bit),
    };
    const fits = next.kg <= vehicle.payload && next.metres <= vehicle.deckMetres;
    return fits && Math.max(next.arrival, next.earliest) <= next.latest + SLACK ? next : null;
  }

  /** The route must at least finish its longest errand. Infinite if one can no longer be on time. */
  private leastCost(route: Prefix, leave: number, orders: number[], vehicleIndex: number): number {
    const { supplier, destination, pickupBy, deliverBy, stride, end } = this.instance;
    const { legCost, legMinutes } = this.shortcuts.vehicles[vehicleIndex];
    const here = route.place * stride;
    let rest = 0;
    for (let at = 0; at < orders.length; at++) {
      if (route.delivered & (1 << at)) continue;
      const order = orders[at];
      const isAboard = (route.collected & (1 << at)) !== 0;
      const next = (isAboard ? destination : supplier)[order];
      if (next !== route.place && leave + legMinutes[here + next] > (isAboard ? deliverBy : pickupBy)[order] + SLACK)
        return Infinity;
      rest = Math.max(
        rest,
        legCost[here + next] + legCost[next * stride + destination[order]] + legCost[destination[order] * stride + end],
      );
    }
    return route.cost + rest;
  }

  private evaluatedCost(route: DraftRoute): number {
    this.tour.copyFrom(route);
    this.tour.refresh(route.vehicle);
    return this.tour.cost;
  }
}
