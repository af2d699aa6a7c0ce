/** Coordinates that cannot be meant: a placeholder, a swapped pair, or a place far from all the others. */
import { leastBy } from '../../../core/collections.ts';
import { EVERY_PLACE } from '../../../core/correction.ts';
import type { Answer, Fault } from '../../../core/fault.ts';
import { positionOf } from '../layout/match-columns.ts';
import { RANK } from '../layout/vocabulary.ts';
import type { SheetToRead } from '../sheet-to-read.ts';
import { AWAITS_ANSWER, type Reading } from '../values/reading.ts';
import { listed } from './about-rows.ts';
import { figuresOf } from './measures.ts';

interface Point {
  index: number;
  /** Latitude and longitude, or x and y. */
  at: [number, number];
}

interface Doubt {
  index: number;
  cause: 'zero' | 'swapped' | 'far' | 'remote';
  km: number;
}

type Measure = (one: Point['at'], other: Point['at']) => number;

/** A place so far from the middle, and so many times further than the one before it, gets a question or a warning. */
const FAR = { km: 1000, times: 5 };
const REMOTE = { km: 300, times: 10 };
const SWAPPED = { km: 100, times: 5 };
const MOST_ASKED_SINGLY = 4;

const onPlane: Measure = ([x, y], [otherX, otherY]) => Math.hypot(x - otherX, y - otherY);
const onGlobe: Measure = (one, other) => {
  const [lat, lon, otherLat, otherLon] = [...one, ...other].map((degrees) => (degrees * Math.PI) / 180);
  const cosine = Math.sin(lat) * Math.sin(otherLat) + Math.cos(lat) * Math.cos(otherLat) * Math.cos(lon - otherLon);
  return 6371 * Math.acos(Math.max(-1, Math.min(1, cosine)));
};

/** Rewrites `readings` as the user has answered. */
export function coordinateDoubts(input: SheetToRead, readings: Map<string, Reading[]>): Fault[] {
  const pointsOf = (names: string[]): Point[] => {
    const [ones, others] = names.map((name) => figuresOf(readings.get(name)));
    return ones.flatMap((one, index): Point[] =>
      Number.isNaN(one + others[index]) ? [] : [{ index, at: [one, others[index]] }],
    );
  };
  const [round, flat] = [
    ['lat', 'lon'],
    ['x_km', 'y_km'],
  ];
  return [
    ...settle(input, readings, round, globeDoubts(pointsOf(round))),
    ...settle(input, readings, flat, outliers(pointsOf(flat), onPlane, false)),
    ...degreesAsKm(input, pointsOf(flat)),
  ];
}

function globeDoubts(points: Point[]): Doubt[] {
  const doubt =
    (cause: Doubt['cause']) =>
    ({ index }: Point): Doubt => ({ index, cause, km: 0 });
  const isZero = ({ at }: Point): boolean => at[0] === 0 && at[1] === 0;
  const isTurned = ({ at: [lat, lon] }: Point): boolean =>
    Math.abs(lat) > 90 && Math.abs(lat) <= 180 && Math.abs(lon) <= 90;
  const given = points.filter((point) => !isZero(point));
  const turned = given.filter(isTurned);
  const valid = given.filter(({ at: [lat, lon] }) => Math.abs(lat) <= 90 && Math.abs(lon) <= 180);
  return [
    ...points.filter(isZero).map(doubt('zero')),
    ...(turned.length * 2 > given.length
      ? given.map(doubt('swapped'))
      : [...turned.map(doubt('swapped')), ...outliers(valid, onGlobe, true)]),
  ];
}

/** Those beyond the first wide gap, going outwards from the place that has half of the others nearest to it. */
function outliers(points: Point[], kmBetween: Measure, maySwap: boolean): Doubt[] {
  if (points.length < 2) return [];
  const half = Math.floor((points.length - 1) / 2);
  const from = (centre: Point, among: Point[]): (Point & { km: number })[] =>
    among.map((point) => ({ ...point, km: kmBetween(centre.at, point.at) })).sort((one, other) => one.km - other.km);
  const sample = points.filter((_, nth) => nth % Math.ceil(points.length / 50) === 0);
  const reaches = sample.map((point) => ({ point, km: from(point, sample)[Math.floor((sample.length - 1) / 2)].km }));
  const centre = leastBy(reaches, ({ km }) => km).point;
  const sorted = from(centre, points);
  const [far, remote, apart] = [FAR, REMOTE, SWAPPED].map(({ km, times }) => {
    const first = sorted.findIndex(
      (point, nth) => nth > half && point.km > km && point.km > times * sorted[nth - 1].km,
    );
    return first < 0 ? Infinity : first;
  });
  return sorted.flatMap(({ index, at: [one, other], km }, nth): Doubt[] => {
    if (maySwap && nth >= apart && kmBetween(centre.at, [other, one]) * SWAPPED.times < km)
      return [{ index, cause: 'swapped', km }];
    // Of two places, neither is far from the others.
    if (points.length === 2 && km < FAR.km * 3) return [];
    return nth >= far ? [{ index, cause: 'far', km }] : nth >= remote ? [{ index, cause: 'remote', km }] : [];
  });
}

