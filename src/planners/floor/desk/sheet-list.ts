import type { SheetEntry } from '../../../core/desk.ts';
import type { FloorPlan } from '../plan.ts';
import type { FloorProblem, Location } from '../problem.ts';
import { type LocationView, viewLayout } from '../view.ts';

export const WALL_ID = 'wall';
export const MOVES_ID = 'moves';
export const signId = ({ id }: Location): string => `sign-${id}`;

export const hasSign = ({ location }: LocationView): boolean => location.room > 0;

export function sheetsOf(problem: FloorProblem, plan: FloorPlan): SheetEntry[] {
  const signs = viewLayout(problem, plan)
    .locations.filter(hasSign)
    .map(({ location }): SheetEntry => ({
      id: signId(location),
      group: 'floor.sheet.signs',
      name: { key: 'floor.sheet.sign', params: { location: location.id } },
    }));
  const whole = (id: typeof WALL_ID | typeof MOVES_ID): SheetEntry => ({
    id,
    group: `floor.sheet.${id}`,
    name: { key: `floor.sheet.${id}` },
  });
  return [whole(WALL_ID), ...(problem.today.size > 0 ? [whole(MOVES_ID)] : []), ...signs];
}
