/** A handful of a front's layouts that really differ. */
import { ends, representatives, scalerFor } from '../../core/front.ts';
import { objectiveVectorOf, type Objective, OBJECTIVES, type Values } from './plan.ts';

export interface Shortlisted {
  index: number;
  role: Objective | 'recommended' | 'between';
}

const MOST = 5;
/** In at least one objective, as a share of the front's range. */
const LEAST_DIFFERENCE = 0.12;

/** The recommended one, the best in each objective, and what lies furthest from those. */
export function shortlist(plans: readonly Values[], recommended: number): Shortlisted[] {
  const points = plans.map(objectiveVectorOf);
  const scaled = points.map(scalerFor(points));
  const picks: Shortlisted[] = [{ index: recommended, role: 'recommended' }];
  ends(points).forEach((index, objective) => {
    const gains = picks.map((pick) => scaled[pick.index][objective] - scaled[index][objective]);
    if (Math.min(...gains) > 0.001) picks.push({ index, role: OBJECTIVES[objective] });
  });
  const taken = picks.map(({ index }) => index);
  const others = representatives(points, taken, MOST, LEAST_DIFFERENCE).slice(taken.length);
  return [...picks, ...others.map((index): Shortlisted => ({ index, role: 'between' }))];
}
