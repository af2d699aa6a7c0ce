/** What each order needs from each warehouse, read from the rows of `pick_lines`. */
import { groupBy } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { PickingProblem } from '../model.ts';
import type { Place } from './walks.ts';

/** From one warehouse. */
export interface Need {
  /** One for each line. */
  places: Place[];
  units: number;
}

export interface Order {
  /** By the warehouse's id. */
  needs: Map<string, Need>;
  hasUnknownSku: boolean;
  /** Some plan can hold it, so every plan must. */
  isPickable: boolean;
}

export function needIn(needs: Map<string, Need>, warehouse: string): Need {
  let need = needs.get(warehouse);
  if (!need) needs.set(warehouse, (need = { places: [], units: 0 }));
  return need;
}

export function readOrders(
  { rows, pickers, settings }: PickingProblem,
  places: Map<string, Place>,
): Map<string, Order> {
  const staffed = new Set(Array.from(pickers.values(), ({ warehouse }) => warehouse.id));
  // A SKU alone is picked at its first location, and rather in a warehouse that has pickers.
  const stock = new Map<string | null, Place>();
  for (const place of places.values()) {
    const earlier = stock.get(place.sku);
    if (!earlier || (!staffed.has(earlier.warehouse) && staffed.has(place.warehouse))) stock.set(place.sku, place);
  }
  const orders = new Map<string, Order>();
  for (const [id, own] of groupBy(rows.lines, (row) => row.order)) {
    const needs = new Map<string, Need>();
    // Rows for one SKU at one place are one line.
    const lines = new Set<Place | string>();
    let hasUnknownSku = false;
    for (const { location, sku, quantity } of own) {
      const place = location === null ? stock.get(sku) : places.get(location);
      if (!place) {
        hasUnknownSku = true;
        continue;
      }
      const need = needIn(needs, place.warehouse);
      const line = sku === null || sku === place.sku ? place : `${place.id}\n${sku}`;
      if (!lines.has(line)) need.places.push(place);
      lines.add(line);
      need.units += quantity;
    }
    let isPickable = !hasUnknownSku;
    for (const [warehouse, { units }] of needs)
      isPickable &&= staffed.has(warehouse) && units <= settings.batch_units + TOLERANCE;
    orders.set(id, { needs, hasUnknownSku, isPickable });
  }
  return orders;
}
