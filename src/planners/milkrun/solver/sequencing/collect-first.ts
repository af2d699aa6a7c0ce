/**
 * The best order of stops when all pickups come first. A dynamic programme over subsets of stops, run backwards, gives
 * each partial tour the least that the rest can cost and the latest that it can start. A depth-first search between
 * those two limits then rarely turns back.
 */
import { lowestBit } from '../../../../toolkit/bits.ts';
import { leastCost, sendingCost } from '../../rules/cost.ts';
import { evaluate, Evaluation, fits } from '../../rules/evaluate.ts';
import type { Instance } from '../../rules/instance.ts';
import { type Rides, Tour } from '../../rules/tour.ts';
import { SLACK, type CompiledType } from '../../rules/vehicle-type.ts';
import type { IndexedTour } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { type Sequencer, UNDECIDED } from './sequencer.ts';

/** In each of the two phases. */
const MOST_STOPS = 12;
/** A state is the stops still to come in its phase, as bits, and the present stop. */
const STOP_BITS = 4;
const STATES = 1 << (MOST_STOPS + STOP_BITS);
/** Pickup stops count from 0, and delivery stops from here. */
const DELIVERY = 1 << STOP_BITS;
const NODES = 2 * DELIVERY;
const MOST_STEPS = PARAMETERS.sequencing.collectFirstSteps;

// Shared by all sequencers, since direct shipping makes hundreds. Delivery states follow the pickup states.
const restCost = new Float64Array(2 * STATES);
const latestBegin = new Float64Array(2 * STATES);
const legCost = new Float64Array(NODES * NODES);
const legMinutes = new Float64Array(NODES * NODES);

export class CollectFirstSequencer implements Sequencer {
  private readonly instance: Instance;
  private readonly place = new Int32Array(NODES);
  private readonly earliest = new Float64Array(NODES);
  private readonly latest = new Float64Array(NODES);
  private readonly work = new Float64Array(NODES);
  private readonly path = new Int32Array(NODES);
  private readonly bestPath = new Int32Array(NODES);
  /** The load with its stops in no particular sequence, and the same along a path. */
  private readonly load: Tour;
  private readonly trial: Tour;
  /** By place: its stop in the phase that is being gathered, or 0. */
  private readonly stopAt: Int32Array;
  private evaluation: Evaluation;
  private typeIndex = 0;
  private pickups = 0;
  private deliveries = 0;
  private bestCost = Infinity;
  /** A path's fixed cost and legs must be under this to beat the best. */
  private best = Infinity;
  private steps = 0;

  constructor(instance: Instance) {
    this.instance = instance;
    this.load = new Tour(instance);
    this.trial = new Tour(instance);
    this.stopAt = new Int32Array(instance.places.length);
    this.evaluation = new Evaluation(this.load);
  }

  cheapest(orders: ArrayLike<number>, count: number, typeIndex: number): number {
    const { instance, place } = this;
    const type = instance.types[typeIndex];
    this.typeIndex = typeIndex;
    this.gather(orders, count);
    if (!fits(this.load, type, this.evaluation)) return Infinity;
    const { pickups, deliveries } = this;
    if (pickups > MOST_STOPS || deliveries > MOST_STOPS) return UNDECIDED;
    this.copyStops(0, 1, pickups);
    this.copyStops(DELIVERY, pickups + 1, deliveries);

    this.copyLegs(type, 0, pickups, 0, pickups);
    this.copyLegs(type, 0, pickups, DELIVERY, deliveries);
    this.copyLegs(type, DELIVERY, deliveries, DELIVERY, deliveries);
    for (let stop = 0; stop < deliveries; stop++) {
      const node = DELIVERY + stop;
      const leg = place[node] * instance.stride + instance.end;
      restCost[STATES + stop] = type.legCost[leg];
      latestBegin[STATES + stop] = Math.min(
        this.latest[node],
        type.shiftEnd + SLACK - type.legMinutes[leg] - this.work[node],
      );
    }
    this.fillPhase(DELIVERY, deliveries, STATES);
    for (let stop = 0; stop < pickups; stop++) this.fillState(stop, stop, (1 << deliveries) - 1, DELIVERY, STATES);
    this.fillPhase(0, pickups, 0);

    this.best = this.bestCost = Infinity;
    this.steps = 0;
    this.extend(type, 0, instance.start, (1 << pickups) - 1, type.shiftStart, sendingCost(type, orders, count));
    return this.steps > MOST_STEPS ? UNDECIDED : this.bestCost;
  }

  tour(): IndexedTour {
    return { typeIndex: this.typeIndex, cost: this.bestCost, ...this.ridesAlong(this.bestPath) };
  }

  private ridesAlong(path: Int32Array): Rides {
    const { orders, pickupStop, deliveryStop, orderCount } = this.load;
    const rides: Rides = { orders: [], pickupStop: [], deliveryStop: [] };
    for (let at = 0; at < orderCount; at++) {
      rides.orders.push(orders[at]);
      rides.pickupStop.push(path.indexOf(pickupStop[at] - 1) + 1);
      rides.deliveryStop.push(path.indexOf(DELIVERY + deliveryStop[at] - this.pickups - 1, this.pickups) + 1);
    }
    return rides;
  }

