import { strongestBound } from '../../core/bound.ts';
import { groupBy, leastBy, lookUp, sum } from '../../core/collections.ts';
import { refuse } from '../../core/fault.ts';
import type { Planner, Result } from '../../core/planner.ts';
import { productsTable } from '../../core/tables/products.ts';
import { distancesTable, placesTable, settingsTable, tariffsTable } from '../../core/tables/site.ts';
import { vehicleTypesTable } from '../../core/tables/vehicle-types.ts';
import { checkPlan } from './check/index.ts';
import { networkDesk } from './desk/index.ts';
import { networkFromSite } from './from-site.ts';
import type { NetworkProblem } from './model.ts';
import { MOST_ALTERNATIVES, type NetworkPlan, planSchema } from './plan.ts';
import { buildProblem } from './problem.ts';
import { planWorksheets, summaryLines } from './report.ts';
import { idleSiteWarnings } from './rules/idle-sites.ts';
import { modelSize, MOST_VARIABLES_FOR_MIP } from './rules/limits.ts';
import { noCostWarnings } from './rules/no-costs.ts';
import { crossdocksTable, demandTable, fleetTable, networkSettings, supplyTable } from './tables.ts';
import { costsOf, viewPlan } from './view.ts';

export const network: Planner<NetworkProblem, NetworkPlan> = {
  name: 'network',
  scope: 'site',
  tables: [
    demandTable,
    crossdocksTable,
    supplyTable,
    fleetTable,
    placesTable,
    productsTable,
    vehicleTypesTable,
    distancesTable,
    tariffsTable,
    settingsTable,
  ],
  settings: networkSettings,
  methods: ['auto', 'pso', 'mip'],
  buildProblem(tables, method) {
    const problem = buildProblem(tables);
    if (method === 'mip' && modelSize(problem, MOST_VARIABLES_FOR_MIP) > MOST_VARIABLES_FOR_MIP)
      refuse('network.tooLarge.mip', { limit: MOST_VARIABLES_FOR_MIP });
    return problem;
  },
  assumptions: (problem) => [...noCostWarnings(problem), ...idleSiteWarnings(problem)],
  planSchema,
  check: checkPlan,
  combine,
  objective: { label: 'network.heading.cost', format: 'whole' },
  standing: (plan) => ({ objective: plan.cost, lowerBound: plan.lowerBound, unplanned: plan.unplanned.length }),
  summary: (problem, plan, t) => summaryLines(viewPlan(problem, plan), t),
  worksheets: (problem, plan, t) => planWorksheets(viewPlan(problem, plan), t),
  desk: networkDesk,
  fromSite: networkFromSite,
};

/** The best plan, with the strongest bound and the best other sets of sites that any process found. */
function combine(results: Result<NetworkPlan>[], problem: NetworkProblem): Result<NetworkPlan> {
  const plans = results.map((result) => result.plans[0]);
  const unmet = ({ unplanned }: NetworkPlan): number =>
    sum(unplanned, ({ product, quantity }) => quantity * lookUp(problem.products, product).volume);
  const least = Math.min(...plans.map(unmet));
  const fullest = plans.filter((plan) => unmet(plan) === least);
  const best = leastBy(fullest, (plan) => plan.cost);
  if (least > 0) return { plans: [best], chosen: 0 };

  const others = fullest.flatMap((plan) => [
    { open: plan.open, cost: plan.cost, ...costsOf(problem, plan) },
    ...plan.alternatives,
  ]);
  const bySet = groupBy(others, ({ open }) => open.join('\n'));
  bySet.delete(best.open.join('\n'));
  const alternatives = [...bySet.values()]
    .map((same) => leastBy(same, ({ cost }) => cost))
    .sort((one, other) => one.cost - other.cost)
    .slice(0, MOST_ALTERNATIVES);
  const bounds = fullest.flatMap((plan) => plan.lowerBound ?? []);
  const lowerBound = strongestBound(bounds, best.cost);
  return { plans: [{ ...best, lowerBound, alternatives }], chosen: 0 };
}
