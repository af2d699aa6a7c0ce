/** One process's work on a front: first schedules, rounds of annealing, and posting what it has. */
import { leastBy, sum } from '../../domain/collections.ts';
import type { DoorsPlan } from '../../domain/doors/plan.ts';
import { type Result, TOLERANCE } from '../../domain/planner.ts';
import type { Budget } from '../toolkit/budget.ts';
import { Random } from '../toolkit/random.ts';
import type { SolverContext } from '../toolkit/solver.ts';
import { Annealing, MOVES_AN_ITERATION } from './annealing.ts';
import { construct } from './construct.ts';
import { doorSets, usableDoors } from './door-sets.ts';
import type { Frontier, Point } from './frontier.ts';
import type { Schedule } from './schedule.ts';

/** Posting a front takes at most about one part in so many of the time. */
const WORK_TO_POSTING = 25;
const MOST_MIXES_TRIED = 5;
const HEAT = 0.1;
const LATENESS_HEAT = 0.3;
const LATENESS_SHARE = 0.3;

export class Search {
  readonly frontier: Frontier;
  readonly annealing: Annealing;
  private readonly context: SolverContext<DoorsPlan>;
  private readonly random: Random;
  private readonly choose: (front: Result<DoorsPlan>) => Result<DoorsPlan>;
  private readonly sets = new Map<Point, number[][]>();
  private quietUntil = 0;

  constructor(frontier: Frontier, context: SolverContext<DoorsPlan>, choose: Search['choose'] = (front) => front) {
    this.frontier = frontier;
    this.context = context;
    this.choose = choose;
    this.random = new Random(context.seed, context.worker);
    this.annealing = new Annealing(frontier.instance, frontier.bounds.earliestEnd, this.random);
  }

  post(): void {
    const began = Date.now();
    const front = this.frontier.news();
    if (!front) return;
    this.context.report(this.choose(front));
    this.quietUntil = Date.now() + WORK_TO_POSTING * (Date.now() - began);
  }

  /** Gives every point a schedule, or as many as the time allows. */
  start(): void {
    const { frontier, context } = this;
    const { dock, simulation } = this.annealing;
    for (const point of frontier.points) {
      if (frontier.goalsOf(point).length === 0) continue;
      const sets = doorSets(frontier.instance, point.doors)
        .sort((one, other) => frontier.bounds.onThese(one) - frontier.bounds.onThese(other))
        .slice(0, MOST_MIXES_TRIED);
      this.sets.set(point, sets);
      for (const open of sets) frontier.offer(point, construct(dock, simulation, open));
      if (Date.now() >= this.quietUntil) this.post();
      if (context.budget.secondsLeft() === 0) break;
    }
    this.post();
  }

  /** Anneals each of `points` once, for at most so many moves. Returns whether any schedule got better. */
  round(points: Point[], budget: Budget, mostMoves: number, isFresh = false): boolean {
    const { frontier } = this;
    const weights = points.map((point) => this.weightOf(point));
    let hasImproved = false;
    for (const [index, point] of points.entries()) {
      if (budget.isOver()) break;
      const share = budget.part(weights[index] / sum(weights.slice(index), Number));
      const most = mostMoves / MOVES_AN_ITERATION;
      const goals = frontier.goalsOf(point);
      const before = point.best;
      if (goals.includes('makespan')) {
        const aim = { goal: 'makespan', bound: point.bound, heat: HEAT } as const;
        const part = share.part(goals.length > 1 ? 1 - LATENESS_SHARE : 1, most);
        const start = this.startFor(point, isFresh);
        frontier.offer(point, start && this.annealing.run(start, aim, part));
      }
      if (point.best && frontier.goalsOf(point).includes('lateness')) {
        const aim = { goal: 'lateness', bound: point.bound, heat: LATENESS_HEAT } as const;
        frontier.offer(point, this.annealing.run(point.best, aim, share.part(1, most)));
      }
      hasImproved ||= point.best !== before;
      if (Date.now() >= this.quietUntil) this.post();
    }
    return hasImproved;
  }

  /** The further from its bound, the more time a point gets. */
  private weightOf(point: Point): number {
    const { release } = this.frontier.instance;
    const makespan = this.frontier.makespanOn(point.doors);
    const gap = (makespan - point.bound) / Math.max(TOLERANCE, makespan - Math.min(...release));
    const least = this.frontier.goalsOf(point).includes('lateness') ? 0.005 : 0.0001;
    return Math.min(0.03, Math.max(least, gap || 0)) ** 0.5;
  }

  /** The point's best; that of one door fewer if it is as good; or, to get out of a rut, a new one on any mix of doors. */
  private startFor(point: Point, isFresh: boolean): Schedule | null {
    const { instance, points } = this.frontier;
    const { dock, simulation } = this.annealing;
    const sets = this.sets.get(point) ?? doorSets(instance, point.doors);
    if (!point.best || isFresh) return sets.length > 0 ? construct(dock, simulation, this.random.pick(sets)) : null;
    const fewer = points[points.indexOf(point) - 1]?.best;
    if (!fewer || fewer.makespan > point.best.makespan) return point.best;
    const { travel, doors } = instance;
    const spare = usableDoors(instance).filter((door) => !fewer.open.includes(door));
    const mode = doors[this.random.pick(spare)].mode;
    const nearest = leastBy(
      spare.filter((door) => doors[door].mode === mode),
      (door) => sum(fewer.open, (other) => travel[other * doors.length + door]),
    );
    return { ...fewer, open: [...fewer.open, nearest] };
  }
}
