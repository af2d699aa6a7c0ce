/** Below the grid: what is not saved, what the last edit did to other tables, and stored rows that name nothing. */
import type { ReactNode } from 'react';
import type { Consequence } from '../../../contract/tables.ts';
import { describeFault, type Fault } from '../../../core/fault.ts';
import { rowName } from '../../../core/tables/cells.ts';
import type { Table } from '../../../core/tables/declare.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Notice } from '../Notice.tsx';
import { Consequences } from './Consequences.tsx';
import { onScreen } from './on-screen.ts';
import type { GridRow, TypedRows } from './useTypedRows.ts';

type Action = [label: string, onClick: () => void];

export function EditorNotices({
  table,
  typed,
  focused,
}: {
  table: Table;
  typed: TypedRows;
  focused?: GridRow;
}): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const { rows = [], faulty, consequences, dismiss, retry, discard } = typed;
  const fault = focused?.faults?.[0] ?? faulty[0]?.faults[0];
  const doubtful = rows.filter(({ warnings }) => warnings);
  const warned = focused?.warnings ? focused : doubtful.at(0);
  const textOf = (each: Fault): string => describeFault({ ...onScreen(each, table, t), column: undefined }, t);
  const discarding: Action = [t('app.editor.discard'), () => discard()];

  function actionsOf(consequence: Consequence): Action[] {
    const { mend, table: user } = consequence;
    const closing: Action = [t('app.close'), () => dismiss(consequence)];
    if (!mend) return [closing];
    const follow = (): void =>
      void call('tables.save', { table: user, day, scenario, rows: mend.rows }).then(closing[1], showError);
    return [[t('app.consequence.mend', { value: mend.value, table: t(`table.${user}.label`) }), follow], closing];
  }

  return (
    <>
      {fault?.column && (
        <Notice actions={[discarding]}>
          {t('app.editor.unsaved', {
            count: faulty.length,
            column: t(`table.${table.name}.column.${fault.column}.label`),
            text: textOf(fault),
          })}
        </Notice>
      )}
      {fault && !fault.column && (
        <Notice actions={[[t('app.editor.retry'), retry], discarding]}>
          {t('app.editor.notStored', { text: textOf(fault) })}
        </Notice>
      )}
      <Consequences all={consequences} actionsOf={actionsOf} />
      {warned?.warnings && (
        <Notice>
          {t('app.editor.doubtful', {
            count: doubtful.length,
            row: rowName(table, warned.cells),
            text: `${t(`table.${table.name}.column.${warned.warnings[0].column}.label`)} ${textOf(warned.warnings[0])}`,
          })}
        </Notice>
      )}
    </>
  );
}
