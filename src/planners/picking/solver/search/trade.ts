/** The basic move: two batches trade up to two orders each. */
import { range } from '../../../../core/collections.ts';
import type { Random } from '../../../../toolkit/random.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Batches } from './batches.ts';
import type { Footprints } from './footprints.ts';

const { trade: TRADE } = PARAMETERS;

export class Trade {
  /** `from` gives `given1` and `given2` to `to`, and takes the other two. Any but the first may be `none`. */
  from = 0;
  to = 0;
  private given1 = 0;
  private given2 = 0;
  private taken1 = 0;
  private taken2 = 0;
  private readonly batches: Batches;
  private readonly footprints: Footprints;
  private readonly random: Random;
  /** Warehouses, those first whose tours are quickly measured. */
  private readonly warehouseOrder: Int32Array;
  /** By warehouse: the tours of `from` and `to` when they have given but not yet taken. */
  private readonly fromAfterGiving: Float64Array;
  private readonly toAfterGiving: Float64Array;
  private looks = 1;

  constructor(batches: Batches, footprints: Footprints, random: Random) {
    const isSlow = (warehouse: number): number => Number(!batches.instance.routers[warehouse].isOneBlock);
    this.batches = batches;
    this.footprints = footprints;
    this.random = random;
    this.warehouseOrder = Int32Array.from(
      range(batches.warehouseCount).sort((one, other) => isSlow(one) - isSlow(other)),
    );
    this.fromAfterGiving = new Float64Array(batches.warehouseCount);
    this.toAfterGiving = new Float64Array(batches.warehouseCount);
  }

  /** Call it when other batches have been loaded. */
  reset(): void {
    const used = this.batches.inUse();
    for (const batch of used) this.footprints.refresh(batch);
    this.looks = Math.min(TRADE.looks.most, Math.ceil(used.length / TRADE.looks.batchesPerLook));
  }

  /** The likeliest for `item` of a few random batches. It may be its own. */
  partnerFor(item: number): number {
    const { random, footprints } = this;
    const { members, instance } = this.batches;
    const own = members.listOf[item];
    const looks = 1 + random.below(this.looks);
    if (looks === 1) return members.listOf[random.below(instance.freeItems)];
    let best = own;
    let least = Infinity;
    for (let look = 0; look < looks; look++) {
      const batch = members.listOf[random.below(instance.freeItems)];
      const added = batch === own ? Infinity : footprints.countAdded(item, batch);
      if (added >= least) continue;
      least = added;
      best = batch;
    }
    return best;
  }

  /** Draws a trade. False if it breaks a limit. */
  propose(): boolean {
    const { random, batches } = this;
    const { members, none, instance } = batches;
    const item = (this.given1 = random.below(instance.freeItems));
    const from = (this.from = members.listOf[item]);
    this.given2 = this.taken1 = this.taken2 = none;
    if (random.chance(TRADE.newBatchRate)) {
      this.to = members.emptyList();
      if (members.size[from] > 2 && random.chance(TRADE.newPairRate)) this.given2 = this.drawOtherMember(item);
      return members.size[from] > 1 && batches.fitsAfter(this.to, none, none, item, this.given2);
    }
    const to = (this.to = this.partnerFor(item));
    if (to === from) return false;
    const kind = random.next();
    if (kind < TRADE.pairs.givenBelow && members.size[from] > 1) this.given2 = this.drawOtherMember(item);
    if (random.chance(TRADE.oneWayRate) && batches.fitsAfter(to, none, none, item, this.given2)) return true;
    this.taken1 = this.chooseCounterpart();
    if (kind > TRADE.pairs.takenAbove && kind < TRADE.pairs.takenBelow && members.size[to] > 1)
      this.taken2 = this.drawOtherMember(this.taken1);
    const { given2, taken1, taken2 } = this;
    return batches.fitsAfter(to, taken1, taken2, item, given2) && batches.fitsAfter(from, item, given2, taken1, taken2);
  }

