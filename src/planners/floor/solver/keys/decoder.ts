/** The encoding that `mogwo` and `nsga2` share: a key from 0 to 1 for each retailer and location, and one for packing. */
import { range } from '../../../../core/collections.ts';
import { TOLERANCE } from '../../../../core/planner.ts';
import { Budget } from '../../../../toolkit/budget.ts';
import { type Point, pointOf } from '../archive.ts';
import { Layout } from '../layout.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Run } from '../run.ts';
import { sortLargestFirst, placeAtBest } from '../search/construct.ts';
import { fit } from '../search/fit.ts';

const { keys: KEYS } = PARAMETERS;

export interface Candidate extends Point {
  keys: Float32Array;
}

export class Decoder {
  /** The matrix, row by row, and last the key for packing. */
  readonly length: number;
  private readonly run: Run;
  private readonly layout: Layout;
  private readonly order: number[];
  private isRepaired = false;

  constructor(run: Run) {
    this.run = run;
    this.length = run.instance.last.length + 1;
    this.layout = new Layout(run.instance);
    this.order = sortLargestFirst(run.instance);
  }

  /**
   * The 0/1 matrix that the keys stand for, repaired to the rules: the largest retailer first, each takes the run of the
   * highest mean key that still has room. The key for packing counts in favour of locations that are in use already.
   */
  decode(keys: Float32Array): Candidate {
    const { layout } = this;
    const { instance } = layout;
    const packing = keys[this.length - 1] * KEYS.packingWeight;
    const meritFor =
      (retailer: number) =>
      (first: number): number => {
        const row = retailer * instance.locations;
        const last = instance.last[row + first];
        let merit = 0;
        for (let at = first; at <= last; at++) merit += keys[row + at] + (layout.count[at] > 0 ? packing : 0);
        return merit / (last - first + 1);
      };
    layout.reset(instance.fixed);
    for (const retailer of this.chooseStaying(meritFor)) layout.placeIfRoom(retailer, instance.home[retailer]);
    for (const retailer of this.order) placeAtBest(layout, retailer, meritFor(retailer));
    this.run.archive.offer(layout);
    return { ...pointOf(layout), keys };
  }

  /** Each leans by its own amount to high scores and to short walks. Where none fits everyone, one that does joins them. */
  async firstPopulation(size: number): Promise<Candidate[]> {
    const { run } = this;
    const population: Candidate[] = [];
    run.budget.enter('first population');
    do population.push(this.decode(this.drawBiasedKeys()));
    while (population.length < size && Date.now() < run.budget.deadline);
    if (this.isRepaired || population.some(({ missing }) => missing < TOLERANCE)) return population;
    this.isRepaired = true;
    run.construct();
    // Its iterations are far smaller than these methods' own, and are not counted among them.
    const { budget, instance } = run;
    const { share, iterationsPerRetailer } = KEYS.fitting;
    const iterations = iterationsPerRetailer * instance.retailers;
    await fit(
      run,
      budget.isRepeatable ? new Budget(budget.deadline, iterations, null, budget.statistics) : budget.part(share),
    );
    return population.with(0, this.decode(this.keysOf(run.archive.points[0])));
  }

  private keysOf({ firsts }: Point): Float32Array {
    const { locations, last } = this.layout.instance;
    const keys = new Float32Array(this.length);
    firsts.forEach((first, retailer) => {
      const row = retailer * locations;
      if (first >= 0) keys.fill(1, row + first, row + last[row + first] + 1);
    });
    return keys;
  }

  private drawBiasedKeys(): Float32Array {
    const { random, instance } = this.run;
    const { members, locations, problem, visitMetres, cluster } = instance;
    const [toScore, toWalk, noise] = [random.next(), random.next(), KEYS.leastNoise + random.next() ** 2];
    const visitShare = random.next();
    const walks = problem.sequence.map(
      ({ shipping_m, index }) => (1 - visitShare) * shipping_m + visitShare * visitMetres[cluster[index]],
    );
    const longest = Math.max(...walks) || 1;
    const keys = new Float32Array(this.length);
    members.forEach(({ scores }, retailer) => {
      for (let at = 0; at < locations; at++)
        keys[retailer * locations + at] =
          ((toScore * scores[at]) / 100 + toWalk * (1 - walks[at] / longest) + noise * random.next()) /
          (toScore + toWalk + noise);
    });
    keys[this.length - 1] = random.next();
    return keys;
  }

  /** Under a limit on moves, all keep today's run but those whose keys prefer another most strongly. */
  private chooseStaying(meritFor: (retailer: number) => (first: number) => number): number[] {
    const { instance, first, moves } = this.layout;
    if (instance.mostMoves === Infinity) return [];
    const open = range(instance.retailers).filter((retailer) => first[retailer] < 0);
    const forced = open.filter((retailer) => instance.home[retailer] < -1).length;
    return open
      .filter((retailer) => instance.home[retailer] >= 0)
      .map((retailer) => {
        const meritOf = meritFor(retailer);
        return {
          retailer,
          wish: Math.max(...instance.firstsOf(retailer).map(meritOf)) - meritOf(instance.home[retailer]),
        };
      })
      .sort((one, other) => other.wish - one.wish)
      .slice(Math.max(0, instance.mostMoves - moves - forced))
      .map(({ retailer }) => retailer);
  }
}
