/** A layout that a search changes in place. It may overfill locations, and keeps count of by how much. */
import { TOLERANCE } from '../../../core/planner.ts';
import { type Instance, NOWHERE } from './instance.ts';

export class Layout {
  readonly instance: Instance;
  /** By retailer. */
  readonly first: Int16Array;
  /** What a location holds however the runs divide their pallets: whole small retailers, and one pallet of each other. */
  readonly load: Float64Array;
  readonly count: Int16Array;
  /** A location's retailers start at `location * instance.retailers`. */
  readonly occupants: Int16Array;
  /** The most picks in each cluster. */
  readonly topPicks: Float64Array;
  /** The pallets that do not fit, at the last location where they could have stood. */
  readonly excess: Float64Array;
  /** The room that no run takes. */
  readonly spare: Float64Array;
  /** What one pallet of excess adds to `penalty`. */
  readonly weight: Float64Array;
  /** The penalty of a location's whole chain: the locations that runs tie to it. */
  readonly chainPenalty: Float64Array;
  /** Above 0, an excess counts more the greater it is, so that no location becomes a dump. */
  steepness = 0;
  distance = 0;
  usedRoom = 0;
  /** The pallets of the retailers that are not placed. */
  missing: number;
  moves = 0;
  penalty = 0;
  /** How many locations have an excess. */
  overfull = 0;
  /** How many runs go on from a location to the next. */
  private readonly ties: Int16Array;
  private readonly left: Float64Array;

  constructor(instance: Instance) {
    const { retailers, locations } = instance;
    this.instance = instance;
    this.first = new Int16Array(retailers).fill(NOWHERE);
    this.load = new Float64Array(locations);
    this.count = new Int16Array(locations);
    this.occupants = new Int16Array(locations * retailers);
    this.topPicks = new Float64Array(instance.visitMetres.length);
    this.excess = new Float64Array(locations);
    this.spare = new Float64Array(locations);
    this.weight = new Float64Array(locations).fill(1);
    this.chainPenalty = new Float64Array(locations);
    this.ties = new Int16Array(locations);
    this.left = new Float64Array(retailers);
    this.missing = instance.totalDemand;
  }

  /** Starts afresh, which also clears the rounding errors that sums have gathered. */
  reset(firsts?: ArrayLike<number>): this {
    for (const array of [this.load, this.count, this.topPicks, this.excess, this.chainPenalty, this.ties])
      array.fill(0);
    this.first.fill(NOWHERE);
    this.distance = this.usedRoom = this.moves = this.penalty = this.overfull = 0;
    this.missing = this.instance.totalDemand;
    if (!firsts) return this;
    for (let retailer = 0; retailer < firsts.length; retailer++) this.shift(retailer, firsts[retailer]);
    this.settle(0, this.instance.locations - 1);
    return this;
  }

  isValid(): boolean {
    return this.overfull === 0 && this.moves <= this.instance.mostMoves;
  }

  satisfaction(): number {
    const { retailers, locations, score } = this.instance;
    let least = 100;
    for (let retailer = 0; retailer < retailers; retailer++)
      if (this.first[retailer] >= 0) least = Math.min(least, score[retailer * locations + this.first[retailer]]);
    return least;
  }

  /** Moves one retailer, also from or to `NOWHERE`. */
  move(retailer: number, to: number): void {
    const from = this.first[retailer];
    this.shift(retailer, to);
    this.settleRun(retailer, from);
    this.settleRun(retailer, to);
  }

  /** Places a retailer that has no place, unless that adds to the excess. */
  placeIfRoom(retailer: number, first: number): boolean {
    const before = this.penalty;
    this.move(retailer, first);
    if (this.penalty <= before + TOLERANCE / 2) return true;
    this.move(retailer, NOWHERE);
    return false;
  }

  /** A quick test that a run passes if the retailer fits it. */
  mayFit(retailer: number, first: number): boolean {
    const { room, demand, last, locations } = this.instance;
    const end = last[retailer * locations + first];
    let free = 0;
    for (let location = first; location <= end; location++) free += room[location] - this.load[location];
    return end >= 0 && free >= demand[retailer] - TOLERANCE;
  }

  /** `move`, except that the excess is out of date until both runs are settled. */
  shift(retailer: number, to: number): void {
    if (this.first[retailer] >= 0) this.lift(retailer);
    if (to >= 0) this.place(retailer, to);
  }

  settleRun(retailer: number, first: number): void {
    if (first >= 0) this.settle(first, this.instance.last[retailer * this.instance.locations + first]);
  }

