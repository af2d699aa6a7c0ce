import { PARAMETERS } from '../parameters.ts';
/** Random changes to a schedule, between tours and trips that are near in time. */
import type { Schedule } from './schedule.ts';
import type { SearchState } from './search-state.ts';

const { scheduleMoves: MOVES } = PARAMETERS;

export class ScheduleMoves {
  private readonly state: SearchState;
  private readonly schedule: Schedule;
  /** How many batches are compared, at most, in looking for a near one. */
  looks = 1;

  constructor(state: SearchState, schedule: Schedule) {
    this.state = state;
    this.schedule = schedule;
  }

  /** Makes one, or none if what it drew cannot be done. */
  makeAny(): void {
    const { random } = this.state;
    const batch = this.anyBatch();
    const { upTo } = MOVES;
    const kind = random.next() * (this.schedule.hasShuttles ? 1 : upTo.putBefore);
    if (kind < upTo.moveTour) this.moveTour(batch);
    else if (kind < upTo.swapTours) this.swapTours(batch);
    else if (kind < upTo.swapTails) this.swapTails(batch);
    else if (kind < upTo.swapBatches) this.swapBatches(batch, this.batchNear(this.schedule.ready[batch], batch));
    else if (kind < upTo.putBefore) this.putBefore(batch, this.batchNear(this.schedule.ready[batch], batch));
    else if (kind < upTo.swapSeats) this.swapSeats(batch, this.batchNear(this.schedule.ready[batch], batch));
    else if (kind < upTo.reseat) this.reseat(batch);
    else if (kind < upTo.moveTrip) this.moveTrip(batch);
    else this.swapRuns(batch);
  }

  /** Gives a batch whose orders have changed the tours and the seat that it now needs. New ones aim for `time`. */
  follow(batch: number, time: number): void {
    const { schedule } = this;
    const { warehouseCount, lines, members } = this.state.batches;
    for (let tour = batch * warehouseCount; tour < (batch + 1) * warehouseCount; tour++) {
      if (schedule.queues.listOf[tour] >= 0) {
        if (lines[tour] > 0) schedule.reprice(tour);
        else schedule.dequeue(tour);
      } else if (lines[tour] > 0) schedule.enqueue(tour, this.placeAt(this.idlePicker(tour % warehouseCount), time));
    }
    schedule.reweigh(batch);
    if (!schedule.hasShuttles) return;
    if (members.size[batch] === 0) schedule.unseat(batch);
    else if (schedule.seats.listOf[batch] < 0) this.seatNear(batch, time);
  }

  private anyBatch(): number {
    const { members, none } = this.state.batches;
    return members.listOf[this.state.random.below(none)];
  }

  /** It is `own` only if no other came up. */
  private batchNear(time: number, own: number): number {
    let best = own;
    let least = Infinity;
    for (let looks = 1 + this.state.random.below(this.looks); looks > 0; looks--) {
      const batch = this.anyBatch();
      const gap = Math.abs(this.schedule.ready[batch] - time);
      if (batch === own || gap >= least) continue;
      least = gap;
      best = batch;
    }
    return best;
  }

  private isMovable(tour: number): boolean {
    const { batches, instance } = this.state;
    const { warehouseCount } = batches;
    if (batches.lines[tour] === 0) return false;
    return (
      instance.pinned[batches.members.first((tour / warehouseCount) | 0) * warehouseCount + (tour % warehouseCount)] < 0
    );
  }

  private anyTourOf(batch: number): number {
    const { warehouseCount } = this.state.batches;
    return batch * warehouseCount + this.state.random.below(warehouseCount);
  }

  /** A tour in the same warehouse, or -1. */
  private tourNear(tour: number): number {
    const { warehouseCount, lines } = this.state.batches;
    const other =
      this.batchNear(this.schedule.end[tour], (tour / warehouseCount) | 0) * warehouseCount + (tour % warehouseCount);
    return other !== tour && lines[other] > 0 ? other : -1;
  }

  private idlePicker(warehouse: number): number {
    const { random, instance } = this.state;
    const { end, queues } = this.schedule;
    let best = random.pick(instance.crews[warehouse]);
    for (let more = random.below(MOVES.pickersCompared); more > 0; more--) {
      const picker = random.pick(instance.crews[warehouse]);
      if (end[queues.last(picker)] < end[queues.last(best)]) best = picker;
    }
    return best;
  }

  /** The picker's last tour that ends before `time`, or the head. */
  private placeAt(picker: number, time: number): number {
    const { end, queues } = this.schedule;
    let after = queues.last(picker);
    while (after < queues.nodes && end[after] >= time) after = queues.previous[after];
    return after;
  }

  private moveTour(batch: number): void {
    const { random, batches } = this.state;
    const { schedule } = this;
    const tour = this.anyTourOf(batch);
    if (batches.lines[tour] === 0) return;
    const { otherPickerRate, lastRate, earliest, span } = MOVES.tour;
    const isFree = this.isMovable(tour) && random.chance(otherPickerRate);
    const picker = isFree ? this.idlePicker(tour % batches.warehouseCount) : schedule.queues.listOf[tour];
    const time = random.chance(lastRate) ? Infinity : schedule.ready[batch] * (earliest + span * random.next());
    schedule.dequeue(tour);
    schedule.enqueue(tour, this.placeAt(picker, time));
  }

  private swapTours(batch: number): void {
    const tour = this.anyTourOf(batch);
    const other = this.isMovable(tour) ? this.tourNear(tour) : -1;
    if (other >= 0 && this.isMovable(other)) this.swap(tour, other);
  }

