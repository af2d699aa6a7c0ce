/** Linear and mixed-integer models on HiGHS. */
import type { Highs, Model } from 'highs';
import type { Budget } from './budget.ts';

export type { Highs, Model };

let loading: Promise<Highs> | undefined;

/** Loaded on first use, so that the first plan does not wait for WebAssembly. */
export function loadHighs(): Promise<Highs> {
  return (loading ??= import('highs').then((module) => module.default()));
}

export function limitTime(model: Model, budget: Budget): void {
  if (budget.deadline < Infinity) model.options.set('time_limit', Math.max(0.001, budget.secondsLeft()));
}

/** A variable's index and its coefficient. */
export type Term = [variable: number, coefficient: number];

export const ones = (variables: Iterable<number>, coefficient = 1): Term[] =>
  [...variables].map((variable) => [variable, coefficient]);

export interface MipOptions {
  /** Values of a known solution, by variable; those left out are 0. */
  start?: Map<number, number>;
  onSolution?: (values: Float64Array) => void;
  onBound?: (bound: number) => void;
}

export interface MipOutcome {
  /** Null if no solution was found. */
  values: Float64Array | null;
  /** No solution is cheaper. Minus infinity if HiGHS proved nothing, or found the model infeasible. */
  bound: number;
  /** HiGHS finished: `values` are optimal or, if null, there are none. */
  isProven: boolean;
}

/** Settings for a model whose start is already good, where HiGHS's own search for solutions only delays the proof. */
export const NO_HEURISTICS = {
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
};

const FEASIBLE_SOLUTION = 2;

/** A minimisation, built row by row. */
export class MipBuilder {
  private readonly cost: number[] = [];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly integrality: (0 | 1)[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  continuous(cost: number, lower: number, upper: number): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.integrality.push(0);
    return this.cost.push(cost) - 1;
  }

  integer(cost: number, lower: number, upper: number): number {
    const variable = this.continuous(cost, lower, upper);
    this.integrality[variable] = 1;
    return variable;
  }

  binary(cost = 0): number {
    return this.integer(cost, 0, 1);
  }

  /** A variable may stand in `terms` only once. */
  between(lower: number, terms: readonly Term[], upper: number): void {
    for (const [variable, coefficient] of terms) {
      if (coefficient === 0) continue;
      this.indices.push(variable);
      this.values.push(coefficient);
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }

  atMost(terms: readonly Term[], upper: number): void {
    this.between(-Infinity, terms, upper);
  }

  atLeast(terms: readonly Term[], lower: number): void {
    this.between(lower, terms, Infinity);
  }

  equal(terms: readonly Term[], value: number): void {
    this.between(value, terms, value);
  }

  setCost(variable: number, cost: number): void {
    this.cost[variable] = cost;
  }

  /** The caller disposes of it. */
  createModel(highs: Highs): Model {
    const { starts, indices, values } = this;
    const [numCols, numRows] = [this.cost.length, this.rowLower.length];
    return highs.createModel({
      numCols,
      numRows,
      colCost: this.cost,
      colLower: this.lower,
      colUpper: this.upper,
      rowLower: this.rowLower,
      rowUpper: this.rowUpper,
      integrality: this.integrality,
      matrix: { format: 'csr', numCols, numRows, starts, indices, values },
    });
  }

  /** Blocks the process. `settings` are HiGHS's own options. */
  solve(
    highs: Highs,
    budget: Budget,
    options: MipOptions = {},
    settings: Record<string, string | number | boolean> = {},
  ): MipOutcome {
    const numCols = this.cost.length;
    const model = this.createModel(highs);
    try {
      model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 1e-7, ...settings });
      limitTime(model, budget);
      // A node stands for one iteration, and one more for every twenty variables.
      const mostNodes = Math.ceil(budget.iterationsLeft() / (1 + numCols / 20));
      if (budget.isRepeatable) model.options.set('mip_max_nodes', Math.min(2 ** 30, Math.max(1, mostNodes)));
      const { start, onSolution, onBound } = options;
      if (start) model.setSolution({ colValue: this.cost.map((_, variable) => start.get(variable) ?? 0) });
      const { callbackType, modelStatus } = highs.constants;
      const status = model.run({
        [callbackType.mipImprovingSolution]: ({ data }) => {
          if (data.mip_solution) onSolution?.(data.mip_solution);
        },
        [callbackType.mipInterrupt]: ({ data }) => {
          onBound?.(data.mip_dual_bound ?? -Infinity);
        },
      }).modelStatus;
      budget.spend(Math.max(1, Number(model.info.get('mip_node_count'))) * (1 + numCols / 20));
      const isOptimal = status === modelStatus.optimal;
      const hasSolution = model.info.get('primal_solution_status') === FEASIBLE_SOLUTION;
      const bound = isOptimal ? model.getObjectiveValue() : Number(model.info.get('mip_dual_bound'));
      return {
        values: hasSolution ? model.getSolution().colValue : null,
        bound: hasSolution || status === modelStatus.timeLimit ? bound : -Infinity,
        isProven: isOptimal || status === modelStatus.infeasible,
      };
    } finally {
      model.dispose();
    }
  }
}
