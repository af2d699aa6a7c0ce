/** A linear minimisation that is solved again and again for other right-hand sides, as Benders' subproblem is. */
import type { Highs, MipBuilder, Model } from './highs.ts';

/** `multipliers` are by row: its duals, or if there is no solution, a ray of the dual that proves it. */
export type LpOutcome =
  | { isFeasible: true; value: number; multipliers: Float64Array }
  | { isFeasible: false; multipliers: Float64Array };

export class LinearProgramme {
  private readonly highs: Highs;
  private readonly model: Model;

  /** Every row of `builder` must be an `atLeast`, and its objective bounded. */
  constructor(highs: Highs, builder: MipBuilder) {
    this.highs = highs;
    this.model = builder.createModel(highs);
    // Presolve would find an infeasible model out without a ray, and lose the last basis.
    this.model.options.set({ output_flag: false, presolve: 'off', solver: 'simplex' });
  }

  solve(lowers: readonly number[]): LpOutcome {
    const { model } = this;
    const uppers = lowers.map(() => Infinity);
    model.changeRowsBounds({ kind: 'range', from: 0, to: lowers.length - 1 }, lowers, uppers);
    const status = model.run().modelStatus;
    if (status === this.highs.constants.modelStatus.optimal)
      return { isFeasible: true, value: model.getObjectiveValue(), multipliers: model.getSolution().rowDual };
    const ray = model.getDualRay();
    if (!ray) throw new Error(`HiGHS gave neither an optimum nor a ray (status ${status})`);
    return { isFeasible: false, multipliers: ray.values };
  }

  dispose(): void {
    this.model.dispose();
  }
}
