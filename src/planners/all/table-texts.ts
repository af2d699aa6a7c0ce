/** The English texts of tables and settings stand in their declarations. */
import type { Table } from '../../core/tables/declare.ts';
import type { Described, Texts } from '../../core/text/message.ts';
import { allSettings, allTables } from './tables.ts';

function describe(columns: Table['columns']): Record<string, Described> {
  return Object.fromEntries(Object.entries(columns).map(([name, { label, help }]) => [name, { label, help }]));
}

export const tableText: Texts['table'] = Object.fromEntries(
  allTables.map(({ name, label, help, columns }) => [name, { label, help, column: describe(columns) }]),
);

export const settingText = describe(allSettings);

const allChoices = [allSettings, ...allTables.map((table) => table.columns)].flatMap((columns) =>
  Object.values(columns).flatMap((column) => column.choices ?? []),
);

/** In English a choice is shown as it is written, but for the few that are codes. */
export const choiceText: Record<string, string> = {
  ...Object.fromEntries(['yes', 'no', ...allChoices].map((choice) => [choice, choice])),
  en: 'English',
  fa: 'فارسی',
  screen: 'As the screens',
  gregorian: 'Gregorian',
  jalali: 'Jalali',
  latin: '0123456789',
  persian: '۰۱۲۳۴۵۶۷۸۹',
};
