import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { compile, type Instance } from '../rules/instance.ts';
import { DirectShipping } from './direct.ts';
import { Incumbent } from './incumbent.ts';
import { type IndexedPlan, indexedPlanOf } from './indexed-plan.ts';
import { merge } from './merge.ts';
import { PARAMETERS } from './parameters.ts';
import { withinDocks } from './search/solution.ts';
import { PlanWriter } from './to-plan.ts';

/** An instance with locks, and a plan that keeps them. */
export interface Start {
  instance: Instance;
  plan: IndexedPlan;
}

/** What every method shares: the instance, the baseline, and the best plan, which it posts as it improves. */
export class Run {
  readonly instance: Instance;
  readonly best: Incumbent;
  readonly direct: DirectShipping;
  /** How long the last report took. */
  reportMs = 0;
  private readonly writer: PlanWriter;
  private readonly context: SolverContext<MilkrunPlan>;
  private hasNews = true;
  private nextReportAt = 0;

  constructor(problem: MilkrunProblem, context: SolverContext<MilkrunPlan>, start?: Start) {
    this.context = context;
    this.instance = start?.instance ?? compile(problem);
    this.direct = new DirectShipping(problem);
    this.writer = new PlanWriter(problem, this.instance, this.direct);
    this.best = new Incumbent(start?.plan ?? indexedPlanOf(this.instance, []), (hasChanged) => {
      this.hasNews ||= hasChanged;
      if (Date.now() >= this.nextReportAt) this.report();
    });
  }

  /** There is no order, or no truck. */
  get isTrivial(): boolean {
    return this.instance.orders.length === 0 || this.instance.types.length === 0;
  }

  /** Offers a plan, mended wherever direct shipping does better within the fleet. It knows no locks. */
  offerWithDirect(plan: IndexedPlan): void {
    const { instance, direct, best } = this;
    best.offer(instance.locks ? plan : merge(instance, plan, withinDocks(instance, direct.planFor(instance))));
  }

  finish(): Outcome {
    if (this.isTrivial) this.best.raiseBound({ value: this.best.plan.cost, penalty: 0 });
    this.report();
    return { settled: this.best.isProven && (this.context.worker === 0 || !this.direct.hasOpenGroups) };
  }

  /** Call it before anything that may block past the time limit. */
  report(): void {
    if (!this.hasNews) return;
    const started = Date.now();
    const { best } = this;
    this.context.report({ plans: [this.writer.planOf(best.plan, best.lowerBound)], chosen: 0 });
    this.hasNews = false;
    this.reportMs = Date.now() - started;
    const { msBetween, searchRatio } = PARAMETERS.reports;
    const pause = Math.min(msBetween.usualMost, searchRatio.wanted * this.reportMs);
    this.nextReportAt = Date.now() + Math.max(msBetween.least, pause, searchRatio.least * this.reportMs);
  }

  /** Works on the baseline's hard groups. The first process does it for all. */
  async proveDirect(): Promise<void> {
    this.report();
    await this.context.flush?.();
    if (this.context.worker !== 0 || this.instance.locks || !this.direct.hasOpenGroups) return;
    this.context.budget.enter('direct shipping');
    await this.direct.prove(this.context.budget.part(PARAMETERS.direct.share));
    this.hasNews = true;
    this.offerWithDirect(this.best.plan);
    this.report();
    await this.context.flush?.();
  }
}
