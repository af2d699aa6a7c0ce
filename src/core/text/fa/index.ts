/** Model-written. A noun has one form after any number, so a key here needs no `_one` and `_other`. */
import { appText, gridText } from './app.ts';
import { backupText } from './backup.ts';
import { deskText } from './desk.ts';
import { desktopText } from './desktop.ts';
import { faultText } from './fault.ts';
import { importText } from './import.ts';
import { previewText } from './preview.ts';
import { sheetText } from './sheet.ts';
import { undoText } from './undo.ts';
import { whatIfText } from './whatif.ts';

export const commonPersian = {
  format: {
    span: '{{from, clock}} تا {{to, clock}}',
    km: '{{value, whole}} کیلومتر',
    kg: '{{value, whole}}\u00a0کیلوگرم',
    metres: '{{value, decimal}} متر',
  },
  app: appText,
  backup: backupText,
  desk: deskText,
  desktop: desktopText,
  fault: faultText,
  grid: gridText,
  import: importText,
  preview: previewText,
  sheet: sheetText,
  undo: undoText,
  whatif: whatIfText,
};
