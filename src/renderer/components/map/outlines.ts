/** Countries laid flat once, since projecting them takes far longer than a frame. */
import { type GeoPermissibleObjects, type GeoProjection, geoStream } from 'd3-geo';
import type { Point } from './projection.ts';

export interface Outline {
  polygon: { type: 'Polygon'; coordinates: Point[][] };
  corners: [topLeft: Point, bottomRight: Point];
}

export function flatOutlines(countries: readonly GeoPermissibleObjects[], globe: GeoProjection): Outline[] {
  const outlines: Outline[] = [];
  let rings: Point[][] = [];
  let ring: Point[] = [];
  const stream = globe.stream({
    polygonStart: () => (rings = []),
    lineStart: () => (ring = []),
    point: (x, y) => ring.push([x, y]),
    lineEnd: () => rings.push([...ring, ring[0]]),
    polygonEnd() {
      if (rings.length > 0)
        outlines.push({ polygon: { type: 'Polygon', coordinates: rings }, corners: cornersOf(rings.flat()) });
    },
  });
  for (const country of countries) geoStream(country, stream);
  return outlines;
}

function cornersOf(points: Point[]): Outline['corners'] {
  const extreme = (pick: (a: number, b: number) => number): Point =>
    points.reduce(([x, y], point) => [pick(x, point[0]), pick(y, point[1])]);
  return [extreme(Math.min), extreme(Math.max)];
}
