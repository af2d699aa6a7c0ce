/** What `mip` and Benders share: the whole model, the payoff table, and the plans that they come across. */
import { leastBy, range } from '../../../../core/collections.ts';
import { AUGMENTATION, maxMinValue } from '../../../../core/front.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import { type Highs, loadHighs, type MipOutcome, NO_HEURISTICS, type Term } from '../../../../toolkit/highs.ts';
import { Random } from '../../../../toolkit/random.ts';
import type { Outcome, SolverContext } from '../../../../toolkit/solver.ts';
import { resultOf } from '../../choice.ts';
import type { PickingProblem } from '../../model.ts';
import type { ExactDetails, PickingPlan } from '../../plan.ts';
import { FrontSearch } from '../front-search.ts';
import { Instance } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import { PlanWriter } from '../to-plan.ts';
import { type Candidate, candidatesOf, Decisions, times } from './decisions.ts';
import { timeRowsOf } from './time-rows.ts';

const { exact: EXACT } = PARAMETERS;

export type Objective = 'deliveryTime' | 'cost';
export type Figures = Record<Objective, number>;

/** The decisions, with a variable for each objective in the run's `units`. */
export interface Formulation extends Figures {
  decisions: Decisions;
}

export interface Payoff {
  best: Figures;
  worst: Figures;
}

export interface Solved extends MipOutcome {
  plan: PickingPlan | null;
}

/** The first plan's figures are about so many units, so that HiGHS's tolerances mean the same on any input. */
const UNITS = 1000;
/** In units: what HiGHS may miss by, and the least that counts as a step along the front. */
export const SLACK = 1e-4;
export const STEP = 2e-3;
/** The max-min value is minimised as this multiple of its negative. */
export const VALUE_SCALE = 10_000;
/** These models are too small to repay HiGHS's restarts and its searches of sub-models. */
const SETTINGS = { ...NO_HEURISTICS, mip_allow_restart: false };

export class ExactRun {
  readonly highs: Highs;
  readonly units: Figures;
  readonly plans: PickingPlan[];
  details: ExactDetails = { isProven: false };
  /** So far, every solve has ended with its optimum. */
  isExact = true;
  private readonly instance: Instance;
  private readonly context: SolverContext<PickingPlan>;
  private readonly writer: PlanWriter;
  private readonly candidates: Candidate[];

  constructor(highs: Highs, instance: Instance, plans: PickingPlan[], context: SolverContext<PickingPlan>) {
    this.highs = highs;
    this.instance = instance;
    this.context = context;
    this.plans = plans;
    this.writer = new PlanWriter(instance);
    this.candidates = candidatesOf(instance);
    this.units = { deliveryTime: plans[0].deliveryTime / UNITS || 1, cost: plans[0].cost / UNITS || 1 };
  }

  report(): void {
    this.context.report(resultOf(this.plans, this.instance.problem, this.details));
  }

  /** Nothing ties its delivery time to its decisions yet. */
  master(): Formulation {
    const decisions = new Decisions(this.instance, this.candidates);
    const cost = decisions.equalTo(times(1 / this.units.cost, decisions.costs));
    return { decisions, cost, deliveryTime: decisions.builder.continuous(0, 0, Infinity) };
  }

  wholeModel(): Formulation {
    const model = this.master();
    const { builder, places } = model.decisions;
    const clocks = range(places.length).map((): Term => [builder.continuous(0, 0, Infinity), 1]);
    clocks.push([model.deliveryTime, this.units.deliveryTime]);
    for (const row of timeRowsOf(model.decisions))
      builder.atLeast(
        [...row.clocks.flatMap(([clock, sign]) => times(sign, [clocks[clock]])), ...row.decisions],
        row.least,
      );
    return model;
  }

  solve({ decisions }: Formulation, budget: Budget, start?: Float64Array): Solved {
    const planOf = (values: Float64Array): PickingPlan => this.writer.planOf(decisions.indexedPlanOf(values));
    const onSolution = (values: Float64Array): void => {
      const plan = planOf(values);
      if (this.plans.some((other) => other.deliveryTime <= plan.deliveryTime && other.cost <= plan.cost)) return;
      this.plans.push(plan);
      this.report();
    };
    const options = { onSolution, start: start && new Map(start.entries()) };
    const outcome = decisions.builder.solve(this.highs, budget, options, SETTINGS);
    if (outcome.values) onSolution(outcome.values);
    this.isExact &&= outcome.isProven;
    return { ...outcome, plan: outcome.values && planOf(outcome.values) };
  }

