/** One process's work on a front: first schedules, rounds of annealing, and posting what it has. */
import { sum } from '../../../core/collections.ts';
import { type Result, TOLERANCE } from '../../../core/planner.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import { Random } from '../../../toolkit/random.ts';
import type { SolverContext } from '../../../toolkit/solver.ts';
import type { DoorsPlan } from '../plan.ts';
import { type RunOptions, Annealing } from './annealing.ts';
import { construct } from './construct.ts';
import { mixesOf, nearestDoors, withOneMore } from './door-sets.ts';
import type { Frontier, Point } from './frontier.ts';
import { hasHolds } from './instance.ts';
import { PARAMETERS } from './parameters.ts';
import { isBetter, type Schedule } from './schedule.ts';

const {
  rounds: ROUNDS,
  construction: CONSTRUCTION,
  temperature: TEMPERATURE,
  annealing: ANNEALING,
  reports: REPORTS,
} = PARAMETERS;

/** So many of a point's best mixes of doors, or a new schedule on any doors, to get out of a rut. */
export type Starts = number | 'fresh';

export class Search {
  readonly frontier: Frontier;
  readonly annealing: Annealing;
  private readonly context: SolverContext<DoorsPlan>;
  private readonly random: Random;
  private readonly choose: (front: Result<DoorsPlan>) => Result<DoorsPlan>;
  private quietUntil = 0;
  /** How long it took to check and send one plan, in milliseconds. */
  private msPerReportedPlan = 0;

  constructor(frontier: Frontier, context: SolverContext<DoorsPlan>, choose: Search['choose'] = (front) => front) {
    this.frontier = frontier;
    this.context = context;
    this.choose = choose;
    this.random = new Random(context.seed, context.worker);
    this.annealing = new Annealing(frontier.instance, frontier.bounds.earliestEnd, this.random);
  }

  async report(): Promise<void> {
    const began = Date.now();
    const front = this.frontier.takeChangedFront();
    if (!front) return;
    this.context.report(this.choose(front));
    await this.context.flush?.();
    this.msPerReportedPlan = (Date.now() - began) / front.plans.length;
    this.quietUntil = Date.now() + REPORTS.searchRatio * (Date.now() - began);
  }

  /** The run's budget, less the time that a large front takes to hand in. */
  budget(): Budget {
    const { budget } = this.context;
    if (budget.isRepeatable) return budget;
    const reserve = REPORTS.reserve.reports * this.msPerReportedPlan * this.frontier.points.length;
    return budget.sparing(Math.min(reserve, REPORTS.reserve.mostShare * 1000 * budget.secondsLeft()));
  }

  /** Gives every point a schedule. They are taken from all over the front, in case the time is too short for all. */
  async start(): Promise<void> {
    const { frontier, context } = this;
    const { instance, bounds, points } = frontier;
    const { dock, simulation } = this.annealing;
    context.budget.enter('first schedules');
    const coarseness = (index: number): number =>
      index === 0 || index === points.length - 1 ? Infinity : index & -index;
    const order = [...points.keys()].sort((one, other) => coarseness(other) - coarseness(one) || 0);
    for (const [done, index] of order.entries()) {
      const mixes = mixesOf(instance, points[index].doors).sort(
        (one, other) => bounds.onMix(one) - bounds.onMix(other) || 0,
      );
      let made = 0;
      for (const mix of mixes) {
        if (
          made === CONSTRUCTION.mostMixes ||
          (made > 0 && bounds.onMix(mix) >= frontier.makespanOn(points[index].doors))
        )
          break;
        const schedule = construct(dock, simulation, nearestDoors(instance, mix));
        frontier.offer(points[index], schedule);
        if (schedule) made++;
      }
      if (done + 1 < REPORTS.firstPoints) continue;
      if (done + 1 === REPORTS.firstPoints || Date.now() >= this.quietUntil) await this.report();
      if (context.budget.secondsLeft() === 0) break;
    }
    await this.report();
  }

