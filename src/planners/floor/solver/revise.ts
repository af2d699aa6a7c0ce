/** Plans around what an earlier plan has settled. */
import type { ReviseRequest } from '../../../core/desk.ts';
import type { Outcome } from '../../../toolkit/solver.ts';
import { floorEditing } from '../desk/index.ts';
import { NO_PROOFS } from '../front.ts';
import type { FloorPlan } from '../plan.ts';
import { type FloorProblem, runsOf } from '../problem.ts';
import { Instance } from './instance.ts';
import { Layout } from './layout.ts';
import type { FloorContext } from './run.ts';

/**
 * Pinned retailers stay; with the goal `add`, all do. Of those that do not fit together, the one pinned last stays,
 * and the others are planned like anyone else.
 */
export function reviseFloor(
  problem: FloorProblem,
  { goal, from }: ReviseRequest<FloorPlan>,
  context: FloorContext,
  solve: (problem: FloorProblem, context: FloorContext) => Promise<Outcome>,
): Promise<Outcome> {
  const { assignments, pinned = [] } = floorEditing.adopt(problem, from);
  const runs = runsOf(problem, assignments);
  const earlier = new Map([...runs].map(([id, run]) => [id, run[0].index]));
  const layout = new Layout(new Instance(problem));
  const { instance } = layout;
  const numbers = new Map(instance.members.map(({ id }, retailer) => [id, retailer]));
  const staying = new Set<string>();
  for (const id of new Set([...pinned.toReversed(), ...(goal === 'add' ? runs.keys() : [])])) {
    const [retailer, first] = [numbers.get(id), earlier.get(id)];
    if (retailer === undefined || first === undefined) continue;
    const isAllowed = pinned.includes(id) || !instance.movesTo(retailer, first) || layout.moves < instance.mostMoves;
    if (isAllowed && layout.placeIfRoom(retailer, first)) staying.add(id);
  }
  const fixed = new Map([...runs].filter(([id]) => staying.has(id)));
  const givens = { fixed, pinned: pinned.filter((id) => staying.has(id)) };
  // What is proven with unpinned retailers held in place says nothing of layouts that move them.
  const report: FloorContext['report'] = (result) =>
    context.report(fixed.size > givens.pinned.length ? { ...result, details: NO_PROOFS } : result);
  return solve(problem, { ...context, earlier, givens, report });
}
