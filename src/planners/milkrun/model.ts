/** The milk-run problem. */
import type { Place, Roads, VehicleType as AnyVehicleType } from '../../core/legs.ts';
import { type Driver, type FleetTruck, isAvailable } from '../../core/tables/crew.ts';
import type { RowOf, Values } from '../../core/tables/declare.ts';
import type { milkrunSettings, ordersTable, palletTypesTable } from './tables.ts';

export type PalletType = RowOf<typeof palletTypesTable>;

/** A vehicle type that has the columns that milk runs need. */
export type VehicleType = AnyVehicleType & { length_m: number; width_m: number; height_m: number; payload_kg: number };

/** An order, or one part of an oversize one, with its references looked up. */
export interface Order extends Omit<RowOf<typeof ordersTable>, 'supplier' | 'destination' | 'pallet_type'> {
  supplier: Place;
  destination: Place;
  pallet: PalletType;
  /** The id of the oversize order that it was cut from. */
  partOf?: string;
}

export interface MilkrunProblem {
  orders: Map<string, Order>;
  vehicleTypes: Map<string, VehicleType>;
  places: Map<string, Place>;
  drivers: Map<string, Driver>;
  fleetTrucks: Map<string, FleetTruck>;
  /** The orders' day, if they name one. */
  day: string | null;
  roads: Roads;
  settings: Values<typeof milkrunSettings>;
}

/** Whether the site data has this truck away on the day, so that it is already missing from its type's count. */
export function isAway({ fleetTrucks, day }: MilkrunProblem, id: string | undefined): boolean {
  const truck = id === undefined ? undefined : fleetTrucks.get(id);
  return truck !== undefined && !isAvailable(truck, day);
}

export const weightOf = (order: Order): number => order.pallets * order.pallet_kg;
