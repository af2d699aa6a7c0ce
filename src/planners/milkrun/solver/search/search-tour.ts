/** A tour under search, with what lets an insertion be judged in constant time on any vehicle type. */
import { NONE } from '../../rules/company.ts';
import { type DockBook, holdsDock, NO_STAYS, type Stay } from '../../rules/docks.ts';
import { type Circumstances, evaluate, Evaluation } from '../../rules/evaluate.ts';
import type { GivenTimes } from '../../rules/timing.ts';
import { Tour } from '../../rules/tour.ts';
import { type CompiledType, SLACK } from '../../rules/vehicle-type.ts';
import type { IndexedTour } from '../indexed-plan.ts';

/**
 * Where an order goes. A slot is `2 * stop` to join that stop, or `2 * stop + 1` for a new stop right after it.
 * Both slots count the stops as they were before the insertion.
 */
export interface Insertion {
  typeIndex: number;
  /** The trip that it joins or, with `opensTrip`, comes before. */
  trip: number;
  opensTrip: boolean;
  pickupSlot: number;
  deliverySlot: number;
  /** What the insertion adds to the tour's cost. */
  delta: number;
}

/** The tour as one vehicle type would drive it. The limits know of no break, traffic or dock, so they err on the easy side. */
export class TypeEvaluation extends Evaluation {
  version = -1;
  /** By stop: the leg out of it. */
  readonly costOut = new Float64Array(this.metres.length);
  readonly minutesOut = new Float64Array(this.metres.length);
  /** By stop: no later beginning keeps the rest on time. */
  readonly latestBegin = new Float64Array(this.metres.length);
  /**
   * By stop, where the day's length matters: the minutes of driving, work and reloading before arriving; the latest
   * start that the stops so far allow; and the earliest finish that those from here on allow.
   */
  readonly busyBefore = new Float64Array(this.metres.length);
  readonly latestSetOff = new Float64Array(this.metres.length);
  readonly earliestFinish = new Float64Array(this.metres.length);
}

export class SearchTour extends Tour implements Circumstances {
  typeIndex = 0;
  cost = 0;
  book: DockBook | null = null;
  held = NO_STAYS;
  growing = NONE;
  /** By vehicle type. Each is made when it is first asked for. */
  private readonly evaluations: (TypeEvaluation | null)[] = this.instance.types.map(() => null);
  private version = 0;
  /** Most tours stay as they are from one best plan to the next. */
  private indexed: IndexedTour | null = null;

  /** Like every change, it must be followed by `refresh`. */
  copyFrom(other: SearchTour | IndexedTour): void {
    const isSearched = other instanceof SearchTour;
    this.typeIndex = other.typeIndex;
    this.book = isSearched ? other.book : null;
    this.held = isSearched ? other.held : NO_STAYS;
    this.growing = isSearched ? other.growing : NONE;
    this.setRides(other, isSearched ? other.orderCount : other.orders.length);
  }

  insert(order: number, { typeIndex, trip, opensTrip, pickupSlot, deliverySlot }: Insertion): void {
    this.reserve(this.orderCount + 1);
    const { pickupStop, deliveryStop, orderCount } = this;
    const pickupIsNew = pickupSlot & 1;
    const deliveryIsNew = deliverySlot & 1;
    const shiftAfterPickup = pickupIsNew ? pickupSlot >> 1 : this.stopCount;
    const shiftAfterDelivery = deliveryIsNew ? deliverySlot >> 1 : this.stopCount;
    for (let at = 0; at < orderCount; at++) {
      pickupStop[at] += +(pickupStop[at] > shiftAfterPickup) + +(pickupStop[at] > shiftAfterDelivery);
      deliveryStop[at] += +(deliveryStop[at] > shiftAfterPickup) + +(deliveryStop[at] > shiftAfterDelivery);
    }
    if (opensTrip) {
      for (let at = 0; at < orderCount; at++) if (this.trip[at] >= trip) this.trip[at]++;
      this.tripCount++;
    }
    this.orders[orderCount] = order;
    this.trip[orderCount] = trip;
    pickupStop[orderCount] = (pickupSlot >> 1) + pickupIsNew;
    deliveryStop[orderCount] = (deliverySlot >> 1) + pickupIsNew + deliveryIsNew;
    this.orderCount++;
    this.stopCount += pickupIsNew + deliveryIsNew;
    this.typeIndex = typeIndex;
  }

  /** The last order takes the position. Stops and trips left idle go with `dropIdle`. */
  removeAt(at: number): void {
    const last = --this.orderCount;
    this.orders[at] = this.orders[last];
    this.pickupStop[at] = this.pickupStop[last];
    this.deliveryStop[at] = this.deliveryStop[last];
    this.trip[at] = this.trip[last];
  }

  positionOf(order: number): number {
    let at = 0;
    while (this.orders[at] !== order) at++;
    return at;
  }

