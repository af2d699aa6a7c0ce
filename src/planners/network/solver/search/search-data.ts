/** What every search of one instance shares. */
import { range, sum } from '../../../../core/collections.ts';
import { DirectTrips } from '../direct-trips.ts';
import type { Instance } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import { ShortCuts } from './short-cuts.ts';

const { penalties: PENALTIES, removal: REMOVAL } = PARAMETERS;

export class SearchData {
  readonly instance: Instance;
  readonly trips: DirectTrips;
  readonly customers: number[];
  readonly allTypes: number;
  readonly shortCuts: ShortCuts | null;
  /** What a volume usually costs to carry, and more than any can. */
  readonly usualRate: number;
  readonly highestPenalty: number;
  private readonly nearest: (Int32Array | undefined)[];

  constructor(instance: Instance) {
    this.instance = instance;
    this.trips = new DirectTrips(instance);
    this.customers = range(instance.firstSupplier).slice(instance.siteCount);
    this.allTypes = instance.types.reduce((bits, _, type) => bits | (1 << type), 0);
    this.shortCuts = ShortCuts.of(instance);
    const rates = this.trips.perVolume.filter((rate) => rate > 0 && rate < Infinity).sort();
    this.usualRate = rates[Math.floor(rates.length * PENALTIES.usualQuantile)] ?? 1;
    const dearestTrip = this.trips.cheapest.reduce((most, cost) => (cost < Infinity ? Math.max(most, cost) : most), 1);
    const smallest = instance.unitVolume.reduce((least, volume) => Math.min(least, volume), Infinity);
    this.highestPenalty = Math.max(
      PENALTIES.most.usualCosts * this.usualRate,
      (PENALTIES.most.dearestTrips * dearestTrip) / smallest,
    );
    this.nearest = instance.places.map(() => undefined);
  }

  /** Of each volume that a whole set of sites leaves out: more than opening every site would cost. */
  get shortagePrice(): number {
    const { sites, products } = this.instance;
    return (
      this.highestPenalty + sum(sites, (site) => site.openCost) / Math.min(...products.map(({ volume }) => volume))
    );
  }

  /** The customer itself, then the nearest others. */
  neighboursOf(customer: number): Int32Array {
    return (this.nearest[customer] ??= this.findNeighbours(customer));
  }

  private findNeighbours(customer: number): Int32Array {
    const { types, nodeCount } = this.instance;
    const { legs } = types.find(({ rate }) => rate > 0) ?? types[0];
    const most = Math.min(REMOVAL.neighbours, this.customers.length);
    const [near, distances] = [new Int32Array(most), new Float64Array(most).fill(Infinity)];
    for (const other of this.customers) {
      const apart =
        other === customer ? -1 : Math.min(legs[customer * nodeCount + other], legs[other * nodeCount + customer]);
      if (apart >= distances[most - 1]) continue;
      let at = most - 1;
      for (; at > 0 && distances[at - 1] > apart; at--) {
        near[at] = near[at - 1];
        distances[at] = distances[at - 1];
      }
      near[at] = other;
      distances[at] = apart;
    }
    return near;
  }
}
