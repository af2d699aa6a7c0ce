/** A seeded generator (sfc32). Each `stream` of a seed is independent of the others. */
export class Random {
  private readonly state: Int32Array;

  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(seed, Math.floor(seed / 2 ** 32), stream, 1);
    for (let warmUp = 0; warmUp < 20; warmUp++) this.next();
  }

  /** From 0 up to and without 1. */
  next(): number {
    const state = this.state;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return (result >>> 0) / 4294967296;
  }

  /** A whole number from 0 up to and without `limit`. */
  below(limit: number): number {
    return (this.next() * limit) | 0;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** The most that an annealing move may worsen things, drawn before the move so that its evaluation can stop early. */
  allowance(temperature: number): number {
    return -temperature * Math.log(1 - this.next());
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** In place. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items, length = items.length): Items {
    for (let last = length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }
}
