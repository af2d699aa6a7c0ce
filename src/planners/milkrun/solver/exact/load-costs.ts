/** Remembers what loads cost, since pricing asks for the same ones again and again. */
import { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../../rules/instance.ts';
import type { Sequencer } from '../sequencing/sequencer.ts';

const MOST_SLOT_BITS = 21;

export class LoadCosts {
  /** Questions that the sequencer had to answer. */
  misses = 0;
  private readonly sequencer: Sequencer;
  private readonly orderCount: number;
  /** A load is known by 64 bits: the XOR of two random words for its vehicle type and for each order. */
  private readonly words: Int32Array;
  /** Each slot is 16 bytes, the key and then the cost, so that a look-up touches memory once. */
  private readonly keys: Int32Array;
  private readonly costs: Float64Array;
  private readonly slotMask: number;

  constructor({ orders, types }: Instance, sequencer: Sequencer) {
    const random = new Random(0);
    const slots = 1 << Math.min(MOST_SLOT_BITS, 8 + Math.ceil(1.5 * Math.log2(orders.length + 1)));
    this.sequencer = sequencer;
    this.orderCount = orders.length;
    this.words = Int32Array.from({ length: 2 * (orders.length + types.length) }, () => random.next() * 2 ** 32);
    this.costs = new Float64Array(2 * slots);
    this.keys = new Int32Array(this.costs.buffer);
    this.slotMask = slots - 1;
  }

  /** As `Sequencer.cheapest`. */
  of(orders: ArrayLike<number>, count: number, typeIndex: number): number {
    const { words, keys, costs } = this;
    let low = words[2 * (this.orderCount + typeIndex)];
    let high = words[2 * (this.orderCount + typeIndex) + 1];
    for (let at = 0; at < count; at++) {
      low ^= words[2 * orders[at]];
      high ^= words[2 * orders[at] + 1];
    }
    const slot = low & this.slotMask;
    if (keys[4 * slot] !== low || keys[4 * slot + 1] !== high) {
      this.misses++;
      keys[4 * slot] = low;
      keys[4 * slot + 1] = high;
      costs[2 * slot + 1] = this.sequencer.cheapest(orders, count, typeIndex);
    }
    return costs[2 * slot + 1];
  }
}
