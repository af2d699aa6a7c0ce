import { strongestBound } from '../../core/bound.ts';
import { leastBy, range } from '../../core/collections.ts';
import type { Planner, Result } from '../../core/planner.ts';
import { driversTable, fleetTrucksTable } from '../../core/tables/crew.ts';
import { productsTable } from '../../core/tables/products.ts';
import { distancesTable, placesTable, settingsTable, tariffsTable } from '../../core/tables/site.ts';
import { vehicleTypesTable } from '../../core/tables/vehicle-types.ts';
import { checkPlan } from './check/index.ts';
import { milkrunDesk, milkrunEditing } from './desk/index.ts';
import { doubtsAbout } from './doubts.ts';
import { checkMipCanTake, checkSize, rulesBeyond } from './methods.ts';
import type { MilkrunProblem } from './model.ts';
import { type MilkrunPlan, planSchema } from './plan.ts';
import { buildProblem } from './problem.ts';
import { summaryLines } from './report.ts';
import { isBetter, OPTIONAL, ranksOf, type Score } from './rules/score.ts';
import {
  goodsConflictsTable,
  milkrunSettings,
  openingHoursTable,
  ordersTable,
  palletTypesTable,
  trafficTable,
} from './tables.ts';
import { upgrades } from './upgrades.ts';
import { viewPlan } from './view.ts';
import { planWorksheets } from './worksheets.ts';

export const milkrun: Planner<MilkrunProblem, MilkrunPlan> = {
  name: 'milkrun',
  scope: 'day',
  tables: [
    ordersTable,
    placesTable,
    vehicleTypesTable,
    palletTypesTable,
    distancesTable,
    tariffsTable,
    fleetTrucksTable,
    driversTable,
    settingsTable,
    productsTable,
    openingHoursTable,
    trafficTable,
    goodsConflictsTable,
  ],
  columnsRead: { [productsTable.name]: ['id', 'name'] },
  settings: milkrunSettings,
  methods: ['auto', 'ges', 'mip'],
  buildProblem(tables, method) {
    const problem = buildProblem(tables);
    if (method !== undefined) checkSize(problem);
    if (method === 'mip') checkMipCanTake(problem);
    return problem;
  },
  assumptions: (problem, method, plan) => [...rulesBeyond(method, problem), ...doubtsAbout(problem, plan)],
  planSchema,
  check: checkPlan,
  combine,
  objective: { label: 'milkrun.heading.cost', format: 'whole' },
  standing: (plan) => ({ objective: plan.cost, lowerBound: plan.lowerBound, unplanned: plan.unplanned.length }),
  summary: (problem, plan, t) => summaryLines(viewPlan(problem, plan), t),
  worksheets: (problem, plan, t) => planWorksheets(viewPlan(problem, plan), t),
  desk: milkrunDesk,
  editing: milkrunEditing,
  upgrades,
};

/** The best plan, with the strongest bound and the cheapest baseline that any process found. */
function combine(results: Result<MilkrunPlan>[], problem: MilkrunProblem): Result<MilkrunPlan> {
  const plans = results.map((result) => result.plans[0]);
  const { rank, rankCount } = ranksOf([...problem.orders.values()]);
  const rankOf = new Map([...problem.orders.keys()].map((id, index) => [id, rank[index]]));
  const scored = ({ unplanned, cost }: MilkrunPlan): Score => {
    const left = range(rankCount).map(() => 0);
    for (const { order } of unplanned) left[Math.max(0, rankOf.get(order) ?? OPTIONAL)]++;
    return { left, cost };
  };
  const best = plans.reduce((one, other) => (isBetter(scored(other), scored(one)) ? other : one));
  const fullest = plans.filter((plan) => plan.unplanned.length === best.unplanned.length);
  const direct = leastBy([best, ...plans], (plan) => (plan.directProven ? -1 : (plan.directCost ?? Infinity)));
  const plan = {
    ...best,
    lowerBound: strongestBound(
      fullest.map((plan) => plan.lowerBound),
      best.cost,
    ),
    directCost: direct.directCost,
    directProven: direct.directProven,
    plannedDirectCost: best.plannedDirectCost === best.directCost ? direct.directCost : best.plannedDirectCost,
  };
  return { plans: [plan], chosen: 0 };
}
