/** The problem in typed arrays. A run is known by its retailer and its first location: `retailer * locations + first`. */
import { groupBy, lookUp, range, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { FloorProblem, Retailer, Runs } from '../problem.ts';
import { isSameRun, runEnd, runFrom } from '../rules/runs.ts';

/** In place of a first location. */
export const NOWHERE = -1;
/** The home of a retailer whose place today is against the rules: it moves wherever it goes. */
const LOST = -2;

/** What a revision settles beforehand. */
export interface Givens {
  /** These retailers keep these runs, which fit together. */
  fixed: Runs;
  /** Those of them that the plans mark as pinned. */
  pinned: string[];
}

export class Instance {
  readonly problem: FloorProblem;
  readonly pinned: string[];
  /** The retailers that need room and have any run. Searches know them by their place in this list. */
  readonly members: Retailer[];
  readonly retailers: number;
  readonly locations: number;
  readonly demand: Float64Array;
  readonly picks: Float64Array;
  /** The first location of a retailer's run today, and of the run that it must keep. */
  readonly home: Int16Array;
  readonly fixed: Int16Array;
  readonly room: Float64Array;
  readonly cluster: Int16Array;
  readonly clusterLocations: Int16Array[];
  readonly visitMetres: Float64Array;
  /** By run: its last location, or `NOWHERE` if there is no such run; its metres to shipping; its mean score. */
  readonly last: Int16Array;
  readonly shipping: Float64Array;
  readonly score: Float64Array;
  readonly mostMoves: number;
  readonly totalDemand: number;
  readonly totalRoom: number;
  /** Any sum of capacities is a multiple of this, as far as a search needs to care. */
  readonly roomStep: number;

  constructor(problem: FloorProblem, { fixed, pinned }: Givens = { fixed: new Map(), pinned: [] }) {
    const { sequence, today } = problem;
    const endsByDemand = new Map(
      [...groupBy(problem.retailers.values(), (retailer) => retailer.demand_pallets).keys()].map((demand) => [
        demand,
        Int16Array.from(sequence, ({ index }) => (demand > 0 ? runEnd(sequence, index, demand) : NOWHERE)),
      ]),
    );
    const members = [...problem.retailers.values()].filter(({ demand_pallets }) =>
      lookUp(endsByDemand, demand_pallets).some((last) => last >= 0),
    );
    const clusters = [...groupBy(sequence, (location) => location.cluster)];
    this.problem = problem;
    this.pinned = pinned;
    this.members = members;
    this.retailers = members.length;
    this.locations = sequence.length;
    this.demand = Float64Array.from(members, (retailer) => retailer.demand_pallets);
    this.picks = Float64Array.from(members, (retailer) => retailer.picks);
    this.fixed = Int16Array.from(members, ({ id }) => fixed.get(id)?.[0].index ?? NOWHERE);
    this.home = Int16Array.from(members, ({ id, demand_pallets }) => {
      const run = today.get(id);
      if (!run) return NOWHERE;
      return isSameRun(run, runFrom(problem, run[0].index, demand_pallets) ?? []) ? run[0].index : LOST;
    });
    this.room = Float64Array.from(sequence, (location) => location.room);
    this.cluster = new Int16Array(sequence.length);
    this.clusterLocations = clusters.map(([, own]) => Int16Array.from(own, (location) => location.index));
    this.clusterLocations.forEach((own, cluster) => own.forEach((location) => (this.cluster[location] = cluster)));
    this.visitMetres = Float64Array.from(clusters, ([id]) => lookUp(problem.visitMetres, id));
    this.last = new Int16Array(members.length * sequence.length).fill(NOWHERE);
    this.shipping = new Float64Array(this.last.length);
    this.score = new Float64Array(this.last.length);
    members.forEach((retailer, index) => this.addRuns(index, lookUp(endsByDemand, retailer.demand_pallets)));

    const byHand = sum(range(members.length), (retailer) => this.movesTo(retailer, this.fixed[retailer]));
    this.mostMoves = today.size > 0 ? Math.max(problem.settings.max_moves, byHand) : Infinity;
    this.totalDemand = sum(this.demand, (pallets) => pallets);
    this.totalRoom = sum(this.room, (pallets) => pallets);
    this.roomStep = commonStep(this.room);
  }

  /** 1 if standing there counts as a move, else 0. */
  movesTo(retailer: number, first: number): number {
    const home = this.home[retailer];
    return first >= 0 && home !== NOWHERE && first !== home ? 1 : 0;
  }

  /** The first locations of a retailer's runs that score at least so much. */
  firstsOf(retailer: number, leastScore = 0): number[] {
    const firsts = [];
    for (let first = 0, run = retailer * this.locations; first < this.locations; first++, run++)
      if (this.last[run] >= 0 && this.score[run] >= leastScore - TOLERANCE) firsts.push(first);
    return firsts;
  }

  /** No layout of so many pallets uses less room. */
  leastRoom(pallets: number): number {
    const { roomStep } = this;
    return roomStep > FINEST_STEP ? Math.ceil(pallets / roomStep - TOLERANCE) * roomStep : pallets;
  }

  /** Rising: every value that the satisfaction of a layout of `retailers` may have. */
  scoreLevels(retailers: readonly number[]): number[] {
    const levels = new Set<number>();
    let ceiling = 100;
    for (const retailer of retailers) {
      let best = 0;
      for (const first of this.firstsOf(retailer)) {
        const score = this.score[retailer * this.locations + first];
        best = Math.max(best, score);
        if (score <= ceiling + TOLERANCE) levels.add(Math.round(score * 1e7) / 1e7);
      }
      ceiling = Math.min(ceiling, best);
    }
    return [...Float64Array.from(levels).sort()].filter((level) => level <= ceiling + TOLERANCE);
  }

  private addRuns(retailer: number, ends: Int16Array): void {
    const { sequence } = this.problem;
    const { scores, shipped_pallets: shipped } = this.members[retailer];
    const fixed = this.fixed[retailer];
    ends.forEach((last, first) => {
      if (last < 0 || (fixed >= 0 && first !== fixed)) return;
      let [metres, score] = [0, 0];
      for (let location = first; location <= last; location++) {
        metres += sequence[location].shipping_m;
        score += scores[location];
      }
      const run = retailer * this.locations + first;
      this.last[run] = last;
      this.shipping[run] = shipped * (metres / (last - first + 1));
      this.score[run] = score / (last - first + 1);
    });
  }
}

const FINEST_STEP = 1e-4;

/** The greatest common divisor, or `FINEST_STEP` if there is none above that. */
export function commonStep(values: Float64Array): number {
  const divisor = (one: number, other: number): number => (other === 0 ? one : divisor(other, one % other));
  const steps = [...values].map((value) => value / FINEST_STEP);
  if (steps.some((count) => Math.abs(count - Math.round(count)) > 1e-3)) return FINEST_STEP;
  return Math.max(1, steps.map(Math.round).reduce(divisor, 0)) * FINEST_STEP;
}
