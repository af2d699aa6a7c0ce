import type { Instance } from '../../rules/instance.ts';
import { PARAMETERS } from '../parameters.ts';

const known = new WeakMap<Instance, Neighbours>();

/**
 * Which calls are near each other. A call is `2 * order` for its pickup and `2 * order + 1` for its delivery.
 * In a phased instance most trips begin or end at the same few places, so the pickup stands for its order, and two are
 * near when both their ends are.
 */
export class Neighbours {
  private readonly instance: Instance;
  /** Filled on demand, so that a large case has its first plan sooner. */
  private readonly lists: (Int32Array | undefined)[];

  /** Every search of an instance shares them. */
  static of(instance: Instance): Neighbours {
    const neighbours = known.get(instance) ?? new Neighbours(instance);
    known.set(instance, neighbours);
    return neighbours;
  }

  private constructor(instance: Instance) {
    this.instance = instance;
    this.lists = Array.from({ length: 2 * instance.orders.length });
  }

  /** Nearest first, starting with `call` itself. */
  of(call: number): Int32Array {
    return (this.lists[call] ??= this.rank(call));
  }

  private rank(call: number): Int32Array {
    const { isPhased, supplier, destination, stride, types, orders } = this.instance;
    const { legMinutes } = types[0];
    const placeOf = (other: number): number => (other & 1 ? destination : supplier)[other >> 1];
    const between = (one: number, other: number): number => legMinutes[placeOf(one) * stride + placeOf(other)];
    const calls = Int32Array.from({ length: orders.length * (isPhased ? 1 : 2) }, (_, at) => (isPhased ? 2 * at : at));
    const distance = new Float64Array(2 * orders.length);
    for (const other of calls) distance[other] = between(call, other) + (isPhased ? between(call + 1, other + 1) : 0);
    distance[call] = -1;
    return calls.sort((one, other) => distance[one] - distance[other]).slice(0, PARAMETERS.removal.neighbours);
  }
}
