/** The dispatcher's changes to a plan. */
import { z } from 'zod';
import { soundBound } from '../../../core/bound.ts';
import { refuse } from '../../../core/fault.ts';
import { checkPlan } from '../check/index.ts';
import type { DoorsProblem } from '../model.ts';
import { type DoorsPlan, queuesOf, type Stay } from '../plan.ts';
import { adopt } from './adopt.ts';
import { reschedule } from './reschedule.ts';

const truck = z.string();
const door = z.string();

export const editSchema = z.discriminatedUnion('kind', [
  /** `place` counts the door's other trucks that are to stand before it. */
  z.object({ kind: z.literal('move'), truck, door, place: z.int().min(0) }),
  z.object({ kind: z.literal('lock'), truck, isOn: z.boolean() }),
  z.object({
    kind: z.literal('arrival'),
    truck,
    word: z.object({ time: z.number().min(0), isHere: z.boolean() }).nullable(),
  }),
  z.object({ kind: z.literal('close'), door, isOn: z.boolean() }),
]);

export type PlanEdit = z.infer<typeof editSchema>;
type EditOf<Kind> = Extract<PlanEdit, { kind: Kind }>;

export function applyEdit(problem: DoorsProblem, plan: DoorsPlan, edit: PlanEdit): DoorsPlan {
  if ('door' in edit && !problem.doors.has(edit.door)) refuse('doors.fault.noSuchDoor', { door: edit.door });
  if (edit.kind === 'close') return closeDoor(problem, plan, edit);
  const stay =
    plan.trucks.find(({ id }) => id === edit.truck) ?? refuse('doors.fault.noSuchTruck', { truck: edit.truck });
  if (edit.kind === 'lock') return mark(plan, stay, { locked: edit.isOn || undefined });
  return edit.kind === 'move' ? move(problem, plan, stay, edit) : reportArrival(problem, plan, stay, edit);
}

function mark(plan: DoorsPlan, stay: Stay, marks: Partial<Stay>): DoorsPlan {
  return { ...plan, trucks: plan.trucks.map((each) => (each === stay ? { ...stay, ...marks } : each)) };
}

function move(problem: DoorsProblem, plan: DoorsPlan, stay: Stay, edit: EditOf<'move'>): DoorsPlan {
  if (stay.begun) refuse('doors.fault.begun', { truck: stay.id });
  const queues = queuesOf(plan);
  const others = (id: string): string[] => (queues.get(id) ?? []).filter((other) => other !== stay.id);
  const begun = plan.trucks.filter((each) => each.begun && each.door === edit.door).length;
  const queue = others(edit.door).toSpliced(Math.max(begun, edit.place), 0, stay.id);
  if (queue.join('\0') === queues.get(edit.door)?.join('\0')) return plan;
  queues.set(stay.door, others(stay.door)).set(edit.door, queue);
  const next = reschedule(problem, queues, mark(plan, stay, { edited: true }));
  return withBoundOf(plan, problem, next);
}

/** A bound says nothing of a schedule on more doors, or of one that breaks a rule. */
function withBoundOf({ lowerBound, doorsUsed }: DoorsPlan, problem: DoorsProblem, edited: DoorsPlan): DoorsPlan {
  const unproven = { ...edited, lowerBound: null };
  if (lowerBound === null || edited.doorsUsed > doorsUsed || checkPlan(problem, unproven).length > 0) return unproven;
  return { ...edited, lowerBound: soundBound(lowerBound, edited.makespan) };
}

function reportArrival(problem: DoorsProblem, plan: DoorsPlan, stay: Stay, { word }: EditOf<'arrival'>): DoorsPlan {
  const arrivals = (plan.arrivals ?? []).filter((each) => each.truck !== stay.id);
  if (word) arrivals.push({ truck: stay.id, ...word });
  // A truck that comes after its planned start cannot have begun, and nor can those behind it.
  const isHeldUp = ({ door: at, start }: Stay): boolean =>
    word !== null && word.time > stay.start && at === stay.door && start >= stay.start;
  const trucks = plan.trucks.map((each) => (isHeldUp(each) ? { ...each, begun: undefined } : each));
  return reschedule(problem, queuesOf(plan), { ...plan, trucks, arrivals });
}

/** A closed door's trucks stay in its queue, with a warning each, until they are moved or the rest is planned again. */
function closeDoor(problem: DoorsProblem, plan: DoorsPlan, edit: EditOf<'close'>): DoorsPlan {
  const closedDoors = (plan.closedDoors ?? []).filter((id) => id !== edit.door);
  if (edit.isOn) return withBoundOf(plan, problem, { ...plan, closedDoors: [...closedDoors, edit.door] });
  return adopt(problem, { ...plan, closedDoors });
}

/** Late trucks and closed doors are facts of the day, whichever plan of the front is chosen. */
export function carryOver(problem: DoorsProblem, from: DoorsPlan, to: DoorsPlan): DoorsPlan {
  const facts = ({ arrivals = [], closedDoors = [] }: DoorsPlan): string => JSON.stringify([arrivals, closedDoors]);
  if (facts(from) === facts(to)) return to;
  return adopt(problem, { ...to, arrivals: from.arrivals, closedDoors: from.closedDoors });
}
