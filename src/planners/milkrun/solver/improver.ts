/** Chooses which search works on the best plan next, and shares that plan with the other processes. */
import type { Budget } from '../../../toolkit/budget.ts';
import { loadHighs } from '../../../toolkit/highs.ts';
import { Random } from '../../../toolkit/random.ts';
import type { SolverContext } from '../../../toolkit/solver.ts';
import { isLarge } from '../rules/instance.ts';
import type { CompiledType } from '../rules/vehicle-type.ts';
import { recombine } from './exact/recombine.ts';
import type { IndexedPlan, IndexedTour } from './indexed-plan.ts';
import { merge } from './merge.ts';
import { startFrom, VARIANTS } from './other-starts.ts';
import { PARAMETERS } from './parameters.ts';
import { Regions } from './regions.ts';
import type { Run } from './run.ts';
import { fixedCostsDominate } from './search/acceptance.ts';
import { Annealing, type Temperature } from './search/annealing.ts';
import { FleetSqueeze } from './search/fleet.ts';
import { TourPool } from './search/tour-pool.ts';
import { canSequence } from './sequencing/sequencer.ts';

const { auto: AUTO, fleet: FLEET, pool: POOL, regions: REGIONS } = PARAMETERS;
const { cool, mild, warm, brisk, hot } = PARAMETERS.annealing.temperatures;

export class Improver {
  private readonly run: Run;
  private readonly context: SolverContext;
  private readonly random: Random;
  private readonly annealing: Annealing;
  private readonly pool: TourPool | undefined;
  private regions: Regions | undefined;
  private failedRecombinations = 0;
  private roundsToWait = 0;
  /** From the last recombination, for the other processes' pools. */
  private promising: IndexedTour[] = [];
  private shared: IndexedPlan | undefined;

  constructor(run: Run, context: SolverContext) {
    this.run = run;
    this.context = context;
    this.random = new Random(context.seed, context.worker);
    this.annealing = new Annealing(run.instance, this.random);
    // Tours of different plans seldom find room beside each other at the docks.
    this.pool = run.instance.docks ? undefined : new TourPool(run.instance);
  }

  private get orderCount(): number {
    return this.run.instance.orders.length;
  }

  /** A day with locks starts from the plan that has them, and a large one from direct shipping, which is quick to find. */
  construct(budget: Budget): void {
    const { run, annealing } = this;
    budget.enter('first plan');
    if (run.instance.locks) run.best.offer(annealing.complete(run.best.plan, budget));
    else if (isLarge(this.orderCount)) run.best.offer(annealing.complete(run.direct.planFor(run.instance), budget));
    else run.offerWithDirect(annealing.construct());
  }

  /** A short descent, and then the fight for fewer trucks or more orders where that matters. */
  async warmUp(budget: Budget): Promise<void> {
    // Direct shipping has been improved since the first plan was made from it.
    if (isLarge(this.orderCount)) return this.construct(budget.part(AUTO.secondPlanShare));
    const { share, iterationsPerOrder, mostIterations } = AUTO.warmUp;
    this.anneal(budget.part(share, Math.min(mostIterations, iterationsPerOrder * this.orderCount)), cool);
    await this.share();
    this.tryOtherStarts(budget);
    await this.squeeze(
      budget.part(
        FLEET.share[this.hasShortTours() ? 'shortTours' : 'longTours'],
        FLEET.iterationsPerOrderSquared * this.orderCount ** 2,
      ),
    );
  }

  async improve(budget: Budget): Promise<void> {
    const { best } = this.run;
    while (isLarge(this.orderCount) && best.plan.tours.length > 0 && !budget.isOver() && !best.isProven)
      await this.sweepRegions(budget);
    const isFew = this.orderCount <= AUTO.race.mostOrders;
    const races = isFew && !this.hasShortTours() && budget.affords(AUTO.race.leastIterations) && !best.isProven;
    const first = races && (await this.race(budget.part(AUTO.race.share))) ? mild : isFew ? brisk : warm;
    for (let round = 0; !budget.isOver() && !best.isProven; round++) {
      const isLate = budget.progress() > AUTO.late;
      if (this.hasShortTours()) {
        await this.sweepRegions(budget);
        const { share, iterationsPerOrder } = AUTO.shortTourCooling;
        const staysCool = budget.progress() > AUTO.late || round % 2 === 0;
        this.anneal(budget.part(share, iterationsPerOrder * this.orderCount), staysCool ? cool : warm);
      } else {
        const { share, iterationsPerOrderSquared } = AUTO.longTourCooling;
        const cooling = budget.part(isLate ? 1 : share, iterationsPerOrderSquared * this.orderCount ** 2);
        await this.coolTogether(cooling, isLate ? cool : round % 2 === 1 ? hot : first);
      }
      await this.share();
      await this.recombinePool(budget);
    }
  }

  private tryOtherStarts(budget: Budget): void {
    const { instance, best } = this.run;
    const { share, polishShare, iterationsPerOrderSquared } = AUTO.otherStarts;
    const iterations = iterationsPerOrderSquared * this.orderCount ** 2;
    for (const variantOf of VARIANTS) {
      const variant = variantOf(instance, best.plan);
      if (!variant) continue;
      const start = startFrom(instance, variant, best.plan, budget.part(share, iterations), this.random);
      this.anneal(budget.part(polishShare, iterations), cool, start);
    }
  }

