/** Which vehicle types may stop where, and carry what. */
import type { Place } from '../../../core/legs.ts';
import { allows, listOf, type Order, type VehicleType } from '../model.ts';

const hasFeatures = ({ features }: VehicleType, needs: string | null): boolean =>
  needs === null || listOf(needs).every((need) => listOf(features).includes(need));

const mayStop = (type: VehicleType, place: Place): boolean =>
  allows(place.vehicle_types, type.id) && hasFeatures(type, place.needs);

/** Whatever its size and its times. */
export const mayCarry = (type: VehicleType, { needs, product, supplier, destination }: Order): boolean =>
  hasFeatures(type, needs) &&
  (product === null || allows(type.products, product)) &&
  mayStop(type, supplier) &&
  mayStop(type, destination);
