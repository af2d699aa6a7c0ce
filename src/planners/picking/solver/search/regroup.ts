import { PARAMETERS } from '../parameters.ts';
/** Ruin and recreate: a few related batches lose some orders, and each order goes back where it adds least. */
import type { SearchState } from './search-state.ts';

const { regrouping: REGROUPING } = PARAMETERS;

export class Regrouping {
  private readonly state: SearchState;
  private readonly costOf: (batch: number) => number;
  private readonly metrePrices: Float64Array;
  private readonly batchPrice: number;
  private readonly touched: number[] = [];
  private readonly loose: number[] = [];

  constructor(state: SearchState, costOf: (batch: number) => number, metrePrices: Float64Array, batchPrice: number) {
    this.state = state;
    this.costOf = costOf;
    this.metrePrices = metrePrices;
    this.batchPrice = batchPrice;
  }

  /** Returns what it has added to the cost: 0 if that would have been more than `allowance`. */
  attempt(allowance: number): number {
    const { batches, footprints, random } = this.state;
    let added = this.ruin();
    for (const item of random.shuffle(this.loose)) if (added <= allowance) added += this.reinsert(item);
    if (added > allowance) {
      batches.trail.undo();
      return 0;
    }
    batches.trail.commit();
    for (const batch of this.touched) footprints.refresh(batch);
    return added;
  }

  private ruin(): number {
    const { touched, loose } = this;
    const { batches, trade, random, instance } = this.state;
    const { members } = batches;
    const seed = random.below(instance.freeItems);
    touched.length = loose.length = 0;
    touched.push(members.listOf[seed]);
    for (let more = 1 + random.below(REGROUPING.mostBatches - 1); more > 0; more--) {
      const batch = trade.partnerFor(
        random.chance(REGROUPING.nearSeedRate) ? seed : members.first(random.pick(touched)),
      );
      if (!touched.includes(batch)) touched.push(batch);
    }
    let added = 0;
    for (const batch of touched) {
      added -= this.costOf(batch);
      for (
        let count = Math.min(members.size[batch], 1 + random.below(REGROUPING.mostTakenFromOne));
        count > 0;
        count--
      ) {
        const item = members.nodeAt(batch, random.below(members.size[batch]));
        batches.take(item);
        loose.push(item);
      }
      batches.measure(batch);
      added += this.costOf(batch);
    }
    return added;
  }

  private reinsert(item: number): number {
    const { batches } = this.state;
    const { none, members } = batches;
    let best = members.emptyList();
    let least = this.addedTo(best, item, Infinity);
    for (const batch of this.touched) {
      if (members.size[batch] === 0 || !batches.fitsAfter(batch, none, none, item, none)) continue;
      const added = this.addedTo(batch, item, least);
      if (added >= least) continue;
      least = added;
      best = batch;
    }
    if (!this.touched.includes(best)) this.touched.push(best);
    batches.put(item, best);
    batches.measure(best);
    return least;
  }

  private addedTo(batch: number, item: number, limit: number): number {
    const { batches, instance } = this.state;
    const { warehouseCount, none, metres, members } = batches;
    let added = members.size[batch] === 0 ? this.batchPrice : 0;
    for (let warehouse = 0; warehouse < warehouseCount && added < limit; warehouse++) {
      if (instance.lines[item * warehouseCount + warehouse] === 0) continue;
      const longer = batches.metresAfter(batch, warehouse, none, none, item, none);
      added += this.metrePrices[warehouse] * (longer - metres[batch * warehouseCount + warehouse]);
    }
    return added;
  }
}
