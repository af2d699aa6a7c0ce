import type { RunStatistics } from '../core/job.ts';

/** Where one solver process spent its time and work, and when its plan improved. */
export class Statistics {
  iterations = 0;
  private readonly started = performance.now();
  private readonly record: RunStatistics = { stages: {}, reports: [] };
  private stage = { name: 'setting up', since: 0, iterations: 0 };

  /** What follows counts towards this stage, until another is entered. */
  enter(name: string): void {
    const { stage, iterations } = this;
    const since = this.seconds();
    const total = (this.record.stages[stage.name] ??= { seconds: 0, iterations: 0 });
    total.seconds += since - stage.since;
    total.iterations += iterations - stage.iterations;
    this.stage = { name, since, iterations };
  }

  noteReport(objective: number): void {
    this.record.reports.push({
      seconds: this.seconds(),
      iterations: this.iterations,
      stage: this.stage.name,
      objective,
    });
  }

  soFar(): RunStatistics {
    this.enter(this.stage.name);
    return structuredClone(this.record);
  }

  private seconds(): number {
    return (performance.now() - this.started) / 1000;
  }
}
