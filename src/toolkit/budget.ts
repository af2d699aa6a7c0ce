import { Statistics } from './statistics.ts';

/** Roughly, on an office PC. It only decides whether a slow stage is worth starting. */
const ITERATIONS_A_SECOND = 50_000;

/** When a search stops: at a moment, after so much work, or at whichever comes first. */
export class Budget {
  /** As `Date.now()` counts; infinite if time does not matter. */
  readonly deadline: number;
  /** Infinite if work does not matter. */
  readonly iterations: number;
  /** A run that counts work is repeatable, so no decision in it may depend on the clock. */
  readonly isRepeatable: boolean;
  /** Shared by a budget and all its parts. */
  readonly statistics: Statistics;
  private readonly start = Date.now();
  private readonly parent: Budget | null;
  private spent = 0;

  constructor(
    deadline: number | null,
    iterations: number | null,
    parent: Budget | null = null,
    statistics = parent?.statistics ?? new Statistics(),
  ) {
    this.statistics = statistics;
    this.deadline = deadline ?? Infinity;
    this.iterations = iterations ?? Infinity;
    this.parent = parent;
    this.isRepeatable = parent?.isRepeatable ?? iterations !== null;
  }

  spend(iterations: number): void {
    this.spent += iterations;
    if (this.parent) this.parent.spend(iterations);
    else this.statistics.iterations += iterations;
  }

  /** Names the stage of the search that begins here, for the statistics. */
  enter(stage: string): void {
    this.statistics.enter(stage);
  }

  /** From 0 at the start to 1 at the end. */
  progress(): number {
    if (this.isOver()) return 1;
    const byTime = this.isRepeatable ? 0 : (Date.now() - this.start) / (this.deadline - this.start);
    return Math.max(byTime, this.spent / this.iterations);
  }

  isOver(): boolean {
    return this.spent >= this.iterations || Date.now() >= this.deadline;
  }

  /** Whether about so much work is left. */
  affords(iterations: number): boolean {
    return iterations <= (this.isRepeatable ? this.iterationsLeft() : this.secondsLeft() * ITERATIONS_A_SECOND);
  }

  iterationsLeft(): number {
    return Math.max(0, this.iterations - this.spent);
  }

  secondsLeft(): number {
    return Math.max(0, this.deadline - Date.now()) / 1000;
  }

  /** All that is left, but for the time that it takes to hand in the result. */
  sparing(ms: number, mostIterations = Infinity): Budget {
    const deadline = this.isRepeatable ? this.deadline : this.deadline - ms;
    return new Budget(deadline, Math.min(mostIterations, this.iterationsLeft()), this);
  }

  /** A share of what is left, and no more than `mostIterations`. What it spends counts here too. */
  part(share: number, mostIterations = Infinity): Budget {
    const now = Date.now();
    const deadline = this.isRepeatable ? this.deadline : now + (this.deadline - now) * share;
    return new Budget(deadline, Math.min(mostIterations, Math.ceil(this.iterationsLeft() * share)), this);
  }
}
