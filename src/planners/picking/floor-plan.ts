/** A warehouse from above, for the screen and for paper. Drawings have y downwards, so the front is at the bottom. */
import { range } from '../../core/collections.ts';
import type { Location, Warehouse } from './model.ts';
import { blockLength, type Point, tourPath } from './rules/geometry.ts';

export interface Rack {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Shares of the narrowest gap between two aisles. */
const HALF_AISLE = 0.2;
const RACK_DEPTH = 0.28;

export class FloorPlan {
  readonly warehouse: Warehouse;
  /** The narrowest gap between two aisles. */
  readonly pitch: number;
  readonly racks: Rack[];
  readonly depot: Point;
  /** Opposite corners of all that is drawn. */
  readonly corners: [Point, Point];

  constructor(warehouse: Warehouse) {
    const { aisleX, aisle_length_m: length, depot_x_m, depot_offset_m } = warehouse;
    const xs = [...new Set(aisleX)].sort((one, other) => one - other);
    const pitch = xs.length > 1 ? Math.min(...xs.slice(1).map((x, at) => x - xs[at])) : warehouse.aisle_pitch_m || 3;
    const block = blockLength(warehouse);
    const crossing = Math.min(HALF_AISLE * pitch, block / 40, 0.45);
    this.warehouse = warehouse;
    this.pitch = pitch;
    this.racks = xs.flatMap((x) =>
      range(warehouse.blocks).flatMap((index) =>
        [x - (HALF_AISLE + RACK_DEPTH) * pitch, x + HALF_AISLE * pitch].map((left) => ({
          x: left,
          y: -(index + 1) * block + crossing,
          width: RACK_DEPTH * pitch,
          height: block - 2 * crossing,
        })),
      ),
    );
    // A distant depot is drawn nearer, so that the racks keep their room.
    this.depot = [depot_x_m, Math.min(depot_offset_m, length / 10)];
    this.corners = [
      [Math.min(xs[0] - pitch / 2, depot_x_m), -length],
      [Math.max(xs[xs.length - 1] + pitch / 2, depot_x_m), this.depot[1]],
    ];
  }

  /** In its rack. A location of no side lies in the aisle. */
  shelfOf({ x, y, side }: Location): Point {
    return [x + (side === null ? 0 : side === 'L' ? -1 : 1) * (HALF_AISLE + RACK_DEPTH / 2) * this.pitch, -y];
  }

  pathOf(stops: readonly Location[]): Point[] {
    return [this.depot, ...tourPath(this.warehouse, stops).map(([x, y]): Point => [x, -y]), this.depot];
  }
}

/**
 * A path that keeps `offset` to the right of its way, so that a walk there and back shows as two lines; and the middle
 * and the direction, in degrees, of each stretch that is longer than `shortest`. It must run along the axes.
 */
export function keepRight(
  path: readonly Point[],
  offset: number,
  shortest: number,
): { line: Point[]; arrows: { at: Point; angle: number }[] } {
  const stretches: { from: Point; to: Point; heading: Point }[] = [];
  path.slice(1).forEach((to, index) => {
    const from = path[index];
    const heading: Point = [Math.sign(to[0] - from[0]), Math.sign(to[1] - from[1])];
    const last = stretches.at(-1);
    if (last?.heading[0] === heading[0] && last.heading[1] === heading[1]) last.to = to;
    else if (heading[0] !== 0 || heading[1] !== 0) stretches.push({ from, to, heading });
  });
  const shift = (point: Point, ...headings: Point[]): Point =>
    headings.reduce(([x, y], [across, down]) => [x - down * offset, y + across * offset], point);
  const line = stretches.flatMap(({ from, to, heading }, index) => {
    const cornerWith = (other?: Point): Point[] =>
      other && other[0] * heading[0] + other[1] * heading[1] === 0 ? [heading, other] : [heading];
    return [
      shift(from, ...cornerWith(stretches[index - 1]?.heading)),
      shift(to, ...cornerWith(stretches[index + 1]?.heading)),
    ];
  });
  const arrows = stretches
    .filter(({ from, to }) => Math.hypot(to[0] - from[0], to[1] - from[1]) > shortest)
    .map(({ from, to, heading }) => ({
      at: shift([from[0] + 0.55 * (to[0] - from[0]), from[1] + 0.55 * (to[1] - from[1])], heading),
      angle: (Math.atan2(heading[1], heading[0]) * 180) / Math.PI,
    }));
  return { line, arrows };
}

/** Stops that would cover one another in a drawing share one mark, such as "3–5". Numbers count from 1. */
export function stopMarks(points: readonly Point[], room: number): { at: Point; first: number; last: number }[] {
  const marks: { at: Point; first: number; last: number }[] = [];
  points.forEach((at, index) => {
    const mark = marks.at(-1);
    if (mark && Math.abs(at[0] - mark.at[0]) < room && Math.abs(at[1] - mark.at[1]) < room) mark.last = index + 1;
    else marks.push({ at, first: index + 1, last: index + 1 });
  });
  return marks;
}

export const markText = ({ first, last }: { first: number; last: number }): string =>
  first === last ? String(first) : `${first}–${last}`;
