/** Chooses which search works on the best plan next, and shares that plan with the other processes. */
import type { Budget } from '../toolkit/budget.ts';
import { loadHighs } from '../toolkit/highs.ts';
import { Random } from '../toolkit/random.ts';
import type { SolverContext } from '../toolkit/solver.ts';
import type { Draft } from './draft.ts';
import { recombine } from './exact/recombine.ts';
import { isLarge } from '../../domain/milkrun/rules/instance.ts';
import type { Vehicle } from '../../domain/milkrun/rules/vehicle.ts';
import { merge } from './merge.ts';
import { Regions } from './regions.ts';
import type { Run } from './run.ts';
import { isFleetDear } from './search/acceptance.ts';
import { Annealing, TEMPERATURE, type Temperature } from './search/annealing.ts';
import { FleetSqueeze } from './search/fleet.ts';
import { RoutePool } from './search/route-pool.ts';

/** Column generation beats annealing while routes have no more orders than this, on average. */
const MOST_ORDERS_ON_A_SHORT_ROUTE = 10;
/** Regions give way to annealing after one failure in a row for every so many orders. */
const ORDERS_FOR_A_FAILED_REGION = 15;
/** Sending and merging a plan of so many orders is still quick beside solving a region. */
const ORDERS_SHARED_FOR_A_REGION = 1000;
const SQUEEZE_SHARE = 0.45;
/** Iterations, for each order squared. */
const SQUEEZING = 150;
const COOLING = 20;
/** Iterations of the first attempt at one truck fewer, for each order. A fresh start often beats a long one. */
const FIRST_ATTEMPT = 400;
const ATTEMPT_GROWTH = 1.15;
/** When so many attempts in a row fall short by so many orders, the time is better spent on the routes. */
const HOPELESS = { attempts: 2, shortfall: 3 };
/** The least work in which HiGHS, loading included, can be of use. */
const ITERATIONS_TO_RECOMBINE = 10_000;
/** From this share of the budget on, the search only polishes. */
const LATE = 0.85;

export class Improver {
  private readonly run: Run;
  private readonly context: SolverContext;
  private readonly random: Random;
  private readonly annealing: Annealing;
  private readonly pool: RoutePool;
  private regions: Regions | undefined;
  private failedRecombinations = 0;
  private roundsToWait = 0;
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

  /** A day with locks starts from the plan that has them, and a large one from direct shipping, which is quick to find. */
  construct(budget: Budget): void {
    const { run, annealing } = this;
    if (run.instance.locks) run.best.offer(annealing.complete(run.best.draft, budget));
    else if (isLarge(this.orderCount)) run.best.offer(annealing.complete(run.direct.planFor(run.instance), budget));
    else run.offerWithDirect(annealing.construct());
  }

  /** A short descent, and then the fight for fewer trucks or more orders where that matters. */
  async warmUp(budget: Budget): Promise<void> {
    // Direct shipping has been improved since the first plan was made from it.
    if (isLarge(this.orderCount)) return this.construct(budget.part(0.3));
    this.anneal(budget.part(0.03, Math.min(4000, 50 * this.orderCount)), TEMPERATURE.cool);
    await this.share();
    await this.squeeze(
      budget.part(this.hasShortRoutes() ? SQUEEZE_SHARE / 5 : SQUEEZE_SHARE, SQUEEZING * this.orderCount ** 2),
    );
  }

  async improve(budget: Budget): Promise<void> {
    const { best } = this.run;
    while (isLarge(this.orderCount) && best.draft.routes.length > 0 && !budget.isOver() && !best.isProven)
      await this.sweepRegions(budget);
    for (let round = 0; !budget.isOver() && !best.isProven; round++) {
      if (this.hasShortRoutes()) {
        await this.sweepRegions(budget);
        const staysCool = budget.progress() > LATE || round % 2 === 0;
        this.anneal(budget.part(0.15, 300 * this.orderCount), staysCool ? TEMPERATURE.cool : TEMPERATURE.warm);
      } else if (budget.progress() > LATE)
        this.anneal(budget.part(1, COOLING * this.orderCount ** 2), TEMPERATURE.cool);
      else
        this.anneal(
          budget.part(0.9, COOLING * this.orderCount ** 2),
          this.run.instance.collectFirst ? TEMPERATURE.warm : TEMPERATURE.hot,
        );
      await this.share();
      await this.recombinePool(budget);
    }
  }

