/** Why demand is not met: what is short, and by how much. */
import { groupBy, leastBy, nameOf, range, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Params } from '../../../core/text/message.ts';
import { volumeOf } from '../model.ts';
import type { Shortage } from '../plan.ts';
import type { networkText } from '../text/en.ts';
import { inEnglish } from '../text/reasons.ts';
import { shortestRoundTrips, straightRoundTrips } from './exact/round-trips.ts';
import { type IndexedPlan, unitsCarried } from './indexed-plan.ts';
import { type Instance, SLACK } from './instance.ts';
import { Solution } from './search/solution.ts';

const MOST_OF_A_KIND = 5;

type Cause = keyof typeof networkText.shortage;

function shortage(of: Shortage['of'], cause: Cause, by: number, params: Params, proven = true): Shortage {
  const why = { key: `network.shortage.${cause}`, params: { ...params, by } } as const;
  return { of, by, proven, reason: inEnglish(why.key, why.params), why };
}

/** Nothing, if what is needed is there. */
function ifShort(of: Shortage['of'], cause: Cause, needed: number, available: number, params: Params = {}): Shortage[] {
  return needed > available * (1 + 1e-12) + TOLERANCE
    ? [shortage(of, cause, needed - available, { ...params, needed, available })]
    : [];
}

const largest = (values: number[], count: number): number =>
  sum(values.toSorted((one, other) => other - one).slice(0, count), (value) => value);

/** The most that any allowed set of sites has. */
function mostOverSites({ siteCount, forced, mostOpen }: Instance, valueOf: (site: number) => number): number {
  const free = range(siteCount).filter((site) => !forced.includes(site));
  return sum(forced, valueOf) + largest(free.map(valueOf), mostOpen - forced.length);
}

/** Each of these rules out a complete plan. */
export function provenShortages(instance: Instance): Shortage[] {
  if (instance.demandCount === 0) return [];
  if (instance.mostOpen === 0) return [shortage('capacity', 'noSite', instance.totalVolume, {})];
  const all = [...ofSupply(instance), ...ofRoom(instance), ...ofLines(instance), ...ofTime(instance)];
  return [...groupBy(all, ({ why }) => why.key).values()].flatMap((same) =>
    same.sort((one, other) => other.by - one.by).slice(0, MOST_OF_A_KIND),
  );
}

function ofSupply({ hasPickups, products, offers, quantity, demanded, mostOpen, problem }: Instance): Shortage[] {
  if (!hasPickups) return [];
  return products.flatMap((product, index) => {
    const [units, params] = [
      offers[index].map((line) => quantity[line]),
      { product: nameOf(product), sites: mostOpen },
    ];
    const inAll = ifShort('supply', 'supply', demanded[index], largest(units, Infinity), params);
    if (inAll.length > 0 || !problem.settings.single_supplier) return inAll;
    const ofLargest = problem.demand
      .filter((line) => line.product === product)
      .flatMap(({ place, quantity: needed }) =>
        ifShort('supply', 'lineSupply', needed, largest(units, 1), { ...params, place: nameOf(place) }),
      );
    return [...ifShort('supply', 'singleSupply', demanded[index], largest(units, mostOpen), params), ...ofLargest];
  });
}

function ofRoom(instance: Instance): Shortage[] {
  const { sites, types, fleet, products, demanded, totalVolume, throughput, mostOpen } = instance;
  const ways = instance.hasPickups ? 2 : 1;
  const params = { sites: mostOpen };
  const onWheels = (isCounted: (type: number) => boolean): number =>
    mostOverSites(instance, (site) =>
      sum(
        range(types.length).filter(isCounted),
        (type) => types[type].vehicle.volume * fleet[site * types.length + type],
      ),
    );
  const capacity = ifShort(
    'capacity',
    'capacity',
    totalVolume,
    mostOverSites(instance, (site) => sites[site].capacity),
    params,
  );
  const vehicles = ifShort(
    'vehicles',
    ways > 1 ? 'fleetBothWays' : 'fleet',
    ways * totalVolume,
    onWheels(() => true),
    params,
  );
  const byProduct = products.flatMap((product, index) => {
    const available = onWheels((type) => types[type].vehicle.carries.has(product.id));
    const needed = ways * demanded[index] * product.volume;
    if (available === 0) return [shortage('vehicles', 'noCarrier', needed, { product: nameOf(product) })];
    return vehicles.length > 0
      ? []
      : ifShort('vehicles', 'productFleet', needed, available, { product: nameOf(product) });
  });
  const found = [...capacity, ...vehicles, ...byProduct];
  return found.length > 0
    ? found
    : ifShort(
        'capacity',
        'throughput',
        totalVolume,
        mostOverSites(instance, (site) => throughput[site]),
        params,
      );
}