  /** Some other item of its batch. */
  private drawOtherMember(item: number): number {
    const { next, nodes, size, listOf } = this.batches.members;
    let other = item;
    for (let steps = 1 + this.random.below(size[listOf[item]] - 1); steps > 0; steps--) {
      other = next[other];
      if (other >= nodes) other = next[other];
    }
    return other;
  }

  /** The item of `to` that seems the best to give way, among some. */
  private chooseCounterpart(): number {
    const { from, to, given1, footprints, random } = this;
    const { members } = this.batches;
    const size = members.size[to];
    let item = members.nodeAt(to, random.below(size));
    const compared = 1 + random.below(Math.min(size, this.looks, TRADE.mostMembersCompared));
    if (compared === 1) return item;
    let best = item;
    let least = Infinity;
    for (let count = 0; count < compared; count++) {
      const growth = footprints.growth(from, given1, item) + footprints.growth(to, item, given1);
      if (growth < least) {
        least = growth;
        best = item;
      }
      item = members.next[item];
      if (item >= members.nodes) item = members.next[item];
    }
    return best;
  }

  /** How many more orders `to` would have. */
  get flow(): number {
    const { none } = this.batches;
    return 1 + Number(this.given2 < none) - Number(this.taken1 < none) - Number(this.taken2 < none);
  }

  /**
   * What the trade adds to the walk, at a price for each warehouse's metre; or some sum past `limit`, as soon as it is
   * sure to be. Taking an order never shortens a tour, and the tours without it are mostly cached.
   */
  addedWalk(prices: Float64Array, limit: number): number {
    const { batches, from, to, given1, given2, taken1, taken2, fromAfterGiving, toAfterGiving } = this;
    const { warehouseCount, none, metres } = batches;
    let added = 0;
    for (let warehouse = 0; warehouse < warehouseCount; warehouse++) {
      const fromNow = metres[from * warehouseCount + warehouse];
      const toNow = metres[to * warehouseCount + warehouse];
      const gives = this.hasLines(given1, given2, warehouse);
      const takes = this.hasLines(taken1, taken2, warehouse);
      fromAfterGiving[warehouse] = gives ? batches.metresAfter(from, warehouse, given1, given2, none, none) : fromNow;
      toAfterGiving[warehouse] = takes ? batches.metresAfter(to, warehouse, taken1, taken2, none, none) : toNow;
      added += prices[warehouse] * (fromAfterGiving[warehouse] - fromNow + toAfterGiving[warehouse] - toNow);
    }
    for (let turn = 0; turn < warehouseCount && added <= limit; turn++) {
      const warehouse = this.warehouseOrder[turn];
      if (this.hasLines(taken1, taken2, warehouse))
        added +=
          prices[warehouse] *
          (batches.metresAfter(from, warehouse, given1, given2, taken1, taken2) - fromAfterGiving[warehouse]);
      if (added <= limit && this.hasLines(given1, given2, warehouse))
        added +=
          prices[warehouse] *
          (batches.metresAfter(to, warehouse, taken1, taken2, given1, given2) - toAfterGiving[warehouse]);
    }
    return added;
  }

  private hasLines(one: number, other: number, warehouse: number): boolean {
    const { warehouseCount, instance } = this.batches;
    return instance.lines[one * warehouseCount + warehouse] + instance.lines[other * warehouseCount + warehouse] > 0;
  }

  make(): void {
    this.shift(this.given1, this.to);
    this.shift(this.given2, this.to);
    this.shift(this.taken1, this.from);
    this.shift(this.taken2, this.from);
    this.batches.measure(this.from);
    this.batches.measure(this.to);
  }

  private shift(item: number, batch: number): void {
    if (item === this.batches.none) return;
    this.batches.take(item);
    this.batches.put(item, batch);
  }

  /** Call it when the trade is there to stay. */
  confirm(): void {
    this.footprints.refresh(this.from);
    this.footprints.refresh(this.to);
  }
}
