/** Ratliff and Rosenthal's dynamic programme, written out for speed. It gives the length alone. */
import type { Points } from './points.ts';

/** Unlike `Math.min`, it need not look for NaN. */
const least = (one: number, other: number): number => (one < other ? one : other);

/**
 * Goes from aisle to aisle with the least length of each way in which the tour can cross to the next: once at the front
 * and once at the `split`; twice at the `front`; twice at the `back`; or twice at both, `joined` so far or still `apart`.
 */
export function oneBlockLength({ aisle, x, y, warehouse }: Points, stops: Int32Array, count: number): number {
  const whole = warehouse.aisle_length_m;
  let [unbegun, split, front, back, joined, apart] = [0, Infinity, Infinity, Infinity, Infinity, Infinity];
  for (let at = 0; ;) {
    const first = stops[at];
    let deepest = y[first];
    let gap = -Infinity;
    while (++at < count && aisle[stops[at]] === aisle[first]) {
      const next = y[stops[at]];
      if (next - deepest > gap) gap = next - deepest;
      deepest = next;
    }
    const fromFront = 2 * deepest;
    const fromBack = 2 * (whole - y[first]);
    const fromBoth = 2 * (whole - gap);
    const fromAny = least(least(fromFront, fromBack), fromBoth);
    const even = least(least(front, back), least(apart, unbegun));

    const nowSplit = least(split + fromAny, least(even, joined) + whole);
    const nowJoined = least(least(joined + fromAny, split + whole), even + 2 * whole);
    const nowApart = least(
      least(apart + fromAny, unbegun + fromBoth),
      least(front + least(fromBack, fromBoth), back + least(fromFront, fromBoth)),
    );
    const atFront = least(least(front, unbegun) + fromFront, nowJoined);
    const atBack = least(least(back, unbegun) + fromBack, nowJoined);
    if (at === count) return least(atFront, atBack);

    const twice = 2 * (x[stops[at]] - x[first]);
    unbegun = Infinity;
    split = nowSplit + twice;
    front = atFront + twice;
    back = atBack + twice;
    joined = nowJoined + 2 * twice;
    apart = nowApart + 2 * twice;
  }
}
