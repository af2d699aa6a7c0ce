import type { SheetPreview } from '../../../contract/import.ts';
import type { SheetCorrection } from '../../../core/correction.ts';

export interface SheetProps {
  sheet: SheetPreview;
  onCorrect: (correction: SheetCorrection) => void;
}