  /** The least of one objective, and then of the other. Null if no plan within the `limits` was found. */
  solveLexicographic(first: Objective, budget: Budget, limits: Partial<Figures> = {}): PickingPlan | null {
    const second = first === 'cost' ? 'deliveryTime' : 'cost';
    const model = this.wholeModel();
    const { builder } = model.decisions;
    const limit = (objective: Objective, most: number): void =>
      builder.atMost([[model[objective], 1]], most / this.units[objective] + SLACK);
    for (const objective of [first, second] as const) limit(objective, limits[objective] ?? Infinity);
    builder.setCost(model[first], 1);
    const { plan, values } = this.solve(model, budget.part(EXACT.firstObjectiveShare));
    if (!plan || !values) return null;
    limit(first, plan[first]);
    builder.setCost(model[first], 0);
    builder.setCost(model[second], 1);
    return this.solve(model, budget, values).plan ?? plan;
  }

  solvePayoffTable(budget: Budget): Payoff {
    budget.enter('payoff table');
    this.solveLexicographic('deliveryTime', budget.part(EXACT.fastEndShare));
    this.solveLexicographic('cost', budget);
    const { plans } = resultOf(this.plans, this.instance.problem);
    const [fastest, cheapest] = [plans[0], plans[plans.length - 1]];
    return {
      best: { deliveryTime: fastest.deliveryTime, cost: cheapest.cost },
      worst: { deliveryTime: cheapest.deliveryTime, cost: fastest.cost },
    };
  }

  private get weights(): Figures {
    const { time_weight } = this.instance.problem.settings;
    return { deliveryTime: time_weight, cost: 1 - time_weight };
  }

  /** An objective that is the same at both ends is given any span: every plan within it satisfies fully. */
  private spanOf({ best, worst }: Payoff, objective: Objective): number {
    const span = worst[objective] - best[objective];
    return span > SLACK * this.units[objective] ? span : UNITS * this.units[objective];
  }

  /** Gives the model Lai and Hwang's objective, among the plans that satisfy both objectives at least to 0. */
  aimAtMaxMin(model: Formulation, payoff: Payoff): void {
    const { builder } = model.decisions;
    const least = builder.continuous(-VALUE_SCALE, 0, 1);
    for (const objective of ['deliveryTime', 'cost'] as const) {
      const [weight, unit, span] = [this.weights[objective], this.units[objective], this.spanOf(payoff, objective)];
      const satisfaction = builder.continuous(-VALUE_SCALE * AUGMENTATION * weight, -Infinity, 1);
      builder.atMost(
        [
          [model[objective], 1],
          [satisfaction, span / unit],
        ],
        (payoff.best[objective] + span) / unit,
      );
      builder.atMost([[model[objective], 1]], payoff.worst[objective] / unit + SLACK);
      builder.atMost(
        [
          [least, 1],
          [satisfaction, -weight],
        ],
        1 - weight,
      );
    }
  }

  /** The greatest max-min value among the plans so far. */
  bestValue(payoff: Payoff): number {
    const objectives = ['deliveryTime', 'cost'] as const;
    const valueOf = (plan: PickingPlan): number =>
      maxMinValue(
        objectives.map((each) => Math.min(1, 1 - (plan[each] - payoff.best[each]) / this.spanOf(payoff, each))),
        objectives.map((each) => this.weights[each]),
      );
    return valueOf(leastBy(this.plans, (plan) => -valueOf(plan)));
  }
}

/** Posts first-come batches before HiGHS is loaded. HiGHS takes one core, so only one process works. */
export async function runExact(
  problem: PickingProblem,
  context: SolverContext<PickingPlan>,
  method: (run: ExactRun) => void,
): Promise<Outcome> {
  if (context.worker > 0) return { settled: false };
  const instance = new Instance(problem);
  const search = new FrontSearch(instance, new Random(context.seed));
  const writer = new PlanWriter(instance);
  context.budget.enter('first plan');
  search.offerFirstCome();
  const plans = search.archive.plans.map((plan) => writer.planOf(plan));
  context.report(resultOf(plans, problem, { isProven: instance.items.length === 0 }));
  if (instance.items.length === 0) return { settled: true };
  context.budget.enter('possible batches');
  const run = new ExactRun(await loadHighs(), instance, plans, context);
  method(run);
  run.report();
  return { settled: true };
}
