/** Which doors to open. */
import { groupBy, leastBy, range, sum } from '../../domain/collections.ts';
import { type Instance, isAllowed } from './instance.ts';

/** The doors that some truck may use. */
export function usableDoors(instance: Instance): number[] {
  return range(instance.doors.length).filter((door) =>
    instance.trucks.some((_, truck) => isAllowed(instance, truck, door)),
  );
}

/** Sets of `count` doors that have one for every truck: for each mix of modes worth trying, the doors nearest each other. */
export function doorSets(instance: Instance, count: number): number[][] {
  const { trucks, doors } = instance;
  const usable = usableDoors(instance);
  const needed = new Set<number>();
  for (const truck of trucks.keys()) {
    const choices = usable.filter((door) => isAllowed(instance, truck, door));
    if (choices.length === 1) needed.add(choices[0]);
  }
  const spare = (mode: string): number =>
    usable.filter((door) => !needed.has(door) && doors[door].mode === mode).length;
  const extra = count - needed.size;
  if (extra < 0) return [];
  // A flexible door can do all that another can. Only its place may be worse, and the search sees to that.
  const flexible = Math.min(extra, spare('flexible'));
  return range(extra - flexible + 1)
    .map((inward) => ({ flexible, in: inward, out: extra - flexible - inward }))
    .filter((mix) => mix.in <= spare('in') && mix.out <= spare('out'))
    .map((mix) => nearestDoors(instance, usable, [...needed], mix))
    .filter((open) => trucks.every((_, truck) => open.some((door) => isAllowed(instance, truck, door))));
}

/** `open` and the nearest other door, of each mode that is worth adding. */
export function withOneMore(instance: Instance, open: number[]): number[][] {
  const { doors, travel } = instance;
  const spare = groupBy(usableDoors(instance).filter((door) => !open.includes(door)), (door) => doors[door].mode);
  const flexible = spare.get('flexible');
  return (flexible ? [flexible] : [...spare.values()]).map((alike) => [
    ...open,
    leastBy(alike, (door) => sum(open, (other) => travel[other * doors.length + door] + travel[door * doors.length + other])),
  ]);
}

const SEEDS = 12;

/** Grows a set from each of some doors by the nearest door that the mix still lacks, and keeps the tightest. */
function nearestDoors(instance: Instance, usable: number[], needed: number[], mix: Record<string, number>): number[] {
  const { doors, travel } = instance;
  const trip = (from: number, to: number): number =>
    doors[from].mode === 'out' || doors[to].mode === 'in' ? 0 : travel[from * doors.length + to];
  const apart = (one: number, other: number): number => trip(one, other) + trip(other, one);
  const candidates = usable.filter((door) => !needed.includes(door) && mix[doors[door].mode] > 0);
  const stride = Math.ceil(candidates.length / SEEDS);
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