function settle(input: SheetToRead, readings: Map<string, Reading[]>, names: string[], doubts: Doubt[]): Fault[] {
  const [ones, others] = names.map((name) => readings.get(name) ?? []);
  const { coordinates = {} } = input.correction;
  const idAt = (index: number): string => [readings.get('id')?.[index]].find((id) => typeof id === 'string') ?? '';
  const open = doubts.filter(({ index, cause }) => {
    const answer = Object.hasOwn(coordinates, idAt(index)) ? coordinates[idAt(index)] : undefined;
    const given = answer ?? (cause === 'remote' ? undefined : coordinates[EVERY_PLACE]);
    if (given === 'swap' && cause === 'zero') return true;
    if (given === 'swap') [ones[index], others[index]] = [others[index], ones[index]];
    if (given === 'drop') ones[index] = others[index] = '';
    return !given;
  });
  const asked = open.filter(({ cause }) => cause !== 'remote').sort((one, other) => one.index - other.index);
  const faultOf = (group: Doubt[]): Fault => {
    const [{ index, cause, km }] = group;
    const ids = group.map((doubt) => idAt(doubt.index));
    const params = { km, at: [ones[index], others[index]].filter((each) => typeof each === 'string').join(', ') };
    const place = { row: input.body.data[index] + 1, value: listed(ids) };
    if (cause === 'remote') return { ...place, message: { key: 'import.remote', params } };
    const answers = (['swap', 'drop', 'keep'] as const).slice(cause === 'swapped' ? 0 : 1).map((answer): Answer => ({
      label: { key: `import.answer.${answer}` },
      correction: { coordinates: Object.fromEntries(ids.map((id) => [id, answer])) },
    }));
    return { ...place, message: { key: `import.ask.${cause}`, params }, answers };
  };
  const groups = (['zero', 'swapped', 'far'] as const).flatMap((cause) => {
    const alike = asked.filter((doubt) => doubt.cause === cause);
    return alike.length > MOST_ASKED_SINGLY ? [alike] : alike.map((doubt) => [doubt]);
  });
  const faults = [...groups, ...open.filter(({ cause }) => cause === 'remote').map((doubt) => [doubt])].map(faultOf);
  for (const { index } of asked) ones[index] = others[index] = AWAITS_ANSWER;
  return faults;
}

/** Under a bare X and Y, degrees would put a whole province within a kilometre or two. */
function degreesAsKm({ layout }: SheetToRead, points: Point[]): Fault[] {
  const [atX, atY] = ['x_km', 'y_km'].map((name) => positionOf(layout, name));
  const match = layout.matches[atX];
  if (points.length < 2 || !match || match.unit || match.rank === RANK.chosen) return [];
  const reach = onPlane(points[0].at, [0, 0]) / 5;
  const isDegree = (value: number): boolean => Math.abs(value) <= 180;
  if (!points.every(({ at }) => at.every(isDegree) && onPlane(at, points[0].at) < reach)) return [];
  const [x, y] = [atX, atY].map((at) => layout.headers[at].name);
  const answers: Answer[] = [
    {
      label: { key: 'import.answer.latitude', params: { header: y } },
      correction: { columns: { [x]: 'lon', [y]: 'lat' } },
    },
    {
      label: { key: 'import.answer.latitude', params: { header: x } },
      correction: { columns: { [x]: 'lat', [y]: 'lon' } },
    },
    { label: { key: 'verbatim', params: { text: 'km' } }, correction: { columns: { [x]: 'x_km:km', [y]: 'y_km:km' } } },
  ];
  return [{ row: layout.top + 1, value: `${x}, ${y}`, message: { key: 'import.ask.degrees' }, answers }];
}
