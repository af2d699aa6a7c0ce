/** What each order needs, read from the rows of `pick_lines`. */
import { groupBy } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { PickingProblem } from '../model.ts';
import type { Place } from './walks.ts';

interface Row {
  place: Place;
  quantity: number;
  /** An order's rows for one SKU at one place are one line, which the first stands for. */
  isLine: boolean;
}

interface Order {
  rows: Row[];
  hasUnknownSku: boolean;
}

/** From one warehouse. */
export interface Need {
  /** One for each line. */
  places: Place[];
  units: number;
}

export class Orders {
  readonly byId = new Map<string, Order>();
  private readonly staffed: Set<string>;
  private readonly mostUnits: number;

  constructor({ rows, pickers, settings }: PickingProblem, places: Map<string, Place>) {
    this.staffed = new Set(Array.from(pickers.values(), ({ warehouse }) => warehouse.id));
    this.mostUnits = settings.batch_units;
    let stock: Map<string | null, Place> | undefined;
    // By place: the latest order that picks there, and the first SKU that it picks. A set for each order would double the time of a large day.
    const latest = Array.from(places.values(), () => ({ order: -1, sku: null as string | null }));
    for (const [id, own] of groupBy(rows.lines, (row) => row.order)) {
      const order: Order = { rows: [], hasUnknownSku: false };
      let furtherLines: Set<string> | undefined;
      for (const { location, sku: given, quantity } of own) {
        const place = location === null ? (stock ??= this.stockOf(places)).get(given) : places.get(location);
        if (!place) {
          order.hasUnknownSku = true;
          continue;
        }
        const sku = given ?? place.sku;
        const first = latest[place.number];
        let isLine = first.order !== this.byId.size;
        if (isLine) {
          first.order = this.byId.size;
          first.sku = sku;
        } else if (sku !== first.sku) {
          isLine = !furtherLines?.has(`${place.number} ${sku}`);
          (furtherLines ??= new Set()).add(`${place.number} ${sku}`);
        }
        order.rows.push({ place, quantity, isLine });
      }
      this.byId.set(id, order);
    }
  }

  /** By warehouse. Unknown orders need nothing. */
  needsOf(ids: readonly string[]): Map<string, Need> {
    const needs = new Map<string, Need>();
    for (const id of ids) {
      for (const { place, quantity, isLine } of this.byId.get(id)?.rows ?? []) {
        let need = needs.get(place.warehouse);
        if (!need) needs.set(place.warehouse, (need = { places: [], units: 0 }));
        if (isLine) need.places.push(place);
        need.units += quantity;
      }
    }
    return needs;
  }

  /** Some plan can hold it, so every plan must. */
  isPickable(id: string): boolean {
    return (
      !this.byId.get(id)?.hasUnknownSku &&
      [...this.needsOf([id])].every(
        ([warehouse, { units }]) => this.staffed.has(warehouse) && units <= this.mostUnits + TOLERANCE,
      )
    );
  }

  /** A SKU alone is picked at its first location, and rather in a warehouse that has pickers. */
  private stockOf(places: Map<string, Place>): Map<string | null, Place> {
    const { staffed } = this;
    const stock = new Map<string | null, Place>();
    for (const place of places.values()) {
      const earlier = stock.get(place.sku);
      if (!earlier || (!staffed.has(earlier.warehouse) && staffed.has(place.warehouse))) stock.set(place.sku, place);
    }
    return stock;
  }
}
