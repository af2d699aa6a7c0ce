import { expect, test } from 'vitest';
import {
  addLane,
  drawGrid,
  moveLane,
  movePoint,
  paint,
  resizeLane,
  turnLane,
} from '../../../src/planners/floor/drawing-edits.ts';
import {
  checkClearance,
  completeDrawing,
  drawingOf,
  isMeasured,
  measureDistances,
} from '../../../src/planners/floor/drawing.ts';
import { locateRows, shapeOf } from '../../../src/planners/floor/shape.ts';
import { caseTables, faultsOf } from '../../support/files.ts';

const empty = drawingOf({});
const drawn = completeDrawing(
  empty,
  drawGrid(empty, { lanes: 3, positions: 9, capacity: 10, clusterSize: 3, pitch: 4, spacing: 7 }),
);
const lanesOf = (drawing) => shapeOf(drawing.floor_locations, drawing.floor_points).lanes;
const find = (rows, id) => rows.find((row) => row.id === id);
const [laneA, , laneC] = lanesOf(drawn);

test('three lanes of nine are the floor of floor-27, with all its distances', async () => {
  expect(drawn).toEqual(drawingOf(await caseTables('floor-27')));
});

test('a floor without coordinates is laid out from lane and position, as is one with all at one spot', () => {
  for (const value of [null, 0])
    expect(locateRows(drawn.floor_locations.map((row) => ({ ...row, x_m: value, y_m: value })).toReversed())).toEqual(
      drawn.floor_locations,
    );
});

test('the distances follow a point and a lane', () => {
  const next = completeDrawing(drawn, movePoint(drawn, 'IN', { x: 0, y: 0 }));
  expect(find(next.floor_clusters, 'B-2')).toEqual({ id: 'B-2', carton_m: 16 + 12, crate_m: 31 });
  // The shipping point stays at (20, 0).
  const moved = completeDrawing(next, moveLane(next, laneA, { x: 6, y: 3 }));
  expect(find(moved.floor_locations, 'A02')).toMatchObject({ x_m: 10, y_m: 3, shipping_m: 13 });
});

test('typed distances outlast every edit, until they are measured', () => {
  const typed = paint(drawn, new Set(['A01']), { shipping_m: 99 });
  expect([isMeasured(drawn), isMeasured(typed), isMeasured(measureDistances(typed))]).toEqual([true, false, true]);
  const longer = completeDrawing(typed, resizeLane(typed, laneA, 10));
  // The shipping point is now mid-wall at 22, but only the new location knows.
  expect(['A01', 'A02', 'A10'].map((id) => find(longer.floor_locations, id).shipping_m)).toEqual([99, 17, 18 + 5]);
  expect(find(longer.floor_clusters, 'A-4').carton_m).toBe(40 + 7);
});

test('a cluster goes with its last location', () => {
  const ids = (drawing) =>
    completeDrawing(drawn, drawing).floor_clusters.flatMap(({ id }) => (id[0] === 'A' ? id : []));
  expect(ids(resizeLane(drawn, laneA, 4))).toEqual(['A-1', 'A-2']);
  expect(ids(paint(drawn, new Set(['A04', 'A05', 'A06']), { cluster: 'A-1' }))).toEqual(['A-1', 'A-3']);
});

test('a new or turned lane keeps clear of the others, and none may be put on another', () => {
  expect(find(addLane(drawn, laneC).floor_locations, 'D09')).toMatchObject({ x_m: 36, y_m: 26, cluster: 'D-3' });
  expect(find(turnLane(drawn, laneA).floor_locations, 'A02')).toMatchObject({ x_m: 43, y_m: 16 });
  for (const y of [12, 11])
    expect(faultsOf(() => checkClearance(drawn, moveLane(drawn, laneA, { x: 4, y })))).toEqual([
      'Lane A would lie on top of another lane.',
    ]);
});
