/** An earlier plan as the start of a search. */
import { type DoorsPlan, queuesOf } from '../plan.ts';
import { type Instance, isAllowed } from './instance.ts';
import type { Layout } from './schedule.ts';

/** The plan's own queues and transfers on `count` doors. Trucks at a closed door go, in their order, to a spare one. */
export function layoutOf(instance: Instance, plan: DoorsPlan, count: number): Layout | null {
  const { trucks, doors, supply, demand, demandsOf, pools, travel } = instance;
  const numbers = new Map(trucks.map(({ id }, truck) => [id, truck]));
  const named = queuesOf(plan);
  const queues = doors.map(({ id }) => (named.get(id) ?? []).flatMap((truck) => numbers.get(truck) ?? []));
  const nearestSpare = (to: number, guests: number[]): number | undefined =>
    [...doors.keys()]
      .filter(
        (door) => queues[door].length === 0 && !open.includes(door) && !plan.closedDoors?.includes(doors[door].id),
      )
      .filter((door) => guests.every((truck) => isAllowed(instance, truck, door)))
      .sort((one, other) => travel[to * doors.length + one] - travel[to * doors.length + other])[0];
  const open: number[] = [];
  for (const door of doors.keys()) {
    const displaced = queues[door].filter((truck) => !isAllowed(instance, truck, door));
    if (displaced.length === 0) continue;
    const spare = nearestSpare(door, displaced);
    queues[door] = queues[door].filter((truck) => !displaced.includes(truck));
    if (spare !== undefined) queues[spare] = displaced;
    else for (const truck of displaced) squeezeIn(instance, plan, queues, truck);
  }
  open.push(...[...doors.keys()].filter((door) => queues[door].length > 0));
  for (let spare; open.length < count && (spare = nearestSpare(open[0], [])) !== undefined;) open.push(spare);
  if (open.length !== count) return null;

  const pins = plan.transfers.flatMap(({ from, to, product, pallets }): Layout['pins'] =>
    [...(instance.lines[numbers.get(from) ?? -1] ?? [])]
      .filter((source) => pools[supply.pool[source]].product.id === product)
      .flatMap((source) =>
        demandsOf[supply.pool[source]]
          .filter((line) => trucks[demand.truck[line]].id === to)
          .map((line): Layout['pins'][number] => [source, line, pallets]),
      ),
  );
  return { open, queues, pins };
}

/** At the fitting door with the shortest queue, among the trucks that started at about the same time. */
function squeezeIn(instance: Instance, plan: DoorsPlan, queues: number[][], truck: number): void {
  const endOf = (each: number): number => plan.trucks.find(({ id }) => id === instance.trucks[each].id)?.end ?? 0;
  const [door] = [...queues.keys()]
    .filter((each) => isAllowed(instance, truck, each))
    .sort((one, other) => queues[one].length - queues[other].length);
  const place = queues[door].findLastIndex((each) => endOf(each) <= endOf(truck)) + 1;
  queues[door].splice(Math.max(place, instance.begun[door].length), 0, truck);
}
