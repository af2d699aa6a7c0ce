/** Some retailers, each with a new run. What it would do to a layout is worked out apart from doing it. */
import type { Layout } from '../layout.ts';
import { PARAMETERS } from '../parameters.ts';

const MOST_MOVERS = PARAMETERS.neighbourhood.mostMovers;

export class Change {
  size = 0;
  /** Set by `weighRoom`. The penalty's is at least this. */
  shipping = 0;
  usedRoom = 0;
  missing = 0;
  moves = 0;
  penalty = 0;
  /** The least that the clusters' walks can change by. */
  leastVisits = 0;
  private readonly layout: Layout;
  private readonly movers = new Int16Array(MOST_MOVERS);
  private readonly origins = new Int16Array(MOST_MOVERS);
  private readonly targets = new Int16Array(MOST_MOVERS);
  /** The instance's picks, but -1 for the movers. */
  private readonly picksOfStayers: Float64Array;
  private stamp = 0;
  private touchedLocations = 0;
  private readonly locations: Int16Array;
  private readonly locationStamp: Float64Array;
  private readonly addedLoad: Float64Array;
  private readonly addedCount: Int16Array;
  private touchedClusters = 0;
  private readonly clusters: Int16Array;
  private readonly clusterStamp: Float64Array;
  private readonly arrivingPicks: Float64Array;
  private readonly losesTop: Uint8Array;

  constructor(layout: Layout) {
    const { locations, picks } = layout.instance;
    this.layout = layout;
    this.picksOfStayers = picks.slice();
    this.locations = new Int16Array(locations);
    this.locationStamp = new Float64Array(locations);
    this.addedLoad = new Float64Array(locations);
    this.addedCount = new Int16Array(locations);
    this.clusters = new Int16Array(locations);
    this.clusterStamp = new Float64Array(locations);
    this.arrivingPicks = new Float64Array(locations);
    this.losesTop = new Uint8Array(locations);
  }

  clear(): void {
    const { picks } = this.layout.instance;
    for (let at = 0; at < this.size; at++) this.picksOfStayers[this.movers[at]] = picks[this.movers[at]];
    this.size = this.moves = 0;
  }

  has(retailer: number): boolean {
    return this.picksOfStayers[retailer] < 0;
  }

  /** Does nothing if the retailer is in it already, or would stay where it is. */
  add(retailer: number, target: number): void {
    const { first, instance } = this.layout;
    if (this.has(retailer) || first[retailer] === target || this.size === MOST_MOVERS) return;
    this.picksOfStayers[retailer] = -1;
    this.moves += instance.movesTo(retailer, target) - instance.movesTo(retailer, first[retailer]);
    this.movers[this.size] = retailer;
    this.origins[this.size] = first[retailer];
    this.targets[this.size++] = target;
  }

  /** The quick part of the estimate. */
  weighRoom(): void {
    const { instance, load, count, weight, chainPenalty, topPicks } = this.layout;
    this.stamp++;
    this.touchedLocations = this.touchedClusters = this.shipping = this.missing = 0;
    for (let at = 0; at < this.size; at++) {
      if (this.origins[at] >= 0) this.touchRun(this.movers[at], this.origins[at], -1);
      if (this.targets[at] >= 0) this.touchRun(this.movers[at], this.targets[at], 1);
    }
    let usedRoom = 0;
    let penalty = 0;
    let relief = 0;
    for (let at = 0; at < this.touchedLocations; at++) {
      const location = this.locations[at];
      const room = instance.room[location];
      if (count[location] === 0) usedRoom += room;
      if (count[location] + this.addedCount[location] === 0) usedRoom -= room;
      const over = load[location] + this.addedLoad[location] - room;
      if (over > 0) penalty += over * (1 + over * this.layout.steepness) * weight[location];
      relief += chainPenalty[location];
    }
    this.usedRoom = usedRoom;
    this.penalty = penalty - Math.min(relief, this.layout.penalty);
    let visits = 0;
    for (let at = 0; at < this.touchedClusters; at++) {
      const cluster = this.clusters[at];
      const rise = this.arrivingPicks[cluster] - topPicks[cluster];
      if (rise > 0 || this.losesTop[cluster]) visits += rise * instance.visitMetres[cluster];
    }
    this.leastVisits = visits;
  }

  /** What the clusters' walks change by. It follows `weighRoom`. */
  weighVisits(): number {
    const { layout } = this;
    let visits = this.leastVisits;
    for (let at = 0; at < this.touchedClusters; at++) {
      const cluster = this.clusters[at];
      const arriving = this.arrivingPicks[cluster];
      if (!this.losesTop[cluster] || arriving >= layout.topPicks[cluster]) continue;
      const staying = layout.mostPicks(cluster, this.picksOfStayers);
      if (staying > arriving) visits += (staying - arriving) * layout.instance.visitMetres[cluster];
    }
    return visits;
  }

  apply(): void {
    this.shiftTo(this.targets);
  }

  undo(): void {
    this.shiftTo(this.origins);
  }

  private shiftTo(firsts: Int16Array): void {
    const { layout, movers } = this;
    for (let at = 0; at < this.size; at++) layout.shift(movers[at], firsts[at]);
    for (let at = 0; at < this.size; at++) {
      layout.settleRun(movers[at], this.origins[at]);
      layout.settleRun(movers[at], this.targets[at]);
    }
  }

  /** `sign` is 1 for arriving and -1 for leaving. */
  private touchRun(retailer: number, first: number, sign: number): void {
    const { instance, topPicks } = this.layout;
    const { stamp } = this;
    const run = retailer * instance.locations + first;
    const last = instance.last[run];
    const picks = instance.picks[retailer];
    const load = last > first ? sign : sign * instance.demand[retailer];
    this.shipping += sign * instance.shipping[run];
    this.missing -= sign * instance.demand[retailer];
    for (let location = first; location <= last; location++) {
      if (this.locationStamp[location] !== stamp) {
        this.locationStamp[location] = stamp;
        this.locations[this.touchedLocations++] = location;
        this.addedLoad[location] = this.addedCount[location] = 0;
      }
      this.addedLoad[location] += load;
      this.addedCount[location] += sign;
      const cluster = instance.cluster[location];
      if (this.clusterStamp[cluster] !== stamp) {
        this.clusterStamp[cluster] = stamp;
        this.clusters[this.touchedClusters++] = cluster;
        this.arrivingPicks[cluster] = this.losesTop[cluster] = 0;
      }
      if (sign > 0) this.arrivingPicks[cluster] = Math.max(this.arrivingPicks[cluster], picks);
      else if (picks >= topPicks[cluster]) this.losesTop[cluster] = 1;
    }
  }
}
