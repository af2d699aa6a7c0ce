import { sum } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Random } from '../../../../toolkit/random.ts';
import type { Instance } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import { Batches } from './batches.ts';
import { Footprints } from './footprints.ts';
import { Trade } from './trade.ts';

const { annealing: ANNEALING } = PARAMETERS;

/** The working state that all searches of one process share. */
export class SearchState {
  readonly instance: Instance;
  readonly random: Random;
  readonly batches: Batches;
  readonly footprints: Footprints;
  readonly trade: Trade;

  constructor(instance: Instance, random: Random) {
    this.instance = instance;
    this.random = random;
    this.batches = new Batches(instance);
    this.footprints = new Footprints(this.batches);
    this.trade = new Trade(this.batches, this.footprints, random);
  }

  load(batches: readonly number[][]): void {
    this.batches.load(batches);
    this.trade.reset();
  }

  /** Of all the loaded batches, at a price for each warehouse's metre. */
  walkCostAt(prices: Float64Array): number {
    const { metres, warehouseCount } = this.batches;
    return sum(metres.keys(), (tour) => metres[tour] * prices[tour % warehouseCount]);
  }
}

/** Calls `move` until the budget is spent, with a heat that falls from `hot` to `cold` and is 0 at the very end. */
export function anneal(budget: Budget, hot: number, cold: number, move: (heat: number) => void): void {
  for (let progress = 0; progress < 1; progress = budget.progress()) {
    const heat = progress < ANNEALING.descentFrom ? hot * (cold / hot) ** progress : 0;
    for (let count = 0; count < ANNEALING.movesPerIteration; count++) move(heat);
    budget.spend(1);
  }
}
