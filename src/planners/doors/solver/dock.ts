/** The layout that a search is changing, in arrays that allocate nothing. */
import { range } from '../../../core/collections.ts';
import type { Instance } from './instance.ts';
import type { Flow, Layout } from './schedule.ts';

export class Dock {
  readonly instance: Instance;
  open: number[] = [];
  /** By door; only the first `length[door]` count. */
  readonly queues: Int32Array[];
  readonly length: Int32Array;
  /** By `pinBase[demand] + supply`. */
  readonly pins: Int32Array;
  readonly pinBase: Int32Array;
  /** By demand: how many supplies it has pins on. */
  readonly pinCount: Int32Array;
  pinTotal = 0;

  constructor(instance: Instance) {
    const { trucks, doors, demand, firstSupply } = instance;
    this.instance = instance;
    this.queues = doors.map(() => new Int32Array(trucks.length));
    this.length = new Int32Array(doors.length);
    let size = 0;
    this.pinBase = demand.pool.map((pool) => {
      size += firstSupply[pool + 1] - firstSupply[pool];
      return size - firstSupply[pool + 1];
    });
    this.pins = new Int32Array(size);
    this.pinCount = new Int32Array(demand.pool.length);
  }

  pin(supply: number, demand: number, pallets: number): void {
    const at = this.pinBase[demand] + supply;
    const change = Math.sign(pallets) - Math.sign(this.pins[at]);
    this.pins[at] = pallets;
    this.pinCount[demand] += change;
    this.pinTotal += change;
  }

  load({ open, queues, pins }: Layout): void {
    this.open = [...open];
    queues.forEach((queue, door) => {
      this.queues[door].set(queue);
      this.length[door] = queue.length;
    });
    for (const [supply, demand] of this.listPins()) this.pin(supply, demand, 0);
    for (const flow of pins) this.pin(...flow);
  }

  save(): Layout {
    const queues = this.queues.map((queue, door) => range(this.length[door]).map((place) => queue[place]));
    return { open: [...this.open], queues, pins: this.listPins() };
  }

  private listPins(): Flow[] {
    const { firstSupply, demand } = this.instance;
    const pins: Flow[] = [];
    for (let line = 0; pins.length < this.pinTotal; line++) {
      if (this.pinCount[line] === 0) continue;
      for (let supply = firstSupply[demand.pool[line]]; supply < firstSupply[demand.pool[line] + 1]; supply++) {
        const pallets = this.pins[this.pinBase[line] + supply];
        if (pallets > 0) pins.push([supply, line, pallets]);
      }
    }
    return pins;
  }
}
