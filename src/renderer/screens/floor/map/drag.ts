import type { PointerEvent as ReactPointerEvent } from 'react';
import type { Spot } from '../../../../planners/floor/shape.ts';

interface Drag {
  onMove: (event: PointerEvent) => void;
  /** Not `isDone` if Escape or the system broke it off. */
  onEnd: (isDone: boolean) => void;
  /** Pixels that the pointer must travel before a press is a drag. */
  slack?: number;
}

/** Listens on the window, since what was pressed may be redrawn while it is dragged. */
export function startDrag(press: ReactPointerEvent, { onMove, onEnd, slack = 4 }: Drag): void {
  if (press.button !== 0) return;
  const listening = new AbortController();
  const { signal } = listening;
  let isDragging = false;
  const end = (isDone: boolean): void => {
    listening.abort();
    delete document.body.dataset.dragging;
    onEnd(isDone);
  };
  const move = (event: PointerEvent): void => {
    isDragging ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= slack;
    if (!isDragging) return;
    if (slack > 0) document.body.dataset.dragging = '';
    onMove(event);
  };
  addEventListener('pointermove', move, { signal });
  addEventListener('pointerup', () => end(true), { signal });
  addEventListener('pointercancel', () => end(false), { signal });
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), { signal });
}

interface Pixel {
  clientX: number;
  clientY: number;
}

/** The id of the location that is drawn there, unless its map is only to look at. */
export function locationAt({ clientX, clientY }: Pixel): string | undefined {
  return document.elementFromPoint(clientX, clientY)?.closest<SVGElement>('[data-editable] [data-location]')?.dataset
    .location;
}

/** Returns what takes pixels to metres on the map that holds `element`. */
export function metresOn(element: Element): (pixel: Pixel) => Spot {
  const world = element.closest('svg')?.querySelector<SVGGElement>('.floor-world');
  return ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(world?.getScreenCTM()?.inverse());
}
