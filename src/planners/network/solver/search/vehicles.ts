import { lowestBit } from '../../../../toolkit/bits.ts';
/** Moves that keep a route's stops and change its vehicle or its site. */
import type { Random } from '../../../../toolkit/random.ts';
import type { IndexedRoute } from '../indexed-plan.ts';
import type { Instance } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Route } from './route.ts';
import type { Solution } from './solution.ts';

const { annealing: ANNEALING } = PARAMETERS;

/** Infinite if the type cannot drive it. */
function costWith(instance: Instance, route: Route, type: number): number {
  const { room, legs, minutes, fixedCost, rate } = instance.types[type];
  if (!(route.carriers & (1 << type)) || route.load > room) return Infinity;
  if (!minutes && legs === instance.types[route.type].legs) return fixedCost + rate * route.length;
  return instance.routeCost(route.site, type, route.stops, route.size);
}

export function takeCheapestType(solution: Solution, route: Route): void {
  let best = route.type;
  let least = route.cost;
  for (let bits = route.carriers & solution.freeTypes[route.site]; bits !== 0; bits &= bits - 1) {
    const type = lowestBit(bits);
    const cost = costWith(solution.instance, route, type);
    if (cost >= least) continue;
    best = type;
    least = cost;
  }
  if (best === route.type) return;
  solution.retype(route, best);
  solution.settle(route);
}

/** With another route of its site, if that is cheaper. Where vehicles are scarce, nothing else frees the right one. */
export function tradeVehicle(solution: Solution, route: Route, random: Random): void {
  const { instance, deliveries, pickups } = solution;
  const others = (instance.hasPickups && random.chance(ANNEALING.tradeWithPickupRate) ? pickups : deliveries)[
    route.site
  ];
  if (others.length === 0) return;
  const other = random.pick(others);
  const type = route.type;
  if (other.type === type) return;
  if (costWith(instance, route, other.type) + costWith(instance, other, type) > route.cost + other.cost) return;
  solution.retype(route, other.type);
  solution.retype(other, type);
  solution.settle(route);
  solution.settle(other);
}

/** The same round from another site, entered where that is cheapest. Null if none of the `types` bits can drive it. */
export function relocateRoute(
  instance: Instance,
  route: IndexedRoute,
  site: number,
  types: number,
): IndexedRoute | null {
  const { lines, units, stops } = route;
  const { nodeCount } = instance;
  let [load, carriers] = [0, types];
  lines.forEach((line, lot) => {
    load += units[lot] * instance.unitVolume[line];
    carriers &= instance.carriers[line];
  });
  let [best, least]: [IndexedRoute | null, number] = [null, Infinity];
  instance.types.forEach(({ room, legs }, type) => {
    if (!(carriers & (1 << type)) || load > room) return;
    let [cut, leastAdded] = [0, Infinity];
    stops.forEach((next, at) => {
      const before = stops[(at || stops.length) - 1] * nodeCount;
      const added = legs[before + site] + legs[site * nodeCount + next] - legs[before + next];
      if (added < leastAdded) [cut, leastAdded] = [at, added];
    });
    const turned = [...stops.slice(cut), ...stops.slice(0, cut)];
    const cost = instance.routeCost(site, type, turned);
    if (cost < least) [best, least] = [{ site, type, stops: turned, lines, units }, cost];
  });
  return best;
}
