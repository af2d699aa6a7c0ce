/** The floor to scale, in metres: x runs to the right and y downwards. */
import { leastBy } from '../../core/collections.ts';
import { lanesOf, type LocationRow, type PointRow } from './problem.ts';

export interface Spot {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Located = LocationRow & { x_m: number; y_m: number };

/** A location's rectangle: `length` along its lane and `depth` across, around its centre. */
export interface Cell extends Spot {
  row: Located;
  length: number;
  depth: number;
  /** The lane runs up and down. */
  isUpright: boolean;
}

export interface Lane {
  name: string;
  cells: Cell[];
  /** From one position to the next. */
  step: Spot;
  /** Around its rectangles. */
  box: Box;
  /** Between its centres and those of the nearest other lane. */
  clearance: number;
}

export interface FloorShape {
  lanes: Lane[];
  cells: Map<string, Cell>;
  walls: Box;
  /** The floor's own, or for a kind that it lacks the usual ones. */
  points: PointRow[];
}

/** Of a floor that has no coordinates: between positions, and between lanes. */
export const USUAL_PITCH = 4;
export const USUAL_SPACING = 7;
/** In pitches: a location's depth, and also the room between an outer lane's centres and the wall. */
const DEPTH = 1.25;

export const spotOf = ({ x_m, y_m }: { x_m: number; y_m: number }): Spot => ({ x: x_m, y: y_m });
export const walkBetween = (one: Spot, other: Spot): number => Math.abs(one.x - other.x) + Math.abs(one.y - other.y);

export function boxAround(spots: readonly Spot[], across = 0, down = across): Box {
  const [xs, ys] = [spots.map(({ x }) => x), spots.map(({ y }) => y)];
  return {
    left: Math.min(...xs) - across,
    top: Math.min(...ys) - down,
    right: Math.max(...xs) + across,
    bottom: Math.max(...ys) + down,
  };
}

export const cornersOf = ({ left, top, right, bottom }: Box): Spot[] => [
  { x: left, y: top },
  { x: right, y: bottom },
];

/** The rows with coordinates. What has none is laid out from lane and position, as is all if two share a spot. */
export function locateRows(rows: readonly LocationRow[]): Located[] {
  const given = rows.filter((row): row is Located => row.x_m !== null && row.y_m !== null);
  const trusted = new Set(new Set(given.map(({ x_m, y_m }) => `${x_m} ${y_m}`)).size === given.length ? given : []);
  const isTrusted = (row: LocationRow): row is Located => trusted.has(row as Located);
  const lowestPosition = Math.min(...rows.map((row) => row.position));
  let bottom = Math.max(
    ...[...trusted].map((row) => row.y_m),
    trusted.size > 0 ? -Infinity : DEPTH * USUAL_PITCH - USUAL_SPACING,
  );
  return lanesOf(rows).flatMap((lane) => {
    const known = lane.filter(isTrusted);
    const anchor = known[0] ?? { position: lowestPosition, x_m: USUAL_PITCH, y_m: (bottom += USUAL_SPACING) };
    const step = stepOf(known);
    return lane.map((row) => {
      const steps = row.position - anchor.position;
      return isTrusted(row) ? row : { ...row, x_m: anchor.x_m + steps * step.x, y_m: anchor.y_m + steps * step.y };
    });
  });
}

/** The shortest, since a cross aisle may lie between two positions. */
function stepOf(lane: readonly Located[]): Spot {
  const steps = lane.slice(1).flatMap((row, at) => {
    const count = row.position - lane[at].position;
    return count > 0 ? { x: (row.x_m - lane[at].x_m) / count, y: (row.y_m - lane[at].y_m) / count } : [];
  });
  return steps.length > 0 ? leastBy(steps, ({ x, y }) => Math.hypot(x, y)) : { x: USUAL_PITCH, y: 0 };
}

/** `rows` must not be empty. */
export function shapeOf(rows: readonly LocationRow[], given: readonly PointRow[]): FloorShape {
  const lines = lanesOf(locateRows(rows)).map((lane) => ({ lane, centres: boxAround(lane.map(spotOf)) }));
  const margins: Spot[] = [];
  const lanes = lines.map(({ lane, centres }): Lane => {
    const clearance = Math.min(
      ...lines.map((other) => (other.lane === lane ? Infinity : gapBetween(centres, other.centres))),
    );
    const step = stepOf(lane);
    const isUpright = Math.abs(step.y) > Math.abs(step.x);
    const pitch = Math.max(0.1, Math.min(Math.hypot(step.x, step.y), lane.length > 1 ? Infinity : clearance));
    const depth = Math.min(DEPTH * pitch, Math.max(0.4 * pitch, 0.85 * clearance));
    const growBox = (along: number, across: number): Box =>
      isUpright ? boxAround(cornersOf(centres), across, along) : boxAround(cornersOf(centres), along, across);
    margins.push(...cornersOf(growBox(pitch, DEPTH * pitch)));
    const cells = lane.map((row) => ({ row, ...spotOf(row), length: pitch, depth, isUpright }));
    return { name: lane[0].lane, cells, step, box: growBox(pitch / 2, depth / 2), clearance };
  });
  const usual = usualPoints(boxAround(margins)).filter(({ kind }) => !given.some((point) => point.kind === kind));
  const taken = new Set(given.map(({ id }) => id));
  const points = [...given, ...usual.map((point) => (taken.has(point.id) ? { ...point, id: `${point.id}+` } : point))];
  return {
    lanes,
    cells: new Map(lanes.flatMap((lane) => lane.cells.map((cell) => [cell.row.id, cell]))),
    walls: boxAround([...margins, ...points.map(spotOf)]),
    points,
  };
}

function gapBetween(one: Box, other: Box): number {
  return Math.max(one.left - other.right, other.left - one.right, one.top - other.bottom, other.top - one.bottom, 0);
}

function usualPoints({ left, top, right, bottom }: Box): PointRow[] {
  return [
    { id: 'IN', kind: 'receiving', x_m: left, y_m: (top + bottom) / 2 },
    { id: 'OUT1', kind: 'shipping', x_m: (left + right) / 2, y_m: top },
    { id: 'OUT2', kind: 'shipping', x_m: (left + right) / 2, y_m: bottom },
  ];
}

/** The receiving point that counts, and the shipping point nearest to `spot`. */
export function pointsFor({ points }: FloorShape, spot: Spot): Record<PointRow['kind'], Spot> {
  const spots = (kind: PointRow['kind']): Spot[] => points.filter((point) => point.kind === kind).map(spotOf);
  return { receiving: spots('receiving')[0], shipping: leastBy(spots('shipping'), (each) => walkBetween(each, spot)) };
}
