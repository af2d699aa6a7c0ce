import { expect } from 'vitest';
import { solverFor } from '../../src/planners/all/solvers.ts';
import { checkPlan } from '../../src/planners/milkrun/check/index.ts';
import { Budget } from '../../src/toolkit/budget.ts';
import { contextOf } from './context.ts';

/** Runs a method in this process. Every plan that it reports must pass the checker. */
export async function solve(problem, method, { seed = 1, iterations = 1e9 } = {}) {
  const plans = [];
  const context = contextOf(new Budget(null, iterations), (result) => plans.push(result.plans[0]), seed);
  const { settled } = await solverFor('milkrun', method)(problem, context);
  expect(plans.flatMap((plan) => checkPlan(problem, plan))).toEqual([]);
  return { ...plans.at(-1), settled, bounds: plans.flatMap((plan) => plan.lowerBound ?? []) };
}
