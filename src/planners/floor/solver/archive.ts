/** The non-dominated layouts found so far, among those that place the most pallets. */
import { TOLERANCE } from '../../../core/planner.ts';
import type { Layout } from './layout.ts';

interface Outcome {
  distance: number;
  usedRoom: number;
  satisfaction: number;
  missing: number;
  moves: number;
}

export interface Point extends Outcome {
  /** A plain array, so that it passes between processes. */
  firsts: number[];
}

export function pointOf(layout: Layout): Point {
  const { distance, usedRoom, missing, moves } = layout;
  return { distance, usedRoom, satisfaction: layout.satisfaction(), missing, moves, firsts: Array.from(layout.first) };
}

export const objectivesOf = ({ distance, usedRoom, satisfaction }: Point): number[] => [
  distance,
  usedRoom,
  -satisfaction,
];

/** Matches or dominates. Placing more pallets comes before all else. */
export function covers(one: Outcome, other: Outcome): boolean {
  if (Math.abs(one.missing - other.missing) > TOLERANCE) return one.missing < other.missing;
  return (
    one.distance <= other.distance + TOLERANCE &&
    one.usedRoom <= other.usedRoom + TOLERANCE &&
    one.satisfaction >= other.satisfaction - TOLERANCE
  );
}

export class Archive {
  points: Point[] = [];
  /** Counts the points that have come in. */
  version = 0;

  get missing(): number {
    return this.points[0]?.missing ?? Infinity;
  }

  /** The retailers that the layouts place. */
  placedRetailers(): number[] {
    return this.points[0].firsts.flatMap((first, retailer) => (first >= 0 ? retailer : []));
  }

  offer(layout: Layout): void {
    if (!layout.isValid()) return;
    const { distance, usedRoom, missing, moves } = layout;
    const values = { distance, usedRoom, missing, moves, satisfaction: layout.satisfaction() };
    if (this.isNew(values)) this.add(pointOf(layout));
  }

  add(arrival: Point): void {
    if (!this.isNew(arrival)) return;
    this.points = [...this.points.filter((point) => !covers(arrival, point)), arrival];
    this.version++;
  }

  /** Of two layouts that are equally good, the one with fewer moves stays. */
  private isNew(arrival: Outcome): boolean {
    return !this.points.some(
      (point) => covers(point, arrival) && (point.moves <= arrival.moves || !covers(arrival, point)),
    );
  }

  /** The shortest walk within both limits. */
  best(leastScore: number, mostRoom: number): Point | undefined {
    let best: Point | undefined;
    for (const point of this.points) {
      if (point.satisfaction < leastScore - TOLERANCE || point.usedRoom > mostRoom + TOLERANCE) continue;
      if (!best || point.distance < best.distance) best = point;
    }
    return best;
  }
}
