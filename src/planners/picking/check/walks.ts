/** Where the locations lie and how long a tour is, read from the rows of the site's tables. */
import { lookUp } from '../../../core/collections.ts';
import type { RowOf } from '../../../core/tables/declare.ts';
import type { PickingProblem } from '../model.ts';
import type { warehousesTable } from '../tables.ts';

type Warehouse = RowOf<typeof warehousesTable>;

export interface Place {
  id: string;
  /** Its place among all locations, or -1 for a depot. */
  number: number;
  warehouse: string;
  sku: string | null;
  aisle: number;
  x: number;
  y: number;
}

export class Walks {
  readonly places = new Map<string, Place>();
  private readonly depots = new Map<string, Place>();
  /** The rows of `pick_distances`, in their own direction only. */
  private readonly given = new Map<Place, Map<Place, number>>();

  constructor({ rows, warehouses }: PickingProblem) {
    const measuredX = new Map<string, number[]>();
    for (const { id, depot_x_m: x } of warehouses.values()) {
      this.depots.set(id, { id: 'depot', number: -1, warehouse: id, sku: null, aisle: 0, x, y: 0 });
      measuredX.set(id, []);
    }
    for (const { warehouse, aisle, x_m } of rows.locations)
      if (x_m !== null) lookUp(measuredX, warehouse)[aisle] ??= x_m;
    for (const { id, warehouse, sku, aisle, position_m: y } of rows.locations) {
      const x = lookUp(measuredX, warehouse)[aisle] ?? (aisle - 1) * lookUp(warehouses, warehouse).aisle_pitch_m;
      this.places.set(id, { id, number: this.places.size, warehouse, sku, aisle, x, y });
    }
    for (const row of rows.distances) {
      const [from, to] = [this.endOf(row.from, row.warehouse), this.endOf(row.to, row.warehouse)];
      if (from !== to) this.given.set(from, (this.given.get(from) ?? new Map<Place, number>()).set(to, row.metres));
    }
  }

  /** From the depot and back to it. Unknown locations are passed over. */
  metresOf(warehouse: Warehouse, stops: readonly (Place | undefined)[]): number {
    const depot = lookUp(this.depots, warehouse.id);
    let here = depot;
    let metres = 0;
    for (const next of stops) {
      if (!next) continue;
      metres += this.legOf(warehouse, here, next);
      here = next;
    }
    return metres + this.legOf(warehouse, here, depot) + 2 * warehouse.depot_offset_m;
  }

  private endOf(id: string, warehouse: string): Place {
    const place = this.places.get(id);
    return place?.warehouse === warehouse ? place : lookUp(this.depots, warehouse);
  }

  private legOf({ id, aisle_length_m, blocks }: Warehouse, from: Place, to: Place): number {
    if (this.given.size > 0 && from.warehouse === id) {
      const given = this.given.get(from)?.get(to) ?? this.given.get(to)?.get(from);
      if (given !== undefined) return given;
    }
    if (from.aisle === to.aisle) return Math.abs(from.y - to.y);
    // The picker leaves the aisle at one end of the block or at the other.
    const block = Math.min(blocks - 1, Math.floor((from.y * blocks) / aisle_length_m));
    const front = (block * aisle_length_m) / blocks;
    const back = ((block + 1) * aisle_length_m) / blocks;
    const byFront = Math.abs(from.y - front) + Math.abs(to.y - front);
    const byBack = Math.abs(from.y - back) + Math.abs(to.y - back);
    return Math.abs(from.x - to.x) + Math.min(byFront, byBack);
  }
}
