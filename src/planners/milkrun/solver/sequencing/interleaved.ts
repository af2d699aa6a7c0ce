/** The best order of stops when pickups and deliveries may interleave: branch and bound, for a handful of orders. */
import { leastCost, sendingCost } from '../../rules/cost.ts';
import type { Instance } from '../../rules/instance.ts';
import { keepsLocks } from '../../rules/locks.ts';
import { SLACK, type CompiledType } from '../../rules/vehicle-type.ts';
import type { IndexedTour } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { SearchTour } from '../search/search-tour.ts';
import { type Sequencer, UNDECIDED } from './sequencer.ts';

const MOST = PARAMETERS.sequencing.interleaved;

/** A partial tour. Its last stop may still take more work. */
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
  private readonly trial: SearchTour;
  private best: IndexedTour = { typeIndex: 0, cost: Infinity, orders: [], pickupStop: [], deliveryStop: [] };

  /** `shortcuts` is the instance with every leg as short as any path makes it. */
  constructor(instance: Instance, shortcuts: Instance) {
    this.instance = instance;
    this.shortcuts = shortcuts;
    this.trial = new SearchTour(instance);
  }

  tour(): IndexedTour {
    return this.best;
  }

  cheapest(load: ArrayLike<number>, count: number, typeIndex: number): number {
    const { instance } = this;
    const { stride } = instance;
    const type = instance.types[typeIndex];
    const orders = Array.from({ length: count }, (_, at) => load[at]);
    if (orders.some((order) => type.metres[order] === Infinity)) return Infinity;
    if (instance.locks && !keepsLocks(instance.locks, orders, count)) return Infinity;
    if (count > MOST.orders) return UNDECIDED;
    const factor = Math.max(...orders.map((order) => instance.costFactor[order]));
    const trial: IndexedTour = { typeIndex, cost: Infinity, orders, pickupStop: [], deliveryStop: [] };
    this.best = trial;
    let steps = 0;

    const extend = (tour: Prefix): void => {
      const leave = Math.max(tour.arrival, tour.earliest) + tour.minutes;
      const least = leastCost(type, this.leastDriving(tour, leave, orders, typeIndex), factor, tour.stop);
      if (++steps > MOST.steps || least >= this.best.cost * (1 - 1e-13)) return;
      if (tour.delivered === (1 << count) - 1) {
        const leg = tour.place * stride + instance.end;
        const unchecked = leastCost(type, tour.cost + type.legCost[leg], factor, tour.stop);
        if (leave + type.legMinutes[leg] > type.shiftEnd + SLACK || unchecked >= this.best.cost) return;
        // The relaxed instance only asks that the metres add up: `packDeck` may give up, and a bound may not rest on that.
        const cost = instance === this.shortcuts ? unchecked : this.evaluatedCost(trial);
        if (cost < this.best.cost)
          this.best = { ...trial, cost, pickupStop: [...trial.pickupStop], deliveryStop: [...trial.deliveryStop] };
        return;
      }
      // Joining the present stop is tried first, since it costs nothing.
      for (const joins of [true, false]) {
        for (let event = joins ? tour.event + 1 : 0; event < 2 * count; event++) {
          const next = this.after(tour, leave, orders, type, event, joins);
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
      arrival: type.shiftStart,
      cost: sendingCost(type, orders, count),
      event: 2 * count,
    });
    return steps > MOST.steps ? UNDECIDED : this.best.cost;
  }

  /** Null if the event is not due, or breaks a limit. */
  private after(
    tour: Prefix,
    leave: number,
    orders: number[],
    type: CompiledType,
    event: number,
    joins: boolean,
  ): Prefix | null {
    const { instance } = this;
    const isPickup = event >= orders.length;
    const bit = 1 << (event % orders.length);
    if (isPickup ? tour.collected & bit : !(tour.collected & ~tour.delivered & bit)) return null;
    const order = orders[event % orders.length];
    const place = (isPickup ? instance.supplier : instance.destination)[order];
    if (joins && place !== tour.place) return null;
    const sign = isPickup ? 1 : -1;
    const leg = tour.place * instance.stride + place;
    const next: Prefix = {
      place,
      earliest: Math.max(joins ? tour.earliest : 0, (isPickup ? instance.pickupFrom : instance.deliverFrom)[order]),
      latest: Math.min(joins ? tour.latest : Infinity, (isPickup ? instance.pickupBy : instance.deliverBy)[order]),
      minutes:
        (joins ? tour.minutes : instance.stopMinutes[place]) +
        (isPickup ? instance.loadMinutes : instance.unloadMinutes)[order],
      stop: tour.stop + (joins ? 0 : 1),
      arrival: joins ? tour.arrival : leave + type.legMinutes[leg],
      cost: tour.cost + type.legCost[leg],
      kg: tour.kg + sign * instance.kg[order],
      metres: tour.metres + sign * type.metres[order],
      event,
      collected: tour.collected | bit,
      delivered: tour.delivered | (isPickup ? 0 : bit),
    };
    const fits = next.kg <= type.payload && next.metres <= type.deckMetres;
    return fits && Math.max(next.arrival, next.earliest) <= next.latest + SLACK ? next : null;
  }

  /** The tour must at least finish its longest errand. Infinite if one can no longer be on time. */
  private leastDriving(tour: Prefix, leave: number, orders: number[], typeIndex: number): number {
    const { supplier, destination, pickupBy, deliverBy, stride, end } = this.instance;
    const { legCost, legMinutes } = this.shortcuts.types[typeIndex];
    const here = tour.place * stride;
    let rest = 0;
    for (let at = 0; at < orders.length; at++) {
      if (tour.delivered & (1 << at)) continue;
      const order = orders[at];
      const isAboard = (tour.collected & (1 << at)) !== 0;
      const next = (isAboard ? destination : supplier)[order];
      if (next !== tour.place && leave + legMinutes[here + next] > (isAboard ? deliverBy : pickupBy)[order] + SLACK)
        return Infinity;
      rest = Math.max(
        rest,
        legCost[here + next] + legCost[next * stride + destination[order]] + legCost[destination[order] * stride + end],
      );
    }
    return tour.cost + rest;
  }

  private evaluatedCost(tour: IndexedTour): number {
    this.trial.copyFrom(tour);
    this.trial.refresh();
    return this.trial.cost;
  }
}
