import type { SheetCorrection } from '../../../core/correction.ts';
import type { SheetPreview } from '../../../contract/import.ts';

export interface SheetProps {
  sheet: SheetPreview;
  onCorrect: (correction: SheetCorrection) => void;
}
