/** Works a dock's queues through. The outbound truck with the most work behind it is the first to choose its pallets. */
import type { Dock } from './dock.ts';
import { type Instance, NOBODY } from './instance.ts';
import type { Schedule, Score } from './schedule.ts';
import { Staging } from './staging.ts';

export class Simulation {
  readonly staging: Staging;
  /** By truck: whom it waited for. */
  readonly awaited: Int32Array;
  /** When the day should end. With it, a due time that is more pressing than the queue behind a truck counts instead. */
  horizon = -Infinity;

  private readonly dock: Dock;
  private readonly instance: Instance;
  // By place in `dock.open`.
  private readonly next: Int32Array;
  private readonly free: Float64Array;
  private readonly backlog: Float64Array;
  /** The lower, the sooner its first truck chooses. Infinite if the queue is done, or must wait for more pallets. */
  private readonly turn: Float64Array;
  private readonly stalled: Int32Array;

  constructor(dock: Dock) {
    const { trucks, doors } = (this.instance = dock.instance);
    this.dock = dock;
    this.staging = new Staging(dock);
    this.awaited = new Int32Array(trucks.length).fill(NOBODY);
    this.next = new Int32Array(doors.length);
    this.stalled = new Int32Array(doors.length);
    this.free = new Float64Array(doors.length);
    this.backlog = new Float64Array(doors.length);
    this.turn = new Float64Array(doors.length);
  }

  /** Fills `staging.end`. False if the queues wait for each other in a circle. */
  run(): boolean {
    const { dock, staging, next, free, backlog, turn, stalled } = this;
    const { work, release, changeover } = this.instance;
    const { open, queues, length } = dock;
    staging.clear();
    for (let slot = 0; slot < open.length; slot++) {
      const queue = queues[open[slot]];
      let total = 0;
      for (let place = length[open[slot]] - 1; place >= 0; place--) total += work[queue[place]] + changeover;
      backlog[slot] = total;
      next[slot] = free[slot] = 0;
      this.unloadAt(slot);
    }
    let stalls = 0;
    for (;;) {
      let slot = -1;
      for (let other = 0, least = Infinity; other < open.length; other++)
        if (turn[other] < least) least = turn[(slot = other)];
      if (slot < 0) return stalls === 0;
      const truck = queues[open[slot]][next[slot]];
      if (!staging.canLoad(truck)) {
        turn[slot] = Infinity;
        stalled[stalls++] = slot;
        continue;
      }
      free[slot] = staging.load(truck, open[slot], Math.max(free[slot], release[truck])) + changeover;
      this.awaited[truck] = staging.awaited;
      backlog[slot] -= work[truck] + changeover;
      const place = ++next[slot];
      this.unloadAt(slot);
      if (next[slot] > place) while (stalls > 0) this.unloadAt(stalled[--stalls]);
    }
  }

  /** Works through the inbound trucks at the head of a queue. */
  private unloadAt(slot: number): void {
    const { isOut, work, release, changeover, due, promised } = this.instance;
    const door = this.dock.open[slot];
    const queue = this.dock.queues[door];
    for (; this.next[slot] < this.dock.length[door]; this.next[slot]++) {
      const truck = queue[this.next[slot]];
      if (isOut[truck]) {
        const latestEnd = work[truck] + changeover - this.backlog[slot];
        this.turn[slot] = Math.min(latestEnd, Math.min(due[truck], promised[truck]) - this.horizon) - work[truck] / 2;
        return;
      }
      this.free[slot] = this.staging.unload(truck, door, Math.max(this.free[slot], release[truck])) + changeover;
      this.backlog[slot] -= work[truck] + changeover;
    }
    this.turn[slot] = Infinity;
  }

  /** Of the last run. */
  score(): Score {
    const { due, promised, home } = this.instance;
    const { end, doorOf } = this.staging;
    const score = { slip: 0, makespan: 0, moved: 0, lateness: 0 };
    for (let truck = 0; truck < end.length; truck++) {
      score.makespan = Math.max(score.makespan, end[truck]);
      score.lateness += Math.max(0, end[truck] - due[truck]);
      score.slip += Math.max(0, end[truck] - promised[truck]);
      if (home[truck] >= 0 && home[truck] !== doorOf[truck]) score.moved++;
    }
    return score;
  }

  /** The dock's layout with its transfers; null if it cannot be worked through. */
  schedule(): Schedule | null {
    const flows = (this.staging.flows = []);
    const isDone = this.run();
    this.staging.flows = null;
    return isDone ? { ...this.dock.save(), ...this.score(), flows } : null;
  }
}
