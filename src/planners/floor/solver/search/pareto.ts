/** Pareto local search: again and again, takes a layout of the front and anneals it towards a goal next to it. */
import { leastBy, range } from '../../../../core/collections.ts';
import { TOLERANCE } from '../../../../core/planner.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Point } from '../archive.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Run } from '../run.ts';
import { Annealing, type Goal } from './annealing.ts';

const { pareto: PARETO } = PARAMETERS;

type Aim = Pick<Goal, 'leastScore' | 'mostRoom'> & { from: Point };

export class ParetoSearch {
  private readonly run: Run;
  private readonly annealing: Annealing;
  private readonly levels: number[];
  /** How often each goal has been tried. */
  private readonly tries = new Map<string, number>();

  constructor(run: Run) {
    this.run = run;
    this.annealing = new Annealing(run.instance, run.archive, run.random);
    this.levels = run.instance.scoreLevels(run.archive.placedRetailers());
  }

  /**
   * Lays the front out from the highest satisfaction down, since a layout for one level is a start for all below. The
   * steps are closest at the top, where the front bends. Every other one asks for the tightest packing.
   */
  async sweep(budget: Budget, drawsEach: number): Promise<void> {
    const { levels, run } = this;
    const { archive, context } = run;
    const { steps, bend, firstWeight } = PARETO.sweep;
    budget.enter('sweep');
    for (let step = 0; step < steps; step++) {
      const depth = (step * context.workers + context.worker) / (steps * context.workers - 1);
      const leastScore = levels[Math.round((levels.length - 1) * (1 - depth ** bend))];
      const reached = archive.best(leastScore, Infinity);
      const from = reached ?? leastBy(archive.points, (point) => -point.satisfaction);
      const mostRoom = reached && (step + context.worker) % 2 === 1 ? this.leastRoom() : Infinity;
      const share = (step === 0 ? firstWeight : 1) / (steps - step);
      await this.anneal(
        { from, leastScore, mostRoom },
        step > 0 && reached ? PARETO.heat.warm : PARETO.heat.hot,
        drawsEach,
        budget.part(share),
      );
    }
  }

  /** Prefers goals that it has seldom tried, and tries a goal hotter each time. */
  async refine(budget: Budget): Promise<void> {
    const keyOf = ({ leastScore, mostRoom }: Aim): string => `${leastScore} ${mostRoom.toFixed(3)}`;
    const triesOf = (aim: Aim): number => this.tries.get(keyOf(aim)) ?? 0;
    const { patience, retry, goals } = PARETO;
    budget.enter('local search');
    let lastFind = 0;
    for (let goal = 0; !budget.isOver() && goal < patience.factor * lastFind + patience.goals; goal++) {
      const { version } = this.run.archive;
      const aim = leastBy(
        range(PARETO.goalsCompared).map(() => this.someAim()),
        triesOf,
      );
      const heat =
        Math.min(PARETO.heat.hot, PARETO.heat.cool * retry.growth ** triesOf(aim)) *
        retry.spread ** this.run.random.next();
      this.tries.set(keyOf(aim), triesOf(aim) + 1);
      await this.anneal(
        aim,
        heat,
        PARETO.drawsPerRetailer,
        budget.part(1 / Math.max(goals.fewestLeft, goals.fewest - goal)),
      );
      if (this.run.archive.version > version) lastFind = goal;
    }
  }

  private async anneal({ from, ...limits }: Aim, heat: number, drawsEach: number, budget: Budget): Promise<void> {
    const { run } = this;
    if (!run.budget.isOver())
      this.annealing.run(from.firsts, { ...limits, heat, draws: drawsEach * run.instance.retailers }, budget);
    await run.exchange();
    run.reportIfDue();
  }

  private leastRoom(): number {
    const { instance, archive } = this.run;
    return instance.leastRoom(instance.totalDemand - archive.missing);
  }

  private someAim(): Aim {
    const { levels } = this;
    const { archive, random, instance } = this.run;
    const from = random.pick(archive.points);
    const level = levels.findLastIndex((score) => score <= from.satisfaction + TOLERANCE);
    const { skew, parts, roomFactor } = PARETO.jump;
    const jump = (steps: number): number => 1 + Math.floor((random.next() ** skew * steps) / parts);
    const shift = random.pick(PARETO.directions) * jump(levels.length);
    const leastScore = levels[Math.max(0, Math.min(levels.length - 1, level + shift))];
    const spareSteps = (from.usedRoom - this.leastRoom()) / instance.roomStep;
    const tighter = Math.max(this.leastRoom(), from.usedRoom - jump(roomFactor * spareSteps) * instance.roomStep);
    return { from, leastScore, mostRoom: random.pick([tighter, tighter, from.usedRoom, Infinity]) };
  }
}
