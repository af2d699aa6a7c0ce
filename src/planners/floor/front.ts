/** The layouts of a run as one front: which are kept, which is recommended, and what is proven of them. */
import { reportWrongBound, strongestBound } from '../../core/bound.ts';
import { type FrontMeasures, measureFronts } from '../../core/front-measures.ts';
import { ends, maxMinChoice, nonDominated, representatives } from '../../core/front.ts';
import { agrees, type Result, TOLERANCE } from '../../core/planner.ts';
import { type FloorPlan, objectiveVectorOf, OBJECTIVES, type Values } from './plan.ts';
import type { FloorProblem } from './problem.ts';
import { missingPallets } from './rules/unplanned.ts';
import { WEIGHTS } from './tables.ts';

/** What HiGHS has proven. It holds for layouts that place the same retailers, under the same pins. */
export interface Proofs {
  /** No layout is better than these in the one objective. */
  bounds: Partial<Values>;
  /** The plans are the whole front. */
  isExact: boolean;
}

export interface FloorDetails extends Proofs {
  measures: FrontMeasures;
}

export const NO_PROOFS: Proofs = { bounds: {}, isExact: false };

export function detailsOf({ plans, details }: Result): FloorDetails {
  const isEdited = (plans as FloorPlan[]).some(({ edited }) => edited);
  return { ...(details as FloorDetails), ...(isEdited && NO_PROOFS) };
}

export const weightsOf = ({ settings }: FloorProblem): number[] => WEIGHTS.map((name) => settings[name]);

/** Keeps a plan file to about a megabyte. */
const mostLayouts = ({ retailers }: FloorProblem): number =>
  Math.max(25, Math.min(500, Math.floor(20_000 / retailers.size)));

/** `front` if it is small enough; else its ends, the recommended layout, and those that best stand for the rest. */
export function thinFront<Layout extends Values>(problem: FloorProblem, front: Layout[]): Layout[] {
  if (front.length <= mostLayouts(problem)) return front;
  const points = front.map(objectiveVectorOf);
  const first = [...ends(points), maxMinChoice(points, weightsOf(problem))];
  const kept = new Set(representatives(points, first, mostLayouts(problem)));
  return front.filter((_, index) => kept.has(index));
}

/** Whether a front that was said to be complete has a match for each layout that any process found. */
function isWhole(claimed: FloorPlan[], found: FloorPlan[]): boolean {
  const points = claimed.map(objectiveVectorOf);
  const isMatched = (other: readonly number[]): boolean =>
    points.some((point) => point.every((value, at) => value <= other[at] || agrees(value, other[at])));
  if (found.map(objectiveVectorOf).every(isMatched)) return true;
  reportWrongBound('a valid layout lies beyond a front that was proven complete, so the proof was dropped');
  return false;
}

/** Only the layouts that place the most pallets compete. Each result's `details` are at least its `Proofs`. */
export function combine(results: Result<FloorPlan>[], problem: FloorProblem): Result<FloorPlan> {
  const missing = results.map(({ plans }) => missingPallets(problem, plans[0]));
  const fullest = results.filter((_, index) => missing[index] <= Math.min(...missing) + TOLERANCE);
  const front = nonDominated(
    fullest.flatMap((result) => result.plans),
    objectiveVectorOf,
  );
  const plans = thinFront(problem, front);
  const points = plans.map(objectiveVectorOf);
  const proofs: Proofs[] = fullest.map(detailsOf);
  const bounds: Proofs['bounds'] = {};
  for (const name of OBJECTIVES) {
    const sign = name === 'satisfaction' ? -1 : 1;
    const proven = proofs.flatMap((each) => each.bounds[name] ?? []).map((bound) => sign * bound);
    const strongest = strongestBound(proven, Math.min(...front.map((plan) => sign * plan[name])));
    if (strongest !== null) bounds[name] = sign * strongest;
  }
  const isExact = plans === front && fullest.some((result, at) => proofs[at].isExact && isWhole(result.plans, front));
  const details: FloorDetails = { isExact, bounds, measures: measureFronts([points])[0] };
  return { plans, chosen: maxMinChoice(points, weightsOf(problem)), details };
}
