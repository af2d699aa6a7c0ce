import { strongestBound } from '../bound.ts';
import { leastBy } from '../collections.ts';
import { refuse } from '../fault.ts';
import type { Planner, Result } from '../planner.ts';
import { driversTable, fleetTrucksTable } from '../tables/crew.ts';
import { distancesTable, placesTable, settingsTable, tariffsTable } from '../tables/site.ts';
import { vehicleTypesTable } from '../tables/vehicle-types.ts';
import { checkPlan } from './check/index.ts';
import { milkrunDesk } from './desk/index.ts';
import type { MilkrunProblem } from './model.ts';
import { type MilkrunPlan, planSchema } from './plan.ts';
import { buildProblem } from './problem.ts';
import { planWorksheets, summaryLines } from './report.ts';
import { milkrunSettings, ordersTable, palletTypesTable } from './tables.ts';
import { viewPlan } from './view.ts';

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
  ],
  settings: milkrunSettings,
  methods: ['auto', 'ges', 'mip'],
  buildProblem(tables, method) {
    const problem = buildProblem(tables);
    if (method !== undefined) checkSize(problem);
    if (method === 'mip') checkMipCanTake(problem);
    return problem;
  },
  planSchema,
  check: checkPlan,
  combine,
  objective: { label: 'milkrun.heading.cost', format: 'whole' },
  standing: (plan) => ({ objective: plan.cost, lowerBound: plan.lowerBound, unplanned: plan.unplanned.length }),
  summary: (problem, plan, t) => summaryLines(viewPlan(problem, plan), t),
  worksheets: (problem, plan, t) => planWorksheets(viewPlan(problem, plan), t),
  desk: milkrunDesk,
};

/** A solver process holds a cost and a time for each leg: 400 MB at the limit. */
const MOST = { orders: 10_000, legs: 25_000_000 };

function checkSize({ orders, trucks }: MilkrunProblem): void {
  const places = new Set([...orders.values()].flatMap((order) => [order.supplier, order.destination])).size;
  const mostPlaces = Math.floor(Math.sqrt(MOST.legs / Math.max(1, trucks.size)));
  if (orders.size > MOST.orders) refuse('milkrun.fault.tooManyOrders', { size: orders.size, limit: MOST.orders });
  if (places > mostPlaces)
    refuse('milkrun.fault.tooManyPlaces', { size: places, limit: mostPlaces, types: trucks.size });
}

/** The model grows with the cube of the orders, and HiGHS finds no plan long before this. */
const MOST_ORDERS_FOR_MIP = 50;

function checkMipCanTake({ settings, orders }: MilkrunProblem): void {
  if (!settings.collect_first) refuse('milkrun.fault.mipInterleaved');
  if (orders.size > MOST_ORDERS_FOR_MIP)
    refuse('milkrun.fault.mipTooLarge', { orders: orders.size, limit: MOST_ORDERS_FOR_MIP });
}

/** The best plan, with the strongest bound and the cheapest baseline that any process found. */
function combine(results: Result<MilkrunPlan>[]): Result<MilkrunPlan> {
  const plans = results.map((result) => result.plans[0]);
  const fewestUnplanned = Math.min(...plans.map((plan) => plan.unplanned.length));
  const fullest = plans.filter((plan) => plan.unplanned.length === fewestUnplanned);
  const best = leastBy(fullest, (plan) => plan.cost);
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
