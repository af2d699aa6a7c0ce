import { appText } from './app.ts';
import { backupText } from './backup.ts';
import { cliText } from './cli.ts';
import { dayText } from './day.ts';
import { deskText } from './desk.ts';
import { desktopText } from './desktop.ts';
import { doorsText } from './doors.ts';
import { faultText } from './fault.ts';
import { gridText } from './grid.ts';
import { floorText } from './floor.ts';
import { importText } from './import.ts';
import { milkrunText } from './milkrun.ts';
import { networkText } from './network.ts';
import { pickingText } from './picking.ts';
import { previewText } from './preview.ts';
import { sheetText } from './sheet.ts';
import { choiceText, settingText, tableText } from './tables.ts';
import { undoText } from './undo.ts';
import { whatIfText } from './whatif.ts';

export const english = {
  verbatim: '{{text}}',
  format: {
    whole: '{{value, whole}}',
    decimal: '{{value, decimal}}',
    percent: '{{value, percent}}',
    finePercent: '{{value, finePercent}}',
    clock: '{{value, clock}}',
    day: '{{value, day}}',
    moment: '{{value, moment}}',
    shortDay: '{{value, shortDay}}',
    month: '{{value, month}}',
    weekday: '{{value, weekday}}',
    plain: '{{value}}',
    times: '{{number}}\u00a0×\u00a0{{name}}',
    separator: ' · ',
    signed: '{{value, signed}}',
    span: '{{from, clock}}–{{to, clock}}',
    km: '{{value, whole}} km',
    kg: '{{value, whole}}\u00a0kg',
    metres: '{{value, decimal}} m',
  },
  app: appText,
  backup: backupText,
  choice: choiceText,
  cli: cliText,
  day: dayText,
  desk: deskText,
  desktop: desktopText,
  doors: doorsText,
  fault: faultText,
  grid: gridText,
  floor: floorText,
  import: importText,
  milkrun: milkrunText,
  network: networkText,
  picking: pickingText,
  preview: previewText,
  setting: settingText,
  sheet: sheetText,
  table: tableText,
  undo: undoText,
  whatif: whatIfText,
};
