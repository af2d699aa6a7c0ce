/** The floor as its editor sees it, and how the walking distances follow from it. */
import { byId, groupBy } from '../../core/collections.ts';
import { refuse } from '../../core/fault.ts';
import { type RowOf, rowsOf, type Tables } from '../../core/tables/declare.ts';
import type { LocationRow, PointRow } from './problem.ts';
import { pointsFor, shapeOf, walkBetween } from './shape.ts';
import { floorClustersTable, floorLocationsTable, floorPointsTable } from './tables.ts';

/** By the names of its tables. */
export type Drawing = {
  floor_clusters: RowOf<typeof floorClustersTable>[];
  floor_locations: LocationRow[];
  floor_points: PointRow[];
};

export const DRAWING_TABLES = [floorClustersTable, floorLocationsTable, floorPointsTable];

const USUAL_CRATE_OFFSET = 3;
/** A typed distance may be rounded to a tenth of a metre. */
const ROUNDING = 0.051;

export const toCentimetres = (metres: number): number => Math.round(metres * 100) / 100;

export const drawingOf = (tables: Tables): Drawing => ({
  floor_clusters: rowsOf(tables, floorClustersTable),
  floor_locations: rowsOf(tables, floorLocationsTable),
  floor_points: rowsOf(tables, floorPointsTable),
});

/** How much further crates are carried than cartons. */
export function crateOffsetOf({ floor_clusters: [first] }: Drawing): number {
  return first ? toCentimetres(first.crate_m - first.carton_m) : USUAL_CRATE_OFFSET;
}

/** With all three distances taken from the drawing, and a row for each cluster that a location names. */
export function measureDistances(drawing: Drawing, crateOffset = crateOffsetOf(drawing)): Drawing {
  if (drawing.floor_locations.length === 0) return drawing;
  const shape = shapeOf(drawing.floor_locations, drawing.floor_points);
  const clusters = byId(drawing.floor_clusters);
  for (const [id, [first]] of groupBy(shape.cells.values(), (cell) => cell.row.cluster)) {
    const carton_m = toCentimetres(walkBetween(pointsFor(shape, first).receiving, first));
    clusters.set(id, { id, carton_m, crate_m: Math.max(0, toCentimetres(carton_m + crateOffset)) });
  }
  return {
    ...drawing,
    floor_clusters: [...clusters.values()],
    floor_locations: drawing.floor_locations.map((row) => {
      const cell = shape.cells.get(row.id);
      return cell ? { ...row, shipping_m: toCentimetres(walkBetween(cell, pointsFor(shape, cell).shipping)) } : row;
    }),
  };
}

/** False if its distances were typed, and differ from those of the drawing. */
export function isMeasured(drawing: Drawing): boolean {
  const { floor_clusters: clusters, floor_locations: locations } = measureDistances(drawing);
  const differences = [
    ...drawing.floor_locations.map((row, at) => row.shipping_m - locations[at].shipping_m),
    ...drawing.floor_clusters.flatMap((row, at) => [
      row.carton_m - clusters[at].carton_m,
      row.crate_m - clusters[at].crate_m,
    ]),
  ];
  return differences.every((difference) => Math.abs(difference) <= ROUNDING);
}

/**
 * Completes the edit that made `after` of `before`: clusters that it emptied go, and the distances follow. Where they
 * were typed, they stay as they are, and only what is new is measured.
 */
export function completeDrawing(before: Drawing, after: Drawing): Drawing {
  const [wasUsed, isUsed] = [before, after].map((each) => new Set(each.floor_locations.map((row) => row.cluster)));
  const kept = after.floor_clusters.filter(({ id }) => isUsed.has(id) || !wasUsed.has(id));
  const fresh = measureDistances({ ...after, floor_clusters: kept }, crateOffsetOf(before));
  if (isMeasured(before)) return fresh;
  const [clusters, locations] = [byId(before.floor_clusters), byId(before.floor_locations)];
  return {
    ...fresh,
    floor_clusters: fresh.floor_clusters.map((row) => clusters.get(row.id) ?? row),
    floor_locations: fresh.floor_locations.map((row) => ({
      ...row,
      shipping_m: (locations.get(row.id) ?? row).shipping_m,
    })),
  };
}

/** Refuses an edit that puts a lane on top of another. */
export function checkClearance(before: Drawing, after: Drawing): void {
  const findCrowded = ({ floor_locations: rows }: Drawing): string[] => {
    if (rows.length === 0) return [];
    const spots = groupBy(rows, (row) => (row.x_m === null ? row.id : `${row.x_m} ${row.y_m}`));
    const stacked = [...spots.values()].flatMap((here) => (here.length > 1 ? here.map((row) => row.lane) : []));
    const near = shapeOf(rows, []).lanes.filter(({ clearance, cells }) => clearance < cells[0].length / 2);
    return [...stacked, ...near.map((lane) => lane.name)];
  };
  const old = findCrowded(before);
  const [lane] = findCrowded(after).filter((name) => !old.includes(name));
  if (lane !== undefined) refuse('floor.fault.overlap', { lane });
}
