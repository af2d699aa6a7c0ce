import { solveAuto } from './milkrun/auto.ts';
import type { Solver } from './toolkit/solver.ts';

const solvers: Record<string, Record<string, Solver<never, unknown> | undefined> | undefined> = {
  milkrun: { auto: solveAuto },
};

export function solverFor(planner: string, method: string): Solver {
  const solver = solvers[planner]?.[method];
  if (!solver) throw new Error(`${planner} has no solver for the method ${method}`);
  return solver as Solver;
}
