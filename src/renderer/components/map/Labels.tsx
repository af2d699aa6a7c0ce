import type { ReactNode } from 'react';
import type { Point } from './projection.ts';

export interface Label {
  text: string;
  at: Point;
  isStrong?: boolean;
  /** Of the mark at the point, in pixels. */
  markWidth?: number;
}

interface Box {
  left: number;
  right: number;
  middle: number;
}

const MARK_WIDTH = 18;
const GAP = 3;
const LINE = 13;
const PIXELS_A_LETTER = 6;

/** Writes each label on a free side of its point. Earlier ones go first; one with no room is left out, though a strong one may cover points. */
export function Labels({ labels }: { labels: Label[] }): ReactNode {
  const points: Box[] = labels.map(({ at: [x, y], markWidth = MARK_WIDTH }) => ({
    left: x - markWidth / 2,
    right: x + markWidth / 2,
    middle: y,
  }));
  const taken: Box[] = [];
  const isClearOf = (others: Box[], box: Box): boolean =>
    others.every(
      (other) => box.right < other.left || other.right < box.left || Math.abs(box.middle - other.middle) > LINE + 2,
    );
  return labels.map(({ text, at: [x, y], isStrong }, index) => {
    const width = text.length * PIXELS_A_LETTER;
    const corners = [
      [points[index].right + GAP, y],
      [points[index].left - GAP - width, y],
      [x - width / 2, y - 18],
      [x - width / 2, y + 18],
    ];
    const free = corners
      .map(([left, middle]) => ({ left, right: left + width, middle }))
      .filter((side) => isClearOf(taken, side));
    const box = free.find((side) => isClearOf(points, side)) ?? (isStrong ? free[0] : undefined);
    if (!box) return null;
    taken.push(box);
    const [anchor, anchorX] =
      box.left > x
        ? (['start', box.left] as const)
        : box.right < x
          ? (['end', box.right] as const)
          : (['middle', x] as const);
    return (
      <text
        key={index}
        className="map-label"
        x={anchorX}
        y={box.middle + 4}
        textAnchor={anchor}
        fontWeight={isStrong ? 700 : 400}
      >
        {text}
      </text>
    );
  });
}
