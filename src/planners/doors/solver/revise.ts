/** Plans from an earlier plan, leaving alone what has begun or is locked. */
import { leastBy } from '../../../core/collections.ts';
import type { ReviseRequest } from '../../../core/desk.ts';
import type { Result } from '../../../core/planner.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import { adopt, atTime } from '../desk/adopt.ts';
import type { DoorsProblem } from '../model.ts';
import type { DoorsPlan, Marks } from '../plan.ts';
import { isolate, improve } from './auto.ts';
import { Frontier } from './frontier.ts';
import { buildInstance, hasHolds } from './instance.ts';
import { layoutOf } from './layout-of-plan.ts';
import { PARAMETERS } from './parameters.ts';
import { Search } from './search.ts';

const { revise: REVISE } = PARAMETERS;

type Method = (problem: DoorsProblem, context: SolverContext<DoorsPlan>, marks: Marks) => Promise<Outcome>;

export async function revise(
  problem: DoorsProblem,
  { from, goal, now }: ReviseRequest<DoorsPlan>,
  context: SolverContext<DoorsPlan>,
  method: Method,
): Promise<Outcome> {
  const current = adopt(problem, atTime(from, now));
  if (goal === 'afresh') current.trucks = current.trucks.map((stay) => ({ ...stay, edited: undefined }));
  if (goal !== 'add' && goal !== 'rest' && !hasHolds(buildInstance(problem, current)))
    return method(problem, context, current);
  // Plans of several processes are combined by their makespans alone, which would forget what is to stay.
  if (context.worker > 0) return { settled: false };
  if (goal === 'add') context.report({ plans: [current], chosen: 0 });
  else await improve(await startFrom(problem, current, goal === 'rest', context), isolate(context));
  return { settled: true };
}

async function startFrom(
  problem: DoorsProblem,
  plan: DoorsPlan,
  isRest: boolean,
  context: SolverContext<DoorsPlan>,
): Promise<Search> {
  const instance = buildInstance(problem, plan, isRest);
  // The crew of a door that was closed after it had worked goes to another.
  const closed = instance.doors.filter(
    ({ id }, door) => plan.closedDoors?.includes(id) && instance.begun[door].length > 0,
  );
  const staffed = plan.doorsUsed + closed.length;
  const frontier = isRest ? new Frontier(instance, staffed, REVISE.doorCounts) : new Frontier(instance);
  const chooseStaffed = ({ plans }: Result<DoorsPlan>): Result<DoorsPlan> => ({
    plans,
    chosen: Math.max(
      0,
      plans.findLastIndex(({ doorsUsed }) => doorsUsed <= staffed),
    ),
    details: { keepsCrews: true },
  });
  const search = new Search(frontier, context, isRest ? chooseStaffed : undefined);
  const { dock, simulation } = search.annealing;
  for (const point of frontier.points) {
    const layout = layoutOf(instance, plan, point.doors);
    if (!layout) continue;
    dock.load(layout);
    frontier.offer(point, simulation.schedule());
  }
  await search.start();
  if (frontier.points.some(({ best }) => best)) return search;
  // A truck stands at a door through which its own pallets must still come. The last to begin pulls away again.
  const last = leastBy(plan.trucks.filter(({ begun }) => begun).reverse(), ({ start }) => -start);
  const trucks = plan.trucks.map((stay) => (stay === last ? { ...stay, begun: undefined } : stay));
  return startFrom(problem, { ...plan, trucks }, isRest, context);
}
