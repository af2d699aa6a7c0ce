/** Places on a flat picture, whichever kind of coordinates they have. */
import { type GeoProjection, geoMercator } from 'd3-geo';
import type { Place } from '../../../core/legs.ts';

export type Point = [x: number, y: number];

export interface FlatMap {
  /** Kilometres east and south of the middle; null for a place that has no such coordinates. */
  locate: (place: Place) => Point | null;
  /** Null if the places are on a plane of their own. */
  globe: GeoProjection | null;
}

const EARTH_RADIUS_KM = 6371;

export function flatMapOf(places: readonly Place[]): FlatMap {
  const onGlobe = places.flatMap(({ lat, lon }) => (lat === null || lon === null ? [] : [{ lat, lon }]));
  if (onGlobe.length === 0 || onGlobe.length < places.filter((place) => place.x_km !== null).length) {
    return { globe: null, locate: ({ x_km, y_km }) => (x_km === null || y_km === null ? null : [x_km, -y_km]) };
  }
  return globeAround(onGlobe.toSorted((one, other) => one.lat - other.lat)[onGlobe.length >> 1]);
}

/** For a site that has no place on any map yet. */
export function wholeWorld(): { map: FlatMap; focus: Point[] } {
  return {
    map: globeAround({ lat: 30, lon: 20 }),
    focus: [
      [-9000, -4000],
      [9000, 4000],
    ],
  };
}

function globeAround(middle: { lat: number; lon: number }): FlatMap {
  const globe = geoMercator()
    .rotate([-middle.lon, 0])
    .center([0, middle.lat])
    .scale(EARTH_RADIUS_KM * Math.cos((middle.lat * Math.PI) / 180))
    .translate([0, 0]);
  return { globe, locate: ({ lat, lon }) => (lat === null || lon === null ? null : globe([lon, lat])) };
}
