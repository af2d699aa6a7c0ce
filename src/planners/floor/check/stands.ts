/** Where a plan puts each retailer, and who has moved. */
import { groupBy } from '../../../core/collections.ts';
import type { RowOf } from '../../../core/tables/declare.ts';
import type { Assignment } from '../plan.ts';
import type { FloorProblem, LocationRow } from '../problem.ts';
import type { retailersTable } from '../tables.ts';

export interface Stand {
  retailer: RowOf<typeof retailersTable>;
  /** By position within a lane. It may break any rule. */
  run: LocationRow[];
}

export const capacityOf = ({ blocked, capacity }: LocationRow): number => (blocked ? 0 : capacity);

/** By retailer. What the tables do not know is left out. */
export function standsOf(
  { retailers, locations }: FloorProblem,
  byRetailer: Map<string, Assignment[]>,
): Map<string, Stand> {
  const stands = new Map<string, Stand>();
  for (const [id, own] of byRetailer) {
    const retailer = retailers.get(id);
    const run = [...new Set(own.map(({ location }) => locations.get(location)))].filter((each) => each !== undefined);
    // The order of the lanes shows only in a message.
    run.sort((one, other) => (one.lane === other.lane ? one.position - other.position : one.index - other.index));
    if (retailer && run.length > 0) stands.set(id, { retailer, run });
  }
  return stands;
}

/** One that has no place today, or none in the plan, has not moved. */
export function countMoves({ rows, locations }: FloorProblem, stands: Map<string, Stand>): number {
  const today = rows.today.filter(({ location }) => locations.has(location));
  let moves = 0;
  for (const [retailer, own] of groupBy(today, (row) => row.retailer)) {
    const before = new Set(own.map(({ location }) => location));
    const run = stands.get(retailer)?.run;
    if (run && (run.length !== before.size || run.some(({ id }) => !before.has(id)))) moves++;
  }
  return moves;
}
