/** Plans again from an earlier plan, around what must stay as it is. */
import type { Revise, ReviseRequest } from '../../../core/desk.ts';
import { Random } from '../../../toolkit/random.ts';
import type { Outcome, Solver, SolverContext } from '../../../toolkit/solver.ts';
import { carryOver } from '../desk/carry-over.ts';
import { ordersOn, type TruckRoutes, unplannedEntry, withTrucks } from '../desk/routes.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { compile, type Instance } from '../rules/instance.ts';
import { withLocks } from '../rules/locks.ts';
import { isBetter } from '../rules/score.ts';
import { beside, byTruck } from '../rules/trucks.ts';
import { explainUnplanned } from '../rules/unplanned.ts';
import { solveAuto } from './auto.ts';
import { DirectShipping } from './direct.ts';
import { type IndexedPlan, indexedPlanOf } from './indexed-plan.ts';
import { PARAMETERS } from './parameters.ts';
import { withoutIdleChanges } from './revise-churn.ts';
import { type Scope, scopeOf } from './revise-scope.ts';
import type { Start } from './run.ts';
import { Annealing } from './search/annealing.ts';
import { indexedTourOf, PlanWriter } from './to-plan.ts';

const REVISE = PARAMETERS.revise;

type Context = SolverContext<MilkrunPlan>;

/** `solve` is the method that was asked for. The papers' methods know no locks, so with any, `auto` stands in for them. */
export async function revise(
  problem: MilkrunProblem,
  request: ReviseRequest<MilkrunPlan>,
  context: Context,
  solve: Solver<MilkrunProblem, MilkrunPlan>,
): Promise<Outcome> {
  const scope = scopeOf(problem, request);
  const direct = new DirectShipping(problem);
  const report = (trucks: TruckRoutes[], bounded?: MilkrunPlan): void => {
    const plan = assemble(problem, scope, trucks);
    const left = new Set(plan.unplanned.map(({ order }) => order));
    const planned = new Set([...problem.orders.values()].filter((order) => !left.has(order.id)));
    // A search of the whole day knows the baseline and the bound at least as well.
    const { directCost, directProven, plannedDirectCost } = bounded ?? direct.costs(planned);
    const isProven = bounded !== undefined && bounded.lowerBound === bounded.cost;
    const lowerBound = isProven ? plan.cost : (bounded?.lowerBound ?? null);
    context.report({ plans: [{ ...plan, directCost, directProven, plannedDirectCost, lowerBound }], chosen: 0 });
  };

  const isFromScratch = request.goal === 'again' || request.goal === 'afresh';
  const isWholeDay =
    isFromScratch &&
    scope.locked.size === 0 &&
    scope.open.orders.size === problem.orders.size &&
    !scope.plan.outOfService?.length &&
    scope.plan.notBefore === undefined;
  if (!isWholeDay && !direct.costs(new Set()).directProven) await direct.prove(context.budget.part(REVISE.directShare));

  const hasTrucks = [...scope.open.vehicleTypes.values()].some((type) => type.count > 0);
  if (scope.open.orders.size === 0 || !hasTrucks) {
    report([]);
    return { settled: true };
  }
  if (!isFromScratch) return improve(scope, request.goal, context, direct, report);
  const reporting: Context = {
    ...context,
    report: ({ plans, chosen }) => report(byTruck(plans[chosen].routes), isWholeDay ? plans[chosen] : undefined),
  };
  if (scope.locked.size === 0) return solve(scope.open, reporting);
  const instance = compile(scope.open);
  return solveAuto(
    scope.open,
    reporting,
    lockedStart(instance, indexedPlanFrom(scope.open, instance, scope.start), scope.locked),
  );
}

function indexedPlanFrom(problem: MilkrunProblem, instance: Instance, trucks: TruckRoutes[]): IndexedPlan {
  return indexedPlanOf(
    instance,
    trucks.flatMap((truck) => indexedTourOf(instance, truck, problem) ?? []),
  );
}

/** The orders `ids` are locked on the trucks that they have in the plan. */
function lockedStart(open: Instance, { tours }: IndexedPlan, ids: ReadonlySet<string>): Start {
  const instance = withLocks(
    open,
    tours.map(({ typeIndex, orders }) => ({
      typeIndex,
      orders: orders.filter((order) => ids.has(open.orders[order].id)),
    })),
  );
  return { instance, plan: indexedPlanOf(instance, tours) };
}

/** First fits in what has no truck and moves nothing else. Unless the goal is only that, it then looks further. */
function improve(
  { open, start, locked }: Scope,
  goal: Revise['goal'],
  context: Context,
  direct: DirectShipping,
  report: (trucks: TruckRoutes[]) => void,
): Outcome {
  const instance = compile(open);
  const writer = new PlanWriter(open, instance, direct);
  const trucksIn = (indexed: IndexedPlan): TruckRoutes[] => byTruck(writer.routesOf(indexed));
  function search(
    from: IndexedPlan,
    ids: ReadonlySet<string>,
    share: number,
    onBetter: (trucks: TruckRoutes[]) => void,
  ): IndexedPlan {
    const tied = lockedStart(instance, from, ids);
    const budget = context.budget.part(
      share,
      REVISE.iterationsPerPair * (instance.orders.length - ids.size) * instance.orders.length,
    );
    let [reported, reportedAt] = [tied.plan, 0];
    const best = new Annealing(tied.instance, new Random(context.seed, context.worker)).improve(
      tied.plan,
      budget,
      (indexed) => {
        if (!isBetter(indexed, reported) || Date.now() < reportedAt + REVISE.msBetweenReports) return;
        onBetter(trucksIn(indexed));
        [reported, reportedAt] = [indexed, Date.now()];
      },
    );
    onBetter(trucksIn(best));
    return best;
  }

  report(start);
  const asItIs = indexedPlanFrom(open, instance, start);
  const fitted = search(
    asItIs,
    new Set(start.flat().flatMap(ordersOn)),
    goal === 'add' ? 1 : REVISE.fittingShare,
    report,
  );
  if (goal === 'add') return { settled: false };
  const leastChanged = trucksIn(fitted);
  search(fitted, locked, 1, (trucks) =>
    report(goal === 'rest' ? withoutIdleChanges(open, leastChanged, trucks) : trucks),
  );
  return { settled: false };
}

function assemble(problem: MilkrunProblem, scope: Scope, found: TruckRoutes[]): MilkrunPlan {
  const { plan, frozen, loose, today, tied } = scope;
  const trucks = [...frozen, ...carryOver(beside(problem, frozen.flat()), plan, loose, found)];
  const held = plan.unplanned.filter((entry) => entry.held);
  const heldForCouriers = plan.skipped?.filter((entry) => entry.held) ?? [];
  const settled = new Set([
    ...trucks.flat().flatMap(ordersOn),
    ...[...held, ...heldForCouriers].map(({ order }) => order),
  ]);
  const left = [...problem.orders.values()].filter((order) => !settled.has(order.id));
  const open = found.flat();
  const unplanned = left
    .filter((order) => order.skip_cost === null)
    .map((order) => unplannedEntry(order.id, tied.get(order.id) ?? explainUnplanned(today, order, open)));
  const skipped = left.flatMap(({ id, skip_cost }) => (skip_cost === null ? [] : { order: id, cost: skip_cost }));
  return withTrucks(problem, plan, trucks, {
    unplanned: [...held, ...unplanned],
    skipped: [...heldForCouriers, ...skipped],
  });
}