  /** Anneals each of `points`, for at most so many moves from each start. */
  async round(points: Point[], budget: Budget, mostMoves: number, starts: Starts): Promise<void> {
    const { frontier, annealing } = this;
    const weights = points.map((point) => this.weightOf(point));
    const most = mostMoves / ANNEALING.movesPerIteration;
    for (const [index, point] of points.entries()) {
      if (budget.isOver()) break;
      const share = budget.part(weights[index] / sum(weights.slice(index), Number));
      const goals = frontier.goalsOf(point);
      budget.enter('annealing for makespan');
      const forMakespan = share.part(goals.length > 1 ? 1 - ROUNDS.latenessShare : 1);
      const layouts = goals.includes('makespan') ? this.startsFor(point, starts) : [];
      layouts.forEach((start, at) => {
        const options = { goal: 'makespan', bound: point.bound, ...this.optionsFor(point, starts) } as const;
        frontier.offer(point, annealing.run(start, options, forMakespan.part(1 / (layouts.length - at), most)));
      });
      if (point.best && frontier.goalsOf(point).includes('lateness')) {
        budget.enter('annealing for lateness');
        const options = { goal: 'lateness', bound: point.bound, firstTemperature: TEMPERATURE.lateness } as const;
        frontier.offer(point, annealing.run(point.best, options, share.part(1, most)));
      }
      if (Date.now() >= this.quietUntil) await this.report();
    }
  }

  /** Near its bound, a schedule needs only its queues evened out. Far from it, trucks must find another order. */
  private optionsFor(point: Point, starts: Starts): Pick<RunOptions, 'firstTemperature' | 'isEager'> {
    if (starts === 'fresh')
      return {
        firstTemperature: TEMPERATURE.most * (TEMPERATURE.fresh.least + TEMPERATURE.fresh.spread * this.random.next()),
        isEager: this.random.chance(ANNEALING.eagerRate),
      };
    const gap = (this.frontier.makespanOn(point.doors) - point.bound) / this.annealing.stay;
    return { firstTemperature: Math.min(TEMPERATURE.most, Math.max(TEMPERATURE.least, TEMPERATURE.perGap * gap)) };
  }

  /** The further from its bound, the more time a point gets. */
  private weightOf(point: Point): number {
    const { release } = this.frontier.instance;
    const makespan = this.frontier.makespanOn(point.doors);
    const gap = (makespan - point.bound) / Math.max(TOLERANCE, makespan - Math.min(...release));
    const { leastGap, leastGapIfLate, mostGap, power } = ROUNDS.weight;
    const least = this.frontier.goalsOf(point).includes('lateness') ? leastGapIfLate : leastGap;
    return Math.min(mostGap, Math.max(least, gap || 0)) ** power;
  }

  private startsFor(point: Point, starts: Starts): Schedule[] {
    const { instance, bounds, points } = this.frontier;
    const { dock, simulation } = this.annealing;
    const soonest = this.frontier.makespanOn(point.doors);
    if (starts === 'fresh') {
      const anyDoors = [...new Set([...instance.needed, ...this.random.shuffle([...instance.usable])])].slice(
        0,
        point.doors,
      );
      const promising = mixesOf(instance, point.doors).filter((mix) => bounds.onMix(mix) < soonest);
      const open =
        promising.length > 0 && this.random.chance(CONSTRUCTION.nearestDoorsRate)
          ? nearestDoors(instance, this.random.pick(promising))
          : anyDoors;
      const fresh = bounds.onThese(open) < soonest || hasHolds(instance) ? construct(dock, simulation, open) : null;
      return [fresh ?? point.best ?? []].flat();
    }
    const fewer = points[points.indexOf(point) - 1]?.best;
    if (fewer) for (const open of withOneMore(instance, fewer.open)) this.frontier.offer(point, { ...fewer, open });
    return Object.values(point.bestByMix)
      .filter((rival) => rival === point.best || bounds.onThese(rival.open) < soonest - TOLERANCE)
      .sort((one, other) => Number(isBetter(other, one)) - Number(isBetter(one, other)))
      .slice(0, starts);
  }
}
