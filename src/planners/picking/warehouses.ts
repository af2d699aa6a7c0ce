/** The warehouses with their locations and walking distances, from the site's tables. */
import { byId, lookUp, range } from '../../core/collections.ts';
import { type Fault, InputError } from '../../core/fault.ts';
import { TOLERANCE } from '../../core/planner.ts';
import { rowsOf, type Tables } from '../../core/tables/declare.ts';
import type { Message } from '../../core/text/message.ts';
import type { Location, PickingProblem, Warehouse } from './model.ts';
import { DEPOT, pickDistancesTable, storageLocationsTable, warehousesTable } from './tables.ts';

const MOST_FAULTS_LISTED = 20;

type Layout = Pick<PickingProblem, 'warehouses' | 'locations'>;

export function buildWarehouses(tables: Tables): Layout & { rows: Omit<PickingProblem['rows'], 'lines'> } {
  const faults: Fault[] = [];
  const report = (key: Message['key'], params: Message['params']): void =>
    void faults.push({ message: { key, params } });
  const warehouses = byId(
    rowsOf(tables, warehousesTable).map((row): Warehouse => ({
      ...row,
      aisleX: range(row.aisles).map((index) => index * row.aisle_pitch_m),
      locations: [],
      walks: new Map(),
    })),
  );
  const rows = rowsOf(tables, storageLocationsTable);
  const placedBy = new Map<string, string>();
  for (const { id: location, warehouse: id, aisle, position_m: position, x_m: x } of rows) {
    const { aisles, aisle_length_m: length, aisleX } = lookUp(warehouses, id);
    const params = { location, warehouse: id, aisle };
    if (position > length + TOLERANCE) report('picking.fault.pastAisleEnd', { ...params, position, length });
    if (aisle > aisles) report('picking.fault.noSuchAisle', { ...params, aisles });
    if (aisle > aisles || x === null) continue;
    const other = placedBy.get(`${aisle} ${id}`);
    if (other === undefined) {
      placedBy.set(`${aisle} ${id}`, location);
      aisleX[aisle - 1] = x;
    } else if (Math.abs(aisleX[aisle - 1] - x) > TOLERANCE) {
      report('picking.fault.twoAisleXs', { ...params, x, other, otherX: aisleX[aisle - 1] });
    }
  }
  const locations = byId(
    rows.map(({ id, aisle, position_m, side, sku, ...row }): Location => {
      const warehouse = lookUp(warehouses, row.warehouse);
      return { id, warehouse, aisle, x: warehouse.aisleX[aisle - 1], y: position_m, side, sku };
    }),
  );
  for (const location of locations.values()) location.warehouse.locations.push(location);
  const distances = rowsOf(tables, pickDistancesTable);
  addWalks(distances, { warehouses, locations }, (params) => report('picking.fault.strangeEnd', params));
  if (faults.length > 0) throw new InputError(faults.slice(0, MOST_FAULTS_LISTED));
  return { warehouses, locations, rows: { locations: rows, distances } };
}

function addWalks(
  distances: PickingProblem['rows']['distances'],
  layout: Layout,
  reportStranger: (params: Message['params']) => void,
): void {
  const rows = distances.flatMap((row) => {
    const warehouse = lookUp(layout.warehouses, row.warehouse);
    const [from, to] = [row.from, row.to].map((id) => {
      const location = layout.locations.get(id);
      if (location?.warehouse === warehouse) return location;
      if (id.toLowerCase() !== DEPOT) reportStranger({ ...row, location: id });
      return null;
    });
    return from === to ? [] : { walks: warehouse.walks, from, to, metres: row.metres };
  });
  const opposites = rows.map((row) => ({ ...row, from: row.to, to: row.from }));
  for (const { walks, from, to, metres } of [...opposites, ...rows])
    walks.set(from, (walks.get(from) ?? new Map<Location | null, number>()).set(to, metres));
}
