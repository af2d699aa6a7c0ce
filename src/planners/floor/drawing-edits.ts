/** What the editor does to a drawing. `completeDrawing` then brings the distances in line. */
import { range } from '../../core/collections.ts';
import { refuse } from '../../core/fault.ts';
import { orderLetter } from '../../core/palette.ts';
import { type Drawing, toCentimetres } from './drawing.ts';
import { type LocationRow, type PointRow, SIZE_LIMITS } from './problem.ts';
import { type Lane, locateRows, shapeOf, type Spot, USUAL_SPACING } from './shape.ts';

export interface Grid {
  lanes: number;
  positions: number;
  capacity: number;
  /** Locations in each cluster. */
  clusterSize: number;
  /** Metres between positions, and between lanes. */
  pitch: number;
  spacing: number;
}

const at = ({ x, y }: Spot): Pick<PointRow, 'x_m' | 'y_m'> => ({ x_m: toCentimetres(x), y_m: toCentimetres(y) });

/** The first of `nameOf(from)`, `nameOf(from + 1)`, … that is not taken. */
function freeName(taken: Iterable<string>, nameOf: (number: number) => string, from = 1): string {
  const names = new Set(taken);
  let number = from;
  while (names.has(nameOf(number))) number++;
  return nameOf(number);
}

export function freeClusterName({ floor_clusters, floor_locations }: Drawing, lane: string): string {
  const taken = [...floor_clusters.map(({ id }) => id), ...floor_locations.map(({ cluster }) => cluster)];
  return freeName(taken, (number) => `${lane}-${number}`);
}

function withLocations(drawing: Drawing, rows: LocationRow[]): Drawing {
  const [count, limit] = [rows.length, SIZE_LIMITS.floor_locations];
  if (count > limit) refuse('floor.fault.tooMany', { table: 'floor_locations', count, limit });
  return { ...drawing, floor_locations: rows };
}

/** Adds locations to a lane, with `first` as the first of them. */
function extendLane(
  drawing: Drawing,
  first: Omit<LocationRow, 'id' | 'shipping_m' | 'blocked'> & { x_m: number; y_m: number },
  count: number,
  step: Spot,
  clusterSize: number,
): Drawing {
  const rows: LocationRow[] = locateRows(drawing.floor_locations);
  let { cluster } = first;
  for (const offset of range(count)) {
    if (rows.filter((row) => row.cluster === cluster).length >= clusterSize)
      cluster = freeClusterName({ ...drawing, floor_locations: rows }, first.lane);
    const position = first.position + offset;
    const plain = `${first.lane}${/\d$/.test(first.lane) ? '-' : ''}${String(position).padStart(2, '0')}`;
    const id = freeName(
      rows.map((row) => row.id),
      (number) => (number > 1 ? `${plain}.${number}` : plain),
    );
    const spot = at({ x: first.x_m + offset * step.x, y: first.y_m + offset * step.y });
    rows.push({ ...first, ...spot, id, position, cluster, shipping_m: 0, blocked: false });
  }
  return withLocations(drawing, rows);
}

/** For a drawing that has no locations. */
export function drawGrid(drawing: Drawing, { lanes, positions, capacity, clusterSize, pitch, spacing }: Grid): Drawing {
  const [count, limit] = [lanes * positions, SIZE_LIMITS.floor_locations];
  if (count > limit) refuse('floor.fault.tooMany', { table: 'floor_locations', count, limit });
  return range(lanes).reduce((drawn, index) => {
    const lane = orderLetter(index);
    const first = { lane, position: 1, cluster: freeClusterName(drawn, lane), capacity };
    return extendLane(
      drawn,
      { ...first, ...at({ x: pitch, y: 1.25 * pitch + index * spacing }) },
      positions,
      { x: pitch, y: 0 },
      clusterSize,
    );
  }, drawing);
}

const clusterSizeOf = ({ cells }: Lane): number =>
  cells.filter(({ row }) => row.cluster === cells[0].row.cluster).length;

/** One like `model`, beyond all the others. */
export function addLane(drawing: Drawing, model: Lane): Drawing {
  const { cells: all } = shapeOf(drawing.floor_locations, []);
  const [{ row, x, y, isUpright }] = model.cells;
  const lane = freeName(
    drawing.floor_locations.map((each) => each.lane),
    orderLetter,
    0,
  );
  const gap = model.clearance < 2 * USUAL_SPACING ? Math.max(model.clearance, model.cells[0].length) : USUAL_SPACING;
  const beyond = (axis: keyof Spot): number => Math.max(...[...all.values()].map((cell) => cell[axis])) + gap;
  const spot = at(isUpright ? { x: beyond('x'), y } : { x, y: beyond('y') });
  const first = { lane, position: 1, cluster: freeClusterName(drawing, lane), capacity: row.capacity, ...spot };
  return extendLane(drawing, first, model.cells.length, model.step, clusterSizeOf(model));
}