  private swap(one: number, other: number): void {
    const { schedule } = this;
    const { previous } = schedule.queues;
    if (previous[one] === other) return this.swap(other, one);
    const [beforeOne, beforeOther] = [previous[one], previous[other]];
    schedule.dequeue(other);
    schedule.enqueue(other, beforeOne);
    if (beforeOther === one) return;
    schedule.dequeue(one);
    schedule.enqueue(one, beforeOther);
  }

  /** Two pickers trade all that they do from some moment on. */
  private swapTails(batch: number): void {
    const { queues } = this.schedule;
    const tour = this.anyTourOf(batch);
    const other = this.isMovable(tour) ? this.tourNear(tour) : -1;
    if (other < 0 || queues.listOf[other] === queues.listOf[tour]) return;
    let [one, two] = [tour, other];
    while (one < queues.nodes && two < queues.nodes && this.isMovable(one) && this.isMovable(two)) {
      const [nextOne, nextTwo] = [queues.next[one], queues.next[two]];
      this.swap(one, two);
      [one, two] = [nextOne, nextTwo];
    }
  }

  private swapBatches(batch: number, other: number): void {
    const { warehouseCount } = this.state.batches;
    if (batch === other) return;
    for (let warehouse = 0; warehouse < warehouseCount; warehouse++)
      if (this.isMovable(batch * warehouseCount + warehouse) && this.isMovable(other * warehouseCount + warehouse))
        this.swap(batch * warehouseCount + warehouse, other * warehouseCount + warehouse);
    if (this.schedule.hasShuttles) this.swapSeats(batch, other);
  }

  /** In every warehouse that they share, the batch goes just before the other. */
  private putBefore(batch: number, other: number): void {
    const { schedule } = this;
    const { warehouseCount, lines } = this.state.batches;
    if (batch === other) return;
    for (let warehouse = 0; warehouse < warehouseCount; warehouse++) {
      if (!this.isMovable(batch * warehouseCount + warehouse) || lines[other * warehouseCount + warehouse] === 0)
        continue;
      schedule.dequeue(batch * warehouseCount + warehouse);
      schedule.enqueue(
        batch * warehouseCount + warehouse,
        schedule.queues.previous[other * warehouseCount + warehouse],
      );
    }
    if (schedule.hasShuttles && this.state.random.chance(MOVES.reseatRate)) this.reseat(batch, schedule.ready[other]);
  }

  private swapSeats(batch: number, other: number): void {
    const { schedule } = this;
    const [trip, otherTrip] = [schedule.seats.listOf[batch], schedule.seats.listOf[other]];
    if (trip === otherTrip) return;
    schedule.unseat(batch, true);
    schedule.unseat(other, true);
    schedule.seat(batch, otherTrip);
    schedule.seat(other, trip);
  }

  private reseat(batch: number, time = this.schedule.ready[batch]): void {
    this.schedule.unseat(batch);
    this.seatNear(batch, time);
  }

  /** On a trip of some shuttle that has room at about that time or later, or else on a new one. */
  private seatNear(batch: number, time: number): void {
    const { schedule } = this;
    const { runs, seats } = schedule;
    const { random, instance } = this.state;
    const shuttle = this.someShuttle();
    const after = this.tripAt(shuttle, time);
    let trip = after < runs.nodes && random.chance(MOVES.seat.earlierRate) ? after : runs.next[after];
    while (trip < runs.nodes && seats.size[trip] >= instance.shuttles[shuttle].batches) trip = runs.next[trip];
    if (trip >= runs.nodes || random.chance(MOVES.seat.newTripRate))
      trip = schedule.openTrip(random.chance(MOVES.seat.inBetweenRate) ? after : runs.last(shuttle));
    schedule.seat(batch, trip);
  }

  /** More often one that runs already. */
  private someShuttle(): number {
    const { random, instance } = this.state;
    const trip = random.chance(MOVES.runningShuttleRate) ? this.schedule.seats.listOf[this.anyBatch()] : -1;
    return trip >= 0 ? this.schedule.runs.listOf[trip] : random.below(instance.shuttles.length);
  }

  /** The shuttle's last trip that starts before `time`, or the head. */
  private tripAt(shuttle: number, time: number): number {
    const { runs, start } = this.schedule;
    let after = runs.nodes + shuttle;
    while (runs.next[after] < runs.nodes && start[runs.next[after]] < time) after = runs.next[after];
    return after;
  }

  private moveTrip(batch: number): void {
    const { schedule } = this;
    const { random, instance } = this.state;
    const trip = schedule.seats.listOf[batch];
    const shuttle = this.someShuttle();
    if (schedule.seats.size[trip] > instance.shuttles[shuttle].batches) return;
    schedule.detachTrip(trip);
    schedule.attachTrip(
      trip,
      this.tripAt(shuttle, schedule.start[trip] + (2 * random.next() - 1) * MOVES.tripShiftCycles * instance.cycle),
    );
  }

  /** Two shuttles trade all their trips. */
  private swapRuns(batch: number): void {
    const { schedule } = this;
    const { runs, seats } = schedule;
    const { shuttles } = this.state.instance;
    const pair = [runs.listOf[seats.listOf[batch]], this.state.random.below(shuttles.length)];
    if (pair[0] === pair[1] || runs.size[pair[0]] + runs.size[pair[1]] > MOVES.mostTripsSwapped) return;
    const taken = [runs.toArray(pair[1]), runs.toArray(pair[0])];
    if (taken.some((trips, at) => trips.some((trip) => seats.size[trip] > shuttles[pair[at]].batches))) return;
    taken.forEach((trips, at) => {
      for (const trip of trips) schedule.detachTrip(trip);
      for (const trip of trips) schedule.attachTrip(trip, runs.last(pair[at]));
    });
  }
}
