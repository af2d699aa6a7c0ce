/** What-if runs, one after another in the background. They give way to a real plan, which needs every core. */
import type { QueueState, TrailPoint, TrialOutcome } from '../../contract/what-if.ts';
import { errorText, InputError } from '../../core/fault.ts';
import type { PlanFile } from '../../core/planner.ts';
import { type Job, type JobRequest, runJob, type SpawnSolver } from './run-job.ts';

export interface Trial {
  /** One whose key is queued already is not queued again. */
  key: string;
  name: string;
  request: JobRequest;
  save(outcome: TrialOutcome, file?: PlanFile): void;
}

export class TrialQueue {
  private readonly spawn: SpawnSolver;
  private readonly onChange: () => void;
  /** The first is under way, unless the queue is held. */
  private waiting: Trial[] = [];
  private done = 0;
  private isHeld = false;
  private running: { job?: Job } | null = null;

  constructor(spawn: SpawnSolver, onChange: () => void) {
    this.spawn = spawn;
    this.onChange = onChange;
  }

  get state(): QueueState | null {
    const { waiting, done, isHeld } = this;
    return waiting.length === 0 ? null : { name: waiting[0].name, done, total: done + waiting.length, isHeld };
  }

  add(trials: readonly Trial[]): void {
    for (const trial of trials) if (!this.waiting.some(({ key }) => key === trial.key)) this.waiting.push(trial);
    this.goOn();
  }

  /** A run that is cut short is no fair comparison, so its plan is not kept. */
  drop(isDropped: (trial: Trial) => boolean = () => true): void {
    if (this.running && isDropped(this.waiting[0])) this.abandon();
    this.waiting = this.waiting.filter((trial) => !isDropped(trial));
    this.goOn();
  }

  /** The run under way starts afresh when the queue is let go. */
  hold(isHeld: boolean): void {
    this.isHeld = isHeld;
    if (isHeld) this.abandon();
    if (this.waiting.length > 0) this.goOn();
  }

  private abandon(): void {
    this.running?.job?.stop();
    this.running = null;
  }

  private goOn(): void {
    if (this.waiting.length === 0) this.done = 0;
    else if (!this.running && !this.isHeld) this.run(this.waiting[0]).catch(console.error);
    this.onChange();
  }

  private async run(trial: Trial): Promise<void> {
    const running: { job?: Job } = (this.running = {});
    const result = await attempt(this.spawn, trial.request, (job) => (running.job = job));
    if (this.running !== running) return;
    this.running = null;
    this.waiting.shift();
    this.done++;
    try {
      trial.save(...result);
    } finally {
      this.goOn();
    }
  }
}

const MOST_TRAIL_POINTS = 100;

async function attempt(
  spawn: SpawnSolver,
  request: JobRequest,
  onStart: (job: Job) => void,
): Promise<[TrialOutcome, PlanFile?]> {
  const points: TrailPoint[] = [];
  let leftOut = 0;
  try {
    const job = runJob(spawn, {
      ...request,
      onProgress({ objective, unplanned }, seconds) {
        // An early plan that left work out was cheaper for no good reason.
        if (unplanned !== leftOut) points.length = 0;
        leftOut = unplanned;
        if (objective !== points.at(-1)?.objective) points.push({ seconds, objective });
      },
    });
    onStart(job);
    const { problem, file } = await job.outcome;
    if (!file) return [{ faults: [{ message: { key: 'fault.noPlanInTime' } }] }];
    const step = Math.ceil(points.length / MOST_TRAIL_POINTS);
    const trail = points.filter((_, index) => (points.length - 1 - index) % step === 0);
    return [
      { figures: request.planner.desk.figures(problem, file.plans[file.chosen]), seconds: file.seconds, trail },
      file,
    ];
  } catch (error) {
    if (error instanceof InputError) return [{ faults: error.faults }];
    return [{ faults: [{ message: { key: 'fault.ours', params: { cause: errorText(error) } } }] }];
  }
}
