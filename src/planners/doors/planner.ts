import { refuse } from '../../core/fault.ts';
import type { Planner } from '../../core/planner.ts';
import { productsTable } from '../../core/tables/products.ts';
import { settingsTable } from '../../core/tables/site.ts';
import type { Message } from '../../core/text/message.ts';
import { checkPlan } from './check/index.ts';
import { frontOf } from './compromise.ts';
import { doorsDesk, doorsEditing, unplannedCount } from './desk/index.ts';
import type { DoorsProblem } from './model.ts';
import { type DoorsPlan, planSchema } from './plan.ts';
import { buildProblem, checkDuration } from './problem.ts';
import { planWorksheets, summaryLines } from './report.ts';
import { untimedWarnings } from './rules/untimed.ts';
import { dockLoadsTable, dockTrucksTable, doorsSettings, doorsTable, doorTimesTable } from './tables.ts';
import { viewPlan } from './view.ts';

/** `auto` must check and post a whole front within the time limit; the model of `mip` grows with trucks² × doors. */
const LIMITS: Record<string, Record<string, number>> = {
  auto: { dock_trucks: 1000, doors: 100, dock_loads: 10_000 },
  mip: { dock_trucks: 60, doors: 20, dock_loads: 1000 },
};

export const doors: Planner<DoorsProblem, DoorsPlan> = {
  name: 'doors',
  scope: 'day',
  tables: [dockTrucksTable, dockLoadsTable, doorsTable, doorTimesTable, productsTable, settingsTable],
  settings: doorsSettings,
  methods: ['auto', 'mip'],
  buildProblem(tables, method) {
    if (method === undefined) return buildProblem(tables);
    for (const [table, limit] of Object.entries(LIMITS[method])) {
      const rows = tables[table]?.length ?? 0;
      if (rows > limit) refuse('doors.fault.tooLarge', { method, table, rows, limit });
    }
    const problem = buildProblem(tables);
    checkDuration(problem);
    return problem;
  },
  assumptions: (problem) => [...untimedWarnings(problem), ...travelWarnings(problem)],
  planSchema,
  check: checkPlan,
  // A revision runs in one process, which has its own reason for the plan that it chooses.
  combine: (results, problem) =>
    results.length === 1
      ? results[0]
      : frontOf(
          results.flatMap(({ plans }) => plans),
          problem,
        ),
  objective: { label: 'doors.heading.makespan', format: 'clock' },
  standing: (plan) => ({ objective: plan.makespan, lowerBound: plan.lowerBound, unplanned: unplannedCount(plan) }),
  summary: (problem, plan, t, result) => summaryLines(viewPlan(problem, plan), result, t),
  worksheets: (problem, plan, t, result) => planWorksheets(viewPlan(problem, plan), result, t),
  desk: doorsDesk,
  editing: doorsEditing,
};

function travelWarnings(problem: DoorsProblem): Message[] {
  const all = [...problem.doors.values()];
  for (const from of all.filter(({ mode }) => mode !== 'out')) {
    const to = all.find((door) => door.mode !== 'in' && problem.travel(from, door) === null);
    if (to) return [{ key: 'doors.noTravel', params: { from: from.id, to: to.id } }];
  }
  return [];
}
