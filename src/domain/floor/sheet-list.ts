import { nameOf } from '../collections.ts';
import type { SheetEntry } from '../desk.ts';
import { movesTo } from './moves.ts';
import type { FloorPlan } from './plan.ts';
import type { FloorProblem, Location } from './problem.ts';
import { runName } from './runs.ts';
import { type LocationView, viewLayout } from './view.ts';

export const WALL_ID = 'wall';
export const MOVES_ID = 'moves';
export const signId = ({ id }: Location): string => `sign-${id}`;

export const hasSign = ({ location }: LocationView): boolean => location.room > 0;

export function sheetsOf(problem: FloorProblem, plan: FloorPlan): (SheetEntry & { content: string })[] {
  const view = viewLayout(problem, plan);
  const signs = view.locations.filter(hasSign).map(({ location, shares }) => ({
    id: signId(location),
    group: 'floor.sheet.signs' as const,
    name: { key: 'floor.sheet.sign' as const, params: { location: location.id } },
    content: JSON.stringify([
      location.room,
      shares.map(({ stand, pallets }) => [stand.retailer.id, nameOf(stand.retailer), pallets, runName(stand.run)]),
    ]),
  }));
  const whole = (id: typeof WALL_ID | typeof MOVES_ID, content: unknown): SheetEntry & { content: string } => ({
    id,
    group: `floor.sheet.${id}`,
    name: { key: `floor.sheet.${id}` },
    content: JSON.stringify(content),
  });
  const moves = movesTo(problem, view.runs).map(({ retailer, from, to }) => [retailer.id, runName(from), runName(to)]);
  return [
    whole(WALL_ID, [plan.distance, signs.map(({ id, content }) => [id, content])]),
    ...(problem.today.size > 0 ? [whole(MOVES_ID, moves)] : []),
    ...signs,
  ];
}
