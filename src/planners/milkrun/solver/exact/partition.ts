/** The best choice among given loads that carries no order twice: set partitioning, on HiGHS. */
import type { Budget } from '../../../../toolkit/budget.ts';
import { type Highs, MipBuilder, NO_HEURISTICS, type Term } from '../../../../toolkit/highs.ts';
import type { Instance } from '../../rules/instance.ts';
import { OPTIONAL } from '../../rules/score.ts';
import { objectiveOf, penaltyFor } from './objective.ts';
import { breaksInto, type Load, type Triple } from './prices.ts';

/** With few rows and many columns, presolving and strong branching cost more than they save. */
const SETTINGS = { ...NO_HEURISTICS, presolve: 'off', mip_pscost_minreliable: 0 };

export interface PartitionOptions<Column extends Load> {
  /** A known plan, which joins the loads. */
  start: readonly Column[];
  triples?: readonly Triple[];
  onChoice: (chosen: Column[]) => void;
  /** With a lower bound on the value of any choice. */
  onBound?: (value: number) => void;
}

export function partition<Column extends Load>(
  highs: Highs,
  instance: Instance,
  loads: readonly Column[],
  budget: Budget,
  { start, triples = [], onChoice, onBound }: PartitionOptions<Column>,
): void {
  const objective = objectiveOf(instance);
  const { unit } = objective;
  const columns = [...start, ...loads];
  const model = new MipBuilder();
  const byOrder: Term[][] = instance.orders.map(() => []);
  const byType: Term[][] = instance.types.map(() => []);
  const known = new Map(start.map((_, column) => [column, 1]));
  for (const { cost, orders, typeIndex } of columns) {
    const term: Term = [model.binary(cost / unit), 1];
    for (const order of orders) byOrder[order].push(term);
    byType[typeIndex].push(term);
  }
  const carried = new Set(start.flatMap((load) => load.orders));
  const isComplete = instance.rank.every((rank, order) => rank === OPTIONAL || carried.has(order));
  byOrder.forEach((terms, order) => {
    if (isComplete && instance.rank[order] !== OPTIONAL) return model.equal(terms, 1);
    const unplanned = model.binary(penaltyFor(instance, objective, order) / unit);
    known.set(unplanned, Number(!carried.has(order)));
    model.equal([...terms, [unplanned, 1]], 1);
  });
  byType.forEach((terms, typeIndex) => model.atMost(terms, instance.types[typeIndex].count));
  for (const triple of triples) {
    const touching = new Set([...byOrder[triple[0]], ...byOrder[triple[1]]]);
    model.atMost(
      [...touching].filter(([column]) => breaksInto(columns[column].orders, triple)),
      1,
    );
  }

  const choose = (values: Float64Array): void => onChoice(columns.filter((_, column) => values[column] > 0.5));
  const raise = (bound: number): void => onBound?.(bound * unit);
  const { values, bound } = model.solve(highs, budget, { start: known, onSolution: choose, onBound: raise }, SETTINGS);
  if (values) choose(values);
  raise(bound);
}
