/** The cheapest way to cover all orders with batches that the annealing has passed through: set partitioning, on HiGHS. */
import { range, sum } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import { type Highs, limitTime, MipBuilder, NO_HEURISTICS, type Term } from '../../../../toolkit/highs.ts';
import { PARAMETERS } from '../parameters.ts';

const { recombining: RECOMBINING } = PARAMETERS;

export interface Column {
  items: number[];
  cost: number;
}

const PRIMAL_SIMPLEX = 4;

/** Never worse than `start`, which must hold every item. */
export function recombine(highs: Highs, start: Column[], pool: Column[], budget: Budget): number[][] {
  const count = sum(start, ({ items }) => items.length);
  const unit = sum(start, ({ cost }) => cost) / start.length / 1000 || 1;
  const modelOf = (columns: Column[], isInteger: boolean): MipBuilder => {
    const model = new MipBuilder();
    const rows = range(count).map((): Term[] => []);
    for (const { items, cost } of columns) {
      const variable = isInteger ? model.binary(cost / unit) : model.continuous(cost / unit, 0, Infinity);
      for (const item of items) rows[item].push([variable, 1]);
    }
    for (const row of rows) model.equal(row, 1);
    return model;
  };

  const relaxation = modelOf(start, false).createModel(highs);
  let ranked: { column: Column; reduced: number }[] = [];
  let gap = 0;
  try {
    relaxation.options.set({ output_flag: false, presolve: 'off', simplex_strategy: PRIMAL_SIMPLEX });
    for (
      let round = 0;
      round < RECOMBINING.mostPricingRounds && budget.progress() < RECOMBINING.pricingShare;
      round++
    ) {
      relaxation.zeroAllClocks();
      limitTime(relaxation, budget);
      budget.spend(count);
      if (relaxation.run().modelStatus !== highs.constants.modelStatus.optimal) break;
      const { rowDual } = relaxation.getSolution();
      gap = sum(start, ({ cost }) => cost / unit) - relaxation.getObjectiveValue();
      ranked = pool
        .map((column) => ({ column, reduced: column.cost / unit - sum(column.items, (item) => rowDual[item]) }))
        .sort((one, other) => one.reduced - other.reduced);
      const entering = ranked
        .slice(0, RECOMBINING.columnsPerOrder.priced * count)
        .filter(({ reduced }) => reduced < -1e-3);
      if (entering.length === 0) break;
      for (const { column } of entering)
        relaxation.addCol(column.cost / unit, 0, Infinity, {
          indices: column.items,
          values: column.items.map(() => 1),
        });
    }
  } finally {
    relaxation.dispose();
  }
  // A column whose reduced cost passes the gap is in no better solution.
  const promising = ranked.slice(0, RECOMBINING.columnsPerOrder.kept * count).filter(({ reduced }) => reduced < gap);
  const columns = [...start, ...promising.map(({ column }) => column)];
  const known = new Map(start.map((_, column) => [column, 1]));
  const { values } = modelOf(columns, true).solve(highs, budget, { start: known }, NO_HEURISTICS);
  return (values ? columns.filter((_, column) => values[column] > 0.5) : start).map(({ items }) => items);
}
