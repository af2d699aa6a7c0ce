import { expect, test } from 'vitest';
import { solverFor } from '../../../../src/planners/all/solvers.ts';
import { floor } from '../../../../src/planners/floor/planner.ts';
import { Budget } from '../../../../src/toolkit/budget.ts';
import { contextOf } from '../../../support/context.ts';
import { tinyFloor } from '../../../support/floor-cases.ts';

test.each([
  ['auto', ['first layouts', 'local search', 'exact front']],
  ['mip', ['first layouts', 'ends', 'exact front']],
  ['mogwo', ['first population', 'hunting']],
  ['nsga2', ['first population', 'generations']],
])('%s names its stages, and its work counts in them', async (method, names) => {
  const budget = new Budget(null, 300);
  const problem = floor.buildProblem(tinyFloor([[5, 5, 5, 5]], { X: 4, Y: 7, Z: 2 }), method);
  await solverFor('floor', method)(problem, contextOf(budget));
  const { stages } = budget.statistics.soFar();
  expect(Object.keys(stages)).toEqual(expect.arrayContaining(names));
  expect(names.some((name) => stages[name].iterations > 0)).toBe(true);
});
