/** How an order's pallets stand on a truck's deck. */
import { TOLERANCE } from '../../../core/planner.ts';
import type { PalletType, Truck } from '../model.ts';

export interface Stacking {
  /** Pallets side by side in a row; 0 if the pallet is too long for the deck's width. */
  across: number;
  /** Pallets in a stack; 0 if the pallet is too high. */
  high: number;
}

const timesItFits = (size: number, room: number): number => Math.floor((room + TOLERANCE) / size);

export function stackingOf(pallet: PalletType, truck: Truck): Stacking {
  const stackLimit = pallet.material === 'wood' ? 1 : pallet.max_stack;
  return {
    across: timesItFits(pallet.length_m, truck.width_m),
    high: Math.min(stackLimit, timesItFits(pallet.height_m, truck.height_m)),
  };
}

/** Metres of deck that the pallets take; infinite if not even one stands on this truck. */
export function deckNeeded(pallet: PalletType, pallets: number, truck: Truck): number {
  const { across, high } = stackingOf(pallet, truck);
  return Math.ceil(pallets / (across * high)) * pallet.width_m;
}

/** A pallet that is too big but was put on the truck by hand stands by itself, and sticks out. */
export function stackingAsLaid(pallet: PalletType, truck: Truck): Stacking {
  const { across, high } = stackingOf(pallet, truck);
  return { across: Math.max(1, across), high: Math.max(1, high) };
}

export function deckTaken(pallet: PalletType, pallets: number, truck: Truck): number {
  const { across, high } = stackingAsLaid(pallet, truck);
  return Math.ceil(pallets / (across * high)) * pallet.width_m;
}

export function mostPallets(pallet: PalletType, palletKg: number, truck: Truck): number {
  const { across, high } = stackingOf(pallet, truck);
  return Math.min(across * high * timesItFits(pallet.width_m, truck.length_m), timesItFits(palletKg, truck.payload_kg));
}
