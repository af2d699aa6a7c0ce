import type { SheetCorrection } from '../../core/correction.ts';
import type { Body } from './layout/body.ts';
import type { Layout } from './layout/match-columns.ts';
import type { RawSheet } from './sheet.ts';

/** The day being planned is the one on screen, one that a command was given, or merely today. */
export type DayIs = 'shown' | 'given' | 'unknown';

export interface SheetToRead {
  sheet: RawSheet;
  layout: Layout;
  body: Body;
  correction: SheetCorrection;
  isOwn: boolean;
  /** Exactly as Dockplan wrote it, so its values are the site's own and none is in doubt. */
  isExport: boolean;
  plannedDay: string;
  dayIs: DayIs;
}
