import { PARAMETERS } from '../parameters.ts';

const { penalties: PENALTIES } = PARAMETERS;

/** A price for breaking a limit, which follows how often the search keeps it. */
export class Penalty {
  price: number;
  private readonly lowest: number;
  private readonly highest: number;
  private readonly aim: number;
  private kept = 0;
  private seen = 0;

  /** `aim` is the share of the time for which the limit should be kept. */
  constructor(price: number, lowest: number, highest: number, aim: number) {
    this.price = price;
    this.lowest = lowest;
    this.highest = highest;
    this.aim = aim;
  }

  note(isKept: boolean): void {
    if (isKept) this.kept++;
    if (++this.seen < PENALTIES.steps) return;
    const factor = this.kept < this.aim * this.seen ? PENALTIES.rise : PENALTIES.fall;
    this.price = Math.min(this.highest, Math.max(this.lowest, this.price * factor));
    this.kept = this.seen = 0;
  }
}
