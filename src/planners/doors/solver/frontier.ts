/** The best schedule and the best bound so far for each number of doors. */
import { range } from '../../../core/collections.ts';
import { type Result, TOLERANCE } from '../../../core/planner.ts';
import { frontOf } from '../compromise.ts';
import type { DoorsPlan } from '../plan.ts';
import { Bounds } from './bounds.ts';
import { mixesOf, nearestDoors, takesEveryTruck } from './door-sets.ts';
import { hasHolds, type Instance } from './instance.ts';
import { type Goal, isBetter, type Schedule, toPlan } from './schedule.ts';

/** What is known of one number of doors. */
export interface Point {
  doors: number;
  best: Schedule | null;
  /** The best for each mix of door modes. No move leads from one mix to another, so each is searched by itself. */
  bestByMix: Record<string, Schedule>;
  /** No schedule on so many doors or fewer ends sooner. */
  bound: number;
  /** No schedule that ends as soon as `best` is less late. */
  isLeastLate: boolean;
}

export class Frontier {
  readonly instance: Instance;
  readonly bounds: Bounds;
  /** Fewest doors first. */
  readonly points: Point[];
  private readonly plans = new WeakMap<Schedule, DoorsPlan>();
  private hasChanged = false;

  /** Of the numbers of doors that can take every truck, those from `fewest` on, and no more than `most` of them. */
  constructor(instance: Instance, fewest = 0, most = Infinity) {
    this.instance = instance;
    this.bounds = new Bounds(instance);
    const counts = range(Math.min(instance.usable.length, instance.trucks.length) + 1);
    const first = counts.findIndex((doors) =>
      mixesOf(instance, doors).some((mix) => takesEveryTruck(instance, nearestDoors(instance, mix))),
    );
    this.points = counts
      .slice(Math.max(first, Math.min(fewest, counts.length - 1)))
      .slice(0, most)
      .map((doors) => ({
        doors,
        best: null,
        bestByMix: {},
        bound: hasHolds(instance) ? 0 : this.bounds.onDoors(doors),
        isLeastLate: false,
      }));
  }

  /** Returns whether it is the best of its point. */
  offer(point: Point, schedule: Schedule | null): boolean {
    if (!schedule) return false;
    const mix = schedule.open
      .map((door) => this.instance.doors[door].mode[0])
      .sort()
      .join('');
    if (!point.bestByMix[mix] || isBetter(schedule, point.bestByMix[mix])) point.bestByMix[mix] = schedule;
    if (point.best && !isBetter(schedule, point.best)) return false;
    point.best = schedule;
    return (this.hasChanged = true);
  }

  raise(point: Point, bound: number): void {
    if (bound <= point.bound) return;
    for (const each of this.points) if (each.doors <= point.doors) each.bound = Math.max(each.bound, bound);
    this.hasChanged = true;
  }

  /** Takes in what another process knows. */
  merge(theirs: Point[]): void {
    this.points.forEach((point, index) => {
      for (const rival of Object.values(theirs[index].bestByMix)) this.offer(point, rival);
      this.raise(point, theirs[index].bound);
      point.isLeastLate ||= theirs[index].isLeastLate;
    });
  }

  /** The earliest finish on at most so many doors. */
  makespanOn(doors: number): number {
    return Math.min(
      ...this.points.map((point) => (point.best && point.doors <= doors ? point.best.makespan : Infinity)),
    );
  }

  /** What is still to be looked for at a point. */
  goalsOf({ doors, best, bound, isLeastLate }: Point): Goal[] {
    const mayEndSooner = hasHolds(this.instance) || this.makespanOn(doors) > bound + TOLERANCE;
    const isOnFront = best !== null && best.makespan < this.makespanOn(doors - 1) - TOLERANCE;
    const mayBeLessLate = isOnFront && best.lateness > TOLERANCE && !isLeastLate;
    return [...(mayEndSooner ? ['makespan' as const] : []), ...(mayBeLessLate ? ['lateness' as const] : [])];
  }

  unsettledPoints(): Point[] {
    return this.points.filter((point) => this.goalsOf(point).length > 0);
  }

  /** The front, if it has changed since it was last asked for. */
  takeChangedFront(): Result<DoorsPlan> | null {
    if (!this.hasChanged) return null;
    this.hasChanged = false;
    const plans = this.points.flatMap(({ best }) => {
      if (!best) return [];
      const plan = this.plans.get(best) ?? toPlan(this.instance, best);
      this.plans.set(best, plan);
      const bound = this.points.find(({ doors }) => doors >= plan.doorsUsed)?.bound ?? null;
      return { ...plan, lowerBound: hasHolds(this.instance) ? null : bound };
    });
    return plans.length > 0 ? frontOf(plans, this.instance.problem) : null;
  }
}
