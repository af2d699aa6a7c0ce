/** A driver's two clocks, of driving and of driving and work, and the breaks that they call for. */
import { TOLERANCE } from '../../../core/planner.ts';
import type { VehicleType } from '../model.ts';
import type { Pace } from './traffic.ts';

export interface Break {
  from: number;
  to: number;
}

export class DriverClock {
  /** Since setting off: minutes at the wheel, and in the breaks that fell due. */
  driven = 0;
  paused = 0;
  private sinceDriving = 0;
  private sinceWork = 0;
  private mostDriving = Infinity;
  private mostWork = Infinity;
  private breakMinutes = 0;
  private restsWaiting = false;

  start(row: VehicleType): void {
    this.driven = this.paused = this.sinceDriving = this.sinceWork = 0;
    this.mostDriving = row.break_after_min ?? Infinity;
    this.mostWork = row.break_after_work_min ?? Infinity;
    this.breakMinutes = row.break_min ?? 0;
    this.restsWaiting = row.rest_while_waiting && row.break_min !== null;
  }

  /** Returns the arrival. A break is taken when a clock is full and there is still some way to go. */
  drive(time: number, minutes: number, pace: Pace | null, breaks?: Break[]): number {
    for (;;) {
      const needed = pace ? pace.minutesFrom(time, minutes) : minutes;
      const room = Math.max(0, Math.min(this.mostDriving - this.sinceDriving, this.mostWork - this.sinceWork));
      if (needed <= room + TOLERANCE) {
        this.driven += needed;
        this.sinceDriving += needed;
        this.sinceWork += needed;
        return time + needed;
      }
      minutes -= pace ? pace.progressFrom(time, room) : room;
      this.driven += room;
      time = this.takeBreak(time + room, breaks);
    }
  }

  /** Returns when the driver is fit for so many minutes of work, which no break may cut. */
  prepare(arrive: number, minutes: number, breaks?: Break[]): number {
    const isDue = this.sinceWork > 0 && minutes > 0 && this.sinceWork + minutes > this.mostWork + TOLERANCE;
    return isDue ? this.takeBreak(arrive, breaks) : arrive;
  }

  /** Returns whether the wait before the work was a break. */
  work(arrive: number, begin: number, minutes: number, breaks?: Break[]): boolean {
    const rests = this.restsWaiting && this.sinceWork > 0 && begin - arrive >= this.breakMinutes - TOLERANCE;
    if (rests) {
      this.sinceDriving = this.sinceWork = 0;
      breaks?.push({ from: arrive, to: arrive + this.breakMinutes });
    }
    this.sinceWork += minutes;
    return rests;
  }

  private takeBreak(from: number, breaks?: Break[]): number {
    this.sinceDriving = this.sinceWork = 0;
    this.paused += this.breakMinutes;
    breaks?.push({ from, to: from + this.breakMinutes });
    return from + this.breakMinutes;
  }
}
