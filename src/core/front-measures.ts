/** How good a front is as a whole. Every objective is minimised, and scaled over all the fronts being compared. */
import { groupBy, sum } from './collections.ts';
import { matchesOrDominates, nonDominated, type Objectives, scalerFor } from './front.ts';

export interface FrontMeasures {
  size: number;
  /** The mean straight distance to the point that is best in everything. Less is better. */
  meanIdealDistance: number;
  /** Schott's: the standard deviation of the city-block distances to the nearest neighbour. Less is more even. */
  spacing: number;
  /** The diagonal of the box around the front. More is wider. */
  diversification: number;
  /** What the front dominates, up to 1.1 in each objective. More is better. */
  hypervolume: number;
}

const REFERENCE = 1.1;

/** No front may be empty. */
export function measureFronts(fronts: readonly (readonly Objectives[])[]): FrontMeasures[] {
  const scale = scalerFor(fronts.flat());
  return fronts.map((front) => {
    const points = front.map(scale);
    const spans = points[0].map((_, index) => {
      const values = points.map((point) => point[index]);
      return Math.max(...values) - Math.min(...values);
    });
    return {
      size: points.length,
      meanIdealDistance: sum(points, (point) => Math.hypot(...point)) / points.length,
      spacing: spacingOf(points),
      diversification: Math.hypot(...spans),
      hypervolume: volumeOf(points),
    };
  });
}

/** The share of the points of `other` that some point of `front` matches or dominates. */
export function coverage(front: readonly Objectives[], other: readonly Objectives[]): number {
  return other.filter((point) => front.some((own) => matchesOrDominates(own, point))).length / other.length;
}

function spacingOf(points: readonly Objectives[]): number {
  if (points.length < 2) return 0;
  const nearest = points.map((point, index) => {
    const others = points.toSpliced(index, 1);
    return Math.min(...others.map((other) => other.reduce((far, value, at) => far + Math.abs(value - point[at]), 0)));
  });
  const mean = sum(nearest, (distance) => distance) / nearest.length;
  return Math.sqrt(sum(nearest, (distance) => (distance - mean) ** 2) / (nearest.length - 1));
}

/** In slices across the last objective. */
function volumeOf(points: readonly Objectives[]): number {
  const last = points[0].length - 1;
  if (last === 0) return REFERENCE - Math.min(...points.map(([value]) => value));
  const slices = [...groupBy(points, (point) => point[last])].sort(([one], [other]) => one - other);
  let section: Objectives[] = [];
  return sum(slices.entries(), ([index, [level, arrivals]]) => {
    section = nonDominated([...section, ...arrivals.map((point) => point.slice(0, last))], (point) => point);
    return ((slices[index + 1]?.[0] ?? REFERENCE) - level) * volumeOf(section);
  });
}
