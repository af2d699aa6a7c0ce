/** Where tariffs break the triangle inequality, a stop for a single unit can make a leg cheaper. */
import { type Instance, pieceOf } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Route } from './route.ts';
import type { Solution } from './solution.ts';

const { shortCuts: SHORT_CUTS } = PARAMETERS;

const [UNKNOWN, NONE] = [0, -1];

export class ShortCuts {
  private readonly instance: Instance;
  /** By type and leg, the stops that save most. They are found on first use. */
  private readonly stops: Int16Array[];

  constructor(instance: Instance) {
    const tables = new Map(
      instance.types.map(({ legs }) => [legs, new Int16Array(legs.length * SHORT_CUTS.stopsPerLeg)]),
    );
    this.instance = instance;
    this.stops = instance.types.flatMap(({ legs }) => tables.get(legs) ?? []);
  }

  /** Null where there can be none. */
  static of(instance: Instance): ShortCuts | null {
    const { roads, settings } = instance.problem;
    const canSplit = settings.split_deliveries || instance.hasPickups || instance.products.length > 1;
    return canSplit && roads.hasGivenLegs() && instance.nodeCount <= SHORT_CUTS.mostPlaces
      ? new ShortCuts(instance)
      : null;
  }

  /** Each takes its load from another route of the same site. */
  addTo(solution: Solution, route: Route): void {
    const stops = this.stops[route.type];
    for (let at = 0; at <= route.size && route.size > 0; at++) {
      const from = at > 0 ? route.stops[at - 1] : route.site;
      const to = at < route.size ? route.stops[at] : route.site;
      const first = (from * this.instance.nodeCount + to) * SHORT_CUTS.stopsPerLeg;
      if (stops[first] === UNKNOWN) stops.set(this.find(route, from, to), first);
      for (let next = first; next < first + SHORT_CUTS.stopsPerLeg && stops[next] !== NONE; next++)
        if (this.take(solution, route, at, stops[next])) break;
    }
  }

  private find({ type, isPickup }: Route, from: number, to: number): number[] {
    const { nodeCount, siteCount, firstSupplier, types } = this.instance;
    const { legs } = types[type];
    const through = (node: number): number => legs[from * nodeCount + node] + legs[node * nodeCount + to];
    const found: number[] = [];
    for (let node = isPickup ? firstSupplier : siteCount; node < (isPickup ? nodeCount : firstSupplier); node++)
      if (through(node) < legs[from * nodeCount + to] * (1 - 1e-9)) found.push(node);
    found.sort((one, other) => through(one) - through(other));
    return Array.from({ length: SHORT_CUTS.stopsPerLeg }, (_, rank) => found[rank] ?? NONE);
  }

  private take(solution: Solution, route: Route, position: number, node: number): boolean {
    const { instance } = this;
    const { lineNode, unitVolume, carriers, nodeCount } = instance;
    const { room, minutes } = instance.types[route.type];
    if (route.positionOf(node) >= 0) return false;
    if (minutes) {
      const from = (position > 0 ? route.stops[position - 1] : route.site) * nodeCount;
      const to = position < route.size ? route.stops[position] : route.site;
      const added = minutes[from + node] + minutes[node * nodeCount + to] - minutes[from + to];
      if (instance.along(minutes, route.site, route.stops, route.size) + added > instance.maxMinutes - 1e-9)
        return false;
    }
    for (const donor of solution.visits[node]) {
      let lotsThere = 0;
      for (let lot = 0; lot < donor.lots && donor.site === route.site; lot++) {
        const line = donor.lines[lot];
        if (lineNode[line] !== node) continue;
        const units = pieceOf(instance, line);
        // The donor keeps its stop, which may be a short cut of its own.
        const isSpare = ++lotsThere > 1 || donor.units[lot] > units;
        if (!isSpare || !(carriers[line] & (1 << route.type)) || route.load + units * unitVolume[line] > room) continue;
        solution.unload(donor, lot, units);
        solution.addStop(route, position, node);
        solution.load(route, line, units);
        solution.settle(route);
        return true;
      }
    }
    return false;
  }
}
