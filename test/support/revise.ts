import { expect } from 'vitest';
import { milkrunEditing } from '../../src/planners/milkrun/desk/index.ts';
import { solveAuto } from '../../src/planners/milkrun/solver/auto.ts';
import { revise } from '../../src/planners/milkrun/solver/revise.ts';
import { Budget } from '../../src/toolkit/budget.ts';
import { contextOf } from './context.ts';

/** Every plan that is reported must keep the rules, but for those that it inherits. */
export async function revised(problem, request, iterations = 400) {
  let last;
  const report = ({ plans: [plan] }) => {
    expect(milkrunEditing.checkRevised(problem, plan, request.from)).toEqual([]);
    last = plan;
  };
  await revise(problem, request, contextOf(new Budget(null, iterations), report), solveAuto);
  return last;
}
