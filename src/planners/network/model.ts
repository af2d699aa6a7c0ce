import type { Place, Roads, VehicleType } from '../../core/legs.ts';
import type { RowOf, Values } from '../../core/tables/declare.ts';
import type { productsTable } from '../../core/tables/products.ts';
import type { crossdocksTable, networkSettings } from './tables.ts';

export type Product = RowOf<typeof productsTable>;

export interface Vehicle extends VehicleType {
  volume: number;
  /** The ids of the products that it may carry. */
  carries: ReadonlySet<string>;
}

/** A route is one trip of one vehicle, so it bears both prices. */
export const costOfSending = (vehicle: Vehicle): number => vehicle.fixed_cost + vehicle.cost_per_trip;

export interface Site {
  place: Place;
  openCost: number;
  capacity: number;
  status: RowOf<typeof crossdocksTable>['status'];
  /** By the id of each vehicle type: how many it has. */
  fleet: ReadonlyMap<string, number>;
}

/** All that one place needs, or can give, of one product. Never 0. */
export interface Line {
  place: Place;
  product: Product;
  quantity: number;
}

export interface NetworkProblem {
  /** By the id of their place. */
  sites: ReadonlyMap<string, Site>;
  vehicles: ReadonlyMap<string, Vehicle>;
  products: ReadonlyMap<string, Product>;
  places: ReadonlyMap<string, Place>;
  /** The lines of one place stand together. */
  demand: readonly Line[];
  /** Likewise, of the products in demand. Null if the goods are at the cross-docks already. */
  supply: readonly Line[] | null;
  roads: Roads;
  settings: Values<typeof networkSettings>;
}

export const volumeOf = ({ product, quantity }: Omit<Line, 'place'>): number => product.volume * quantity;

export const placesOf = (lines: readonly Line[] | null): Place[] => [...new Set(lines?.map((line) => line.place))];

export const candidatesOf = ({ sites }: NetworkProblem): Site[] =>
  [...sites.values()].filter((site) => site.status !== 'closed');
