/** Chooses which search works on the best plan next, and shares that plan with the other processes. */
import { sum } from '../../domain/collections.ts';
import type { Budget } from '../toolkit/budget.ts';
import { loadHighs } from '../toolkit/highs.ts';
import { Random } from '../toolkit/random.ts';
import type { SolverContext } from '../toolkit/solver.ts';
import type { Draft } from './draft.ts';
import { recombine } from './exact/recombine.ts';
import { merge } from './merge.ts';
import { Regions } from './regions.ts';
import type { Run } from './run.ts';
import { Annealing } from './search/annealing.ts';
import { FleetSqueeze } from './search/fleet.ts';
import { RoutePool } from './search/route-pool.ts';

/** Column generation beats annealing while routes have no more orders than this, on average. */
const MOST_ORDERS_ON_A_SHORT_ROUTE = 10;
/** Trucks are worth saving one by one when fixed costs are this share of the whole. */
const FIXED_SHARE_TO_SQUEEZE = 0.5;
const SQUEEZE_SHARE = 0.45;
/** The least work in which HiGHS, loading included, can be of use. */
const ITERATIONS_TO_RECOMBINE = 10_000;
/** These two are for each order squared. */
const SQUEEZE_ITERATIONS = 150;
const COOLING_ITERATIONS = 30;
/** For each order. */
const FIRST_ATTEMPT_ITERATIONS = 200;
const ORDERS_FOR_A_FAILED_REGION = 15;

export class Improver {
  private readonly run: Run;
  private readonly context: SolverContext;
  private readonly random: Random;
  private readonly annealing: Annealing;
  private readonly pool: RoutePool;
  private regions: Regions | undefined;
  private shared: Draft | undefined;

  constructor(run: Run, context: SolverContext) {
    this.run = run;
    this.context = context;
    this.random = new Random(context.seed, context.worker);
    this.annealing = new Annealing(run.instance, this.random);
    this.pool = new RoutePool(run.instance);
  }

  private get orderCount(): number {
    return this.run.instance.orders.length;
  }

  construct(): void {
    this.run.best.offer(this.annealing.construct());
  }

  /** A short descent, and then the fight for fewer trucks or more orders where that matters. */
  async warmUp(budget: Budget): Promise<void> {
    this.anneal(budget.part(0.03, Math.min(4000, 50 * this.orderCount)), 0.2);
    await this.share();
    if (!this.hasShortRoutes())
      await this.squeeze(budget.part(SQUEEZE_SHARE, SQUEEZE_ITERATIONS * this.orderCount ** 2));
  }

  async improve(budget: Budget): Promise<void> {
    const { best } = this.run;
    for (let round = 0; !budget.isOver() && !best.isProven; round++) {
      const isShort = this.hasShortRoutes();
      if (isShort) await this.sweepRegions(budget);
      const isLate = budget.progress() > 0.85;
      const length = isShort
        ? budget.part(0.15, 300 * this.orderCount)
        : budget.part(isLate ? 1 : 0.9, COOLING_ITERATIONS * this.orderCount ** 2);
      this.anneal(length, isLate || (isShort && round % 2 === 0) ? 0.1 : 1);
      await this.share();
      if (!budget.affords(ITERATIONS_TO_RECOMBINE)) continue;
      this.run.report();
      recombine(await loadHighs(), this.run.instance, this.pool.routes, best, budget.part(isLate ? 0.8 : 0.2));
    }
  }

  async share(): Promise<void> {
    const { instance, best } = this.run;
    const news = best.draft === this.shared ? null : best.draft;
    this.shared = best.draft;
    for (const theirs of await this.context.exchange(news)) if (theirs) best.offer(merge(instance, best.draft, theirs));
  }

  private hasShortRoutes(): boolean {
    const { routes, unplanned } = this.run.best.draft;
    return (
      this.run.instance.collectFirst &&
      routes.length > 0 &&
      this.orderCount - unplanned <= MOST_ORDERS_ON_A_SHORT_ROUTE * routes.length
    );
  }

  private anneal(budget: Budget, heat: number, start = this.run.best.draft): void {
    const { best } = this.run;
    const onLook = (draft: Draft): void => best.offer(draft);
    best.offer(this.annealing.improve(start, budget, onLook, { heat, pool: this.pool }));
  }

  /** Until a whole sweep brings nothing. */
  private async sweepRegions(budget: Budget): Promise<void> {
    const { instance, best } = this.run;
    this.regions ??= new Regions(await loadHighs(), instance, this.random);
    for (let failures = 0; failures < this.orderCount / ORDERS_FOR_A_FAILED_REGION && !budget.isOver();) {
      const before = best.draft;
      best.offer(this.regions.improve(before, budget));
      failures = best.draft === before ? failures + 1 : 0;
      await this.share();
    }
  }

  /** In attempts of growing length, so that one process's success soon reaches the others. */
  private async squeeze(budget: Budget): Promise<void> {
    const { instance, best } = this.run;
    const fleet = new FleetSqueeze(instance, this.random);
    const firstLength = FIRST_ATTEMPT_ITERATIONS * this.orderCount;
    for (let length = firstLength; !budget.isOver();) {
      const before = best.draft;
      const fixed = sum(before.routes, (route) => instance.vehicles[route.vehicle].fixedCost);
      const isFleetShort =
        before.unplanned > 0 &&
        instance.vehicles.some(
          ({ count }, vehicle) => before.routes.filter((route) => route.vehicle === vehicle).length === count,
        );
      if (!isFleetShort && (before.routes.length < 2 || fixed <= FIXED_SHARE_TO_SQUEEZE * before.cost)) return;
      const attempt = budget.part(1, length);
      const found = isFleetShort ? fleet.withMoreOrders(before, attempt) : fleet.withoutATruck(before, attempt);
      if (found) this.anneal(budget.part(0.1, 5 * this.orderCount), 0.1, found);
      await this.share();
      if (found && best.draft === before) return;
      length = best.draft.routes.length < before.routes.length ? firstLength : length * 1.5;
    }
  }
}