function ofLines({ problem, sites, types, products }: Instance): Shortage[] {
  const inUse = types.map(({ vehicle }) => vehicle).filter(({ id }) => sites.some(({ fleet }) => fleet.get(id)));
  const largestSite = Math.max(...sites.map(({ capacity }) => capacity));
  const linesOf = groupBy(problem.demand, (line) => line.product);
  return products.flatMap((product) => {
    const room = Math.max(0, ...inUse.filter(({ carries }) => carries.has(product.id)).map(({ volume }) => volume));
    const ofUnit = room > 0 ? ifShort('vehicles', 'unit', product.volume, room, { product: nameOf(product) }) : [];
    const ofEach = (linesOf.get(product) ?? []).flatMap((line) => {
      const params = { product: nameOf(product), place: nameOf(line.place) };
      const isWhole = !problem.settings.split_deliveries && room > 0 && ofUnit.length === 0;
      return [
        ...ifShort('capacity', 'lineCapacity', volumeOf(line), largestSite, params),
        ...(isWhole ? ifShort('vehicles', 'lineVehicle', volumeOf(line), room, params) : []),
      ];
    });
    return [...ofUnit, ...ofEach];
  });
}

/** By line, the shortest time of a route that serves it. Straight trips are tried first, since they mostly settle it. */
function leastMinutes(instance: Instance): Float64Array {
  const { types, fleet, siteCount, lineNode, carriers, maxMinutes, nodeCount } = instance;
  const least = new Float64Array(lineNode.length).fill(Infinity);
  const byType = types.map(() => new Float64Array(nodeCount).fill(Infinity));
  for (const roundTrips of [straightRoundTrips, shortestRoundTrips]) {
    for (let site = 0; site < siteCount; site++) {
      const known = new Map<Float64Array, Float64Array>();
      types.forEach(({ minutes }, type) => {
        if (!minutes || fleet[site * types.length + type] === 0) return;
        const trips = known.get(minutes) ?? roundTrips(instance, minutes, site);
        known.set(minutes, trips);
        const own = byType[type];
        for (let node = siteCount; node < nodeCount; node++) if (trips[node] < own[node]) own[node] = trips[node];
      });
    }
    byType.forEach((own, type) => {
      for (let line = 0; line < least.length; line++)
        if (carriers[line] & (1 << type)) least[line] = Math.min(least[line], own[lineNode[line]]);
    });
    if (!instance.problem.roads.hasGivenLegs() || least.every((time) => time <= maxMinutes || time === Infinity)) break;
  }
  return least;
}

function ofTime(instance: Instance): Shortage[] {
  const { problem, products, offers, quantity, demanded, maxMinutes } = instance;
  if (maxMinutes === Infinity) return [];
  const least = leastMinutes(instance);
  const limit = problem.settings.max_route_min;
  const ofCustomers = [...groupBy(problem.demand.entries(), ([, line]) => line.place)].flatMap(([place, lines]) => {
    const needed = Math.max(0, ...lines.map(([line]) => least[line]).filter(Number.isFinite));
    return ifShort('time', 'customerTime', needed, limit, { place: nameOf(place) });
  });
  const ofSuppliers = products.flatMap((product, index) => {
    let left = demanded[index];
    const last = offers[index]
      .toSorted((one, other) => least[one] - least[other])
      .find((line) => (left -= quantity[line]) <= 0);
    if (last === undefined || least[last] === Infinity) return [];
    return ifShort('time', 'supplierTime', least[last], limit, {
      product: nameOf(product),
      place: nameOf(instance.lines[last].place),
    });
  });
  return [...ofCustomers, ...ofSuppliers];
}

/** Where nothing proves a shortage: what has run out in the fullest plan that was found, at the site that comes nearest. */
export function shortagesIn(instance: Instance, { open, routes }: IndexedPlan): Shortage[] {
  const { problem, products, lineProduct, unitVolume, quantity, offers, sites } = instance;
  const carried = unitsCarried(instance, routes);
  const { siteLoad, siteOf, inbound, source, freeTypes } = new Solution(instance, routes);
  const candidates = open.length < instance.mostOpen ? range(instance.siteCount) : open;
  const unmet = range(instance.demandCount).filter((line) => carried[line] < quantity[line]);
  return unmet.slice(0, MOST_OF_A_KIND).map((line) => {
    const [product, units] = [lineProduct[line], quantity[line] - carried[line]];
    const volume = units * unitVolume[line];
    const causes = (siteOf[line] >= 0 ? [siteOf[line]] : candidates).map((site) => {
      const at = site * products.length + product;
      const left = offers[product].map(
        (offer) =>
          quantity[offer] -
          carried[offer] -
          (offer === source[at] || !problem.settings.single_supplier ? 0 : inbound[at]),
      );
      const supply = instance.hasPickups
        ? Math.max(0, largest(left, problem.settings.single_supplier ? 1 : Infinity))
        : Infinity;
      const room = sites[site].capacity - siteLoad[site];
      const params = {
        units,
        product: nameOf(products[product]),
        place: nameOf(problem.demand[line].place),
        site: nameOf(sites[site].place),
      };
      const isInTime = instance.maxMinutes === Infinity || !(freeTypes[site] & instance.carriers[line]);
      if (volume > room + SLACK)
        return { share: 1 - room / volume, found: shortage('capacity', 'leftCapacity', volume - room, params, false) };
      if (units > supply)
        return { share: 1 - supply / units, found: shortage('supply', 'leftSupply', units - supply, params, false) };
      return { share: 0, found: shortage('vehicles', isInTime ? 'leftVehicles' : 'leftInTime', volume, params, false) };
    });
    return leastBy(causes, ({ share }) => share).found;
  });
}
