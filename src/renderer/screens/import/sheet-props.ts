import type { SheetCorrection } from '../../../domain/correction.ts';
import type { SheetPreview } from '../../../domain/import-api.ts';

export interface SheetProps {
  sheet: SheetPreview;
  onCorrect: (correction: SheetCorrection) => void;
}
