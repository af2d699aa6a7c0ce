/** HiGHS on the route model: over every route for a proof, or over those of a search for a better plan. */
import { sum } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import { loadHighs } from '../../../../toolkit/highs.ts';
import { indexedPlanOf, type IndexedRoute } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Run } from '../run.ts';
import { allColumns, type Column, columnKey, isLoadFixed, linesFor } from './columns.ts';
import { RouteModel } from './route-model.ts';

const { pool: POOL } = PARAMETERS;

export async function prove(run: Run, budget: Budget): Promise<void> {
  budget.enter('proof');
  await choose(run, allColumns(run.instance), budget, (bound) => run.raiseBound(bound));
}

/** Takes as many of `routes`, from the first on, as HiGHS can handle beside those of the best plan. */
export async function recombine(run: Run, routes: readonly IndexedRoute[], budget: Budget): Promise<void> {
  const { instance, best } = run;
  budget.enter('recombination');
  const columns = new Map<string, Column>();
  let weight = 0;
  for (const [index, { site, type, stops }] of [...best.routes, ...routes].entries()) {
    const column = { site, type, stops, cost: instance.routeCost(site, type, stops) };
    const known = columns.get(columnKey(column));
    if (!known)
      weight +=
        1 +
        POOL.loadWeight *
          sum(stops, (node) => (isLoadFixed(instance, node, type) ? 0 : linesFor(instance, node, type).length));
    if (weight > POOL.mostWeight) {
      if (index < POOL.leastChoice * best.routes.length) return;
      break;
    }
    if (!known || column.cost < known.cost) columns.set(columnKey(column), column);
  }
  if (!budget.isRepeatable || budget.affords(POOL.iterationsPerWeight * weight))
    await choose(run, [...columns.values()], budget, () => {});
}

async function choose(run: Run, columns: Column[], budget: Budget, onBound: (bound: number) => void): Promise<void> {
  const { instance } = run;
  const highs = await loadHighs();
  const copies = new Map<Column, number>();
  while (!budget.isOver()) {
    const known = run.best.unmet === 0 ? run.best : null;
    const usable = columns.filter(({ cost }) => cost <= (known?.cost ?? Infinity) * (1 + 1e-9));
    const model = new RouteModel(instance, usable, copies);
    const take = (values: Float64Array): Map<Column, number> => {
      const { routes, undivided } = model.routesIn(values);
      if (undivided.size === 0) run.offerIfValid(indexedPlanOf(instance, routes));
      return undivided;
    };
    const options = { start: known ? model.valuesOf(known) : undefined, onSolution: take, onBound };
    const { values, bound } = model.mip.solve(highs, budget, options, { random_seed: run.seed % 2 ** 31 });
    const undivided = values ? take(values) : new Map<Column, number>();
    onBound(bound);
    // A single vehicle's load fails only by rounding, which no copy mends.
    const shared = [...undivided].filter(([, count]) => count > 1);
    if (shared.length === 0 || run.isProven) return;
    for (const [column, count] of shared) copies.set(column, (copies.get(column) ?? 0) + count);
  }
}
