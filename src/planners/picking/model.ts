/** A day's picking, with every reference resolved. */
import { groupBy, lookUp, sum } from '../../core/collections.ts';
import { TOLERANCE } from '../../core/planner.ts';
import type { RowOf, Values } from '../../core/tables/declare.ts';
import type { Message } from '../../core/text/message.ts';
import type {
  pickDistancesTable,
  pickersTable,
  pickingSettings,
  pickLinesTable,
  shuttlesTable,
  storageLocationsTable,
  warehousesTable,
} from './tables.ts';

export type Settings = Values<typeof pickingSettings>;
export type Shuttle = RowOf<typeof shuttlesTable>;

export interface Warehouse extends RowOf<typeof warehousesTable> {
  /** Of aisle 1, 2 and so on. */
  aisleX: number[];
  locations: Location[];
  /** From `pick_distances`, both ways. Null is the depot. */
  walks: Map<Location | null, Map<Location | null, number>>;
}

export interface Location {
  id: string;
  warehouse: Warehouse;
  aisle: number;
  x: number;
  y: number;
  side: 'L' | 'R' | null;
  sku: string | null;
}

export interface Picker extends Omit<RowOf<typeof pickersTable>, 'warehouse' | 'count'> {
  warehouse: Warehouse;
}

export interface Line {
  order: string;
  location: Location;
  sku: string | null;
  quantity: number;
}

export interface Order {
  id: string;
  lines: Line[];
  /** Why no plan can hold it. */
  obstacle: Message | null;
}

export interface PickingProblem {
  warehouses: Map<string, Warehouse>;
  locations: Map<string, Location>;
  orders: Map<string, Order>;
  pickers: Map<string, Picker>;
  shuttles: Map<string, Shuttle>;
  settings: Settings;
  /** As they were given. The checker works from these, and not from what is derived above. */
  rows: {
    lines: RowOf<typeof pickLinesTable>[];
    locations: RowOf<typeof storageLocationsTable>[];
    distances: RowOf<typeof pickDistancesTable>[];
  };
}

export const pickableOrders = ({ orders }: PickingProblem): Order[] =>
  [...orders.values()].filter((order) => !order.obstacle);

export const ordersNamed = ({ orders }: PickingProblem, ids: readonly string[]): Order[] =>
  ids.map((id) => lookUp(orders, id));

export function linesByWarehouse(orders: readonly Order[]): Map<Warehouse, Line[]> {
  return groupBy(
    orders.flatMap((order) => order.lines),
    (line) => line.location.warehouse,
  );
}

export const locationsOf = (lines: readonly Line[]): Location[] => [...new Set(lines.map((line) => line.location))];

export const unitsOf = (lines: readonly Line[]): number => sum(lines, (line) => line.quantity);

export function fitOneBatch(orders: readonly Order[], { batch_orders, batch_units }: Settings): boolean {
  if (orders.length > batch_orders) return false;
  return (
    batch_units === Infinity ||
    [...linesByWarehouse(orders).values()].every((lines) => unitsOf(lines) <= batch_units + TOLERANCE)
  );
}

export function tourMinutes(settings: Settings, picker: Picker, metres: number, lines: number): number {
  return settings.tour_setup_min + metres / picker.speed_m_min + lines * settings.pick_min;
}

/** From a trip's start until it delivers, and until its shuttle is back. */
export const deliveryLag = (settings: Settings): number => settings.truck_load_min + settings.round_trip_min / 2;
export const shuttleCycle = (settings: Settings): number => settings.truck_load_min + settings.round_trip_min;
