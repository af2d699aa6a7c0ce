/** Every leg among some places, for each vehicle type. The two indices after the places' are a type's start and end. */
import { lookUp } from '../../../core/collections.ts';
import type { Leg, Place } from '../../../core/legs.ts';
import type { MilkrunProblem, VehicleType } from '../model.ts';
import type { Legs } from './vehicle-type.ts';

export function legTables({ roads, places: known }: MilkrunProblem, types: VehicleType[], places: Place[]): Legs[] {
  const [start, end, stride] = [places.length, places.length + 1, places.length + 2];
  const tables = types.map((type) => ({
    legCost: new Float64Array(stride ** 2),
    legMinutes: new Float64Array(stride ** 2),
    legKm: type.max_km === null ? null : new Float64Array(stride ** 2),
  }));
  const paysLegs = types.map((type) => type.pricing === 'legs');
  const enter = (typeIndex: number, from: number, to: number, leg: Leg | null): void => {
    const { legCost, legMinutes, legKm } = tables[typeIndex];
    // Only legs that no tour can drive, such as from a supplier to the end, are ever missing.
    if (paysLegs[typeIndex]) legCost[from * stride + to] = leg?.cost ?? 0;
    legMinutes[from * stride + to] = leg?.minutes ?? 0;
    if (legKm) legKm[from * stride + to] = leg?.km ?? 0;
  };
  places.forEach((origin, from) => {
    for (let to = 0; to < places.length; to++) {
      const road = roads.road(origin, places[to]);
      for (let typeIndex = 0; typeIndex < types.length; typeIndex++)
        enter(typeIndex, from, to, roads.findLeg(types[typeIndex], origin, places[to], road));
    }
    types.forEach((type, typeIndex) => {
      if (type.start !== null) enter(typeIndex, start, from, roads.findLeg(type, lookUp(known, type.start), origin));
      if (type.end !== null) enter(typeIndex, from, end, roads.findLeg(type, origin, lookUp(known, type.end)));
    });
  });
  return tables;
}
