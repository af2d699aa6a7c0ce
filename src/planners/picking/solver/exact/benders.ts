/** Benders' decomposition of the max-min model: the master takes the decisions, and a linear subproblem times them. */
import { range, sum } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import { MipBuilder, type Term } from '../../../../toolkit/highs.ts';
import { LinearProgramme, type LpOutcome } from '../../../../toolkit/linear-programme.ts';
import type { Solver } from '../../../../toolkit/solver.ts';
import type { PickingProblem } from '../../model.ts';
import type { ExactDetails, PickingPlan } from '../../plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { type ExactRun, type Formulation, runExact, SLACK, VALUE_SCALE } from './exact-run.ts';
import { type TimeRow, timeRowsOf } from './time-rows.ts';

const { exact: EXACT } = PARAMETERS;

const CLOSED_GAP = 1e-7;

export const solveBenders =
  (hasParetoCuts: boolean): Solver<PickingProblem, PickingPlan> =>
  (problem, context) =>
    runExact(problem, context, (run) => decompose(run, context.budget, hasParetoCuts));

function decompose(run: ExactRun, budget: Budget, hasParetoCuts: boolean): void {
  const payoff = run.solvePayoffTable(budget.part(EXACT.payoffShare.benders));
  const isPayoffExact = run.isExact;
  budget.enter('decomposition');
  const master = run.master();
  run.aimAtMaxMin(master, payoff);
  const subproblem = new Subproblem(run, master, payoff.worst.deliveryTime);
  const core = hasParetoCuts ? corePoint(run, master) : null;
  const bounds: NonNullable<ExactDetails['bounds']> = [];
  try {
    for (let upper = Infinity, isOpen = true; isOpen && !budget.isOver();) {
      const { values, bound, isProven } = run.solve(master, budget);
      if (!values || !isProven) return;
      const lower = run.bestValue(payoff);
      upper = Math.max(lower, Math.min(upper, -bound / VALUE_SCALE));
      const cut = upper - lower > CLOSED_GAP ? subproblem.addCut(values, core) : null;
      isOpen = cut !== null;
      bounds.push({ iteration: bounds.length + 1, lower, upper, cut });
      run.details = { isProven: isPayoffExact && !isOpen, bounds };
      run.report();
    }
  } finally {
    subproblem.dispose();
  }
}

/** A point well inside the master's relaxation: the centre at which the interior-point method ends if nothing is minimised. */
function corePoint(run: ExactRun, { decisions }: Formulation): Float64Array {
  const model = decisions.builder.createModel(run.highs);
  try {
    model.clearIntegrality();
    const { numCols } = model.getDimensions();
    model.changeColsCost({ kind: 'range', from: 0, to: numCols - 1 }, new Float64Array(numCols));
    model.options.set({ output_flag: false, solver: 'ipm', run_crossover: 'off', presolve: 'off' });
    model.run();
    return model.getSolution().colValue;
  } finally {
    model.dispose();
  }
}

/** The least delivery time of the master's decisions. It has no solution if that is worse than the payoff table's worst. */
class Subproblem {
  private readonly master: Formulation;
  private readonly unit: number;
  private readonly rows: TimeRow[];
  private readonly programme: LinearProgramme;

  constructor(run: ExactRun, master: Formulation, worstTime: number) {
    const total = master.decisions.places.length;
    const builder = new MipBuilder();
    this.master = master;
    this.unit = run.units.deliveryTime;
    this.rows = timeRowsOf(master.decisions);
    this.rows.push({ clocks: [[total, -1]], decisions: [], least: -worstTime - SLACK * this.unit });
    for (const clock of range(total + 1)) builder.continuous(Number(clock === total), 0, Infinity);
    for (const { clocks, least } of this.rows) builder.atLeast(clocks, least);
    this.programme = new LinearProgramme(run.highs, builder);
  }

  dispose(): void {
    this.programme.dispose();
  }

  /** Cuts the master's solution off. Null if its delivery time was right already. */
  addCut(values: Float64Array, core: Float64Array | null): 'optimality' | 'feasibility' | null {
    const sides = this.sidesAt(values);
    const outcome = this.programme.solve(sides);
    if (outcome.isFeasible && outcome.value / this.unit <= values[this.master.deliveryTime] + SLACK) return null;
    const multipliers = (core && this.findParetoOptimal(outcome, sides, core)) ?? outcome.multipliers;
    // A ray has any length. This one weighs the limit on the delivery time as a dual would.
    const scale = 1 / this.unit / (outcome.isFeasible ? 1 : multipliers[this.rows.length - 1] || 1);
    const coefficients = new Map<number, number>(outcome.isFeasible ? [[this.master.deliveryTime, 1]] : []);
    this.rows.forEach(({ decisions }, row) => {
      for (const [variable, coefficient] of decisions)
        coefficients.set(variable, (coefficients.get(variable) ?? 0) + scale * multipliers[row] * coefficient);
    });
    const terms: Term[] = [...coefficients].filter(([, coefficient]) => Math.abs(coefficient) > 1e-9);
    const least = scale * sum(this.rows.entries(), ([row, each]) => multipliers[row] * each.least);
    this.master.decisions.builder.atLeast(terms, least);
    return outcome.isFeasible ? 'optimality' : 'feasibility';
  }

  private sidesAt(values: Float64Array): number[] {
    return this.rows.map(({ decisions, least }) => least - sum(decisions, ([at, factor]) => factor * values[at]));
  }

  /**
   * Magnanti and Wong's choice among the optimal duals: that whose cut is highest at the core point. It is the optimum
   * of the subproblem moved a little that way. Null if that one is not optimal here after all.
   */
  private findParetoOptimal(plain: LpOutcome, sides: number[], core: Float64Array): Float64Array | null {
    const coreSides = this.sidesAt(core);
    const moved = this.programme.solve(sides.map((side, row) => side + EXACT.towardsCore * (coreSides[row] - side)));
    if (!plain.isFeasible || !moved.isFeasible) return null;
    const height = sum(sides.entries(), ([row, side]) => side * moved.multipliers[row]);
    return height >= plain.value - (SLACK / 10) * this.unit ? moved.multipliers : null;
  }
}
