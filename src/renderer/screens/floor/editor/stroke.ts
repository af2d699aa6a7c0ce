import type { PointerEvent } from 'react';
import { locationAt, startDrag } from '../map/drag.ts';

/** Pixels between the spots that are looked at, so that a quick stroke skips no location. */
const STEP = 6;

/** Follows a stroke from the location `first`. Both callbacks get all that it has touched; `onEnd` null if it is broken off. */
export function startStroke(
  press: PointerEvent,
  first: string,
  onTouch: (ids: ReadonlySet<string>) => void,
  onEnd: (ids: ReadonlySet<string> | null) => void,
): void {
  const ids = new Set([first]);
  let { clientX: x, clientY: y } = press;
  onTouch(new Set(ids));
  startDrag(press, {
    slack: 0,
    onMove({ clientX, clientY }) {
      const [before, steps] = [ids.size, Math.ceil(Math.hypot(clientX - x, clientY - y) / STEP)];
      for (let step = 1; step <= steps; step++)
        ids.add(
          locationAt({ clientX: x + ((clientX - x) * step) / steps, clientY: y + ((clientY - y) * step) / steps }) ??
            first,
        );
      [x, y] = [clientX, clientY];
      if (ids.size > before) onTouch(new Set(ids));
    },
    onEnd: (isDone) => onEnd(isDone ? ids : null),
  });
}
