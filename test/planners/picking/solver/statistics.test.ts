import { expect, test } from 'vitest';
import { solverFor } from '../../../../src/planners/all/solvers.ts';
import { picking } from '../../../../src/planners/picking/planner.ts';
import { Budget } from '../../../../src/toolkit/budget.ts';
import { contextOf } from '../../../support/context.ts';
import { tinyWave } from '../../../support/picking.ts';

test.each([
  ['auto', ['first plan', 'batch sizes', 'cheap end', 'front']],
  ['mip', ['first plan', 'payoff table', 'recommended plan', 'front']],
  ['benders', ['first plan', 'payoff table', 'decomposition']],
])('%s names its stages, and its work counts in them', async (method, names) => {
  const budget = new Budget(null, 300);
  const problem = picking.buildProblem(tinyWave(), method);
  await solverFor('picking', method)(problem, contextOf(budget));
  const { stages } = budget.statistics.soFar();
  expect(Object.keys(stages)).toEqual(expect.arrayContaining(names));
  expect(names.some((name) => stages[name].iterations > 0)).toBe(true);
});
