/** How an order's pallets stand on a truck's deck. */
import { TOLERANCE } from '../../../core/planner.ts';
import type { PalletType, VehicleType } from '../model.ts';

export interface Stacking {
  /** Pallets side by side in a row; 0 if the pallet is too long for the deck's width. */
  across: number;
  /** Pallets in a stack; 0 if the pallet is too high. */
  high: number;
}

const timesItFits = (size: number, room: number): number => Math.floor((room + TOLERANCE) / size);

export function stackingOf(pallet: PalletType, type: VehicleType): Stacking {
  const stackLimit = pallet.material === 'wood' ? 1 : pallet.max_stack;
  return {
    across: timesItFits(pallet.length_m, type.width_m),
    high: Math.min(stackLimit, timesItFits(pallet.height_m, type.height_m)),
  };
}

/** Metres of deck that the pallets take; infinite if not even one stands on this truck. */
export function deckNeeded(pallet: PalletType, pallets: number, type: VehicleType): number {
  const { across, high } = stackingOf(pallet, type);
  return Math.ceil(pallets / (across * high)) * pallet.width_m;
}

/** A pallet that is too big but was put on the truck by hand stands by itself, and sticks out. */
export function stackingAsLaid(pallet: PalletType, type: VehicleType): Stacking {
  const { across, high } = stackingOf(pallet, type);
  return { across: Math.max(1, across), high: Math.max(1, high) };
}

export function deckTaken(pallet: PalletType, pallets: number, type: VehicleType): number {
  const { across, high } = stackingAsLaid(pallet, type);
  return Math.ceil(pallets / (across * high)) * pallet.width_m;
}

export function mostPallets(pallet: PalletType, palletKg: number, type: VehicleType): number {
  const { across, high } = stackingOf(pallet, type);
  return Math.min(across * high * timesItFits(pallet.width_m, type.length_m), timesItFits(palletKg, type.payload_kg));
}
