/** The few insertions that seem cheapest, and the evaluator's word on them. */
import type { Instance } from '../../rules/instance.ts';
import { type Insertion, SearchTour } from './search-tour.ts';

export interface Candidate extends Insertion {
  tour: SearchTour | null;
}

export const noCandidate = (): Candidate => ({
  tour: null,
  typeIndex: 0,
  trip: 0,
  opensTrip: false,
  pickupSlot: 0,
  deliverySlot: 0,
  delta: Infinity,
});

export class Shortlist {
  /** The cheapest first. */
  readonly candidates: Candidate[];
  count = 0;
  /** What the candidate that `settle` chose makes of its tour. */
  changed: SearchTour;
  private trial: SearchTour;

  constructor(instance: Instance, size: number) {
    this.candidates = Array.from({ length: size }, noCandidate);
    this.changed = new SearchTour(instance);
    this.trial = new SearchTour(instance);
  }

  /** A place in the list, for the caller to fill. The last of `size` candidates gives way. */
  enter(delta: number, size: number): Candidate {
    const { candidates } = this;
    let at = this.count < size ? this.count++ : size - 1;
    const entry = candidates[at];
    for (; at > 0 && candidates[at - 1].delta > delta; at--) candidates[at] = candidates[at - 1];
    entry.delta = delta;
    return (candidates[at] = entry);
  }

  /** The cheapest that keeps every rule and adds less than `limit`, with its true `delta`; null if there is none. */
  settle(order: number, limit: number): Candidate | null {
    let best: Candidate | null = null;
    for (let at = 0; at < this.count && this.candidates[at].delta < limit; at++) {
      const candidate = this.candidates[at];
      const delta = this.trueDelta(order, candidate);
      if (delta >= limit) continue;
      const { changed } = this;
      this.changed = this.trial;
      this.trial = changed;
      limit = candidate.delta = delta;
      best = candidate;
    }
    return best;
  }

  trueDelta(order: number, candidate: Candidate): number {
    const { trial } = this;
    const tour = candidate.tour as SearchTour;
    trial.copyFrom(tour);
    trial.insert(order, candidate);
    trial.refresh();
    return trial.cost - tour.cost;
  }
}
