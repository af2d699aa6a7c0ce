import { appText } from '../../core/text/en/app.ts';
import { backupText } from '../../core/text/en/backup.ts';
import { cliText } from '../../core/text/en/cli.ts';
import { dayText } from '../day/text/en.ts';
import { deskText } from '../../core/text/en/desk.ts';
import { desktopText } from '../../core/text/en/desktop.ts';
import { doorsText } from '../doors/text/en.ts';
import { faultText } from '../../core/text/en/fault.ts';
import { gridText } from '../../core/text/en/grid.ts';
import { floorText } from '../floor/text/en.ts';
import { importText } from '../../core/text/en/import.ts';
import { milkrunText } from '../milkrun/text/en.ts';
import { networkText } from '../network/text/en.ts';
import { pickingText } from '../picking/text/en.ts';
import { previewText } from '../../core/text/en/preview.ts';
import { sheetText } from '../../core/text/en/sheet.ts';
import { choiceText, settingText, tableText } from './table-texts.ts';
import { undoText } from '../../core/text/en/undo.ts';
import { whatIfText } from '../../core/text/en/whatif.ts';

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
