/** Every route that a plan could have: each set of stops, from each site by each type, in its cheapest order. */
import { range } from '../../../../core/collections.ts';
import { sortUnique, type IndexedRoute } from '../indexed-plan.ts';
import { type Instance, pieceOf } from '../instance.ts';

/** A route without its load. */
export interface Column extends Pick<IndexedRoute, 'site' | 'type' | 'stops'> {
  cost: number;
}

export const columnKey = ({ site, type, stops }: Omit<Column, 'cost'>): string =>
  `${site} ${type} ${sortUnique(stops).join()}`;

/** The lines of a place that a type can take. */
export function linesFor({ firstLine, carriers }: Instance, node: number, type: number): number[] {
  return range(firstLine[node + 1] - firstLine[node])
    .map((offset) => firstLine[node] + offset)
    .filter((line) => carriers[line] & (1 << type));
}

/** A vehicle that stops there can only be bringing one line, whole. */
export function isLoadFixed(instance: Instance, node: number, type: number): boolean {
  const lines = linesFor(instance, node, type);
  return (
    node < instance.firstSupplier && lines.length === 1 && pieceOf(instance, lines[0]) === instance.quantity[lines[0]]
  );
}

interface StopSet {
  nodes: number[];
  /** The least volume of a route that is idle at none. */
  load: number;
  /** For each node, the index of the set without it; -1 if that is empty. */
  without: number[];
}

interface Path {
  last: number;
  length: number;
  minutes: number;
  before: Path | null;
}

export function allColumns(instance: Instance): Column[] {
  const { types, siteCount, firstSupplier, nodeCount, fleet } = instance;
  return range(types.length).flatMap((type) => {
    const sites = range(siteCount).filter((site) => fleet[site * types.length + type] > 0);
    if (sites.length === 0) return [];
    const sides = [
      stopSets(instance, type, siteCount, firstSupplier),
      stopSets(instance, type, firstSupplier, nodeCount),
    ];
    return sites.flatMap((site) => sides.flatMap((sets) => sequenceStops(instance, site, type, sets)));
  });
}

/** Smaller sets first. */
function stopSets(instance: Instance, type: number, first: number, end: number): StopSet[] {
  const least = range(end).map((node) =>
    Math.min(...linesFor(instance, node, type).map((line) => pieceOf(instance, line) * instance.unitVolume[line])),
  );
  const sets: StopSet[] = [];
  const indexOf = new Map<string, number>();
  for (let parent = -1; parent < sets.length; parent++) {
    const { nodes: stem, load } = sets[parent] ?? { nodes: [], load: 0 };
    for (let node = (stem.at(-1) ?? first - 1) + 1; node < end; node++) {
      if (load + least[node] > instance.types[type].room) continue;
      const nodes = [...stem, node];
      const without = nodes.map((_, at) => indexOf.get(nodes.toSpliced(at, 1).join()) ?? -1);
      indexOf.set(nodes.join(), sets.push({ nodes, load: load + least[node], without }) - 1);
    }
  }
  return sets;
}

/** Held and Karp's recursion, keeping for each last stop the paths that no other beats in both length and time. */
function sequenceStops(instance: Instance, site: number, type: number, sets: StopSet[]): Column[] {
  const { nodeCount, maxMinutes } = instance;
  const { legs, minutes, fixedCost, rate } = instance.types[type];
  const start: Path[] = [{ last: site, length: 0, minutes: 0, before: null }];
  const bestTo = (last: number, paths: Path[]): Path[] => {
    let quickest = Infinity;
    return paths
      .map((before) => ({
        last,
        length: before.length + legs[before.last * nodeCount + last],
        minutes: before.minutes + (minutes?.[before.last * nodeCount + last] ?? 0),
        before,
      }))
      .sort((one, other) => one.length - other.length)
      .filter((path) => path.minutes <= maxMinutes && path.minutes < quickest && (quickest = path.minutes) >= 0);
  };
  const pathsOf: Path[][] = [];
  return sets.flatMap(({ nodes, without }) => {
    const paths = nodes.flatMap((last, at) => bestTo(last, without[at] < 0 ? start : pathsOf[without[at]]));
    pathsOf.push(paths);
    const [round] = bestTo(site, paths);
    if (!round) return [];
    const stops: number[] = [];
    for (let path = round.before; path?.before; path = path.before) stops.unshift(path.last);
    return { site, type, stops, cost: fixedCost + rate * round.length };
  });
}
