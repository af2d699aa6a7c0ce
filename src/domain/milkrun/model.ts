/** The milk-run problem. */
import type { Place, Roads, VehicleType } from '../roads.ts';
import type { RowOf, Values } from '../tables/declare.ts';
import type { milkrunSettings, ordersTable, palletTypesTable } from './tables.ts';

export type PalletType = RowOf<typeof palletTypesTable>;

/** A vehicle type that has the columns that milk runs need. */
export type Truck = VehicleType & { length_m: number; width_m: number; height_m: number; payload_kg: number };

/** An order, or one part of an oversize one, with its references looked up. */
export interface Order extends Omit<RowOf<typeof ordersTable>, 'supplier' | 'destination' | 'pallet_type'> {
  supplier: Place;
  destination: Place;
  pallet: PalletType;
}

export interface MilkrunProblem {
  orders: Map<string, Order>;
  trucks: Map<string, Truck>;
  places: Map<string, Place>;
  roads: Roads;
  settings: Values<typeof milkrunSettings>;
}

export const weightOf = (order: Order): number => order.pallets * order.pallet_kg;

export const nameOf = (item: { id: string; name: string | null }): string => item.name ?? item.id;