  async share(): Promise<void> {
    const { instance, best } = this.run;
    const news = best.draft === this.shared ? null : best.draft;
    this.shared = best.draft;
    for (const { draft, bound } of await this.context.exchange({ draft: news, bound: best.bound })) {
      if (draft) best.offer(merge(instance, best.draft, draft));
      if (bound) best.raiseBound(bound);
    }
  }

  private hasShortRoutes(): boolean {
    const { routes, unplanned } = this.run.best.draft;
    return (
      this.run.instance.collectFirst &&
      routes.length > 0 &&
      this.orderCount - unplanned <= MOST_ORDERS_ON_A_SHORT_ROUTE * routes.length
    );
  }

  private anneal(budget: Budget, temperature: Temperature, start = this.run.best.draft): void {
    const { best } = this.run;
    const onLook = (draft: Draft): void => best.offer(draft);
    best.offer(this.annealing.improve(start, budget, onLook, { temperature, pool: this.pool }));
  }

  /** Until a whole sweep brings nothing. */
  private async sweepRegions(budget: Budget): Promise<void> {
    const { instance, best } = this.run;
    this.regions ??= new Regions(await loadHighs(), instance, this.random);
    for (
      let failures = 0, regions = 1;
      failures < this.orderCount / ORDERS_FOR_A_FAILED_REGION && !budget.isOver() && !best.isProven;
    ) {
      const before = best.draft;
      best.offer(this.regions.improve(before, budget, this.hasShortRoutes()));
      failures = best.draft === before ? failures + 1 : 0;
      if (regions++ % Math.ceil(this.orderCount / ORDERS_SHARED_FOR_A_REGION) === 0) await this.share();
    }
  }

  /** It does little for long routes, so each failure in a row makes it wait a round longer. */
  private async recombinePool(budget: Budget): Promise<void> {
    const { pool, run } = this;
    if (!budget.affords(ITERATIONS_TO_RECOMBINE) || this.roundsToWait-- > 0) return;
    run.report();
    const before = run.best.draft;
    pool.keep(
      recombine(
        await loadHighs(),
        run.instance,
        pool.routes,
        run.best,
        budget.part(budget.progress() > LATE ? 0.7 : 0.2),
      ),
    );
    this.failedRecombinations = run.best.draft === before ? this.failedRecombinations + 1 : 0;
    this.roundsToWait = this.failedRecombinations;
  }

  /** In attempts, so that one process's success soon reaches the others. */
  private async squeeze(budget: Budget): Promise<void> {
    const { instance, best } = this.run;
    const fleet = new FleetSqueeze(instance, this.random, this.pool);
    for (let failures = 0, farOff = 0; !budget.isOver() && farOff < HOPELESS.attempts;) {
      const before = best.draft;
      const isUsedUp = ({ count }: Vehicle, vehicle: number): boolean =>
        before.routes.filter((route) => route.vehicle === vehicle).length === count;
      const isFleetShort = before.unplanned > 0 && instance.vehicles.some(isUsedUp);
      if (!isFleetShort && (before.routes.length < 2 || !isFleetDear(instance, before))) return;
      const attempt = budget.part(1, FIRST_ATTEMPT * this.orderCount * ATTEMPT_GROWTH ** failures);
      const found = isFleetShort ? fleet.withMoreOrders(before, attempt) : fleet.withoutATruck(before, attempt);
      if (found) this.anneal(budget.part(0.1, 5 * this.orderCount), TEMPERATURE.cool, found);
      await this.share();
      // One truck fewer was possible, and did not pay.
      if (found && best.draft === before) return;
      failures = found ? 0 : failures + 1;
      farOff = fleet.shortfall >= HOPELESS.shortfall ? farOff + 1 : 0;
    }
  }
}
