import { lowestBit } from '../../../toolkit/bits.ts';
/** What driving straight from a site to one place and back costs: the prices that guide the searches. */
import type { Instance } from './instance.ts';
import { PARAMETERS } from './parameters.ts';

const { estimate: ESTIMATE } = PARAMETERS;

export class DirectTrips {
  /** By node and site: the cheapest trip of any type, and the least cost for each volume of a full vehicle. */
  readonly cheapest: Float64Array;
  readonly perVolume: Float64Array;
  /** By line and site: the latter, of the types that take the line. Infinite if the site has none. */
  readonly lineRate: Float64Array;
  /** By site and product: the least `lineRate` of a supplier. */
  readonly inboundRate: Float64Array;

  constructor(instance: Instance) {
    const { siteCount, nodeCount, types, firstLine, carriers, lineProduct, products } = instance;
    this.cheapest = new Float64Array(nodeCount * siteCount).fill(Infinity);
    this.perVolume = this.cheapest.slice();
    this.lineRate = new Float64Array(instance.lines.length * siteCount).fill(Infinity);
    this.inboundRate = new Float64Array(siteCount * products.length).fill(instance.hasPickups ? Infinity : 0);
    const byType = new Float64Array(types.length);
    for (let node = siteCount; node < nodeCount; node++) {
      for (let site = 0; site < siteCount; site++) {
        const best = this.priceTypes(instance, node, site, byType);
        for (let line = firstLine[node]; line < firstLine[node + 1]; line++) {
          const rate = carriers[line] & (1 << best) ? byType[best] : leastOf(byType, carriers[line]);
          this.lineRate[line * siteCount + site] = rate;
          const at = site * products.length + lineProduct[line];
          if (line >= instance.demandCount && rate < this.inboundRate[at]) this.inboundRate[at] = rate;
        }
      }
    }
  }

  /** Fills `byType` with the cost for each volume of a full vehicle, and returns the type with the least. */
  private priceTypes(instance: Instance, node: number, site: number, byType: Float64Array): number {
    const { siteCount, nodeCount, types, fleet, maxMinutes, totalVolume } = instance;
    const out = site * nodeCount + node;
    const back = node * nodeCount + site;
    let best = 0;
    let cheapest = Infinity;
    for (let type = 0; type < types.length; type++) {
      byType[type] = Infinity;
      if (fleet[site * types.length + type] === 0) continue;
      const { fixedCost, rate, legs, minutes, room } = types[type];
      const cost = fixedCost + rate * (legs[out] + legs[back]);
      const isTooLong = minutes !== null && minutes[out] + minutes[back] > maxMinutes;
      byType[type] = (isTooLong ? ESTIMATE.tooLongFactor * (cost + 1) : cost) / Math.min(room, totalVolume);
      if (cost < cheapest) cheapest = cost;
      if (byType[type] < byType[best]) best = type;
    }
    this.cheapest[node * siteCount + site] = cheapest;
    this.perVolume[node * siteCount + site] = byType[best];
    return best;
  }
}

/** Of the `values` whose bit is set. */
function leastOf(values: Float64Array, bits: number): number {
  let least = Infinity;
  for (let rest = bits; rest !== 0; rest &= rest - 1) least = Math.min(least, values[lowestBit(rest)]);
  return least;
}
