/** Where the window stood when it was last closed. */
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { app, type BrowserWindow, screen } from 'electron';
import { z } from 'zod';

const schema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }),
  isMaximized: z.boolean(),
});

const file = (): string => path.join(app.getPath('userData'), 'place.json');

/** Null at the first start, and if that place is on a screen that is no longer there. */
export function lastPlace(): z.infer<typeof schema> | null {
  try {
    const place = schema.parse(JSON.parse(readFileSync(file(), 'utf8')));
    const { x, y, width } = place.bounds;
    const { workArea: area } = screen.getDisplayMatching(place.bounds);
    const middle = x + width / 2;
    return middle > area.x && middle < area.x + area.width && y > area.y - 20 && y < area.y + area.height - 60
      ? place
      : null;
  } catch {
    return null;
  }
}

export function rememberPlace(window: BrowserWindow): void {
  try {
    writeFileSync(file(), JSON.stringify({ bounds: window.getNormalBounds(), isMaximized: window.isMaximized() }));
  } catch {
    // It must not keep the app from closing.
  }
}
