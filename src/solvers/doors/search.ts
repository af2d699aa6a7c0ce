/** One process's work on a front: first schedules, rounds of annealing, and posting what it has. */
import { sum } from '../../domain/collections.ts';
import type { DoorsPlan } from '../../domain/doors/plan.ts';
import { type Result, TOLERANCE } from '../../domain/planner.ts';
import type { Budget } from '../toolkit/budget.ts';
import { Random } from '../toolkit/random.ts';
import type { SolverContext } from '../toolkit/solver.ts';
import { Annealing, MOVES_AN_ITERATION } from './annealing.ts';
import { construct } from './construct.ts';
import { doorSets, usableDoors, withOneMore } from './door-sets.ts';
import type { Frontier, Point } from './frontier.ts';
import { isBetter, type Schedule } from './schedule.ts';

/** Posting a front takes at most about one part in so many of the time. */
const WORK_TO_POSTING = 25;
const MOST_MIXES_TRIED = 5;
const LEAST_HEAT = 0.04;
const MOST_HEAT = 0.6;
const HEAT_BY_GAP = 0.3;
const LATENESS_HEAT = 0.3;
const LATENESS_SHARE = 0.3;

/** So many of a point's best mixes of doors, or a new schedule on any doors, to get out of a rut. */
export type Starts = number | 'fresh';

export class Search {
  readonly frontier: Frontier;
  readonly annealing: Annealing;
  private readonly context: SolverContext<DoorsPlan>;
  private readonly random: Random;
  private readonly choose: (front: Result<DoorsPlan>) => Result<DoorsPlan>;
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
      for (const open of sets) frontier.offer(point, construct(dock, simulation, open));
      if (Date.now() >= this.quietUntil) this.post();
      if (context.budget.secondsLeft() === 0) break;
    }
    this.post();
  }

  /** Anneals each of `points`, for at most so many moves from each start. */
  round(points: Point[], budget: Budget, mostMoves: number, starts: Starts): void {
    const { frontier, annealing } = this;
    const weights = points.map((point) => this.weightOf(point));
    const most = mostMoves / MOVES_AN_ITERATION;
    for (const [index, point] of points.entries()) {
      if (budget.isOver()) break;
      const share = budget.part(weights[index] / sum(weights.slice(index), Number));
      const goals = frontier.goalsOf(point);
      const forMakespan = share.part(goals.length > 1 ? 1 - LATENESS_SHARE : 1);
      const layouts = goals.includes('makespan') ? this.startsFor(point, starts) : [];
      layouts.forEach((start, at) => {
        const aim = { goal: 'makespan', bound: point.bound, heat: this.heatFor(point) } as const;
        frontier.offer(point, annealing.run(start, aim, forMakespan.part(1 / (layouts.length - at), most)));
      });
      if (point.best && frontier.goalsOf(point).includes('lateness')) {
        const aim = { goal: 'lateness', bound: point.bound, heat: LATENESS_HEAT } as const;
        frontier.offer(point, annealing.run(point.best, aim, share.part(1, most)));
      }
      if (Date.now() >= this.quietUntil) this.post();
    }
  }

  /** Near its bound, a schedule needs only its queues evened out. Far from it, trucks must find another order. */
  private heatFor(point: Point): number {
    const gap = (this.frontier.makespanOn(point.doors) - point.bound) / this.annealing.stay;
    return Math.min(MOST_HEAT, Math.max(LEAST_HEAT, HEAT_BY_GAP * gap));
  }

  /** The further from its bound, the more time a point gets. */
  private weightOf(point: Point): number {
    const { release } = this.frontier.instance;
    const makespan = this.frontier.makespanOn(point.doors);
    const gap = (makespan - point.bound) / Math.max(TOLERANCE, makespan - Math.min(...release));
    const least = this.frontier.goalsOf(point).includes('lateness') ? 0.005 : 0.0001;
    return Math.min(0.03, Math.max(least, gap || 0)) ** 0.5;
  }

  private startsFor(point: Point, starts: Starts): Schedule[] {
    const { instance, bounds, points } = this.frontier;
    const { dock, simulation } = this.annealing;
    if (starts === 'fresh') {
      const sets = doorSets(instance, point.doors);
      const anyDoors = this.random.shuffle(usableDoors(instance)).slice(0, point.doors);
      const fresh = (sets.length === 0 || this.random.chance(0.5) ? [anyDoors] : []).concat(this.random.shuffle(sets));
      for (const open of fresh) {
        const schedule = instance.begun.every((queue, door) => queue.length === 0 || open.includes(door)) && construct(dock, simulation, open);
        if (schedule) return [schedule];
      }
      return [];
    }
    const fewer = points[points.indexOf(point) - 1]?.best;
    if (fewer) for (const open of withOneMore(instance, fewer.open)) this.frontier.offer(point, { ...fewer, open });
    const soonest = this.frontier.makespanOn(point.doors);
    return Object.values(point.rivals)
      .filter((rival) => rival === point.best || bounds.onThese(rival.open) < soonest - TOLERANCE)
      .sort((one, other) => Number(isBetter(other, one)) - Number(isBetter(one, other)))
      .slice(0, starts);
  }
}
