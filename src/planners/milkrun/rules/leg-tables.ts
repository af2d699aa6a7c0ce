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
      const first = type.start === null ? null : roads.findLeg(type, lookUp(known, type.start), origin);
      const last = type.end === null ? null : roads.findLeg(type, origin, lookUp(known, type.end));
      // No tour drives to its start or from its end. Those legs are entered so that a table can be symmetric.
      enter(typeIndex, start, from, first);
      enter(typeIndex, from, start, first);
      enter(typeIndex, from, end, last);
      enter(typeIndex, end, from, last);
    });
  });
  // Types that share a table share its place in the processor's cache.
  const distinct: Float64Array[] = [];
  const shared = (table: Float64Array): Float64Array => {
    const twin = distinct.find((other) => table.every((value, leg) => value === other[leg]));
    if (!twin) distinct.push(table);
    return twin ?? table;
  };
  return tables.map(({ legCost, legMinutes, legKm }) => ({
    legCost: shared(legCost),
    legMinutes: shared(legMinutes),
    legKm,
    isSymmetric: isSymmetric(legCost, stride) && isSymmetric(legMinutes, stride),
  }));
}

function isSymmetric(table: Float64Array, stride: number): boolean {
  for (let from = 0; from < stride; from++) {
    for (let to = 0; to < from; to++) {
      if (Math.abs(table[from * stride + to] - table[to * stride + from]) > 1e-12 * table[from * stride + to])
        return false;
    }
  }
  return true;
}
