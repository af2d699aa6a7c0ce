/** A driver's clock: legs in traffic, and breaks. */
import { range } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { agrees, TOLERANCE } from '../../../core/planner.ts';
import { EVERY_ITEM } from '../../../core/tables/declare.ts';
import { MINUTES_A_DAY } from '../../../core/time.ts';
import type { MilkrunProblem, RushHour, VehicleType } from '../model.ts';
import { holdsOnDay, spanOn } from './hours.ts';

/** A leg's minutes on a clear road, and the rows of `traffic` that apply to it. */
export interface Drive {
  minutes: number;
  traffic: RushHour[];
}

export function driveOf({ traffic }: MilkrunProblem, from: Place, to: Place, minutes: number): Drive {
  const touches = (zone: string): boolean => [EVERY_ITEM, from.zone, to.zone].includes(zone);
  return { minutes, traffic: traffic.filter((row) => touches(row.zone)) };
}

export class Driver {
  time: number;
  /** Minutes at the wheel, all day. */
  driven = 0;
  private drivenSinceBreak = 0;
  private workedSinceBreak = 0;
  private readonly problem: MilkrunProblem;
  private readonly type: VehicleType;

  constructor(problem: MilkrunProblem, type: VehicleType, setOff: number) {
    this.problem = problem;
    this.type = type;
    this.time = setOff;
  }

  /** Returns the number of breaks on the way. */
  drive({ minutes, traffic }: Drive, mostBreaks = Infinity): number {
    const { break_after_min, break_after_work_min, break_min } = this.type;
    let breaks = 0;
    for (let left = minutes; left > 0;) {
      const { factor, lasts } = this.pace(traffic);
      const needed = left * factor;
      const untilBreak = Math.min(
        (break_after_min ?? Infinity) - this.drivenSinceBreak,
        (break_after_work_min ?? Infinity) - this.workedSinceBreak,
      );
      const allowed = breaks < mostBreaks ? Math.max(0, untilBreak) : Infinity;
      const mustRest = allowed <= lasts && needed > allowed + TOLERANCE;
      const step = mustRest ? allowed : Math.min(needed, lasts);
      left = step === needed ? 0 : left - step / factor;
      this.time += step;
      this.driven += step;
      this.drivenSinceBreak += step;
      this.workedSinceBreak += step;
      if (mustRest) {
        this.time += break_min ?? 0;
        this.rest();
        breaks++;
      }
    }
    return breaks;
  }

  /** When work of this length could begin, after any break that is due before it. */
  freeFor(work: number): number {
    return this.time + (this.needsBreakBefore(work) ? (this.type.break_min ?? 0) : 0);
  }

  work(begin: number, minutes: number, slack = TOLERANCE): void {
    const { rest_while_waiting, break_min } = this.type;
    const hasRested = rest_while_waiting && begin - this.time >= (break_min ?? 0) - slack;
    if (hasRested || this.needsBreakBefore(minutes)) this.rest();
    this.time = begin + minutes;
    this.workedSinceBreak += minutes;
  }

  private needsBreakBefore(work: number): boolean {
    const limit = this.type.break_after_work_min ?? Infinity;
    return work > 0 && this.workedSinceBreak > 0 && this.workedSinceBreak + work > limit + TOLERANCE;
  }

  private rest(): void {
    this.drivenSinceBreak = 0;
    this.workedSinceBreak = 0;
  }

  /** How many times slower the road is now, and for how many minutes that is sure to last. */
  private pace(traffic: RushHour[]): { factor: number; lasts: number } {
    const { time } = this;
    const today = Math.floor(time / MINUTES_A_DAY);
    const changes = traffic.length === 0 ? [] : [(today + 1) * MINUTES_A_DAY];
    let factor = 1;
    for (const row of traffic) {
      const daysReached = Math.floor(spanOn(0, row.starts, row.ends).to / MINUTES_A_DAY);
      for (const day of range(daysReached + 1).map((back) => today - back)) {
        if (day < 0 || !holdsOnDay(this.problem, row.weekdays, day)) continue;
        const { from, to } = spanOn(day, row.starts, row.ends);
        if (from <= time && time < to) factor = Math.max(factor, row.factor);
        changes.push(from, to);
      }
    }
    return { factor, lasts: Math.min(...changes.filter((change) => change > time)) - time };
  }
}

const HALVINGS = 60;

/**
 * The times of setting off, within the shift, that end the day's first leg at `arrive`, the latest first.
 * There can be several: a truck that leaves after the rush may need one break less.
 */
export function setOffsFor(problem: MilkrunProblem, type: VehicleType, drive: Drive, arrive: number): number[] {
  const arrival = (setOff: number, breaks?: number): number => {
    const driver = new Driver(problem, type, setOff);
    const taken = driver.drive(drive, breaks);
    return driver.time + ((breaks ?? taken) - taken) * (type.break_min ?? 0);
  };
  if (drive.traffic.length === 0) return [type.shift_start + Math.max(0, arrive - arrival(type.shift_start))];

  const slowest = drive.minutes * Math.max(...drive.traffic.map((row) => row.factor));
  const stint = Math.min(type.break_after_min ?? Infinity, type.break_after_work_min ?? Infinity);
  // With a given number of breaks, the arrival rises steadily with the time of setting off.
  const withBreaks = (breaks: number): number => {
    let [early, late] = [type.shift_start, Math.max(type.shift_start, arrive)];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (early + late) / 2;
      if (arrival(middle, breaks) <= arrive) early = middle;
      else late = middle;
    }
    return early;
  };
  return range(Math.floor(slowest / stint) + 1)
    .map(withBreaks)
    .filter((setOff) => agrees(arrive, arrival(setOff)));
}