  /** Works out the excess of the chains that reach into these locations. */
  settle(from: number, to: number): void {
    const { ties, excess, weight, load, chainPenalty } = this;
    const { room } = this.instance;
    let location = from;
    while (location > 0 && ties[location - 1] > 0) location--;
    while (location <= to) {
      const chainStart = location;
      let penalty = 0;
      do {
        const free = room[location] - load[location];
        const isTied = ties[location] > 0 || location > chainStart;
        this.spare[location] = Math.max(0, free);
        let over = Math.max(0, -free) + (isTied ? this.shareOut(location) : 0);
        over = over < TOLERANCE / 2 ? 0 : over * (1 + over * this.steepness);
        this.overfull += (over > 0 ? 1 : 0) - (excess[location] > 0 ? 1 : 0);
        this.penalty += (over - excess[location]) * weight[location];
        penalty += over * weight[location];
        excess[location] = over;
      } while (ties[location++] > 0);
      for (let member = chainStart; member < location; member++) chainPenalty[member] = penalty;
    }
  }

  /** After `weight` has changed. */
  reweigh(): void {
    this.penalty = 0;
    if (this.overfull === 0) return;
    for (let location = 0; location < this.excess.length; location++)
      this.penalty += this.excess[location] * this.weight[location];
    for (let location = 0; location < this.excess.length; location++)
      if (this.excess[location] > 0) this.settle(location, location);
  }

  /** Gives the spare room to the long runs here, the one that ends soonest first. Returns what those that end here still lack. */
  private shareOut(location: number): number {
    const { retailers, locations, last, demand } = this.instance;
    const { occupants, first, left, spare } = this;
    const from = location * retailers;
    const to = from + this.count[location];
    for (let slot = from; slot < to; slot++) {
      const retailer = occupants[slot];
      if (first[retailer] !== location) continue;
      const length = last[retailer * locations + location] - location + 1;
      left[retailer] = length > 1 ? demand[retailer] - length : 0;
    }
    let lacking = 0;
    for (;;) {
      let next = -1;
      let soonest = locations;
      for (let slot = from; slot < to; slot++) {
        const retailer = occupants[slot];
        if (left[retailer] <= 0) continue;
        const end = last[retailer * locations + first[retailer]];
        if (end >= soonest) continue;
        next = retailer;
        soonest = end;
      }
      if (next < 0 || (spare[location] <= 0 && soonest > location)) return lacking;
      const given = Math.min(spare[location], left[next]);
      spare[location] -= given;
      left[next] -= given;
      if (soonest > location) continue;
      lacking += left[next];
      left[next] = 0;
    }
  }

  private place(retailer: number, first: number): void {
    const { instance, count, topPicks } = this;
    const run = retailer * instance.locations + first;
    const last = instance.last[run];
    const picks = instance.picks[retailer];
    this.first[retailer] = first;
    this.distance += instance.shipping[run];
    this.missing -= instance.demand[retailer];
    this.moves += instance.movesTo(retailer, first);
    for (let location = first; location <= last; location++) {
      if (count[location] === 0) this.usedRoom += instance.room[location];
      this.occupants[location * instance.retailers + count[location]++] = retailer;
      this.load[location] += last > first ? 1 : instance.demand[retailer];
      if (location < last) this.ties[location]++;
      const cluster = instance.cluster[location];
      if (picks > topPicks[cluster]) this.setTopPicks(cluster, picks);
    }
  }

  private lift(retailer: number): void {
    const { instance, count, occupants } = this;
    const first = this.first[retailer];
    const run = retailer * instance.locations + first;
    const last = instance.last[run];
    this.first[retailer] = NOWHERE;
    this.distance -= instance.shipping[run];
    this.missing += instance.demand[retailer];
    this.moves -= instance.movesTo(retailer, first);
    for (let location = first; location <= last; location++) {
      let slot = location * instance.retailers;
      const lastSlot = slot + --count[location];
      while (occupants[slot] !== retailer) slot++;
      occupants[slot] = occupants[lastSlot];
      if (count[location] === 0) this.usedRoom -= instance.room[location];
      this.load[location] -= last > first ? 1 : instance.demand[retailer];
      if (location < last) this.ties[location]--;
    }
    for (let location = first; location <= last; location++) {
      const cluster = instance.cluster[location];
      if (location > first && cluster === instance.cluster[location - 1]) continue;
      if (instance.picks[retailer] >= this.topPicks[cluster])
        this.setTopPicks(cluster, this.mostPicks(cluster, instance.picks));
    }
  }

  /** The greatest of `picks` among a cluster's retailers. */
  mostPicks(cluster: number, picks: Float64Array): number {
    const { retailers, clusterLocations } = this.instance;
    const members = clusterLocations[cluster];
    let most = 0;
    for (let at = 0; at < members.length; at++) {
      const from = members[at] * retailers;
      for (let slot = from + this.count[members[at]] - 1; slot >= from; slot--)
        if (picks[this.occupants[slot]] > most) most = picks[this.occupants[slot]];
    }
    return most;
  }

  private setTopPicks(cluster: number, picks: number): void {
    this.distance += (picks - this.topPicks[cluster]) * this.instance.visitMetres[cluster];
    this.topPicks[cluster] = picks;
  }
}
