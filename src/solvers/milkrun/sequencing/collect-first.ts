/**
 * The best order of stops when all pickups come first. A dynamic programme over subsets of stops, run backwards, gives
 * each partial route the least that the rest can cost and the latest that it can start. A depth-first search between
 * those two limits then rarely turns back.
 */
import type { DraftRoute } from '../draft.ts';
import { suitsDriver } from '../driver.ts';
import type { Instance, Vehicle } from '../instance.ts';
import { type Sequencer, UNDECIDED } from './sequencer.ts';

/** In each of the two phases. */
const MOST_STOPS = 12;
/** A state is the stops still to come in its phase, as bits, and the present stop. */
const STOP_BITS = 4;
const STATES = 1 << (MOST_STOPS + STOP_BITS);
/** Pickup stops count from 0, and delivery stops from here. */
const DELIVERY = 1 << STOP_BITS;
const NODES = 2 * DELIVERY;
const MOST_SEARCH_STEPS = 50_000;

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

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
  private orders: ArrayLike<number> = [];
  private count = 0;
  private vehicle = 0;
  private pickups = 0;
  private deliveries = 0;
  private factor = 1;
  private best = Infinity;
  private steps = 0;

  constructor(instance: Instance) {
    this.instance = instance;
  }

  cheapest(orders: ArrayLike<number>, count: number, vehicleIndex: number): number {
    const { instance, place } = this;
    const vehicle = instance.vehicles[vehicleIndex];
    let metres = 0;
    let kg = 0;
    let metal = 0;
    for (let at = 0; at < count; at++) {
      metres += vehicle.metres[orders[at]];
      kg += instance.kg[orders[at]];
      metal |= instance.isMetal[orders[at]];
    }
    if (metres > vehicle.deckMetres || kg > vehicle.payload) return Infinity;
    this.orders = orders;
    this.count = count;
    this.vehicle = vehicleIndex;
    this.factor = metal ? instance.metalFactor : 1;
    const pickups = (this.pickups = this.gather(
      0,
      instance.supplier,
      instance.pickupFrom,
      instance.pickupBy,
      instance.loadMinutes,
    ));
    const deliveries = (this.deliveries = this.gather(
      DELIVERY,
      instance.destination,
      instance.deliverFrom,
      instance.deliverBy,
      instance.unloadMinutes,
    ));
    if (pickups > MOST_STOPS || deliveries > MOST_STOPS) return UNDECIDED;

    this.copyLegs(vehicle, 0, pickups, 0, pickups);
    this.copyLegs(vehicle, 0, pickups, DELIVERY, deliveries);
    this.copyLegs(vehicle, DELIVERY, deliveries, DELIVERY, deliveries);
    for (let stop = 0; stop < deliveries; stop++) {
      const node = DELIVERY + stop;
      const leg = place[node] * instance.stride + instance.end;
      restCost[STATES + stop] = vehicle.legCost[leg];
      latestBegin[STATES + stop] = Math.min(
        this.latest[node],
        vehicle.shiftEnd - vehicle.legMinutes[leg] - this.work[node],
      );
    }
    this.fillPhase(DELIVERY, deliveries, STATES);
    for (let stop = 0; stop < pickups; stop++) this.fillState(stop, stop, (1 << deliveries) - 1, DELIVERY, STATES);
    this.fillPhase(0, pickups, 0);

    this.best = Infinity;
    this.steps = 0;
    this.extend(vehicle, 0, instance.start, (1 << pickups) - 1, vehicle.shiftStart, vehicle.fixedCost);
    return this.steps > MOST_SEARCH_STEPS ? UNDECIDED : this.best * this.factor;
  }

  route(): DraftRoute {
    const { instance, place, pickups, deliveries } = this;
    const orders = Array.from({ length: this.count }, (_, at) => this.orders[at]);
    const places = Array.from(this.bestPath.subarray(0, pickups + deliveries), (node) => place[node]);
    return {
      vehicle: this.vehicle,
      cost: this.best * this.factor,
      orders,
      pickupStop: orders.map((order) => places.indexOf(instance.supplier[order]) + 1),
      deliveryStop: orders.map((order) => places.indexOf(instance.destination[order], pickups) + 1),
    };
  }

  /** Makes one stop of the orders at each place. Returns how many there are, or one too many. */
  private gather(
    first: number,
    placeOf: Int32Array,
    from: Float64Array,
    by: Float64Array,
    minutes: Float64Array,
  ): number {
    const { place, earliest, latest, work, orders } = this;
    let end = first;
    for (let at = 0; at < this.count && end - first <= MOST_STOPS; at++) {
      const order = orders[at];
      let node = first;
      while (node < end && place[node] !== placeOf[order]) node++;
      if (node === end) {
        end++;
        place[node] = placeOf[order];
        earliest[node] = 0;
        latest[node] = Infinity;
        work[node] = this.instance.stopMinutes[place[node]];
      }
      if (from[order] > earliest[node]) earliest[node] = from[order];
      if (by[order] < latest[node]) latest[node] = by[order];
      work[node] += minutes[order];
    }
    return end - first;
  }

  private copyLegs(vehicle: Vehicle, firstFrom: number, froms: number, firstTo: number, tos: number): void {
    const { place } = this;
    for (let from = firstFrom; from < firstFrom + froms; from++) {
      const row = place[from] * this.instance.stride;
      for (let to = firstTo; to < firstTo + tos; to++) {
        legCost[from * NODES + to] = vehicle.legCost[row + place[to]];
        legMinutes[from * NODES + to] = vehicle.legMinutes[row + place[to]];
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
  private extend(vehicle: Vehicle, depth: number, here: number, rest: number, time: number, cost: number): void {
    const { place, pickups, deliveries } = this;
    const row = here * this.instance.stride;
    if (depth === pickups + deliveries) return this.finish(vehicle, cost + vehicle.legCost[row + this.instance.end]);
    if (depth === pickups) rest = (1 << deliveries) - 1;
    const firstNode = depth < pickups ? 0 : DELIVERY;
    const firstState = depth < pickups ? 0 : STATES;
    for (let untried = rest; ++this.steps <= MOST_SEARCH_STEPS;) {
      let chosen = -1;
      let chosenBegin = 0;
      let least = this.best * (1 - 1e-13);
      for (let bits = untried; bits !== 0; bits &= bits - 1) {
        const stop = lowestBit(bits);
        const state = firstState + ((rest ^ (1 << stop)) << STOP_BITS) + stop;
        const leg = row + place[firstNode + stop];
        const total = cost + vehicle.legCost[leg] + restCost[state];
        if (total >= least) continue;
        const begin = Math.max(time + vehicle.legMinutes[leg], this.earliest[firstNode + stop]);
        if (begin > latestBegin[state]) continue;
        chosen = stop;
        chosenBegin = begin;
        least = total;
      }
      if (chosen < 0) return;
      untried ^= 1 << chosen;
      const node = (this.path[depth] = firstNode + chosen);
      this.extend(
        vehicle,
        depth + 1,
        place[node],
        rest ^ (1 << chosen),
        chosenBegin + this.work[node],
        cost + vehicle.legCost[row + place[node]],
      );
    }
  }

  private finish(vehicle: Vehicle, cost: number): void {
    const stops = this.pickups + this.deliveries;
    if (vehicle.hasDriverLimits) {
      const nodes = [...this.path.subarray(0, stops)];
      const work = nodes.map((node) => ({
        place: this.place[node],
        earliest: this.earliest[node],
        latest: this.latest[node],
        minutes: this.work[node],
      }));
      if (!suitsDriver(this.instance, vehicle, work)) return;
    }
    this.best = cost;
    for (let depth = 0; depth < stops; depth++) this.bestPath[depth] = this.path[depth];
  }
}
