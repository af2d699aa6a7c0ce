/** Plans again from an earlier plan, around what must stay as it is. */
import type { Revise, Revision } from '../../domain/desk.ts';
import { carryOver } from '../../domain/milkrun/desk/carry-over.ts';
import { ordersOn, unplannedEntry, withRoutes } from '../../domain/milkrun/desk/routes.ts';
import type { MilkrunProblem } from '../../domain/milkrun/model.ts';
import type { MilkrunPlan, Route } from '../../domain/milkrun/plan.ts';
import { explainUnplanned } from '../../domain/milkrun/unplanned.ts';
import { Random } from '../toolkit/random.ts';
import type { Outcome, Solver, SolverContext } from '../toolkit/solver.ts';
import { DirectShipping } from './direct.ts';
import { type Draft, draftOf, isBetter } from './draft.ts';
import { compile } from './instance.ts';
import { withoutIdleChanges } from './replan-churn.ts';
import { draftRouteOf, type Scope, scopeOf } from './replan-scope.ts';
import { Annealing } from './search/annealing.ts';
import { PlanWriter } from './to-plan.ts';

const MS_BETWEEN_REPORTS = 200;
/** For each order that is free to move, and for each order in the search. */
const ITERATIONS_A_PAIR = 200;
const SHARE_FOR_BASELINE = 0.1;
const SHARE_FOR_FITTING = 0.2;

type Context = SolverContext<MilkrunPlan>;

/** `solve` is the method that was asked for. It does the work when no order is tied to a truck. */
export async function replan(
  problem: MilkrunProblem,
  revision: Revision<MilkrunPlan>,
  context: Context,
  solve: Solver<MilkrunProblem, MilkrunPlan>,
): Promise<Outcome> {
  const scope = scopeOf(problem, revision);
  const direct = new DirectShipping(problem);
  const report = (routes: Route[], bounded?: MilkrunPlan): void => {
    const plan = assemble(problem, scope, routes);
    const carried = new Set(plan.routes.flatMap(ordersOn));
    const planned = new Set([...problem.orders.values()].filter((order) => carried.has(order.id)));
    // A search of the whole day knows the baseline and the bound at least as well.
    const { directCost, directProven, plannedDirectCost } = bounded ?? direct.costs(planned);
    const isProven = bounded !== undefined && bounded.lowerBound === bounded.cost;
    const lowerBound = isProven ? plan.cost : (bounded?.lowerBound ?? null);
    context.report({ plans: [{ ...plan, directCost, directProven, plannedDirectCost, lowerBound }], chosen: 0 });
  };

  const isFromScratch = (revision.goal === 'again' || revision.goal === 'afresh') && scope.pinned.size === 0;
  const isWholeDay =
    isFromScratch &&
    scope.open.orders.size === problem.orders.size &&
    !scope.plan.outOfService?.length &&
    scope.plan.notBefore === undefined;
  if (!isWholeDay && !direct.costs(new Set()).directProven) await direct.prove(context.budget.part(SHARE_FOR_BASELINE));

  const hasTrucks = [...scope.open.trucks.values()].some((truck) => truck.count > 0);
  if (scope.open.orders.size === 0 || !hasTrucks) {
    report([]);
    return { settled: true };
  }
  if (!isFromScratch) return improve(scope, revision.goal, context, direct, report);
  return solve(scope.open, {
    ...context,
    report: ({ plans, chosen }) => report(plans[chosen].routes, isWholeDay ? plans[chosen] : undefined),
  });
}

/** First fits in what has no truck and moves nothing else. Unless the goal is only that, it then looks further. */
function improve(
  { open, start, pinned }: Scope,
  goal: Revise['goal'],
  context: Context,
  direct: DirectShipping,
  report: (routes: Route[]) => void,
): Outcome {
  const instance = compile(open);
  const writer = new PlanWriter(open, instance, direct);
  const routesOf = (draft: Draft): Route[] => writer.routesOf(draft);
  function search(from: Draft, pins: ReadonlySet<string>, share: number, onBetter: (routes: Route[]) => void): Draft {
    const indices = new Set(instance.orders.flatMap((order, index) => (pins.has(order.id) ? index : [])));
    const budget = context.budget.part(
      share,
      ITERATIONS_A_PAIR * (instance.orders.length - indices.size) * instance.orders.length,
    );
    let [reported, reportedAt] = [from, 0];
    const best = new Annealing(instance, new Random(context.seed, context.worker), indices).improve(
      from,
      budget,
      (draft) => {
        if (!isBetter(draft, reported) || Date.now() < reportedAt + MS_BETWEEN_REPORTS) return;
        onBetter(routesOf(draft));
        [reported, reportedAt] = [draft, Date.now()];
      },
    );
    onBetter(routesOf(best));
    return best;
  }

  report(start);
  const asItIs = draftOf(
    instance,
    start.flatMap((route) => draftRouteOf(instance, route) ?? []),
  );
  const fitted = search(asItIs, new Set(start.flatMap(ordersOn)), goal === 'add' ? 1 : SHARE_FOR_FITTING, report);
  if (goal === 'add') return { settled: false };
  const leastChanged = routesOf(fitted);
  search(fitted, pinned, 1, (routes) =>
    report(goal === 'rest' ? withoutIdleChanges(open, leastChanged, routes) : routes),
  );
  return { settled: false };
}

function assemble(problem: MilkrunProblem, { plan, frozen, loose, today }: Scope, found: Route[]): MilkrunPlan {
  const routes = [...frozen, ...carryOver(problem, plan, loose, found)];
  const held = plan.unplanned.filter((entry) => entry.held);
  const settled = new Set([...routes.flatMap(ordersOn), ...held.map((entry) => entry.order)]);
  const left = [...problem.orders.values()].filter((order) => !settled.has(order.id));
  return withRoutes(plan, routes, [
    ...held,
    ...left.map((order) => unplannedEntry(order.id, explainUnplanned(today, order))),
  ]);
}
