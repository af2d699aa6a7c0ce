/** Fits a plan to an input that has changed. */
import { byId, leastBy, lookUp } from '../../../core/collections.ts';
import { type DockTruck, type DoorsProblem } from '../model.ts';
import { type DoorsPlan, type Marks, type Queues, queuesOf, type Stay } from '../plan.ts';
import { fits } from '../rules/door-mode.ts';
import { handlingTime, releaseOf } from '../rules/timing.ts';
import { reschedule } from './reschedule.ts';

/** Trucks keep their doors and their order. One that is new, or whose door is gone, joins a queue. */
export function adopt(problem: DoorsProblem, plan: Marks): DoorsPlan {
  const marks: Marks = {
    ...plan,
    trucks: [...byId(plan.trucks).values()].filter((stay) => canStay(problem, stay)),
    arrivals: plan.arrivals?.filter(({ truck }) => problem.trucks.has(truck)),
    closedDoors: plan.closedDoors?.filter((door) => problem.doors.has(door)),
  };
  const queues = queuesOf(marks);
  const placed = byId(marks.trucks);
  const release = releaseOf(marks);
  const newcomers = [...problem.trucks.values()]
    .filter(({ id }) => !placed.has(id))
    .sort((one, other) => one.direction.localeCompare(other.direction) || release(one) - release(other));
  for (const truck of newcomers) enqueue(problem, queues, marks, truck);
  return reschedule(problem, queues, marks);
}

export function canStay({ trucks, doors }: DoorsProblem, stay: Stay): boolean {
  const [truck, door] = [trucks.get(stay.id), doors.get(stay.door)];
  return truck !== undefined && door !== undefined && fits(door, truck);
}

/** At the staffed door that is free first. Inbound goes before the outbound trucks that may need it. */
function enqueue(problem: DoorsProblem, queues: Queues, marks: Marks, truck: DockTruck): void {
  const open = [...problem.doors.values()].filter((door) => fits(door, truck) && !marks.closedDoors?.includes(door.id));
  if (open.length === 0) return;
  const staffed = open.filter(({ id }) => queues.has(id));
  const release = releaseOf(marks);
  const trucksAt = (door: string): DockTruck[] => (queues.get(door) ?? []).map((id) => lookUp(problem.trucks, id));
  const freeAt = (door: string): number =>
    trucksAt(door).reduce(
      (time, each) => Math.max(time, release(each)) + handlingTime(each, each.loads) + problem.changeover.planned,
      0,
    );
  const { id: door } = leastBy(staffed.length > 0 ? staffed : open, ({ id }) => freeAt(id));
  const stays = byId(marks.trucks);
  const queue = trucksAt(door);
  const mayNeedIt = ({ id, direction, loads }: DockTruck): boolean =>
    direction === 'out' &&
    !stays.get(id)?.begun &&
    ((stays.get(id)?.start ?? Infinity) >= release(truck) ||
      [...loads.keys()].some((product) => truck.loads.has(product)));
  const before = truck.direction === 'in' ? queue.findIndex(mayNeedIt) : -1;
  const ids = queue.map(({ id }) => id);
  queues.set(door, ids.toSpliced(before < 0 ? ids.length : before, 0, truck.id));
}

/** Marks as begun what starts before `now`. Null takes all such marks away; undefined leaves them. */
export function atTime(plan: DoorsPlan, now: number | null | undefined): DoorsPlan {
  if (now === undefined) return plan;
  const trucks = plan.trucks.map((stay) => ({ ...stay, begun: (now !== null && stay.start < now) || undefined }));
  return { ...plan, trucks, notBefore: now ?? undefined };
}
