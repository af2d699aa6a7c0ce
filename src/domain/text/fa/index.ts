/** Model-written. A noun has one form after any number, so a key here needs no `_one` and `_other`. */
import { appText, gridText } from './app.ts';
import { backupText } from './backup.ts';
import { dayText } from './day.ts';
import { deskText } from './desk.ts';
import { desktopText } from './desktop.ts';
import { doorsChoices, doorsSettingTexts, doorsTableTexts, doorsText } from './doors.ts';
import { faultText } from './fault.ts';
import { floorChoices, floorSettingTexts, floorTableTexts, floorText } from './floor.ts';
import { importText } from './import.ts';
import { milkrunText } from './milkrun.ts';
import { networkSettings, networkTables, networkText } from './network.ts';
import { pickingText } from './picking.ts';
import { pickingChoices, pickingSettingTexts, pickingTableTexts } from './picking-tables.ts';
import { previewText } from './preview.ts';
import { sheetText } from './sheet.ts';
import { choices, commonSettings, commonTables } from './tables.ts';
import { undoText } from './undo.ts';
import { whatIfText } from './whatif.ts';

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
