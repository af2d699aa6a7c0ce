/** The rules that a revised plan breaks, and did not inherit with a truck whose work is as it was. */
import { checkDocks } from '../check/docks.ts';
import { checkPlan } from '../check/index.ts';
import type { MilkrunViolation } from '../check/violation.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { byTruck } from '../rules/trucks.ts';
import { adopt } from './adopt.ts';
import { numberRoutes, workKey } from './routes.ts';

export function checkRevised(problem: MilkrunProblem, plan: MilkrunPlan, from: MilkrunPlan): MilkrunViolation[] {
  const violations = checkPlan(problem, plan);
  if (violations.length === 0) return [];
  const earlier = byTruck(adopt(problem, from).routes);
  const keys = new Set(earlier.map(workKey));
  const inherited = new Set(byTruck(plan.routes).flatMap((truck) => (keys.has(workKey(truck)) ? truck[0].number : [])));
  const routes = numberRoutes(plan);
  // A queue is inherited only if those trucks make it by themselves.
  const queues = new Set<string>();
  const oldWork = routes.map((route) => (inherited.has(route.number) ? route : { ...route, stops: [] }));
  checkDocks(problem, oldWork, (_, { route, stop }) => queues.add(`${route} ${stop}`));
  return violations.filter(({ rule, route, stop, message: { params } }) => {
    if (rule === 'docks') return !queues.has(`${route} ${stop}`);
    if (rule !== 'fleet-count') return route === undefined || !inherited.has(routes[route].number);
    return Number(params?.used) > earlier.filter(([{ vehicleType }]) => vehicleType === params?.truck).length;
  });
}
