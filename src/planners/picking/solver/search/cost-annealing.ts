/** The cheap end of the front. Cost depends on the batches alone, so this search leaves the times out. */
import { groupBy } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Column } from './recombine.ts';
import { Regrouping } from './regroup.ts';
import { anneal, type SearchState } from './search-state.ts';

const { cheapEnd: CHEAP_END } = PARAMETERS;

export class CostAnnealing {
  /** By warehouse. A walk that costs nothing is still better short. */
  readonly metrePrices: Float64Array;
  readonly batchPrice: number;
  private readonly state: SearchState;
  private readonly regrouping: Regrouping;
  private cost = 0;

  constructor(state: SearchState) {
    const { metreCost } = state.instance;
    this.state = state;
    this.batchPrice = state.instance.batchCost();
    const least =
      CHEAP_END.freeMetre.part * (Math.max(...metreCost, this.batchPrice / CHEAP_END.freeMetre.batchMetres) || 1);
    this.metrePrices = metreCost.map((price) => Math.max(price, least));
    this.regrouping = new Regrouping(state, (batch) => this.costOf(batch), this.metrePrices, this.batchPrice);
  }

  costOf(batch: number): number {
    const { metres, warehouseCount, members } = this.state.batches;
    let cost = members.size[batch] > 0 ? this.batchPrice : 0;
    for (let warehouse = 0; warehouse < warehouseCount; warehouse++)
      cost += this.metrePrices[warehouse] * metres[batch * warehouseCount + warehouse];
    return cost;
  }

  /** Returns the cheapest batches that it met. `pool` collects the batches that it passes through, by their keys. */
  run(start: number[][], budget: Budget, hot: number, pool?: Map<number, Column>): number[][] {
    const { state } = this;
    const { batches, random, instance, trade } = state;
    if (instance.freeItems < 2 || instance.mostOrders < 2) return start;
    state.load(start);
    const walk = state.walkCostAt(this.metrePrices);
    const scale = walk / instance.items.length;
    let least = (this.cost = walk + start.length * this.batchPrice);
    const best = batches.members.listOf.slice(0, batches.none);
    const { short } = CHEAP_END;
    const pooling = PARAMETERS.recombining.pool;
    const share = budget.affords(short.iterationsPerOrder * instance.items.length) ? 1 : short.heatFactor;
    anneal(budget, share * hot, share * CHEAP_END.heat.cold, (heat) => {
      const allowance = state.random.allowance(heat * scale);
      if (random.chance(CHEAP_END.regroupRate)) this.cost += this.regrouping.attempt(allowance);
      else if (this.attemptTrade(allowance) && pool && heat < pooling.heat && pool.size < pooling.size) {
        this.collect(trade.from, pool);
        this.collect(trade.to, pool);
      }
      if (this.cost >= least - 1e-9 * least) return;
      least = this.cost;
      best.set(batches.members.listOf.subarray(0, batches.none));
    });
    return [...groupBy(best.keys(), (item) => best[item]).values()];
  }

  columnsOf(batches: number[][]): Column[] {
    this.state.load(batches);
    return batches.map((items, batch) => ({ items, cost: this.costOf(batch) }));
  }

  private collect(batch: number, pool: Map<number, Column>): void {
    const { batches } = this.state;
    const key = batches.keyOf(batch);
    if (key !== 0 && !pool.has(key)) pool.set(key, { items: batches.members.toArray(batch), cost: this.costOf(batch) });
  }

  private attemptTrade(allowance: number): boolean {
    const { trade, batches } = this.state;
    if (!trade.propose()) return false;
    const { size } = batches.members;
    const carryingCost = this.batchPrice * (Number(size[trade.to] === 0) - Number(size[trade.from] === trade.flow));
    const added = carryingCost + trade.addedWalk(this.metrePrices, allowance - carryingCost);
    if (added > allowance) return false;
    trade.make();
    trade.confirm();
    batches.trail.commit();
    this.cost += added;
    return true;
  }
}
