/** Plans whose objectives conflict. Every objective is minimised: negate one that is to be large. */
import { leastBy, range, sum } from './collections.ts';
import { TOLERANCE } from './planner.ts';

export type Objectives = readonly number[];

/** No worse in any objective. */
export function matchesOrDominates(one: Objectives, other: Objectives): boolean {
  return one.every((value, index) => value <= other[index] + TOLERANCE);
}

function compareInOrder(one: Objectives, other: Objectives): number {
  const index = one.findIndex((value, at) => Math.abs(value - other[at]) > TOLERANCE);
  return index < 0 ? 0 : one[index] - other[index];
}

/** Sorted by the first objective. Of equal items, the earlier one stays. */
export function nonDominated<Item>(items: readonly Item[], objectivesOf: (item: Item) => Objectives): Item[] {
  const sorted = items
    .map((item) => ({ item, values: objectivesOf(item) }))
    .sort((one, other) => compareInOrder(one.values, other.values));
  const kept: typeof sorted = [];
  for (const entry of sorted)
    if (!kept.some(({ values }) => matchesOrDominates(values, entry.values))) kept.push(entry);
  return kept.map(({ item }) => item);
}

/** For each objective, the index of the point that is best in it. The other objectives break ties, in their order. */
export function ends(points: readonly Objectives[]): number[] {
  return points[0].map((_, first) => {
    const inOrder = (index: number): Objectives => [points[index][first], ...points[index]];
    return range(points.length).reduce((best, index) =>
      compareInOrder(inOrder(index), inOrder(best)) < 0 ? index : best,
    );
  });
}

/**
 * Each point's objectives from 1, the best, to 0, the worst in the payoff table: the points that are best in one
 * objective. With three or more objectives, other points may lie below 0.
 */
export function satisfactions(points: readonly Objectives[]): number[][] {
  const payoff = ends(points).map((index) => points[index]);
  const scales = payoff.map((row, index) => {
    const best = row[index];
    return { best, span: Math.max(...payoff.map((point) => point[index])) - best };
  });
  return points.map((point) =>
    scales.map(({ best, span }, index) =>
      span > TOLERANCE ? 1 - (point[index] - best) / span : Number(point[index] <= best + TOLERANCE),
    ),
  );
}

/** Among plans of equal max-min value, this prefers the one that is better on the whole. */
export const AUGMENTATION = 0.001;

/** Lai and Hwang's augmented max-min. A weight of 0 leaves an objective out; all 0 counts as all equal. */
export function maxMinValue(satisfaction: readonly number[], weights: readonly number[]): number {
  const total = sum(weights, (weight) => weight);
  const shares = weights.map((weight) => (total > 0 ? weight / total : 1 / weights.length));
  const least = Math.min(...shares.map((share, index) => 1 - share * (1 - satisfaction[index])));
  return least + AUGMENTATION * sum(shares.entries(), ([index, share]) => share * satisfaction[index]);
}

/** The index of the point of the greatest `maxMinValue`. */
export function maxMinChoice(points: readonly Objectives[], weights: readonly number[]): number {
  const values = satisfactions(points).map((satisfaction) => maxMinValue(satisfaction, weights));
  return leastBy([...values.keys()], (index) => -values[index]);
}

/** Scales each objective from 0, its best among `points`, to 1, its worst. One that never varies is 0. */
export function scalerFor(points: readonly Objectives[]): (point: Objectives) => number[] {
  const scales = points[0].map((_, index) => {
    const best = leastBy(points, (point) => point[index])[index];
    return { best, span: leastBy(points, (point) => -point[index])[index] - best };
  });
  return (point) => scales.map(({ best, span }, index) => (span > TOLERANCE ? (point[index] - best) / span : 0));
}

/**
 * The indices of at most `most` points that stand for the whole front: those of `first`, then again and again the
 * point that gains most over its nearest match so far. It stops where that gain is `leastGain` of a range or less.
 */
export function representatives(
  points: readonly Objectives[],
  first: readonly number[],
  most: number,
  leastGain = -Infinity,
): number[] {
  const scaled = points.map(scalerFor(points));
  const gains = points.map(() => Infinity);
  const taken = new Set<number>();
  const take = (index: number): void => {
    taken.add(index);
    scaled.forEach((point, other) => {
      gains[other] = Math.min(gains[other], Math.max(...point.map((value, at) => scaled[index][at] - value)));
    });
    gains[index] = -Infinity;
  };
  first.forEach(take);
  while (taken.size < most) {
    const next = leastBy(range(points.length), (index) => -gains[index]);
    if (gains[next] <= leastGain) break;
    take(next);
  }
  return [...taken];
}
