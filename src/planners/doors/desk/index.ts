import type { Desk, Editing } from '../../../core/desk.ts';
import { checkPlan, type DoorsViolation } from '../check/index.ts';
import type { DoorsProblem } from '../model.ts';
import type { DoorsPlan } from '../plan.ts';
import { palletsIn } from '../rules/pools.ts';
import { viewPlan } from '../view.ts';
import { adopt, canStay } from './adopt.ts';
import { changesBetween } from './changes.ts';
import { applyEdit, editSchema, type PlanEdit } from './edit.ts';
import { handOver } from './hand-over.ts';
import { sheetsOf } from './sheet-list.ts';

/** The trucks that have no door, or leave short. */
export const unplannedCount = ({ unplanned, shortages }: DoorsPlan): number =>
  unplanned.length + new Set(shortages.map(({ truck }) => truck)).size;

export const doorsEditing: Editing<DoorsProblem, DoorsPlan, PlanEdit> = {
  editSchema,
  edit: applyEdit,
  describeEdit: (edit) => ({
    key: `doors.step.${edit.kind}`,
    params: { name: edit.kind === 'close' ? edit.door : edit.truck },
  }),
  adopt,
  hasHandEdits: ({ trucks }) => trucks.some(({ edited, locked, begun }) => edited && !locked && !begun),
  hasMarks: ({ trucks, arrivals, closedDoors, notBefore }) =>
    trucks.some(({ edited, locked }) => edited || locked) ||
    Boolean(arrivals?.length || closedDoors?.length) ||
    notBefore !== undefined,
  checkRevised,
  handOver,
};

export const doorsDesk: Desk<DoorsProblem, DoorsPlan> = {
  warnings: (problem, plan) => checkPlan(problem, plan).map(({ message }) => ({ message })),
  changes: changesBetween,
  measures: [
    { name: 'makespan', label: 'doors.heading.makespan', format: 'clock', hasTrend: true },
    { name: 'doors', label: 'doors.heading.doorsUsed', format: 'whole', hasTrend: true },
    { name: 'busy', label: 'doors.heading.busy', format: 'percent', hasTrend: true },
    { name: 'trucks', label: 'doors.heading.trucks', format: 'whole' },
    { name: 'late', label: 'doors.heading.lateTrucks', format: 'whole' },
    { name: 'short', label: 'doors.heading.palletsShort', format: 'whole' },
    { name: 'unplanned', label: 'doors.heading.incomplete', format: 'whole' },
  ],
  figures(problem, plan) {
    const { stays, busy } = viewPlan(problem, plan);
    return {
      makespan: plan.makespan,
      doors: plan.doorsUsed,
      busy,
      trucks: stays.length,
      late: stays.filter(({ late }) => late > 0).length,
      short: palletsIn(plan.shortages),
      unplanned: unplannedCount(plan),
    };
  },
  sheets: sheetsOf,
};

/** Where trucks were only added, the plan may keep its closed door and its queues that wait for each other. */
function checkRevised(problem: DoorsProblem, plan: DoorsPlan, from: DoorsPlan): DoorsViolation[] {
  const violations = checkPlan(problem, plan);
  if (violations.length === 0) return [];
  const doorNow = new Map(plan.trucks.map(({ id, door }) => [id, door]));
  const isUnmoved = from.trucks.every((stay) => !canStay(problem, stay) || doorNow.get(stay.id) === stay.door);
  const isInherited = ({ rule }: DoorsViolation): boolean =>
    isUnmoved && (rule === 'door-closed' || rule === 'lot-ready');
  return violations.filter((violation) => !isInherited(violation));
}
