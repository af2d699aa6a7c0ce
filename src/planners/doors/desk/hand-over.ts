/** A truck that is locked or was moved by hand keeps its door in another plan, if that one staffs the door. */
import type { Handover, Remark } from '../../../core/desk.ts';
import { checkPlan } from '../check/index.ts';
import type { DoorsProblem } from '../model.ts';
import type { DoorsPlan, Stay } from '../plan.ts';
import { applyEdit, carryOver } from './edit.ts';

export function handOver(problem: DoorsProblem, from: DoorsPlan, wanted: DoorsPlan): Handover<DoorsPlan> {
  let to = carryOver(problem, from, wanted);
  const carried = new Set<Stay>();
  const leftBehind: Remark[] = [];
  for (const stay of from.trucks.filter(({ locked, edited }) => locked || edited)) {
    const { id, door, locked, edited } = stay;
    const placed = withStay(problem, to, stay);
    if (placed) {
      to = { ...placed, trucks: placed.trucks.map((each) => (each.id === id ? { ...each, locked, edited } : each)) };
      carried.add(stay);
    } else {
      const message = { key: locked ? 'doors.choice.lockedAt' : 'doors.choice.movedTo', params: { door } } as const;
      leftBehind.push({ subject: { key: 'verbatim', params: { text: id } }, message });
    }
  }
  const trucks = from.trucks.map((stay) => (carried.has(stay) ? { ...stay, locked: undefined } : stay));
  return { from: { ...from, trucks }, to, leftBehind };
}

/** Null if that would change the number of doors, which is what was chosen, or break a rule. */
function withStay(problem: DoorsProblem, plan: DoorsPlan, { id, door, start, edited }: Stay): DoorsPlan | null {
  const there = plan.trucks.find((each) => each.id === id);
  if (there?.door === door && (!edited || there.begun)) return plan;
  if (!there || there.begun) return null;
  const place = plan.trucks.filter((each) => each.door === door && each !== there && each.start < start).length;
  const moved = applyEdit(problem, plan, { kind: 'move', truck: id, door, place });
  const isAsSound = checkPlan(problem, moved).length <= checkPlan(problem, plan).length;
  return moved.doorsUsed === plan.doorsUsed && isAsSound ? moved : null;
}
