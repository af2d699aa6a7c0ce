import type { ReviseRequest } from '../../core/desk.ts';
import type { Outcome, Solver, SolverContext } from '../../toolkit/solver.ts';
import { solveAuto as solveDoors } from '../doors/solver/auto.ts';
import { solveMip as solveDoorsMip } from '../doors/solver/mip.ts';
import { revise as reviseDoors } from '../doors/solver/revise.ts';
import { floorMethods, reviseFloor } from '../floor/solver/index.ts';
import { solveAuto } from '../milkrun/solver/auto.ts';
import { solveGes } from '../milkrun/solver/ges.ts';
import { solveMip } from '../milkrun/solver/mip.ts';
import { revise } from '../milkrun/solver/revise.ts';
import { networkMethods, reviseNetwork } from '../network/solver/index.ts';
import { solveAuto as solvePicking } from '../picking/solver/auto.ts';
import { solveBenders } from '../picking/solver/exact/benders.ts';
import { solveMip as solvePickingMip } from '../picking/solver/exact/mip.ts';
import { revisePicking } from '../picking/solver/revise.ts';

const solvers: Record<string, Record<string, Solver<never, unknown> | undefined> | undefined> = {
  milkrun: { auto: solveAuto, ges: solveGes, mip: solveMip },
  picking: {
    auto: solvePicking,
    mip: solvePickingMip,
    benders: solveBenders(false),
    'benders-pareto': solveBenders(true),
  },
  doors: { auto: solveDoors, mip: solveDoorsMip },
  floor: floorMethods,
  network: networkMethods,
};

/** Starts from an earlier plan, and may hand what is left open to the method that was asked for. */
type Reviser = (problem: unknown, revise: ReviseRequest, context: SolverContext, solve: Solver) => Promise<Outcome>;

const revisers: Record<string, Reviser> = {
  milkrun: revise as Reviser,
  picking: revisePicking as Reviser,
  doors: reviseDoors as Reviser,
  floor: reviseFloor as Reviser,
  network: reviseNetwork as Reviser,
};

export function solverFor(planner: string, method: string, revise?: ReviseRequest): Solver {
  const solver = solvers[planner]?.[method];
  if (!solver) throw new Error(`${planner} has no solver for the method ${method}`);
  if (!revise) return solver as Solver;
  return (problem, context) => revisers[planner](problem, revise, context, solver as Solver);
}
