import type { ZoomTransform } from 'd3-zoom';
import type { Drawing } from '../../../../planners/floor/drawing.ts';
import type { FloorShape } from '../../../../planners/floor/shape.ts';
import type { WarnOfLosses } from '../useLossWarning.tsx';

export type DrawingEdit = (drawing: Drawing) => Drawing;

/** What every tool of the editor works with. */
export interface Editing {
  drawing: Drawing;
  /** During a gesture, what the drawing would become. `shape` is of this. */
  shown: Drawing;
  shape: FloorShape;
  /** In metres. */
  snap: number;
  /** Kept from tool to tool. */
  sharedView: [ZoomTransform, (view: ZoomTransform) => void];
  preview: (edit: DrawingEdit | null) => void;
  /** One step of undo. The distances follow. */
  change: (edit: DrawingEdit) => void;
  /** The same for a drawing with other distances. Typed ones that it overwrites show first. */
  setDistances: (title: string, drawing: Drawing) => void;
  warn: WarnOfLosses;
}
