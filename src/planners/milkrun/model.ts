/** The milk-run problem. */
import type { Place, Roads, VehicleType as AnyVehicleType } from '../../core/legs.ts';
import { type Driver, type FleetTruck, isAvailable } from '../../core/tables/crew.ts';
import { EVERY_ITEM, type RowOf, type Values } from '../../core/tables/declare.ts';
import type {
  goodsConflictsTable,
  milkrunSettings,
  openingHoursTable,
  ordersTable,
  palletTypesTable,
  trafficTable,
} from './tables.ts';

export type PalletType = RowOf<typeof palletTypesTable>;
export type OpeningHours = RowOf<typeof openingHoursTable>;
export type RushHour = RowOf<typeof trafficTable>;

/** A vehicle type that has the columns that milk runs need. */
export type VehicleType = AnyVehicleType & { length_m: number; width_m: number; height_m: number; payload_kg: number };

/** An order, or one part of an oversize one, with its references looked up. */
export interface Order extends Omit<RowOf<typeof ordersTable>, 'supplier' | 'destination' | 'pallet_type'> {
  supplier: Place;
  destination: Place;
  pallet: PalletType;
  /** The id of the oversize order that it was cut from. */
  partOf?: string;
  /** The id of the order whose pallets it takes back. */
  emptiesOf?: string;
  /** The row of `products` that its part is. */
  product: string | null;
}

/** A truck at work at a place. */
export interface Booking {
  place: string;
  begin: number;
  leave: number;
}

export interface MilkrunProblem {
  orders: Map<string, Order>;
  vehicleTypes: Map<string, VehicleType>;
  places: Map<string, Place>;
  drivers: Map<string, Driver>;
  fleetTrucks: Map<string, FleetTruck>;
  /** The orders' day, if they name one. */
  day: string | null;
  /** From Monday, 0. */
  weekday: number | null;
  roads: Roads;
  openingHours: OpeningHours[];
  traffic: RushHour[];
  goodsConflicts: RowOf<typeof goodsConflictsTable>[];
  /** Docks that are held by trucks that are no part of the problem. */
  booked: readonly Booking[];
  settings: Values<typeof milkrunSettings>;
}

/** Whether the site data has this truck away on the day, so that it is already missing from its type's count. */
export function isAway({ fleetTrucks, day }: MilkrunProblem, id: string | undefined): boolean {
  const truck = id === undefined ? undefined : fleetTrucks.get(id);
  return truck !== undefined && !isAvailable(truck, day);
}

export const weightOf = (order: Order): number => order.pallets * order.pallet_kg;

/** Whether it brings the metal factor: its pallets must go back, and no order says how. */
export const carriesMetal = ({ pallet, empties }: Order): boolean =>
  pallet.material === 'metal' && !pallet.returns && !empties;

export const listOf = (text: string | null): string[] => text?.split('|') ?? [];

/** Whether a list that may stand for everything holds the id. */
export const allows = (list: string, id: string): boolean => list === EVERY_ITEM || listOf(list).includes(id);
