/** Prices the positions that the windows and the load allow, and keeps the cheapest. */
import type { Random } from '../../../../toolkit/random.ts';
import { stopCharge } from '../../rules/cost.ts';
import type { Instance } from '../../rules/instance.ts';
import { PARAMETERS } from '../parameters.ts';
import { addedMinutes, addedWages } from './estimate.ts';
import type { SearchTour, TypeEvaluation } from './search-tour.ts';
import { type Candidate, noCandidate, Shortlist } from './shortlist.ts';

/** Of a tour's cost, for each new stop, and for each minute where legs are free: it only breaks ties. */
const TIE = 1e-10;

/** `Math.max` also minds NaN and signed zeros, which shows in the innermost loop. */
export const larger = (one: number, other: number): number => (one > other ? one : other);

/** Holds the best insertions over all the tours that it has been shown since `reset`. */
export class InsertionJudge {
  readonly shortlist: Shortlist;
  /** The chance of overlooking a better position, which varies a greedy choice. */
  blinkRate = 0;
  /** Only what adds less is of interest. */
  limit = Infinity;
  private size = 1;
  private evaluatesEach = true;
  /** The position that is being looked at, and what it adds before any detour. */
  protected readonly position = noCandidate();
  protected base = 0;
  private factor = 1;
  protected readonly instance: Instance;
  private readonly random: Random;
  /** Whether constant time may misjudge an insertion on any type. */
  private readonly isInDoubt: boolean;

  constructor(instance: Instance, random: Random) {
    const { locks, company, types, costFactor } = instance;
    this.instance = instance;
    this.random = random;
    this.shortlist = new Shortlist(instance, PARAMETERS.insertion.shortlist);
    const mixesFactors = types.some(({ maxTrips }) => maxTrips > 1) && costFactor.some((factor) => factor > 1);
    this.isInDoubt = locks !== null || company !== null || mixesFactors;
  }

  get best(): Candidate | null {
    return this.shortlist.count > 0 ? this.shortlist.candidates[0] : null;
  }

  /** With a `size`, so many are listed as they seem, for `shortlist.settle`. Without, the best is sure to hold. */
  reset(limit = Infinity, size = 0): void {
    this.limit = limit;
    this.size = size || 1;
    this.evaluatesEach = size === 0;
    this.shortlist.count = 0;
  }

  /** `added` is what the order adds to its trip's cost before any detour. */
  protected aim(
    tour: SearchTour,
    order: number,
    typeIndex: number,
    { bill }: TypeEvaluation,
    added: number,
    factor: number,
  ): void {
    const dearer = this.instance.costFactor[order] - tour.costFactor;
    this.position.tour = tour;
    this.position.typeIndex = typeIndex;
    this.base = bill - tour.cost + added + (dearer > 0 ? dearer * this.instance.types[typeIndex].costPerTruck : 0);
    this.factor = factor;
  }

  /** For `arrive` and `leeway`, see `addedWages`. */
  protected take(
    order: number,
    evaluation: TypeEvaluation,
    pickupSlot: number,
    deliverySlot: number,
    detour: number,
    arrive: number,
    leeway: number,
  ): void {
    const { position, shortlist, size } = this;
    const { typeIndex, trip, opensTrip } = position;
    const tour = position.tour as SearchTour;
    const type = this.instance.types[typeIndex];
    const newStops = (pickupSlot & 1) + (deliverySlot & 1);
    let delta = this.base + detour * this.factor;
    let ties = newStops;
    position.pickupSlot = pickupSlot;
    position.deliverySlot = deliverySlot;
    if (type.hasOptionalRules || type.lanePrice) {
      const stops = opensTrip ? 0 : tour.firstStop[trip + 1] - tour.firstStop[trip];
      if (stops + newStops > type.maxStops) return;
      const minutes = addedMinutes(tour, type, order, position);
      if (type.mindsDuration)
        delta += addedWages(tour, type, evaluation, minutes, (deliverySlot >> 1) + 1, arrive, leeway);
      delta = larger(type.minCharge - tour.cost, delta + stopCharge(type, stops + newStops) - stopCharge(type, stops));
      if (type.lanePrice) ties += minutes;
    }
    delta += ties * TIE * tour.cost;
    if (delta >= this.limit || (tour.orderCount > 0 && this.random.chance(this.blinkRate))) return;
    if (this.evaluatesEach) {
      const sharesDeck = !opensTrip && evaluation.tripMetres[trip] + type.metres[order] > type.deckMetres;
      if (sharesDeck || type.hasOptionalRules || this.isInDoubt) delta = shortlist.trueDelta(order, position);
      if (delta >= this.limit) return;
    }
    const entry = shortlist.enter(delta, size);
    entry.tour = tour;
    entry.typeIndex = typeIndex;
    entry.trip = trip;
    entry.opensTrip = opensTrip;
    entry.pickupSlot = pickupSlot;
    entry.deliverySlot = deliverySlot;
    if (shortlist.count === size) this.limit = shortlist.candidates[size - 1].delta;
  }
}
