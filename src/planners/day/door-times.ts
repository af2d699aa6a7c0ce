/** The way back: what the door plan means for the milk-run drivers. */
import { byId } from '../../core/collections.ts';
import { agrees, chosenOf, type PlanFile, type Planned } from '../../core/planner.ts';
import type { DoorsPlan } from '../doors/plan.ts';
import type { DoorTime, MilkrunPlan } from '../milkrun/plan.ts';
import { callsOf } from './feeds.ts';

/** The milk runs' file with each truck's door. A truck that the door plan expects at another time gets none. */
export function withDoorTimes(milkrun: Planned, doors: Planned | null): PlanFile {
  const times = doors ? doorTimes(milkrun, doors) : [];
  const { file } = milkrun;
  const plan = chosenOf<MilkrunPlan>(milkrun);
  if (JSON.stringify(times) === JSON.stringify(plan.doors ?? [])) return file;
  return { ...file, plans: file.plans.with(file.chosen, { ...plan, doors: times }) };
}

function doorTimes(milkrun: Planned, doors: Planned): DoorTime[] {
  const stays = byId(chosenOf<DoorsPlan>(doors).trucks);
  const expected = new Map(doors.input.dock_trucks?.map((row) => [row.id, Number(row.arrival)]));
  return callsOf(milkrun, doors.input).flatMap(({ id, route, index, stop }): DoorTime[] => {
    const stay = stays.get(id);
    if (!stay || !agrees(expected.get(id) ?? NaN, stop.begin)) return [];
    const { door, start, end } = stay;
    const trip = route.trip > 1 ? { trip: route.trip } : {};
    return [{ truck: route.number, ...trip, stop: index, arrival: stop.begin, door, start, end }];
  });
}
