/** What every method of one process works with: the instance, the archive, and the posting of its layouts as plans. */
import { range } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { Budget } from '../../../toolkit/budget.ts';
import { Random } from '../../../toolkit/random.ts';
import type { Outcome, Solver, SolverContext } from '../../../toolkit/solver.ts';
import { type Proofs, thinFront } from '../front.ts';
import type { FloorPlan, Values } from '../plan.ts';
import type { FloorProblem } from '../problem.ts';
import { tidy } from '../rules/runs.ts';
import { planOf } from '../view.ts';
import { Archive, objectivesOf, type Point } from './archive.ts';
import { type Givens, Instance } from './instance.ts';
import { Layout } from './layout.ts';
import { PARAMETERS } from './parameters.ts';
import { construct } from './search/construct.ts';

const { reports: REPORTS } = PARAMETERS;

/** A revision adds what it has settled, and the layout that it starts from. */
export interface FloorContext extends SolverContext<FloorPlan> {
  givens?: Givens;
  earlier?: ReadonlyMap<string, number>;
}

export class Run {
  readonly instance: Instance;
  readonly context: FloorContext;
  readonly budget: Budget;
  readonly random: Random;
  readonly archive = new Archive();
  readonly proofs: Proofs = { bounds: {}, isExact: false };
  /** Nothing better is to be found. */
  isSettled = false;
  private readonly scratch: Layout;
  private readonly plans = new WeakMap<Point, FloorPlan>();
  private readonly shared = new WeakSet<Point>();
  private reportedAt = 0;

  constructor(problem: FloorProblem, context: FloorContext) {
    const { deadline, iterations, isRepeatable, statistics } = context.budget;
    this.instance = new Instance(problem, context.givens);
    this.context = context;
    this.budget = new Budget(deadline - REPORTS.msForTheLast, isRepeatable ? iterations : null, null, statistics);
    this.random = new Random(context.seed, context.worker);
    this.scratch = new Layout(this.instance);
  }

  /** Posts a first front, built greedily: around the earlier plan, around today's layout, and afresh for rising scores. */
  construct(): void {
    const { instance, context } = this;
    this.budget.enter('first layouts');
    const earlier = instance.members.map(({ id }) => context.earlier?.get(id) ?? -1);
    const wished = [earlier, instance.home].filter((wishes) => wishes.some((first) => first >= 0));
    for (const wishes of [...wished, []]) this.archive.offer(construct(this.scratch, wishes));
    this.report();
    for (const score of PARAMETERS.firstScores)
      if (!this.budget.isOver()) this.archive.offer(construct(this.scratch, [], score));
  }

  /** The archive is proven to be the whole front of the retailers that it places. */
  settle(isFullest: boolean): void {
    const { archive, proofs, instance } = this;
    this.isSettled = isFullest;
    if (archive.missing > TOLERANCE) return;
    const [distance, usedRoom, least] = range(3).map((at) =>
      Math.min(...archive.points.map((point) => objectivesOf(point)[at])),
    );
    proofs.bounds = valuesOf({ distance, usedRoom, satisfaction: -least, missing: 0 }, instance.totalDemand);
    proofs.isExact = true;
  }

  offer(firsts: ArrayLike<number>): void {
    this.archive.offer(this.scratch.reset(firsts));
  }

  /** Gives the other processes what is new here, and takes what is new there. */
  async exchange(): Promise<void> {
    const fresh = this.archive.points.filter((point) => !this.shared.has(point));
    const arrived = (await this.context.exchange(fresh)).flat();
    for (const point of arrived) this.archive.add(point);
    for (const point of [...fresh, ...arrived]) this.shared.add(point);
  }

  reportIfDue(): void {
    if (Date.now() >= this.reportedAt + REPORTS.msBetween) this.report();
  }

  report(): void {
    const { problem, totalDemand } = this.instance;
    const front = this.archive.points.map((point) => ({ ...valuesOf(point, totalDemand), point }));
    const kept = thinFront(problem, front);
    const plans = kept.map(({ point }) => this.planAt(point));
    const isExact = this.proofs.isExact && kept.length === front.length;
    this.context.report({ plans, chosen: 0, details: { bounds: { ...this.proofs.bounds }, isExact } });
    this.reportedAt = Date.now();
  }

  private planAt(point: Point): FloorPlan {
    const known = this.plans.get(point);
    if (known) return known;
    const { problem, members, last, locations, totalDemand, pinned } = this.instance;
    const runs = point.firsts.flatMap((first, retailer) =>
      first < 0
        ? []
        : [[members[retailer].id, problem.sequence.slice(first, last[retailer * locations + first] + 1)] as const],
    );
    const { distance, usedRoom, missing } = this.scratch.reset(point.firsts);
    const plan = planOf(
      problem,
      new Map(runs),
      pinned,
      valuesOf({ ...point, distance, usedRoom, missing }, totalDemand),
    );
    this.plans.set(point, plan);
    return plan;
  }
}

export function valuesOf(
  { distance, usedRoom, satisfaction, missing }: Omit<Point, 'firsts' | 'moves'>,
  demand: number,
): Values {
  return {
    distance: tidy(distance),
    emptyPercent: usedRoom > 0 ? Math.max(0, tidy(100 * (1 - (demand - missing) / usedRoom))) : 0,
    satisfaction: tidy(satisfaction),
  };
}

/** A method as a solver. `search` is spared the case in which nobody can be placed. */
export function floorSolver(search: (run: Run) => Promise<void> | void): Solver<FloorProblem, FloorPlan> {
  return async (problem, context): Promise<Outcome> => {
    const run = new Run(problem, context);
    if (run.instance.retailers > 0) await search(run);
    else {
      run.construct();
      run.settle(true);
    }
    run.report();
    return { settled: run.isSettled };
  };
}
