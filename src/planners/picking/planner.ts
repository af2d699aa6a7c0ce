import type { Planner } from '../../core/planner.ts';
import { settingsTable } from '../../core/tables/site.ts';
import { checkPlan } from './check/index.ts';
import { resultOf } from './choice.ts';
import { pickingDesk, pickingEditing } from './desk/index.ts';
import type { PickingProblem } from './model.ts';
import { type PickingPlan, planSchema } from './plan.ts';
import { buildProblem } from './problem.ts';
import { planWorksheets, summaryLines } from './report.ts';
import { possibleBatches } from './rules/candidates.ts';
import {
  pickDistancesTable,
  pickersTable,
  pickingSettings,
  pickLinesTable,
  shuttlesTable,
  storageLocationsTable,
  warehousesTable,
} from './tables.ts';
import { viewPlan } from './view.ts';

export const picking: Planner<PickingProblem, PickingPlan> = {
  name: 'picking',
  scope: 'day',
  tables: [
    pickLinesTable,
    warehousesTable,
    storageLocationsTable,
    pickersTable,
    shuttlesTable,
    pickDistancesTable,
    settingsTable,
  ],
  settings: pickingSettings,
  methods: ['auto', 'mip', 'benders', 'benders-pareto'],
  buildProblem(tables, method = 'auto') {
    const problem = buildProblem(tables);
    if (method !== 'auto') possibleBatches(problem);
    return problem;
  },
  planSchema,
  check: checkPlan,
  combine: (results, problem) =>
    resultOf(
      results.flatMap(({ plans }) => plans),
      problem,
      results.find(({ details }) => details)?.details,
    ),
  objective: { label: 'picking.heading.cost', format: 'whole' },
  standing: ({ cost, unplanned }) => ({ objective: cost, lowerBound: null, unplanned: unplanned.length }),
  summary: (problem, plan, t, result) => summaryLines(viewPlan(problem, plan), result, t),
  worksheets: (problem, plan, t, result) => planWorksheets(viewPlan(problem, plan), result, t),
  desk: pickingDesk,
  editing: pickingEditing,
};
