/** What the axles bear, with the truck taken as a beam on two supports. */
import { TOLERANCE } from '../../../core/planner.ts';
import type { VehicleType } from '../model.ts';

export const AXLES = ['front', 'rear'] as const;

export type AxleLoads = Record<(typeof AXLES)[number], { kg: number; limit: number }>;

/** `moment` is the load's weight times its distance from the front wall. Null if the truck does not give its axles. */
export function axleLoads(type: VehicleType, kg: number, moment: number): AxleLoads | null {
  const { front_axle_m, rear_axle_m, front_axle_kg, rear_axle_kg } = type;
  if (front_axle_m === null || rear_axle_m === null || front_axle_kg === null || rear_axle_kg === null) return null;
  if (rear_axle_m <= front_axle_m) return null;
  const onRear = (moment - kg * front_axle_m) / (rear_axle_m - front_axle_m);
  return {
    front: { kg: type.front_empty_kg + kg - onRear, limit: front_axle_kg },
    rear: { kg: type.rear_empty_kg + onRear, limit: rear_axle_kg },
  };
}

export function kgOver({ kg, limit }: AxleLoads['front']): number {
  return kg > limit + TOLERANCE ? kg - limit : 0;
}
