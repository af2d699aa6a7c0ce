import { type Fault, InputError } from '../../../core/fault.ts';
import type { Table } from '../../../core/tables/declare.ts';
import type { Translate } from '../../../core/text/message.ts';
import { allTables, settingNamed } from '../../../planners/all/tables.ts';

/** The fault with the screen's words for the tables, columns and settings that its message names. */
export function onScreen(fault: Fault, edited: Table, t: Translate): Fault {
  const params = { ...fault.message.params };
  const named = (name: unknown): Table | undefined => allTables.find((table) => table.name === name);
  const label = (table: Table, column: string): string =>
    column in table.columns ? t(`table.${table.name}.column.${column}.label`) : column;
  const user = named(params.table);
  if (user && 'column' in params) params.column = label(user, String(params.column));
  for (const name of ['other', 'others'])
    if (!user && name in params)
      params[name] = String(params[name])
        .split(', ')
        .map((column) => label(edited, column))
        .join(', ');
  for (const name of ['table', 'target', 'user'])
    if (named(params[name])) params[name] = t(`table.${params[name]}.label`);
  if (settingNamed(String(params.setting))) params.setting = t(`setting.${params.setting}.label`);
  return { ...fault, message: { ...fault.message, params } };
}

export function faultText(fault: Fault, edited: Table, t: Translate): string {
  const { key, params } = onScreen(fault, edited, t).message;
  return t(key, params);
}

export function errorOnScreen(error: unknown, edited: Table, t: Translate): unknown {
  return error instanceof InputError ? new InputError(error.faults.map((fault) => onScreen(fault, edited, t))) : error;
}
