/** What one process knows: the best plan for each set of sites, and the best bound. */
import { soundBound } from '../../../core/bound.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import { checkPlan } from '../check/index.ts';
import type { NetworkProblem } from '../model.ts';
import { MOST_ALTERNATIVES, type NetworkPlan, type Shortage } from '../plan.ts';
import { lowerBound } from './exact/bound.ts';
import { comparePlans, type IndexedPlan, indexedPlanOf, keyOf } from './indexed-plan.ts';
import { Instance } from './instance.ts';
import { PARAMETERS } from './parameters.ts';
import { provenShortages, shortagesIn } from './shortages.ts';
import { alternativeOf, toPlan } from './to-plan.ts';

const { reports: REPORTS } = PARAMETERS;

interface SharedState {
  plans: IndexedPlan[];
  bound: number | null;
}

export class Run {
  readonly instance: Instance;
  readonly seed: number;
  /** If there are any, no plan is complete. */
  readonly shortages: Shortage[];
  best: IndexedPlan;
  private readonly context: SolverContext<NetworkPlan>;
  private readonly bySet = new Map<string, IndexedPlan>();
  private readonly shared = new WeakSet<IndexedPlan>();
  private bound: number | null = null;
  private reportedAt = -Infinity;
  private hasReportedComplete = false;

  constructor(problem: NetworkProblem, context: SolverContext<NetworkPlan>) {
    this.instance = new Instance(problem);
    this.context = context;
    this.seed = context.seed;
    this.shortages = provenShortages(this.instance);
    this.best = indexedPlanOf(this.instance, []);
    if (this.best.unmet === 0) this.bound = this.best.cost;
  }

  /** Nothing is needed, or nothing can be opened. */
  get isTrivial(): boolean {
    return this.instance.demandCount === 0 || this.instance.mostOpen === 0;
  }

  get isProven(): boolean {
    return this.best.unmet === 0 && this.bound !== null && this.bound >= this.best.cost * (1 - 1e-7) - 1e-6;
  }

  /** The best plans of different sets of sites, best first. */
  bestPlans(count: number): IndexedPlan[] {
    return [...this.bySet.values()].sort(comparePlans).slice(0, count);
  }

  offer(plan: IndexedPlan): void {
    const known = this.bySet.get(keyOf(plan.open));
    if (!known || comparePlans(plan, known) < 0) this.bySet.set(keyOf(plan.open), plan);
    if (comparePlans(plan, this.best) < 0) this.best = plan;
    this.bound = this.dropIfRefuted(this.bound);
    if (this.best.unmet === 0 && !this.hasReportedComplete) this.report();
    else this.reportIfDue();
  }

  /** For a plan of HiGHS, which keeps limits only within its own tolerances. It may be the last before the process is ended. */
  offerIfValid(plan: IndexedPlan): void {
    if (plan.unmet !== 0 || checkPlan(this.instance.problem, toPlan(this.instance, plan)).length > 0) return;
    this.offer(plan);
    if (this.best === plan) this.report();
  }

  raiseBound(bound: number | null): void {
    if (bound === null || !Number.isFinite(bound) || bound <= (this.bound ?? -Infinity)) return;
    this.bound = this.dropIfRefuted(Math.max(0, bound)) ?? this.bound;
    this.reportIfDue();
  }

  findBound(budget: Budget): void {
    budget.enter('lower bound');
    if (this.shortages.length === 0) this.raiseBound(lowerBound(this.instance, this.best.cost, budget));
  }

  async share(): Promise<void> {
    const plans = this.bestPlans(MOST_ALTERNATIVES + 1).filter((plan) => !this.shared.has(plan));
    const arrived = await this.context.exchange<SharedState>({ plans, bound: this.bound });
    for (const plan of plans) this.shared.add(plan);
    for (const theirs of arrived) {
      this.raiseBound(theirs.bound);
      for (const plan of theirs.plans) {
        this.shared.add(plan);
        this.offer(plan);
      }
    }
  }

  report(): void {
    const { instance, best, bound, shortages } = this;
    const plan = toPlan(instance, best);
    if (best.unmet > 0) plan.shortages = shortages.length > 0 ? shortages : shortagesIn(instance, best);
    else {
      plan.lowerBound = this.isProven ? plan.cost : bound;
      plan.alternatives = this.bestPlans(MOST_ALTERNATIVES + 1)
        .filter(({ open, unmet }) => unmet === 0 && keyOf(open) !== keyOf(best.open))
        .map((other) => alternativeOf(instance, other));
      this.hasReportedComplete = true;
    }
    this.context.report({ plans: [plan], chosen: 0 });
    this.reportedAt = Date.now();
  }

  finish(): Outcome {
    this.report();
    return { settled: this.isTrivial || this.isProven };
  }

  private dropIfRefuted(bound: number | null): number | null {
    return bound !== null && this.best.unmet === 0 ? soundBound(bound, this.best.cost) : bound;
  }

  private reportIfDue(): void {
    if (Date.now() >= this.reportedAt + REPORTS.msBetween) this.report();
  }
}
