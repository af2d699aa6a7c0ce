/** How far apart two places in a warehouse are, and the way between them. Null is the depot. */
import { sum } from '../../../core/collections.ts';
import type { Location, Warehouse } from '../model.ts';

/** Metres across the aisles, and along them from the front. */
export type Point = [x: number, y: number];

export interface Spot {
  /** 0 for the depot. */
  aisle: number;
  x: number;
  y: number;
}

export const depotOf = ({ depot_x_m }: Warehouse): Spot => ({ aisle: 0, x: depot_x_m, y: 0 });

export const blockLength = ({ aisle_length_m, blocks }: Warehouse): number => aisle_length_m / blocks;

/** The y of the foremost cross aisle on a shortest way between two aisles. */
function crossing(warehouse: Warehouse, fromY: number, toY: number): number {
  const [low, high, block] = [Math.min(fromY, toY), Math.max(fromY, toY), blockLength(warehouse)];
  const above = Math.ceil(low / block) * block;
  return above <= high || above - high < low - (above - block) ? above : above - block;
}

export function aisleMetres(warehouse: Warehouse, from: Spot, to: Spot): number {
  if (from.aisle === to.aisle) return Math.abs(from.y - to.y);
  const y = crossing(warehouse, from.y, to.y);
  return Math.abs(from.y - y) + Math.abs(from.x - to.x) + Math.abs(to.y - y);
}

export function legMetres(warehouse: Warehouse, from: Location | null, to: Location | null): number {
  const given = warehouse.walks.get(from)?.get(to);
  return given ?? aisleMetres(warehouse, from ?? depotOf(warehouse), to ?? depotOf(warehouse));
}

/** From the depot and back to it. */
export function legsOf(locations: readonly Location[]): [from: Location | null, to: Location | null][] {
  return [...locations, null].map((to, index) => [locations[index - 1] ?? null, to]);
}

export function tourMetres(warehouse: Warehouse, locations: readonly Location[]): number {
  return 2 * warehouse.depot_offset_m + sum(legsOf(locations), ([from, to]) => legMetres(warehouse, from, to));
}

/** The corners of a tour along the aisles. */
export function tourPath(warehouse: Warehouse, locations: readonly Location[]): Point[] {
  const depot = depotOf(warehouse);
  const corners = legsOf(locations).flatMap(([start, end]): Point[] => {
    const [from, to] = [start ?? depot, end ?? depot];
    const y = from.aisle === to.aisle ? to.y : crossing(warehouse, from.y, to.y);
    return [
      [from.x, y],
      [to.x, y],
      [to.x, to.y],
    ];
  });
  const path: Point[] = [[depot.x, 0], ...corners];
  return path.filter(([x, y], index) => index === 0 || x !== path[index - 1][0] || y !== path[index - 1][1]);
}
