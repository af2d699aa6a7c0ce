import { Button, Text } from '@mantine/core';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Consequence } from '../../../contract/tables.ts';
import { rowName } from '../../../core/tables/cells.ts';
import type { Table } from '../../../core/tables/declare.ts';
import { showError } from '../../api/actions.ts';
import { call, read } from '../../api/bridge.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Dialog } from '../Dialog.tsx';
import { Consequences, someOf } from './Consequences.tsx';
import { errorOnScreen } from './on-screen.ts';
import type { GridRow } from './useTypedRows.ts';

interface Props {
  table: Table;
  selected: GridRow[];
  onDeleted: (keys: number[]) => void;
}

const storedIds = (rows: GridRow[]): number[] => rows.flatMap(({ rowId }) => rowId ?? []);

/** It asks first where more than the ticked rows is touched. */
export function DeleteButton({ table, selected, onDeleted }: Props): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const [asked, setAsked] = useState<{ rows: GridRow[]; consequences: Consequence[] } | null>(null);
  const onError = (error: unknown): void => showError(errorOnScreen(error, table, t));

  async function remove(rows: GridRow[]): Promise<void> {
    setAsked(null);
    await call('tables.delete', { table: table.name, scenario, rowIds: storedIds(rows) });
    onDeleted(rows.map(({ key }) => key));
  }

  async function begin(rows: GridRow[]): Promise<void> {
    const consequences = await read('tables.planDelete', { table: table.name, day, scenario, rowIds: storedIds(rows) });
    if (consequences.length > 0) setAsked({ rows, consequences });
    else await remove(rows);
  }

  const names = asked?.rows.flatMap(({ rowId, cells }) => (rowId === null ? [] : rowName(table, cells))) ?? [];
  return (
    <>
      <Button
        size="xs"
        variant="default"
        leftSection={<Trash2 size={15} />}
        disabled={selected.length === 0}
        onClick={() => void begin(selected).catch(onError)}
      >
        {t('app.editor.delete', { count: selected.length })}
      </Button>
      {asked && (
        <Dialog
          title={t('app.editor.deleteFrom', { count: names.length, table: t(`table.${table.name}.label`) })}
          onClose={() => setAsked(null)}
          buttons={
            <>
              <Button variant="default" onClick={() => setAsked(null)}>
                {t('app.cancel')}
              </Button>
              <Button color="red" onClick={() => void remove(asked.rows).catch(onError)}>
                {t('app.editor.delete', { count: names.length })}
              </Button>
            </>
          }
        >
          <Text size="sm">{someOf(names, names.length, t)}</Text>
          <Consequences all={asked.consequences} />
        </Dialog>
      )}
    </>
  );
}
