/** A flat picture of a network, from its coordinates or, where some are lacking, from its distances. */
import { leastBy, range } from '../../core/collections.ts';
import type { Place } from '../../core/legs.ts';
import { type NetworkProblem, placesOf } from './model.ts';

type Point = [east: number, south: number];

export interface Sketch {
  points: Map<Place, Point>;
  /** The places stand where their distances suggest, and north is nowhere. */
  isSchematic: boolean;
}

const KM_A_DEGREE = 111.2;
const MOST_ANCHORS = 60;
const ROUNDS = 80;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export function sketchOf(problem: NetworkProblem): Sketch {
  const sites = [...problem.sites.values()].map((site) => site.place);
  const places = [...new Set([...sites, ...placesOf(problem.supply), ...placesOf(problem.demand)])];
  const squeeze = Math.cos(((places[0].lat ?? 0) * Math.PI) / 180);
  const onPlane = ({ x_km, y_km }: Place): Point | null => (x_km === null || y_km === null ? null : [x_km, -y_km]);
  const onGlobe = ({ lat, lon }: Place): Point | null =>
    lat === null || lon === null ? null : [lon * squeeze * KM_A_DEGREE, -lat * KM_A_DEGREE];
  const known = [onPlane, onGlobe]
    .map((locate) => places.map(locate).filter((point) => point !== null))
    .find(({ length }) => length === places.length);
  const points = known ?? fit(problem, places);
  return { points: new Map(places.map((place, index) => [place, points[index]])), isSchematic: !known };
}

/** Each pair is nudged towards its distance, ever more gently (Zheng, Pawar and Goodman, 2018). */
function fit({ roads, vehicles }: NetworkProblem, places: Place[]): Point[] {
  const [vehicle] = vehicles.values();
  const stride = Math.ceil(places.length / MOST_ANCHORS);
  const lengthOf = (one: number, other: number): number | null => {
    const leg = roads.findLeg(vehicle, places[one], places[other]);
    return leg && (leg.km ?? leg.minutes);
  };
  const pairs = range(places.length).flatMap((one) =>
    range(places.length).flatMap((other) => {
      const isMeasured = other < one ? other % stride === 0 : other > one && other % stride === 0 && one % stride !== 0;
      const length = isMeasured ? lengthOf(one, other) : null;
      return length === null ? [] : { one, other, length };
    }),
  );
  const usual = pairs.map(({ length }) => length).sort((one, other) => one - other)[pairs.length >> 1] || 10;
  // No two places cover each other, and a forbiddingly long leg does not squash the rest.
  const drawn = (length: number): number => Math.min(Math.max(length, usual / 20), usual * 5);
  const start = project(places.length, (one, other) => (one === other ? 0 : drawn(lengthOf(one, other) ?? usual)));
  // Places that start on one spot, or on one line, could never part.
  const points = start.map(([east, south], index): Point => [
    east + (usual / 20) * Math.cos(index * GOLDEN_ANGLE),
    south + (usual / 20) * Math.sin(index * GOLDEN_ANGLE),
  ]);
  for (let round = 0; round < ROUNDS; round++) {
    const boldness = 10 * 0.001 ** (round / (ROUNDS - 1));
    for (const { one, other, length } of pairs) {
      const wanted = drawn(length);
      const [from, to] = [points[one], points[other]];
      const [east, south] = [to[0] - from[0], to[1] - from[1]];
      const apart = Math.hypot(east, south) || 1;
      const share = (Math.min(1, boldness * (usual / wanted) ** 2) * (apart - wanted)) / (2 * apart);
      [from[0], from[1], to[0], to[1]] = [
        from[0] + share * east,
        from[1] + share * south,
        to[0] - share * east,
        to[1] - share * south,
      ];
    }
  }
  return points;
}

/** A start without twists, which nudging cannot undo: each axis runs through two far places (Faloutsos and Lin, 1995). */
function project(count: number, lengthOf: (one: number, other: number) => number): Point[] {
  const points = range(count).map((): Point => [0, 0]);
  for (const axis of [0, 1]) {
    const squareLeft = (one: number, other: number): number =>
      Math.max(0, lengthOf(one, other) ** 2 - axis * (points[one][0] - points[other][0]) ** 2);
    const farthestFrom = (one: number): number => leastBy(range(count), (other) => -squareLeft(one, other));
    const first = farthestFrom(0);
    const last = farthestFrom(first);
    const span = Math.sqrt(squareLeft(first, last)) || 1;
    points.forEach((point, index) => {
      point[axis] = (squareLeft(first, index) + span ** 2 - squareLeft(last, index)) / (2 * span);
    });
  }
  return points;
}