  /** Makes one stop of the orders at each place. */
  private gather(orders: ArrayLike<number>, count: number): void {
    const { load, instance } = this;
    load.reserve(count);
    if (this.evaluation.metres.length < load.place.length) this.evaluation = new Evaluation(load);
    load.orderCount = count;
    load.tripCount = 1;
    for (let at = 0; at < count; at++) load.orders[at] = orders[at];
    this.pickups = this.numberStops(instance.supplier, load.pickupStop, 0);
    load.stopCount = this.numberStops(instance.destination, load.deliveryStop, this.pickups);
    this.deliveries = load.stopCount - this.pickups;
    load.sumStops();
  }

  /** Returns the last number given. */
  private numberStops(placeOf: Int32Array, stops: Int32Array, last: number): number {
    const { stopAt } = this;
    const { orders, orderCount } = this.load;
    for (let at = 0; at < orderCount; at++) stops[at] = stopAt[placeOf[orders[at]]] ||= ++last;
    for (let at = 0; at < orderCount; at++) stopAt[placeOf[orders[at]]] = 0;
    return last;
  }

  private copyStops(firstNode: number, firstStop: number, count: number): void {
    const { place, earliest, latest, workMinutes } = this.load;
    for (let node = firstNode, stop = firstStop; stop < firstStop + count; node++, stop++) {
      this.place[node] = place[stop];
      this.earliest[node] = earliest[stop];
      this.latest[node] = latest[stop] + SLACK;
      this.work[node] = workMinutes[stop];
    }
  }

  private copyLegs(type: CompiledType, firstFrom: number, froms: number, firstTo: number, tos: number): void {
    const { place } = this;
    for (let from = firstFrom; from < firstFrom + froms; from++) {
      const row = place[from] * this.instance.stride;
      for (let to = firstTo; to < firstTo + tos; to++) {
        legCost[from * NODES + to] = type.legCost[row + place[to]];
        legMinutes[from * NODES + to] = type.legMinutes[row + place[to]];
      }
    }
  }

  private fillPhase(firstNode: number, stops: number, firstState: number): void {
    const all = (1 << stops) - 1;
    for (let rest = 1; rest < all; rest++) {
      for (let others = all ^ rest; others !== 0; others &= others - 1) {
        const stop = lowestBit(others);
        this.fillState(firstState + (rest << STOP_BITS) + stop, firstNode + stop, rest, firstNode, firstState);
      }
    }
  }

  /** The state at `node` when the stops `rest` of the phase that starts at `firstNode` are still to come. */
  private fillState(state: number, node: number, rest: number, firstNode: number, firstState: number): void {
    const { earliest } = this;
    const row = node * NODES + firstNode;
    const earliestLeave = earliest[node] + this.work[node];
    let cost = Infinity;
    let latestLeave = -Infinity;
    for (let bits = rest; bits !== 0; bits &= bits - 1) {
      const next = lowestBit(bits);
      const nextState = firstState + ((rest ^ (1 << next)) << STOP_BITS) + next;
      const leave = latestBegin[nextState] - legMinutes[row + next];
      if (leave < earliestLeave || latestBegin[nextState] < earliest[firstNode + next]) continue;
      if (leave > latestLeave) latestLeave = leave;
      const through = legCost[row + next] + restCost[nextState];
      if (through < cost) cost = through;
    }
    restCost[state] = cost;
    const begin = latestLeave - this.work[node];
    latestBegin[state] = begin < this.latest[node] ? begin : this.latest[node];
  }

  /** Tries the stops of `rest` next, the most promising first. `depth` stops are made, the last at `here`. */
  private extend(type: CompiledType, depth: number, here: number, rest: number, time: number, cost: number): void {
    const { place, pickups, deliveries } = this;
    const row = here * this.instance.stride;
    if (depth === pickups + deliveries) return this.finish(type, cost + type.legCost[row + this.instance.end]);
    if (depth === pickups) rest = (1 << deliveries) - 1;
    const firstNode = depth < pickups ? 0 : DELIVERY;
    const firstState = depth < pickups ? 0 : STATES;
    for (let untried = rest; ++this.steps <= MOST_STEPS;) {
      let chosen = -1;
      let chosenBegin = 0;
      let least = this.best * (1 - 1e-13);
      for (let bits = untried; bits !== 0; bits &= bits - 1) {
        const stop = lowestBit(bits);
        const state = firstState + ((rest ^ (1 << stop)) << STOP_BITS) + stop;
        const leg = row + place[firstNode + stop];
        const total = cost + type.legCost[leg] + restCost[state];
        if (total >= least) continue;
        const begin = Math.max(time + type.legMinutes[leg], this.earliest[firstNode + stop]);
        if (begin > latestBegin[state]) continue;
        chosen = stop;
        chosenBegin = begin;
        least = total;
      }
      if (chosen < 0) return;
      untried ^= 1 << chosen;
      const node = (this.path[depth] = firstNode + chosen);
      this.extend(
        type,
        depth + 1,
        place[node],
        rest ^ (1 << chosen),
        chosenBegin + this.work[node],
        cost + type.legCost[row + place[node]],
      );
    }
  }

  private finish(type: CompiledType, driving: number): void {
    const { costFactor, stopCount } = this.load;
    const least = leastCost(type, driving, costFactor, stopCount);
    const cost = type.hasOptionalRules ? this.evaluatedCost(type) : least;
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    // What the evaluator adds on this path, another may save.
    this.best = driving + (cost - least) / costFactor;
    for (let depth = 0; depth < stopCount; depth++) this.bestPath[depth] = this.path[depth];
  }

  private evaluatedCost(type: CompiledType): number {
    const { trial, evaluation } = this;
    trial.setRides(this.ridesAlong(this.path));
    trial.sumStops();
    evaluate(trial, type, evaluation);
    return evaluation.cost;
  }
}
