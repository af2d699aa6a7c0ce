/** Changing a layout by hand, and comparing two. */
import { z } from 'zod';
import { groupBy } from '../../../core/collections.ts';
import type { Desk, Editing, Remark } from '../../../core/desk.ts';
import { refuse } from '../../../core/fault.ts';
import { checkPlan } from '../check/index.ts';
import type { FloorPlan } from '../plan.ts';
import { type FloorProblem, runsOf } from '../problem.ts';
import { isSameRun, runFrom } from '../rules/runs.ts';
import { planOf, viewLayout } from '../view.ts';
import { checkRevised } from './check-revised.ts';
import { handOver } from './hand-over.ts';
import { sheetsOf } from './sheet-list.ts';

const editSchema = z.discriminatedUnion('kind', [
  /** `location` is the first of the new run. Moving pins, since the next search would else undo it. */
  z.object({ kind: z.literal('move'), retailer: z.string(), location: z.string() }),
  z.object({ kind: z.literal('pin'), retailer: z.string(), isPinned: z.boolean() }),
  z.object({ kind: z.literal('unpinAll') }),
]);

export type FloorEdit = z.infer<typeof editSchema>;

function applyEdit(problem: FloorProblem, plan: FloorPlan, edit: FloorEdit): FloorPlan {
  if (edit.kind === 'unpinAll') return { ...plan, pinned: undefined, edited: true };
  const { retailer } = edit;
  const runs = runsOf(problem, plan.assignments);
  const { demand_pallets: demand } = problem.retailers.get(retailer) ?? refuse('floor.fault.noRetailer', { retailer });
  const others = (plan.pinned ?? []).filter((id) => id !== retailer);
  if (edit.kind === 'pin') {
    if (!runs.has(retailer)) refuse('floor.fault.notPlaced', { retailer });
    return edit.isPinned ? { ...plan, pinned: [...others, retailer] } : { ...plan, pinned: others, edited: true };
  }
  const first = problem.locations.get(edit.location);
  const run = first && demand > 0 ? runFrom(problem, first.index, demand) : null;
  if (!run) refuse('floor.fault.noRun', { retailer, location: edit.location, demand });
  if (isSameRun(run, runs.get(retailer))) return plan;
  return { ...planOf(problem, runs.set(retailer, run), [...others, retailer]), edited: true };
}

/** Each retailer keeps the first location of its run, if a run for its demand still starts there. */
function adopt(problem: FloorProblem, plan: FloorPlan): FloorPlan {
  const runs = runsOf(problem, plan.assignments);
  for (const { id, demand_pallets: demand } of problem.retailers.values()) {
    const first = runs.get(id)?.[0];
    const run = first && demand > 0 && runFrom(problem, first.index, demand);
    if (run) runs.set(id, run);
    else runs.delete(id);
  }
  return planOf(
    problem,
    runs,
    plan.pinned?.filter((id) => runs.has(id)),
  );
}

function changesBetween(before: FloorPlan, after: FloorPlan): Remark[] {
  const [old, current] = [before, after].map(({ assignments }) => groupBy(assignments, (each) => each.retailer));
  return [...new Set([...current.keys(), ...old.keys()])].flatMap((retailer): Remark[] => {
    const [from, to] = [old, current].map((plan) => (plan.get(retailer) ?? []).map((each) => each.location).join(', '));
    if (from === to) return [];
    const key = from === '' ? 'floor.change.arrives' : to === '' ? 'floor.change.leaves' : 'floor.change.moves';
    return [{ subject: { key: 'verbatim', params: { text: retailer } }, message: { key, params: { from, to } } }];
  });
}

export const floorEditing: Editing<FloorProblem, FloorPlan, FloorEdit> = {
  editSchema,
  edit: applyEdit,
  describeEdit: (edit) => ({
    key: `floor.step.${edit.kind}`,
    params: { retailer: 'retailer' in edit ? edit.retailer : '' },
  }),
  adopt,
  hasHandEdits: () => false,
  hasMarks: (plan) => Boolean(plan.pinned?.length),
  checkRevised,
  handOver,
};

export const floorDesk: Desk<FloorProblem, FloorPlan> = {
  warnings: (problem, plan) => checkPlan(problem, plan).map(({ message }) => ({ message })),
  changes: changesBetween,
  measures: [
    { name: 'distance', label: 'floor.heading.distance', format: 'whole' },
    { name: 'empty', label: 'floor.heading.emptyPercent', format: 'finePercent' },
    { name: 'satisfaction', label: 'floor.heading.satisfaction', format: 'decimal' },
    { name: 'free', label: 'floor.heading.free', format: 'whole' },
    { name: 'unplanned', label: 'floor.heading.unplanned', format: 'whole' },
  ],
  figures(problem, plan) {
    const { distance, emptyPercent, satisfaction, unplanned } = plan;
    const { free } = viewLayout(problem, plan);
    return { distance, empty: emptyPercent / 100, satisfaction, free, unplanned: unplanned.length };
  },
  sheets: sheetsOf,
};
