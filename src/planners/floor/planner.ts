import { refuse } from '../../core/fault.ts';
import type { Planner } from '../../core/planner.ts';
import { settingsTable } from '../../core/tables/site.ts';
import { checkPlan } from './check/index.ts';
import { floorDesk, floorEditing } from './desk/index.ts';
import { floorFromSite } from './from-site.ts';
import { combine } from './front.ts';
import { type FloorPlan, planSchema } from './plan.ts';
import { buildProblem, type FloorProblem } from './problem.ts';
import { planWorksheets, summaryLines } from './report.ts';
import {
  currentLayoutTable,
  floorClustersTable,
  floorLocationsTable,
  floorPointsTable,
  floorSettings,
  preferencesTable,
  retailersTable,
} from './tables.ts';

/** Of retailers × locations. HiGHS gets nowhere beyond its limit, and a pack of wolves holds 200 numbers for each pair. */
const MOST_PAIRS: Record<string, number | undefined> = { mip: 5000, mogwo: 400_000, nsga2: 400_000 };

export const floor: Planner<FloorProblem, FloorPlan> = {
  name: 'floor',
  scope: 'site',
  tables: [
    retailersTable,
    floorLocationsTable,
    floorClustersTable,
    floorPointsTable,
    preferencesTable,
    currentLayoutTable,
    settingsTable,
  ],
  settings: floorSettings,
  methods: ['auto', 'mogwo', 'nsga2', 'mip'],
  buildProblem(tables, method) {
    const problem = buildProblem(tables);
    if (method === undefined) return problem;
    if (problem.sequence.length === 0) refuse('floor.fault.noFloor');
    const [pairs, limit = Infinity] = [problem.retailers.size * problem.sequence.length, MOST_PAIRS[method]];
    if (pairs > limit) refuse('floor.fault.tooLarge', { method, pairs, limit });
    return problem;
  },
  planSchema,
  check: checkPlan,
  combine,
  objective: { label: 'floor.heading.distance', format: 'whole' },
  standing: (plan) => ({ objective: plan.distance, lowerBound: null, unplanned: plan.unplanned.length }),
  summary: summaryLines,
  worksheets: planWorksheets,
  desk: floorDesk,
  editing: floorEditing,
  fromSite: floorFromSite,
};
