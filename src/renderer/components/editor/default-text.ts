import { writeCell } from '../../../domain/tables/cells.ts';
import type { Column } from '../../../domain/tables/declare.ts';
import type { Translate } from '../../../domain/text/message.ts';

/** What an empty cell of the column means. */
export function defaultText(column: Column, t: Translate): string {
  return column.default === Infinity ? t('app.editor.unlimited') : writeCell(column, column.default);
}
