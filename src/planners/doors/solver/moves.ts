/** Random changes to a dock. The last one can be taken back. */
import type { Random } from '../../../toolkit/random.ts';
import type { Dock } from './dock.ts';
import { type Instance, isAllowed, NOBODY } from './instance.ts';
import { PARAMETERS } from './parameters.ts';

const { trade: TRADE, reorder: REORDER, repin: REPIN } = PARAMETERS;

export class Moves {
  /** The doors whose queues the last move changed; they may be the same. Both are -1 after a change of pins. */
  one = -1;
  other = -1;
  /** By truck, of the layout that moves start from. */
  readonly end: Float64Array;
  readonly awaited: Int32Array;

  private readonly dock: Dock;
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly oneBefore: Int32Array;
  private readonly otherBefore: Int32Array;
  private oneLength = 0;
  private otherLength = 0;
  /** The place in `dock.open` that `other` took over from `one`, or -1. */
  private reopened = -1;
  /** Supply, demand and former pallets of each pin that was changed. */
  private readonly repinned = new Int32Array(6);
  private repins = 0;

  constructor(dock: Dock, random: Random) {
    const { length } = (this.instance = dock.instance).trucks;
    this.dock = dock;
    this.random = random;
    this.end = new Float64Array(length);
    this.awaited = new Int32Array(length);
    this.oneBefore = new Int32Array(length);
    this.otherBefore = new Int32Array(length);
  }

  undo(): void {
    const { dock, one, other, repinned } = this;
    while (this.repins > 0) {
      const at = 3 * --this.repins;
      dock.pin(repinned[at], repinned[at + 1], repinned[at + 2]);
    }
    if (one < 0) return;
    copy(this.oneBefore, 0, this.oneLength, dock.queues[one], 0);
    copy(this.otherBefore, 0, this.otherLength, dock.queues[other], 0);
    dock.length[one] = this.oneLength;
    dock.length[other] = this.otherLength;
    if (this.reopened >= 0) dock.open[this.reopened] = one;
  }

  /** Two doors trade runs of trucks: one truck for none or one, a few for a few, or the ends of their queues. */
  trade(one: number): boolean {
    const { dock, random } = this;
    const { begun } = this.instance;
    const other = random.pick(dock.open);
    if (other === one) return this.reorder(one);
    if (dock.length[one] === begun[one].length) return false;
    const from = this.placeAt(one);
    const kind = random.next();
    const isTail = kind < TRADE.kindBelow.tails;
    const isSingle = kind < TRADE.kindBelow.oneForOne;
    const to =
      isTail || random.chance(TRADE.sameTimeRate)
        ? this.placeNear(other, dock.queues[one][from])
        : this.placeAt(other, 1);
    const given = Math.min(
      dock.length[one] - from,
      isTail ? Infinity : isSingle ? 1 : 1 + random.below(TRADE.longestRun),
    );
    const taken = Math.min(
      dock.length[other] - to,
      isTail ? Infinity : kind < TRADE.kindBelow.oneForNone ? 0 : isSingle ? 1 : 1 + random.below(TRADE.longestRun),
    );
    if (!this.mayGo(one, from, given, other) || !this.mayGo(other, to, taken, one)) return false;
    this.remember(one, other);
    this.splice(one, from, given, this.otherBefore, to, taken);
    this.splice(other, to, taken, this.oneBefore, from, given);
    // A truck that comes from another time of day is best put where that time is.
    if (given === 1 && taken === 1 && random.chance(TRADE.settleRate)) {
      this.settle(one, from);
      this.settle(other, to);
    }
    return true;
  }

  /** One truck takes another place in its own queue, or swaps places with another. */
  reorder(door: number): boolean {
    if (this.dock.length[door] - this.instance.begun[door].length < 2) return false;
    const from = this.placeAt(door);
    const to = this.random.chance(REORDER.anyPlaceRate) ? this.placeAt(door) : from + 1;
    if (to === from || to === this.dock.length[door]) return false;
    this.remember(door, door);
    const queue = this.dock.queues[door];
    if (this.random.chance(REORDER.shiftRate)) shift(queue, from, to);
    else {
      queue[from] = this.oneBefore[to];
      queue[to] = this.oneBefore[from];
    }
    return true;
  }

  /** A whole queue goes to another door, open or not, and that door's queue comes here. */
  relocate(): boolean {
    const { open, length } = this.dock;
    const { doors, begun } = this.instance;
    const slot = this.random.below(open.length);
    const one = open[slot];
    const other = this.random.below(doors.length);
    if (one === other || begun[one].length + begun[other].length > 0) return false;
    if (!this.mayGo(one, 0, length[one], other) || !this.mayGo(other, 0, length[other], one)) return false;
    this.remember(one, other);
    this.splice(one, 0, this.oneLength, this.otherBefore, 0, this.otherLength);
    this.splice(other, 0, this.otherLength, this.oneBefore, 0, this.oneLength);
    if (!open.includes(other)) open[(this.reopened = slot)] = other;
    return true;
  }

