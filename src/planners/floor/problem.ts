import { byId, groupBy, lookUp } from '../../core/collections.ts';
import { refuse } from '../../core/fault.ts';
import { type Row, type RowOf, rowsOf, type Tables, type Values } from '../../core/tables/declare.ts';
import { readSettings } from '../../core/tables/settings.ts';
import {
  currentLayoutTable,
  floorClustersTable,
  floorLocationsTable,
  floorPointsTable,
  floorSettings,
  NEUTRAL_SCORE,
  retailersTable,
} from './tables.ts';

export type LocationRow = RowOf<typeof floorLocationsTable>;
export type PointRow = RowOf<typeof floorPointsTable>;

export interface Location extends LocationRow {
  /** Its place in the problem's `sequence`. */
  index: number;
  /** The pallets that it holds: none if it is blocked. */
  room: number;
  /** The location before it in `sequence` is its neighbour. */
  followsOn: boolean;
}

export interface Retailer extends RowOf<typeof retailersTable> {
  index: number;
  /** By the location's index. */
  scores: Float64Array;
}

/** Each retailer's locations, in the order of `sequence`, by its id. */
export type Runs = ReadonlyMap<string, readonly Location[]>;

export interface FloorProblem {
  settings: Values<typeof floorSettings>;
  retailers: Map<string, Retailer>;
  locations: Map<string, Location>;
  /** Lane after lane, each by position. */
  sequence: Location[];
  /** The walk for one visit, by cluster. */
  visitMetres: Map<string, number>;
  points: PointRow[];
  /** As recorded, so it may break any rule. */
  today: Runs;
  /** As they were given. The checker works from these, and not from what is derived above. */
  rows: {
    clusters: RowOf<typeof floorClustersTable>[];
    today: RowOf<typeof currentLayoutTable>[];
    preferences: readonly Row[];
  };
}

export const SIZE_LIMITS = { retailers: 1500, floor_locations: 3000 };

export function buildProblem(tables: Tables): FloorProblem {
  for (const [table, limit] of Object.entries(SIZE_LIMITS)) {
    const count = (tables[table] ?? refuse('fault.missingTable', { table })).length;
    if (count > limit) refuse('floor.fault.tooMany', { table, count, limit });
  }
  const settings = readSettings(tables, floorSettings);
  const sequence = buildSequence(rowsOf(tables, floorLocationsTable));
  const locations = byId(sequence);
  const retailers = byId(
    rowsOf(tables, retailersTable).map((row, index) => ({
      ...row,
      index,
      scores: new Float64Array(sequence.length).fill(NEUTRAL_SCORE),
    })),
  );
  const rows = {
    clusters: rowsOf(tables, floorClustersTable),
    today: rowsOf(tables, currentLayoutTable),
    preferences: tables.preferences ?? [],
  };
  for (const { retailer, location, score } of rows.preferences)
    lookUp(retailers, retailer as string).scores[lookUp(locations, location as string).index] = score as number;

  const share = settings.crate_share;
  const visits = rows.clusters.map(
    ({ id, carton_m, crate_m }) => [id, carton_m * (1 - share) + crate_m * share] as const,
  );
  return {
    settings,
    retailers,
    locations,
    sequence,
    visitMetres: new Map(visits),
    points: rowsOf(tables, floorPointsTable),
    today: runsOf({ retailers, locations }, rows.today),
    rows,
  };
}

/** Pairs that name an unknown retailer or location are left out. */
export function runsOf(
  { retailers, locations }: Pick<FloorProblem, 'retailers' | 'locations'>,
  pairs: readonly { retailer: string; location: string }[],
): Map<string, Location[]> {
  const known = pairs.filter(({ retailer, location }) => retailers.has(retailer) && locations.has(location));
  return new Map(
    [...groupBy(known, (pair) => pair.retailer)].map(([retailer, own]) => [
      retailer,
      [...new Set(own.map((pair) => lookUp(locations, pair.location)))].sort((one, other) => one.index - other.index),
    ]),
  );
}

const laneOrder = new Intl.Collator('en', { numeric: true });
/** Z comes before AA. */
const sortName = (lane: string): string => (/^[A-Z]$/.test(lane) ? ` ${lane}` : lane);

/** The lanes by name, each by position. */
export function lanesOf<Row extends LocationRow>(rows: readonly Row[]): Row[][] {
  return [...groupBy(rows, (row) => row.lane)]
    .sort(([one], [other]) => laneOrder.compare(sortName(one), sortName(other)))
    .map(([, lane]) => lane.sort((one, other) => one.position - other.position));
}

function buildSequence(rows: LocationRow[]): Location[] {
  return lanesOf(rows)
    .flat()
    .map((row, index, all) => {
      const { id, lane, position } = row;
      const before = all[index - 1]?.lane === lane ? all[index - 1] : undefined;
      if (before?.position === position)
        refuse('floor.fault.samePosition', { one: before.id, other: id, lane, position });
      return { ...row, index, room: row.blocked ? 0 : row.capacity, followsOn: before?.position === position - 1 };
    });
}
