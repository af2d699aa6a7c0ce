/** Model-written. A noun has one form after any number, so a key here needs no `_one` and `_other`. */
import { appText, gridText } from '../../core/text/fa/app.ts';
import { backupText } from '../../core/text/fa/backup.ts';
import { dayText } from '../day/text/fa.ts';
import { deskText } from '../../core/text/fa/desk.ts';
import { desktopText } from '../../core/text/fa/desktop.ts';
import { doorsChoices, doorsSettingTexts, doorsTableTexts, doorsText } from '../doors/text/fa.ts';
import { faultText } from '../../core/text/fa/fault.ts';
import { floorChoices, floorSettingTexts, floorTableTexts, floorText } from '../floor/text/fa.ts';
import { importText } from '../../core/text/fa/import.ts';
import { milkrunText } from '../milkrun/text/fa.ts';
import { networkSettings, networkTables, networkText } from '../network/text/fa.ts';
import { pickingText } from '../picking/text/fa.ts';
import { pickingChoices, pickingSettingTexts, pickingTableTexts } from '../picking/text/fa-tables.ts';
import { previewText } from '../../core/text/fa/preview.ts';
import { sheetText } from '../../core/text/fa/sheet.ts';
import { choices, commonSettings, commonTables } from '../../core/text/fa/tables.ts';
import { undoText } from '../../core/text/fa/undo.ts';
import { whatIfText } from '../../core/text/fa/whatif.ts';

export const persian = {
  format: {
    span: '{{from, clock}} تا {{to, clock}}',
    km: '{{value, whole}} کیلومتر',
    kg: '{{value, whole}}\u00a0کیلوگرم',
    metres: '{{value, decimal}} متر',
  },
  app: appText,
  backup: backupText,
  choice: { ...choices, ...pickingChoices, ...doorsChoices, ...floorChoices },
  day: dayText,
  desk: deskText,
  desktop: desktopText,
  doors: doorsText,
  fault: faultText,
  floor: floorText,
  grid: gridText,
  import: importText,
  milkrun: milkrunText,
  network: networkText,
  picking: pickingText,
  preview: previewText,
  setting: {
    ...commonSettings,
    ...pickingSettingTexts,
    ...doorsSettingTexts,
    ...floorSettingTexts,
    ...networkSettings,
  },
  sheet: sheetText,
  table: {
    ...commonTables,
    ...pickingTableTexts,
    ...doorsTableTexts,
    ...floorTableTexts,
    ...networkTables,
  },
  undo: undoText,
  whatif: whatIfText,
};
