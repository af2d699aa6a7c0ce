/** Which doors to open. */
import { groupBy, leastBy, range, sum } from '../../../core/collections.ts';
import { type Instance, isAllowed } from './instance.ts';
import { PARAMETERS } from './parameters.ts';

const { construction: CONSTRUCTION } = PARAMETERS;

/** How many doors of each mode are opened beside those that some truck needs. */
type Mix = Record<string, number>;

/** The mixes of modes that are worth trying on `count` doors. */
export function mixesOf({ doors, usable, needed }: Instance, count: number): Mix[] {
  const spare = (mode: string): number =>
    usable.filter((door) => !needed.includes(door) && doors[door].mode === mode).length;
  const [inward, outward, extra] = [spare('in'), spare('out'), count - needed.length];
  if (extra < 0) return [];
  // A flexible door can do all that another can. Only its place may be worse, and the search sees to that.
  const flexible = Math.min(extra, spare('flexible'));
  return range(extra - flexible + 1)
    .map((first) => ({ flexible, in: first, out: extra - flexible - first }))
    .filter((mix) => mix.in <= inward && mix.out <= outward);
}

export function takesEveryTruck(instance: Instance, open: number[]): boolean {
  return instance.trucks.every((_, truck) => open.some((door) => isAllowed(instance, truck, door)));
}

/** `open` and the nearest other door, of each mode that is worth adding. */
export function withOneMore(instance: Instance, open: number[]): number[][] {
  const { doors, travel } = instance;
  const spare = groupBy(
    instance.usable.filter((door) => !open.includes(door)),
    (door) => doors[door].mode,
  );
  const flexible = spare.get('flexible');
  return (flexible ? [flexible] : [...spare.values()]).map((alike) => [
    ...open,
    leastBy(alike, (door) =>
      sum(open, (other) => travel[other * doors.length + door] + travel[door * doors.length + other]),
    ),
  ]);
}

/** Grows a set from each of some doors by the nearest door that the mix still lacks, and keeps the tightest. */
export function nearestDoors(instance: Instance, mix: Mix): number[] {
  const { doors, travel, usable, needed } = instance;
  const trip = (from: number, to: number): number =>
    doors[from].mode === 'out' || doors[to].mode === 'in' ? 0 : travel[from * doors.length + to];
  const apart = (one: number, other: number): number => trip(one, other) + trip(other, one);
  const candidates = usable.filter((door) => !needed.includes(door) && mix[doors[door].mode] > 0);
  const stride = Math.ceil(candidates.length / CONSTRUCTION.seeds);
  const grown = candidates
    .filter((_, index) => index % stride === 0)
    .map((seed) => {
      const [open, lacking] = [[...needed], { ...mix }];
      const distance = doors.map((_, door) => sum(needed, (other) => apart(door, other)));
      let [rest, spread] = [candidates, 0];
      for (let door = seed; ; door = leastBy(rest, (each) => distance[each])) {
        open.push(door);
        spread += distance[door];
        lacking[doors[door].mode]--;
        rest = rest.filter((each) => each !== door && lacking[doors[each].mode] > 0);
        for (const each of rest) distance[each] += apart(each, door);
        if (rest.length === 0) return { open, spread };
      }
    });
  return grown.length > 0 ? leastBy(grown, ({ spread }) => spread).open : needed;
}
