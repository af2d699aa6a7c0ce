/** Which orders are together, and how long their tours are. A tour is `batch * warehouseCount + warehouse`. */
import { range } from '../../../../core/collections.ts';
import { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import { LinkedLists } from './linked-lists.ts';
import { Trail } from './trail.ts';

const { memory: MEMORY } = PARAMETERS;

const STALE = -1;

export class Batches {
  readonly instance: Instance;
  readonly trail = new Trail();
  readonly members: LinkedLists;
  readonly warehouseCount: number;
  /** The item that stands for no item. */
  readonly none: number;
  /** Places for batches, most of them empty. */
  readonly slots: number;
  /** By tour. */
  readonly lines: Int32Array;
  readonly metres: Float64Array;
  private readonly units: Float64Array;
  /** Two words for each part of an item, and for each tour those of its parts, XORed: the key to its length. */
  private readonly partKeys: Int32Array;
  private readonly keys: Int32Array;
  /** Each entry is a key, then a length, in 16 bytes. */
  private readonly cachedKeys: Int32Array;
  private readonly cachedMetres: Float64Array;
  private readonly cacheMask: number;

  constructor(instance: Instance) {
    const random = new Random(0);
    this.instance = instance;
    this.warehouseCount = instance.warehouses.length;
    this.none = instance.items.length;
    this.slots = Math.ceil(MEMORY.slotsPerOrder * this.none) + 2;
    this.members = new LinkedLists(this.none, this.slots, this.trail);
    this.lines = new Int32Array(this.slots * this.warehouseCount);
    this.metres = new Float64Array(this.lines.length);
    this.units = new Float64Array(this.lines.length);
    this.keys = new Int32Array(2 * this.lines.length);
    this.partKeys = new Int32Array(2 * instance.lines.length).map((_, word) =>
      instance.lines[word >> 1] > 0 ? random.below(2 ** 32) : 0,
    );
    this.cacheMask = 2 ** Math.min(MEMORY.cacheBits.most, this.none + MEMORY.cacheBits.spare) - 1;
    this.cachedMetres = new Float64Array(2 * (this.cacheMask + 1));
    this.cachedKeys = new Int32Array(this.cachedMetres.buffer);
  }

  load(batches: readonly number[][]): void {
    this.members.clear();
    for (const array of [this.lines, this.metres, this.units, this.keys]) array.fill(0);
    batches.forEach((items, batch) => {
      for (const item of items) this.put(item, batch);
      this.measure(batch);
      this.trail.commit();
    });
  }

  inUse(): number[] {
    return range(this.slots).filter((batch) => this.members.size[batch] > 0);
  }

  /** Lengths are stale after these two, until `measure`. */
  put(item: number, batch: number): void {
    this.members.insert(item, this.members.last(batch));
    this.count(item, batch, 1);
  }

  take(item: number): void {
    this.count(item, this.members.listOf[item], -1);
    this.members.remove(item);
  }

  private count(item: number, batch: number, sign: number): void {
    const { trail, warehouseCount, keys, partKeys, instance } = this;
    for (let warehouse = 0; warehouse < warehouseCount; warehouse++) {
      const part = item * warehouseCount + warehouse;
      const tour = batch * warehouseCount + warehouse;
      if (instance.lines[part] === 0) continue;
      trail.setInt(this.lines, tour, this.lines[tour] + sign * instance.lines[part]);
      trail.setInt(keys, 2 * tour, keys[2 * tour] ^ partKeys[2 * part]);
      trail.setInt(keys, 2 * tour + 1, keys[2 * tour + 1] ^ partKeys[2 * part + 1]);
      trail.setFloat(this.units, tour, this.lines[tour] > 0 ? this.units[tour] + sign * instance.units[part] : 0);
      trail.setFloat(this.metres, tour, item < instance.freeItems ? STALE : instance.keptMetres[part]);
    }
  }

  measure(batch: number): void {
    const { warehouseCount, none } = this;
    for (let warehouse = 0; warehouse < warehouseCount; warehouse++)
      if (this.metres[batch * warehouseCount + warehouse] === STALE)
        this.trail.setFloat(
          this.metres,
          batch * warehouseCount + warehouse,
          this.metresAfter(batch, warehouse, none, none, none, none),
        );
  }

  /** Whether the batch could do without two items and take two others. Any may be `none`. */
  fitsAfter(batch: number, out1: number, out2: number, in1: number, in2: number): boolean {
    const { warehouseCount, none } = this;
    const { units, mostOrders, mostUnits } = this.instance;
    const growth = Number(in1 < none) + Number(in2 < none) - Number(out1 < none) - Number(out2 < none);
    if (this.members.size[batch] + growth > mostOrders) return false;
    if (mostUnits === Infinity) return true;
    for (let warehouse = 0; warehouse < warehouseCount; warehouse++) {
      const gained = units[in1 * warehouseCount + warehouse] + units[in2 * warehouseCount + warehouse];
      const lost = units[out1 * warehouseCount + warehouse] + units[out2 * warehouseCount + warehouse];
      const total = this.units[batch * warehouseCount + warehouse] + gained - lost;
      // An order by itself fits, even if only within the tolerance.
      if (total > mostUnits && this.members.size[batch] + growth > 1) return false;
    }
    return true;
  }

  /** The length that one of its tours would then have. */
  metresAfter(batch: number, warehouse: number, out1: number, out2: number, in1: number, in2: number): number {
    const { warehouseCount, partKeys, cachedKeys, members } = this;
    const tour = 2 * (batch * warehouseCount + warehouse);
    const a = 2 * (out1 * warehouseCount + warehouse);
    const b = 2 * (out2 * warehouseCount + warehouse);
    const c = 2 * (in1 * warehouseCount + warehouse);
    const d = 2 * (in2 * warehouseCount + warehouse);
    const low = this.keys[tour] ^ partKeys[a] ^ partKeys[b] ^ partKeys[c] ^ partKeys[d];
    const high = this.keys[tour + 1] ^ partKeys[a + 1] ^ partKeys[b + 1] ^ partKeys[c + 1] ^ partKeys[d + 1];
    if ((low | high) === 0) return 0;
    const entry = low & this.cacheMask;
    if (cachedKeys[4 * entry] === low && cachedKeys[4 * entry + 1] === high) return this.cachedMetres[2 * entry + 1];

    for (let item = members.first(batch); item < members.nodes; item = members.next[item])
      if (item !== out1 && item !== out2) this.mark(item, warehouse);
    this.mark(in1, warehouse);
    this.mark(in2, warehouse);
    cachedKeys[4 * entry] = low;
    cachedKeys[4 * entry + 1] = high;
    return (this.cachedMetres[2 * entry + 1] = this.instance.routers[warehouse].measure());
  }

  private mark(item: number, warehouse: number): void {
    const router = this.instance.routers[warehouse];
    const points = this.instance.points[item * this.warehouseCount + warehouse];
    for (let at = 0; at < points.length; at++) router.mark(points[at]);
  }

  /** Tells one set of items from another. */
  keyOf(batch: number): number {
    let [low, high] = [0, 0];
    for (let tour = batch * this.warehouseCount; tour < (batch + 1) * this.warehouseCount; tour++) {
      low ^= this.keys[2 * tour];
      high ^= this.keys[2 * tour + 1];
    }
    return low * 2 ** 20 + (high >>> 12);
  }
}
