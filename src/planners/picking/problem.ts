import { byId, groupBy, lookUp, nameOf, range } from '../../core/collections.ts';
import { refuse } from '../../core/fault.ts';
import { TOLERANCE } from '../../core/planner.ts';
import { type RowOf, rowsOf, type Tables } from '../../core/tables/declare.ts';
import { readSettings } from '../../core/tables/settings.ts';
import type { Message } from '../../core/text/message.ts';
import {
  type Line,
  linesByWarehouse,
  type Location,
  type Order,
  type Picker,
  type PickingProblem,
  unitsOf,
  type Warehouse,
} from './model.ts';
import {
  pickersTable,
  pickingSettings,
  pickLinesTable,
  shuttlesTable,
  storageLocationsTable,
  warehousesTable,
} from './tables.ts';
import { buildWarehouses } from './warehouses.ts';

export const LIMITS = { orders: 10_000, lines: 60_000, warehouses: 50, pickers: 2000, shuttles: 500 };

export function buildProblem(tables: Tables): PickingProblem {
  for (const { name } of [pickLinesTable, warehousesTable, storageLocationsTable, pickersTable])
    if (!tables[name]) refuse('fault.missingTable', { table: name });
  const settings = readSettings(tables, pickingSettings);
  const { warehouses, locations, rows: siteRows } = buildWarehouses(tables);
  const pickers = buildPickers(tables, warehouses);
  const shuttles = byId(rowsOf(tables, shuttlesTable));
  const rows = rowsOf(tables, pickLinesTable);
  const rowsByOrder = groupBy(rows, (row) => row.order);
  const sizes = {
    orders: rowsByOrder.size,
    lines: rows.length,
    warehouses: warehouses.size,
    pickers: pickers.size,
    shuttles: shuttles.size,
  };
  for (const what of Object.keys(LIMITS) as (keyof typeof LIMITS)[])
    if (sizes[what] > LIMITS[what]) refuse(`picking.tooMany.${what}`, { size: sizes[what], limit: LIMITS[what] });

  const staffed = new Set([...pickers.values()].map((picker) => picker.warehouse));
  const stock = groupBy(locations.values(), (location) => location.sku);
  const find = ({ location, sku }: LineRow): Location | undefined => {
    if (location !== null) return lookUp(locations, location);
    return stock.get(sku)?.find(({ warehouse }) => staffed.has(warehouse)) ?? stock.get(sku)?.[0];
  };
  const orders = [...rowsByOrder].map(([id, own]) => {
    const order = buildOrder(id, own, find);
    return { ...order, obstacle: order.obstacle ?? obstacleTo(order, staffed, settings.batch_units) };
  });
  return {
    warehouses,
    locations,
    orders: byId(orders),
    pickers,
    shuttles,
    settings,
    rows: { ...siteRows, lines: rows },
  };
}

function buildPickers(tables: Tables, warehouses: Map<string, Warehouse>): Map<string, Picker> {
  const pickers = new Map<string, Picker>();
  for (const { count, ...row } of rowsOf(tables, pickersTable)) {
    for (const index of range(count)) {
      const [id, name] =
        count > 1 ? [`${row.id}/${index + 1}`, row.name && `${row.name} ${index + 1}`] : [row.id, row.name];
      if (pickers.has(id)) refuse('picking.fault.pickerNameTaken', { picker: id });
      pickers.set(id, { ...row, id, name, warehouse: lookUp(warehouses, row.warehouse) });
    }
  }
  return pickers;
}

type LineRow = RowOf<typeof pickLinesTable>;

function buildOrder(id: string, rows: LineRow[], find: (row: LineRow) => Location | undefined): Order {
  const lines = new Map<string, Line>();
  const unknown = new Set<string | null>();
  for (const row of rows) {
    const location = find(row);
    if (!location) {
      unknown.add(row.sku);
      continue;
    }
    const sku = row.sku ?? location.sku;
    const key = `${location.id}\n${sku}`;
    lines.set(key, { order: id, location, sku, quantity: row.quantity + (lines.get(key)?.quantity ?? 0) });
  }
  const params = { count: unknown.size, skus: [...unknown].join(', ') };
  return {
    id,
    lines: [...lines.values()],
    obstacle: unknown.size > 0 ? { key: 'picking.why.unknownSku', params } : null,
  };
}

function obstacleTo(order: Order, staffed: Set<Warehouse>, limit: number): Message | null {
  for (const [place, lines] of linesByWarehouse([order])) {
    const [warehouse, units] = [nameOf(place), unitsOf(lines)];
    if (units > limit + TOLERANCE) return { key: 'picking.why.tooBig', params: { warehouse, units, limit } };
    if (!staffed.has(place)) return { key: 'picking.why.noPicker', params: { warehouse } };
  }
  return null;
}
