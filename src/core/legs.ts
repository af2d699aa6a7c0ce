/** The length, time and cost of driving from one place to another. */
import { type Fault, InputError, refuse } from './fault.ts';
import { type RowOf, rowsOf, type Tables } from './tables/declare.ts';
import { readSettings } from './tables/settings.ts';
import { distancesTable, type placesTable, siteSettings, tariffsTable } from './tables/site.ts';
import type { vehicleTypesTable } from './tables/vehicle-types.ts';

export type Place = RowOf<typeof placesTable>;
export type VehicleType = RowOf<typeof vehicleTypesTable>;

export interface Leg {
  /** Null where the time and the cost are known without it. */
  km: number | null;
  minutes: number;
  cost: number;
}

interface Road {
  km: number | null;
  minutes: number | null;
}

const MOST_MISSING_LEGS_LISTED = 20;
const EARTH_RADIUS_KM = 6371;
const RADIANS = Math.PI / 180;

class PairMap<Value> {
  private readonly rows = new Map<string, Map<string, Value>>();

  set(from: string, to: string, value: Value): void {
    this.rows.set(from, (this.rows.get(from) ?? new Map<string, Value>()).set(to, value));
  }

  get(from: string, to: string): Value | undefined {
    return this.rows.get(from)?.get(to);
  }

  isEmpty(): boolean {
    return this.rows.size === 0;
  }

  eitherWay(from: string | null, to: string | null): Value | undefined {
    return from === null || to === null ? undefined : (this.get(from, to) ?? this.get(to, from));
  }
}

export class Roads {
  private readonly distances = new PairMap<RowOf<typeof distancesTable>>();
  private readonly tariffs = new Map<string, PairMap<number>>();
  private readonly detourFactor: number;

  constructor(tables: Tables) {
    this.detourFactor = readSettings(tables, siteSettings).detour_factor;
    for (const row of rowsOf(tables, distancesTable)) this.distances.set(row.from, row.to, row);
    for (const row of rowsOf(tables, tariffsTable)) {
      const prices = this.tariffs.get(row.vehicle_type) ?? new PairMap<number>();
      prices.set(row.from, row.to, row.cost);
      this.tariffs.set(row.vehicle_type, prices);
    }
  }

  /** What is known of the way, whoever drives it. */
  road(from: Place, to: Place): Road {
    if (this.distances.isEmpty()) return { km: this.kmFromCoordinates(from, to), minutes: null };
    const forward = this.distances.get(from.id, to.id);
    const measured = typeof forward?.km === 'number' ? forward : this.distances.get(to.id, from.id);
    return {
      km: measured?.km ?? this.kmFromCoordinates(from, to),
      minutes: forward?.minutes ?? measured?.minutes ?? null,
    };
  }

  /** Null if the leg's time or cost needs a length that nothing gives. */
  findLeg(vehicle: VehicleType, from: Place, to: Place, road = this.road(from, to)): Leg | null {
    if (from.id === to.id) return { km: 0, minutes: 0, cost: 0 };
    const { km } = road;
    const prices = this.tariffs.size > 0 ? this.tariffs.get(vehicle.id) : undefined;
    const tariff = prices?.eitherWay(from.id, to.id) ?? prices?.eitherWay(from.zone, to.zone);
    const minutes = road.minutes ?? (km === null ? null : (km / vehicle.speed_kmh) * 60);
    const cost = tariff ?? (km === null ? null : km * vehicle.cost_per_km);
    return minutes === null || cost === null ? null : { km, minutes, cost };
  }

  /** Without any, all legs come from coordinates. */
  hasGivenLegs(): boolean {
    return this.tariffs.size > 0 || !this.distances.isEmpty();
  }

  hasTariffs(vehicle: VehicleType): boolean {
    return this.tariffs.has(vehicle.id);
  }

  /** Throws an `InputError` that names the first few legs that nothing measures, of those that `list` requires. */
  requireLegs(list: (require: (vehicle: VehicleType, from: Place, to: Place) => void) => void): void {
    const missing = new Map<string, Fault>();
    list((vehicle, from, to) => {
      const haveCoordinates = (from.lat !== null && to.lat !== null) || (from.x_km !== null && to.x_km !== null);
      if (haveCoordinates || missing.size >= MOST_MISSING_LEGS_LISTED || this.findLeg(vehicle, from, to)) return;
      const pair = JSON.stringify([from.id, to.id].sort());
      if (!missing.has(pair))
        missing.set(pair, { message: { key: 'fault.noDistance', params: { from: from.id, to: to.id } } });
    });
    if (missing.size > 0) throw new InputError([...missing.values()]);
  }

  leg(vehicle: VehicleType, from: Place, to: Place): Leg {
    return this.findLeg(vehicle, from, to) ?? refuse('fault.noDistance', { from: from.id, to: to.id });
  }

  private kmFromCoordinates(from: Place, to: Place): number | null {
    if (from.x_km !== null && from.y_km !== null && to.x_km !== null && to.y_km !== null) {
      return Math.hypot(from.x_km - to.x_km, from.y_km - to.y_km);
    }
    if (from.lat === null || from.lon === null || to.lat === null || to.lon === null) return null;
    const haversine =
      Math.sin(((to.lat - from.lat) * RADIANS) / 2) ** 2 +
      Math.cos(from.lat * RADIANS) * Math.cos(to.lat * RADIANS) * Math.sin(((to.lon - from.lon) * RADIANS) / 2) ** 2;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine))) * this.detourFactor;
  }
}
