import { groupBy, lookUp, sum } from '../../../core/collections.ts';
import { agrees, TOLERANCE, type Violation } from '../../../core/planner.ts';
import type { Params } from '../../../core/text/message.ts';
import { type FloorPlan, OBJECTIVES } from '../plan.ts';
import { type FloorProblem, type Location, type Retailer, runsOf } from '../problem.ts';
import { valuesOf } from '../rules/objectives.ts';
import { movedFromToday, runName } from '../rules/runs.ts';
import type { floorText } from '../text/en.ts';

type Rule = keyof typeof floorText.rule;

export interface FloorViolation extends Violation {
  rule: Rule;
  retailer?: string;
  location?: string;
}

function broken(rule: Rule, params: Params & { retailer?: string; location?: string }): FloorViolation {
  return { rule, retailer: params.retailer, location: params.location, message: { key: `floor.rule.${rule}`, params } };
}

export function checkPlan(problem: FloorProblem, plan: FloorPlan): FloorViolation[] {
  const runs = runsOf(problem, plan.assignments);
  const byRetailer = groupBy(plan.assignments, (assignment) => assignment.retailer);
  const unplanned = new Set(plan.unplanned.map((entry) => entry.retailer));
  const violations: FloorViolation[] = [];

  for (const retailer of new Set([...byRetailer.keys(), ...unplanned]))
    if (!problem.retailers.has(retailer)) violations.push(broken('unknown-retailer', { retailer }));

  for (const retailer of problem.retailers.values()) {
    const { id, demand_pallets: demand } = retailer;
    const own = byRetailer.get(id) ?? [];
    if (own.length === 0) {
      if (demand > 0 && !unplanned.has(id)) violations.push(broken('missing-retailer', { retailer: id }));
      continue;
    }
    if (unplanned.has(id)) violations.push(broken('placed-and-unplanned', { retailer: id }));
    for (const [location, rows] of groupBy(own, (assignment) => assignment.location)) {
      if (rows.length > 1) violations.push(broken('repeated', { retailer: id, location }));
      if (rows.some(({ pallets }) => pallets < Math.min(1, demand) - TOLERANCE))
        violations.push(broken('least-pallet', { retailer: id, location }));
    }
    const pallets = sum(own, (assignment) => assignment.pallets);
    if (Math.abs(pallets - demand) > TOLERANCE) violations.push(broken('demand', { retailer: id, pallets, demand }));
    if (runs.has(id)) violations.push(...checkRun(retailer, lookUp(runs, id)));
  }

  for (const [location, here] of groupBy(plan.assignments, (assignment) => assignment.location)) {
    const known = problem.locations.get(location);
    const pallets = sum(here, (assignment) => assignment.pallets);
    if (!known) violations.push(broken('unknown-location', { location }));
    else if (known.blocked) violations.push(broken('blocked', { location }));
    else if (pallets > known.capacity + TOLERANCE)
      violations.push(broken('capacity', { location, pallets, capacity: known.capacity }));
  }

  const [moves, limit] = [movedFromToday(problem, runs).length, problem.settings.max_moves];
  if (moves > limit) violations.push(broken('max-moves', { moves, limit }));

  const values = valuesOf(problem, runs);
  for (const name of OBJECTIVES)
    if (!agrees(plan[name], values[name]))
      violations.push(broken('objective', { name, stated: plan[name], actual: values[name] }));
  return violations;
}

function checkRun({ id: retailer, demand_pallets: demand }: Retailer, run: Location[]): FloorViolation[] {
  const params = { retailer, run: runName(run), demand };
  const [first, last] = [run[0], run[run.length - 1]];
  if (run.some((location) => location.lane !== first.lane)) return [broken('one-lane', params)];
  if (last.position - first.position !== run.length - 1) return [broken('neighbours', params)];
  const room = sum(run, (location) => location.room);
  if (room < demand - TOLERANCE) return [broken('run-too-short', { ...params, room })];
  const spare = [last, first].find((end) => room - end.room >= demand - TOLERANCE);
  return spare ? [broken('run-too-long', { ...params, spare: spare.id })] : [];
}
