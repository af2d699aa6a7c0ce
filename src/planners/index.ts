import { refuse } from '../core/fault.ts';
import type { Planner } from '../core/planner.ts';
import { doors } from './doors/planner.ts';
import { floor } from './floor/planner.ts';
import { milkrun } from './milkrun/planner.ts';
import { network } from './network/planner.ts';
import { picking } from './picking/planner.ts';

export const allPlanners: readonly Planner[] = [milkrun, picking, doors, floor, network];

export const dailyPlanners = allPlanners.filter((planner) => planner.scope === 'day');

/** The input of all daily planners together. */
export const wholeDay: Pick<Planner, 'name' | 'tables'> = {
  name: 'day',
  tables: [...new Set(dailyPlanners.flatMap((planner) => planner.tables))],
};

export function plannerNamed(name: string): Planner {
  const known = allPlanners.map((planner) => planner.name).join(', ');
  return allPlanners.find((planner) => planner.name === name) ?? refuse('fault.unknownPlanner', { name, known });
}