  /** Changes who takes which pallets, mostly those that some truck has waited for. */
  repin(): boolean {
    const { dock, random } = this;
    const { supply, demand, demandsOf, firstSupply, lines } = this.instance;
    if (demand.pool.length === 0) return false;
    this.one = this.other = -1;
    this.repins = 0;
    if (dock.pinTotal > 0 && random.chance(REPIN.loosenRate)) return this.loosen();
    let awaited = NOBODY;
    for (let tries = random.below(REPIN.tries); tries > 0 && awaited === NOBODY; tries--)
      awaited = random.pick(this.awaited);
    const source = awaited === NOBODY ? random.below(supply.pool.length) : random.pick(lines[awaited]);
    const pool = supply.pool[source];
    if (firstSupply[pool + 1] - firstSupply[pool] < 2) return false;
    const line = random.pick(demandsOf[pool]);
    const most = Math.min(supply.pallets[source], demand.pallets[line]);
    const pinned = dock.pins[dock.pinBase[line] + source];
    const kind = random.next();
    const pallets =
      kind < REPIN.kindBelow.oneMore
        ? Math.min(most, pinned + 1)
        : kind < REPIN.kindBelow.all
          ? most
          : 1 + random.below(most);
    if (pallets === pinned) return false;
    this.setPin(source, line, pallets);
    const rival = firstSupply[pool] + random.below(firstSupply[pool + 1] - firstSupply[pool]);
    const rivalPin = dock.pins[dock.pinBase[line] + rival];
    if (rival !== source && rivalPin > 0 && pallets > pinned)
      this.setPin(rival, line, Math.max(0, rivalPin - pallets + pinned));
    return true;
  }

  private loosen(): boolean {
    const { dock, random } = this;
    const { demand, firstSupply } = this.instance;
    let line = random.below(demand.pool.length);
    while (dock.pinCount[line] === 0) line = (line + 1) % demand.pool.length;
    const first = firstSupply[demand.pool[line]];
    const count = firstSupply[demand.pool[line] + 1] - first;
    let source = first + random.below(count);
    while (dock.pins[dock.pinBase[line] + source] === 0) source = first + ((source - first + 1) % count);
    this.setPin(source, line, random.chance(REPIN.dropRate) ? 0 : dock.pins[dock.pinBase[line] + source] - 1);
    return true;
  }

  private setPin(supply: number, demand: number, pallets: number): void {
    const at = 3 * this.repins++;
    this.repinned[at] = supply;
    this.repinned[at + 1] = demand;
    this.repinned[at + 2] = this.dock.pins[this.dock.pinBase[demand] + supply];
    this.dock.pin(supply, demand, pallets);
  }

  /** Any place that is not taken by a truck that has begun; with `beyond` 1, also the one after the last. */
  private placeAt(door: number, beyond = 0): number {
    const first = this.instance.begun[door].length;
    return first + this.random.below(this.dock.length[door] - first + beyond);
  }

  /** A place that is reached at about the time when `truck` now has its turn. */
  private placeNear(door: number, truck: number): number {
    const { work, changeover, begun } = this.instance;
    const queue = this.dock.queues[door];
    const time =
      this.end[truck] - (work[truck] + changeover) * (TRADE.window.width * this.random.next() - TRADE.window.afterEnd);
    let place = begun[door].length;
    while (place < this.dock.length[door] && this.end[queue[place]] < time) place++;
    return place;
  }

  /** Moves a truck among its neighbours until the times at which they used to end are in order. */
  private settle(door: number, from: number): void {
    const queue = this.dock.queues[door];
    const time = this.end[queue[from]];
    let to = from;
    while (to > this.instance.begun[door].length && this.end[queue[to - 1]] > time) to--;
    if (to === from) while (to + 1 < this.dock.length[door] && this.end[queue[to + 1]] < time) to++;
    shift(queue, from, to);
  }

  private mayGo(door: number, from: number, count: number, to: number): boolean {
    const queue = this.dock.queues[door];
    for (let place = from; place < from + count; place++) if (!isAllowed(this.instance, queue[place], to)) return false;
    return true;
  }

  private remember(one: number, other: number): void {
    const { queues, length } = this.dock;
    this.one = one;
    this.other = other;
    this.reopened = -1;
    this.repins = 0;
    copy(queues[one], 0, (this.oneLength = length[one]), this.oneBefore, 0);
    copy(queues[other], 0, (this.otherLength = length[other]), this.otherBefore, 0);
  }

  /** Replaces `count` trucks of a remembered queue by a run of `source`. */
  private splice(door: number, at: number, count: number, source: Int32Array, from: number, added: number): void {
    const { queues, length } = this.dock;
    const before = door === this.one ? this.oneBefore : this.otherBefore;
    if (added !== count) copy(before, at + count, length[door] - at - count, queues[door], at + added);
    copy(source, from, added, queues[door], at);
    length[door] += added - count;
  }
}

function copy(source: Int32Array, from: number, count: number, target: Int32Array, to: number): void {
  for (let index = 0; index < count; index++) target[to + index] = source[from + index];
}

function shift(queue: Int32Array, from: number, to: number): void {
  const truck = queue[from];
  const step = Math.sign(to - from);
  for (let place = from; place !== to; place += step) queue[place] = queue[place + step];
  queue[to] = truck;
}
