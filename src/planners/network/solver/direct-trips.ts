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
    const { siteCount, nodeCount, types, fleet, firstLine, carriers, lineProduct, products } = instance;
    this.cheapest = new Float64Array(nodeCount * siteCount).fill(Infinity);
    this.perVolume = this.cheapest.slice();
    this.lineRate = new Float64Array(instance.lines.length * siteCount).fill(Infinity);
    this.inboundRate = new Float64Array(siteCount * products.length).fill(instance.hasPickups ? Infinity : 0);
    const lower = (values: Float64Array, at: number, value: number): void => {
      if (value < values[at]) values[at] = value;
    };
    for (let node = siteCount; node < nodeCount; node++) {
      for (let site = 0; site < siteCount; site++) {
        const [out, back] = [site * nodeCount + node, node * nodeCount + site];
        types.forEach(({ fixedCost, rate, legs, minutes, room }, type) => {
          if (fleet[site * types.length + type] === 0) return;
          const cost = fixedCost + rate * (legs[out] + legs[back]);
          const isTooLong = minutes !== null && minutes[out] + minutes[back] > instance.maxMinutes;
          const each = (isTooLong ? ESTIMATE.tooLongFactor * (cost + 1) : cost) / Math.min(room, instance.totalVolume);
          lower(this.cheapest, node * siteCount + site, cost);
          lower(this.perVolume, node * siteCount + site, each);
          for (let line = firstLine[node]; line < firstLine[node + 1]; line++) {
            if (!(carriers[line] & (1 << type))) continue;
            lower(this.lineRate, line * siteCount + site, each);
            if (line >= instance.demandCount) lower(this.inboundRate, site * products.length + lineProduct[line], each);
          }
        });
      }
    }
  }
}
