/** The rules of the floor, read straight off a plan and the tables' rows. */
import { groupBy, lookUp, sum } from '../../../core/collections.ts';
import { agrees, TOLERANCE, type Violation } from '../../../core/planner.ts';
import type { Params } from '../../../core/text/message.ts';
import { type FloorPlan, OBJECTIVES } from '../plan.ts';
import type { FloorProblem } from '../problem.ts';
import type { floorText } from '../text/en.ts';
import { objectivesOf } from './objectives.ts';
import { capacityOf, countMoves, type Stand, standsOf } from './stands.ts';

type Rule = keyof typeof floorText.rule;

export interface FloorViolation extends Violation {
  rule: Rule;
  retailer?: string;
  location?: string;
}

function violationOf(rule: Rule, params: Params & { retailer?: string; location?: string }): FloorViolation {
  return { rule, retailer: params.retailer, location: params.location, message: { key: `floor.rule.${rule}`, params } };
}

export function checkPlan(problem: FloorProblem, plan: FloorPlan): FloorViolation[] {
  const byRetailer = groupBy(plan.assignments, (assignment) => assignment.retailer);
  const stands = standsOf(problem, byRetailer);
  const unplanned = new Set(plan.unplanned.map((entry) => entry.retailer));
  const violations: FloorViolation[] = [];

  for (const retailer of new Set([...byRetailer.keys(), ...unplanned]))
    if (!problem.retailers.has(retailer)) violations.push(violationOf('unknown-retailer', { retailer }));

  for (const retailer of problem.retailers.values()) {
    const { id, demand_pallets: demand } = retailer;
    const own = byRetailer.get(id) ?? [];
    if (own.length === 0) {
      if (demand > 0 && !unplanned.has(id)) violations.push(violationOf('missing-retailer', { retailer: id }));
      continue;
    }
    if (unplanned.has(id)) violations.push(violationOf('placed-and-unplanned', { retailer: id }));
    for (const [location, rows] of groupBy(own, (assignment) => assignment.location)) {
      if (rows.length > 1) violations.push(violationOf('repeated', { retailer: id, location }));
      if (rows.some(({ pallets }) => pallets < Math.min(1, demand) - TOLERANCE))
        violations.push(violationOf('least-pallet', { retailer: id, location }));
    }
    const pallets = sum(own, (assignment) => assignment.pallets);
    if (Math.abs(pallets - demand) > TOLERANCE)
      violations.push(violationOf('demand', { retailer: id, pallets, demand }));
    if (stands.has(id)) violations.push(...checkRun(lookUp(stands, id)));
  }

  for (const [location, here] of groupBy(plan.assignments, (assignment) => assignment.location)) {
    const known = problem.locations.get(location);
    const pallets = sum(here, (assignment) => assignment.pallets);
    if (!known) violations.push(violationOf('unknown-location', { location }));
    else if (known.blocked) violations.push(violationOf('blocked', { location }));
    else if (pallets > known.capacity + TOLERANCE)
      violations.push(violationOf('capacity', { location, pallets, capacity: known.capacity }));
  }

  const [moves, limit] = [countMoves(problem, stands), problem.settings.max_moves];
  if (moves > limit) violations.push(violationOf('max-moves', { moves, limit }));

  const values = objectivesOf(problem, stands.values());
  for (const name of OBJECTIVES)
    if (!agrees(plan[name], values[name]))
      violations.push(violationOf('objective', { name, stated: plan[name], actual: Number(values[name].toFixed(9)) }));
  return violations;
}

function checkRun({ retailer: { id: retailer, demand_pallets: demand }, run }: Stand): FloorViolation[] {
  const [first, last] = [run[0], run[run.length - 1]];
  const isInOneLane = run.every(({ lane }) => lane === first.lane);
  if (!isInOneLane || last.position - first.position !== run.length - 1) {
    const params = { retailer, run: run.map(({ id }) => id).join(', '), demand };
    return [violationOf(isInOneLane ? 'neighbours' : 'one-lane', params)];
  }
  const params = { retailer, run: first === last ? first.id : `${first.id}–${last.id}`, demand };
  const room = sum(run, capacityOf);
  if (room < demand - TOLERANCE) return [violationOf('run-too-short', { ...params, room })];
  const spare = [last, first].find((end) => room - capacityOf(end) >= demand - TOLERANCE);
  return spare ? [violationOf('run-too-long', { ...params, spare: spare.id })] : [];
}