  /**
   * Which truck serves which area is settled early in a cooling, and by luck. So a few quick ones compete, if the budget
   * affords more than one. Returns whether it does.
   */
  private async race(budget: Budget): Promise<boolean> {
    const { mostHeats, leastIterationsPerOrder, mostIterationsPerOrderSquared } = AUTO.race;
    const { orderCount } = this;
    const runHeat = async (left: number): Promise<void> => {
      this.anneal(budget.part(1 / left, mostIterationsPerOrderSquared * orderCount ** 2), hot);
      await this.share();
    };
    const spent = budget.statistics.iterations;
    await runHeat(mostHeats);
    // The first shows how much work the time allows.
    const adequacy = (budget.statistics.iterations - spent) / (leastIterationsPerOrder * orderCount);
    const further = Math.floor((mostHeats - 1) * Math.min(1, adequacy));
    for (let left = further; left > 0 && further > 1 && !this.run.best.isProven; left--) await runHeat(left);
    return further > 1;
  }

  /** One cooling in stages, each of which starts from the best that any process has. */
  private async coolTogether(budget: Budget, { start, fall }: Temperature): Promise<void> {
    const stages = budget.affords(AUTO.longTourCooling.leastIterationsInStages) ? AUTO.longTourCooling.stages : 1;
    for (let stage = 0; stage < stages && !this.run.best.isProven; stage++) {
      const temperature = { start: start * fall ** (stage / stages), fall: fall ** (1 / stages) };
      this.anneal(budget.part(1 / (stages - stage)), temperature);
      await this.share();
    }
  }

  async share(): Promise<void> {
    const { instance, best } = this.run;
    const news = best.plan === this.shared ? null : best.plan;
    this.shared = best.plan;
    const promising = this.promising.splice(0);
    for (const { plan, bound, tours } of await this.context.exchange({
      plan: news,
      bound: best.bound,
      tours: promising,
    })) {
      this.pool?.addAll(tours);
      if (plan) best.offer(merge(instance, best.plan, plan));
      if (bound) best.raiseBound(bound);
    }
  }

  hasShortTours(): boolean {
    const { tours, unplanned } = this.run.best.plan;
    return (
      this.run.instance.isPhased &&
      canSequence(this.run.instance) &&
      tours.length > 0 &&
      this.orderCount - unplanned <=
        AUTO.mostOrdersOnAShortTour[this.orderCount > AUTO.manyOrders ? 'manyOrders' : 'fewOrders'] * tours.length
    );
  }

  private anneal(budget: Budget, temperature: Temperature, start = this.run.best.plan): void {
    const { best } = this.run;
    budget.enter('annealing');
    const onLook = (plan: IndexedPlan): void => best.offer(plan);
    best.offer(this.annealing.improve(start, budget, onLook, { temperature, pool: this.pool }));
  }

  /** Until a whole sweep brings nothing. */
  private async sweepRegions(budget: Budget): Promise<void> {
    const { instance, best } = this.run;
    budget.enter('regions');
    this.regions ??= new Regions(await loadHighs(), instance, this.random);
    for (
      let failures = 0, regions = 1;
      failures < this.orderCount / REGIONS.ordersPerFailure && !budget.isOver() && !best.isProven;
    ) {
      const before = best.plan;
      best.offer(this.regions.improve(before, budget, this.hasShortTours()));
      failures = best.plan === before ? failures + 1 : 0;
      if (regions++ % Math.ceil(this.orderCount / REGIONS.ordersPerExchange) === 0) await this.share();
    }
  }

  /** It does little for long tours, so each failure in a row makes it wait a round longer. */
  private async recombinePool(budget: Budget): Promise<void> {
    const { pool, run } = this;
    if (!pool || !budget.affords(POOL.leastIterations) || this.roundsToWait-- > 0) return;
    budget.enter('pool');
    run.report();
    const before = run.best.plan;
    const kept = recombine(
      await loadHighs(),
      run.instance,
      pool.tours,
      run.best,
      budget.part(POOL.share[budget.progress() > AUTO.late ? 'late' : 'usual']),
    );
    pool.keep(kept);
    this.promising = kept.slice(0, POOL.sent);
    await this.share();
    this.failedRecombinations = run.best.plan === before ? this.failedRecombinations + 1 : 0;
    this.roundsToWait = this.failedRecombinations;
  }

  /** In attempts, so that one process's success soon reaches the others. */
  private async squeeze(budget: Budget): Promise<void> {
    const { instance, best } = this.run;
    const fleet = new FleetSqueeze(instance, this.random, this.pool);
    for (let failures = 0, farOff = 0; !budget.isOver() && farOff < FLEET.hopeless.attempts;) {
      const before = best.plan;
      const isUsedUp = ({ count }: CompiledType, typeIndex: number): boolean =>
        before.tours.filter((tour) => tour.typeIndex === typeIndex).length === count;
      const isFleetShort = before.unplanned > 0 && instance.types.some(isUsedUp);
      if (!isFleetShort && (before.tours.length < 2 || !fixedCostsDominate(instance, before))) return;
      budget.enter('fleet');
      const attempt = budget.part(
        1,
        FLEET.attempt.iterationsPerOrder * this.orderCount * FLEET.attempt.growth ** failures,
      );
      const found = isFleetShort ? fleet.withMoreOrders(before, attempt) : fleet.withoutATruck(before, attempt);
      if (found)
        this.anneal(budget.part(FLEET.polish.share, FLEET.polish.iterationsPerOrder * this.orderCount), cool, found);
      await this.share();
      // One truck fewer was possible, and did not pay.
      if (found && best.plan === before) return;
      failures = found ? 0 : failures + 1;
      farOff = fleet.shortfall >= FLEET.hopeless.shortfall ? farOff + 1 : 0;
    }
  }
}