  dropIdle(): void {
    // `place` is about to be rewritten, so it serves to renumber the stops and the trips.
    const { place: renumbered, pickupStop, deliveryStop, trip, orderCount, stopCount, tripCount } = this;
    for (let stop = 1; stop <= stopCount; stop++) renumbered[stop] = 0;
    for (let at = 0; at < orderCount; at++) renumbered[pickupStop[at]] = renumbered[deliveryStop[at]] = 1;
    let kept = 0;
    for (let stop = 1; stop <= stopCount; stop++) renumbered[stop] = kept += renumbered[stop];
    if (kept === stopCount) return;
    for (let at = 0; at < orderCount; at++) {
      pickupStop[at] = renumbered[pickupStop[at]];
      deliveryStop[at] = renumbered[deliveryStop[at]];
    }
    this.stopCount = kept;
    kept = 0;
    for (let each = 0; each < tripCount; each++) renumbered[each] = 0;
    for (let at = 0; at < orderCount; at++) renumbered[trip[at]] = 1;
    for (let each = 0; each < tripCount; each++) renumbered[each] = kept += renumbered[each];
    for (let at = 0; kept < tripCount && at < orderCount; at++) trip[at] = renumbered[trip[at]] - 1;
    this.tripCount = kept;
  }

  refresh(given?: GivenTimes): void {
    this.version++;
    this.indexed = null;
    this.sumStops();
    this.cost = this.orderCount === 0 ? 0 : this.evaluateOn(this.typeIndex, given).cost;
  }

  evaluationOn(typeIndex: number): TypeEvaluation {
    const evaluation = this.evaluations[typeIndex];
    return evaluation?.version === this.version ? evaluation : this.evaluateOn(typeIndex);
  }

  /** The docks that it needs at the times of its last evaluation, or at `given` ones. */
  stays(given?: GivenTimes): readonly Stay[] {
    const { docks } = this.instance;
    if (!docks || this.orderCount === 0) return NO_STAYS;
    const stays: Stay[] = [];
    for (let stop = 1; stop <= this.stopCount; stop++) {
      if (!holdsDock(docks.limits, this.place[stop], this.workMinutes[stop])) continue;
      const begin = given ? given.begins[stop - 1] : this.evaluationOn(this.typeIndex).chosen.begin[stop];
      stays.push({ place: this.place[stop], begin, leave: begin + this.workMinutes[stop] });
    }
    return stays;
  }

  toIndexed(): IndexedTour {
    if (this.indexed) return this.indexed;
    const tour: IndexedTour = {
      typeIndex: this.typeIndex,
      cost: this.cost,
      orders: [],
      pickupStop: [],
      deliveryStop: [],
    };
    for (let at = 0; at < this.orderCount; at++) {
      tour.orders.push(this.orders[at]);
      tour.pickupStop.push(this.pickupStop[at]);
      tour.deliveryStop.push(this.deliveryStop[at]);
    }
    if (this.tripCount > 1) tour.trip = Array.from(this.trip.subarray(0, this.orderCount));
    if (this.book) {
      const { setOff, begin } = this.evaluationOn(this.typeIndex).chosen;
      tour.times = { setOff, begins: Array.from(begin.subarray(1, this.stopCount + 1)) };
    }
    return (this.indexed = tour);
  }

  private evaluateOn(typeIndex: number, given?: GivenTimes): TypeEvaluation {
    const type = this.instance.types[typeIndex];
    const known = this.evaluations[typeIndex];
    const evaluation = known?.metres.length === this.place.length ? known : new TypeEvaluation(this);
    this.evaluations[typeIndex] = evaluation;
    evaluation.version = this.version;
    evaluate(this, type, evaluation, this, undefined, given);
    if (evaluation.cost === Infinity) return evaluation;
    this.findLatestBegins(type, evaluation);
    if (type.mindsDuration) this.findDurationLimits(type, evaluation);
    return evaluation;
  }

  private findLatestBegins(type: CompiledType, { latestBegin, costOut, minutesOut }: TypeEvaluation): void {
    const { place, latest, workMinutes, reloads, stopCount } = this;
    const { legCost, legMinutes, reloadMinutes, hours } = type;
    const { stride } = this.instance;
    let time = (latestBegin[stopCount + 1] = type.shiftEnd + SLACK);
    for (let stop = stopCount; stop >= 0; stop--) {
      const leg = place[stop] * stride + place[stop + 1];
      costOut[stop] = legCost[leg];
      time -= (minutesOut[stop] = legMinutes[leg]) + workMinutes[stop] + reloads[stop] * reloadMinutes;
      if (time > latest[stop] + SLACK) time = latest[stop] + SLACK;
      const own = hours && hours[place[stop]];
      if (own) time = Math.min(time, own.previous(time, this.lastDay[stop]) + SLACK);
      latestBegin[stop] = time;
    }
  }

  private findDurationLimits(
    type: CompiledType,
    { minutesOut, busyBefore, latestSetOff, earliestFinish }: TypeEvaluation,
  ): void {
    const { earliest, latest, workMinutes, reloads, stopCount } = this;
    const { reloadMinutes } = type;
    let busy = 0;
    let setOff = (latestSetOff[0] = Infinity);
    for (let stop = 1; stop <= stopCount + 1; stop++) {
      busy += workMinutes[stop - 1] + reloads[stop - 1] * reloadMinutes + minutesOut[stop - 1];
      if (latest[stop] - busy < setOff) setOff = latest[stop] - busy;
      busyBefore[stop] = busy;
      latestSetOff[stop] = setOff;
    }
    for (let stop = stopCount + 1, finish = 0; stop >= 1; stop--) {
      if (earliest[stop] + busy - busyBefore[stop] > finish) finish = earliest[stop] + busy - busyBefore[stop];
      earliestFinish[stop] = finish;
    }
  }
}