/** Adds or drops locations at its far end. With none left, the lane is gone. */
export function resizeLane(drawing: Drawing, lane: Lane, count: number): Drawing {
  const { cells, step } = lane;
  const dropped = new Set(cells.slice(count).map(({ row }) => row.id));
  if (count <= cells.length)
    return withLocations(
      drawing,
      locateRows(drawing.floor_locations).filter(({ id }) => !dropped.has(id)),
    );
  const { row, x, y } = cells[cells.length - 1];
  const first = { ...row, position: row.position + 1, ...at({ x: x + step.x, y: y + step.y }) };
  return extendLane(drawing, first, count - cells.length, step, clusterSizeOf(lane));
}

/** `place` takes each location's offset from the lane's first to its new spot. */
function placeLane(drawing: Drawing, { name, cells: [first] }: Lane, place: (offset: Spot) => Spot): Drawing {
  const rows = locateRows(drawing.floor_locations).map((row) =>
    row.lane === name ? { ...row, ...at(place({ x: row.x_m - first.x, y: row.y_m - first.y })) } : row,
  );
  return withLocations(drawing, rows);
}

/** `to` is where its first location goes. */
export const moveLane = (drawing: Drawing, lane: Lane, to: Spot): Drawing =>
  placeLane(drawing, lane, ({ x, y }) => ({ x: to.x + x, y: to.y + y }));

export function setPitch(drawing: Drawing, lane: Lane, pitch: number): Drawing {
  const [first] = lane.cells;
  const factor = pitch / first.length;
  return placeLane(drawing, lane, ({ x, y }) => ({ x: first.x + factor * x, y: first.y + factor * y }));
}

/** A quarter turn about its first location. Where that would cross another lane, it goes beside them all. */
export function turnLane(drawing: Drawing, lane: Lane): Drawing {
  const [first] = lane.cells;
  const others = locateRows(drawing.floor_locations).filter((row) => row.lane !== lane.name);
  const ends = lane.cells.map(({ x, y }) => ({ x: first.x + y - first.y, y: first.y + x - first.x }));
  const isClear = others.every((row) =>
    ends.every(({ x, y }) => Math.max(Math.abs(row.x_m - x), Math.abs(row.y_m - y)) >= first.length),
  );
  const [xs, ys] = [others.map((row) => row.x_m), others.map((row) => row.y_m)];
  const aside = first.isUpright
    ? { x: Math.min(...xs), y: Math.max(...ys) + USUAL_SPACING }
    : { x: Math.max(...xs) + USUAL_SPACING, y: Math.min(...ys) };
  const origin = isClear ? first : aside;
  return placeLane(drawing, lane, ({ x, y }) => ({ x: origin.x + y, y: origin.y + x }));
}

export function paint(drawing: Drawing, ids: ReadonlySet<string>, cells: Partial<LocationRow>): Drawing {
  return withLocations(
    drawing,
    drawing.floor_locations.map((row) => (ids.has(row.id) ? { ...row, ...cells } : row)),
  );
}

/** Changing one point fixes the usual ones too, which until then follow the walls. */
function withPoints(drawing: Drawing, change: (points: PointRow[]) => PointRow[]): Drawing {
  return { ...drawing, floor_points: change(shapeOf(drawing.floor_locations, drawing.floor_points).points) };
}

export const movePoint = (drawing: Drawing, id: string, to: Spot): Drawing =>
  withPoints(drawing, (points) => points.map((point) => (point.id === id ? { ...point, ...at(to) } : point)));

export const removePoint = (drawing: Drawing, id: string): Drawing =>
  withPoints(drawing, (points) => points.filter((point) => point.id !== id));

/** On the right-hand wall, clear of the others. */
export function addShippingPoint(drawing: Drawing): Drawing {
  const { walls } = shapeOf(drawing.floor_locations, drawing.floor_points);
  return withPoints(drawing, (points) => {
    const id = freeName(
      points.map((point) => point.id),
      (number) => `OUT${number}`,
    );
    const there = points.filter((point) => point.x_m === walls.right).length;
    return [
      ...points,
      { id, kind: 'shipping', ...at({ x: walls.right, y: (walls.top + walls.bottom) / 2 + 4 * there }) },
    ];
  });
}
