/** The texts that belong to no planner. */
import { appText } from './app.ts';
import { backupText } from './backup.ts';
import { cliText } from './cli.ts';
import { deskText } from './desk.ts';
import { desktopText } from './desktop.ts';
import { faultText } from './fault.ts';
import { gridText } from './grid.ts';
import { importText } from './import.ts';
import { previewText } from './preview.ts';
import { sheetText } from './sheet.ts';
import { undoText } from './undo.ts';
import { whatIfText } from './whatif.ts';

export const commonEnglish = {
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
  cli: cliText,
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
