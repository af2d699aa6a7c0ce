/** The pallets between the doors while a day is worked through: inbound trucks put them down, outbound ones take them. */
import type { Dock } from './dock.ts';
import { type Instance, NOBODY } from './instance.ts';
import type { Flow } from './schedule.ts';

export class Staging {
  /** By truck, once it has been worked through. */
  readonly end: Float64Array;
  readonly doorOf: Int32Array;
  /** The inbound truck that the last outbound one had to wait for, if any. */
  awaited = NOBODY;
  /** Set it to have the transfers written down. */
  flows: Flow[] | null = null;

  private readonly instance: Instance;
  private readonly dock: Dock;
  /** By supply. */
  private readonly left: Int32Array;
  /** By pool: the pallets on the floor, with its shortage. */
  private readonly stock: Int32Array;
  /** Each pool's unloaded supplies, earliest first, from `front` up to `back`. */
  private readonly unloaded: Int32Array;
  private readonly front: Int32Array;
  private readonly back: Int32Array;
  private readonly empty: { left: Int32Array; stock: Int32Array; front: Int32Array };

  // Of the truck that is being loaded. Only lots that are ready after its start can hold it up.
  private door = 0;
  private start = 0;
  private work = 0;
  private lots = 0;
  private readonly lotTruck: Int32Array;
  private readonly lotReady: Float64Array;
  private readonly lotWork: Float64Array;

  constructor(dock: Dock) {
    const { trucks, supply, pools, firstSupply } = (this.instance = dock.instance);
    this.dock = dock;
    const left = supply.pallets.map((pallets, line) => (supply.truck[line] === NOBODY ? pallets : 0));
    const front = firstSupply.slice(0, pools.length);
    this.empty = { left, front, stock: front.map((_, pool) => left[firstSupply[pool + 1] - 1]) };
    [this.left, this.unloaded] = [left.slice(), left.slice()];
    [this.stock, this.front, this.back] = [front.slice(), front.slice(), front.slice()];
    this.end = new Float64Array(trucks.length);
    this.doorOf = new Int32Array(trucks.length);
    this.lotTruck = new Int32Array(trucks.length);
    this.lotReady = new Float64Array(trucks.length);
    this.lotWork = new Float64Array(trucks.length);
  }

  clear(): void {
    this.left.set(this.empty.left);
    this.stock.set(this.empty.stock);
    this.front.set(this.empty.front);
    this.back.set(this.empty.front);
  }

  /** Returns the truck's end. */
  unload(truck: number, door: number, start: number): number {
    const { unloaded, end: ends } = this;
    const { supply, work } = this.instance;
    const lines = this.instance.lines[truck];
    const end = (ends[truck] = start + work[truck]);
    this.doorOf[truck] = door;
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      const pool = supply.pool[line];
      this.left[line] = supply.pallets[line];
      this.stock[pool] += supply.pallets[line];
      let at = this.back[pool]++;
      for (const front = this.front[pool]; at > front && ends[supply.truck[unloaded[at - 1]]] > end; at--)
        unloaded[at] = unloaded[at - 1];
      unloaded[at] = line;
    }
    return end;
  }

  canLoad(truck: number): boolean {
    const { pool, pallets } = this.instance.demand;
    const lines = this.instance.lines[truck];
    for (let index = 0; index < lines.length; index++)
      if (this.stock[pool[lines[index]]] < pallets[lines[index]]) return false;
    return true;
  }

  /** When the last of the pallets that it would take is put down. */
  lastUnloaded(truck: number): number {
    const { supply, demand, lines } = this.instance;
    let last = 0;
    for (const line of lines[truck]) {
      const pool = demand.pool[line];
      for (let at = this.front[pool], wanted = demand.pallets[line]; wanted > 0 && at < this.back[pool]; at++) {
        wanted -= this.left[this.unloaded[at]];
        last = Math.max(last, this.end[supply.truck[this.unloaded[at]]]);
      }
    }
    return last;
  }

  /** Takes what is pinned, then what came first, and goes short last. Returns the truck's end. */
  load(truck: number, door: number, start: number): number {
    const { demand, firstSupply } = this.instance;
    const { pins, pinBase, pinCount } = this.dock;
    const lines = this.instance.lines[truck];
    this.door = this.doorOf[truck] = door;
    this.start = start;
    this.work = this.lots = 0;
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      const pool = demand.pool[line];
      let wanted = demand.pallets[line];
      this.stock[pool] -= wanted;
      if (pinCount[line] > 0)
        for (let supply = firstSupply[pool]; supply < firstSupply[pool + 1]; supply++)
          wanted -= this.take(supply, line, Math.min(wanted, pins[pinBase[line] + supply]));
      while (wanted > 0 && this.front[pool] < this.back[pool]) {
        const supply = this.unloaded[this.front[pool]];
        wanted -= this.take(supply, line, wanted);
        if (this.left[supply] === 0) this.front[pool]++;
      }
      if (wanted > 0) this.take(firstSupply[pool + 1] - 1, line, wanted);
    }
    return (this.end[truck] = this.endOfLoading());
  }

  private take(line: number, demand: number, most: number): number {
    const pallets = Math.min(most, this.left[line]);
    if (pallets === 0) return 0;
    const { supply, minutesPerPallet, travel, doors } = this.instance;
    this.left[line] -= pallets;
    this.flows?.push([line, demand, pallets]);
    const feeder = supply.truck[line];
    if (feeder === NOBODY) return pallets;
    const minutes = pallets * minutesPerPallet[supply.pool[line]];
    this.work += minutes;
    const ready = this.end[feeder] + travel[this.doorOf[feeder] * doors.length + this.door];
    if (ready <= this.start) return pallets;
    let lot = 0;
    while (lot < this.lots && this.lotTruck[lot] !== feeder) lot++;
    if (lot === this.lots) {
      this.lotTruck[this.lots++] = feeder;
      this.lotReady[lot] = ready;
      this.lotWork[lot] = 0;
    }
    this.lotWork[lot] += minutes;
    return pallets;
  }

  private endOfLoading(): number {
    const { lots, lotReady, lotWork } = this;
    let end = this.start + this.work;
    this.awaited = NOBODY;
    for (let lot = 0; lot < lots; lot++) {
      let done = lotReady[lot] + lotWork[lot];
      if (this.instance.isSequential)
        for (let other = 0; other < lots; other++)
          if (other !== lot && lotReady[other] >= lotReady[lot]) done += lotWork[other];
      if (done <= end) continue;
      end = done;
      this.awaited = this.lotTruck[lot];
    }
    return end;
  }
}
