/** A day at the cross-dock, as the checker, the scheduler and the solvers see it. */
import type { RowOf, Values } from '../../core/tables/declare.ts';
import type { Uncertain } from './rules/uncertain.ts';
import type { doorsSettings, doorsTable } from './tables.ts';

export type Door = RowOf<typeof doorsTable>;
export type Direction = 'in' | 'out';

export interface Product {
  id: string;
  name: string | null;
  /** Minutes for a pallet, by the direction of its truck. */
  handling: Record<Direction, Uncertain>;
  /** False where the time is left empty, and so counts as none. */
  isTimed: Record<Direction, boolean>;
}

export interface DockTruck {
  id: string;
  direction: Direction;
  arrival: Uncertain;
  due: number | null;
  carrier: string | null;
  /** The pallets that it brings, or is to take. */
  loads: Map<Product, number>;
}

/** Pallets that one inbound truck has for one outbound truck. */
export interface Consignment {
  from: DockTruck;
  to: DockTruck;
  product: Product;
  pallets: number;
}

export interface DoorsProblem {
  doors: Map<string, Door>;
  trucks: Map<string, DockTruck>;
  products: Map<string, Product>;
  /** From `to_truck`. */
  bindings: Consignment[];
  changeover: Uncertain;
  /** The rows of `door_times`, by the ids of `from` and `to`. */
  doorTimes: Map<string, Map<string, number>>;
  /** A forklift's minutes. Null where nothing gives them, which counts as none. The checker has its own reading. */
  travel: (from: Door, to: Door) => number | null;
  settings: Values<typeof doorsSettings>;
}

/** Adds up amounts by several ids. */
export class Tally {
  private readonly amounts = new Map<string, number>();

  get(...ids: string[]): number {
    return this.amounts.get(ids.join('\0')) ?? 0;
  }

  add(amount: number, ...ids: string[]): void {
    this.amounts.set(ids.join('\0'), this.get(...ids) + amount);
  }

  entries(): [ids: string[], amount: number][] {
    return [...this.amounts].map(([key, amount]) => [key.split('\0'), amount]);
  }
}
