/** The editor of any declared table. */
import { Button, Group, Text, TextInput } from '@mantine/core';
import { FileSpreadsheet, Plus, Search, Trash2 } from 'lucide-react';
import { lazy, type ReactNode, useMemo, useState } from 'react';
import type { StoredRow } from '../../../domain/api.ts';
import { describeFault } from '../../../domain/fault.ts';
import type { Row, Table } from '../../../domain/tables/declare.ts';
import { act, exportFile } from '../../api/actions.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Guarded } from '../Guarded.tsx';
import { Notice } from '../Notice.tsx';
import { AddRowDialog } from './AddRowDialog.tsx';
import { type GridRow, type Typed, useTypedRows } from './useTypedRows.ts';

const Grid = lazy(() => import('./Grid.tsx'));

interface Props {
  table: Table;
  /** Shows only the rows that have this value, and gives it to new ones. */
  only?: { column: string; value: string };
  /** Stands beside the grid. `change` edits the row that has the focus. */
  renderAside?: (rows: StoredRow[], focused: Row | undefined, change: (typed: Typed) => void) => ReactNode;
  children?: ReactNode;
}

export function TableEditor({ table, only, renderAside, children }: Props): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const stored = useCore('tables.read', { table: table.name, day, scenario });
  const shown = useMemo(
    () => (only ? stored?.filter((row) => row.cells[only.column] === only.value) : stored),
    [stored, only],
  );
  const preset = only ? { [only.column]: only.value } : {};
  const { rows, faulty, save, discard } = useTypedRows(table, shown, preset);
  const [focusedKey, setFocusedKey] = useState<number | null>(null);
  const [search, setSearch] = useState('');
  const [selected, setSelected] = useState<GridRow[]>([]);
  const [isAdding, setAdding] = useState(false);
  const focused = rows?.find(({ key }) => key === focusedKey);
  const fault = focused?.faults?.[0] ?? faulty[0]?.faults[0];

  function deleteSelected(): void {
    discard(selected.map(({ key }) => key));
    act('tables.delete', { table: table.name, scenario, rowIds: selected.flatMap(({ rowId }) => rowId ?? []) });
  }

  return (
    <>
      <Group gap="xs" wrap="nowrap">
        <Button size="xs" variant="light" leftSection={<Plus size={15} />} onClick={() => setAdding(true)}>
          {t('app.editor.add')}
        </Button>
        <Button
          size="xs"
          variant="default"
          leftSection={<Trash2 size={15} />}
          disabled={selected.length === 0}
          onClick={deleteSelected}
        >
          {t('app.editor.delete', { count: selected.length })}
        </Button>
        {children}
        <TextInput
          ms="auto"
          size="xs"
          type="search"
          aria-label={t('app.editor.search')}
          placeholder={t('app.editor.search')}
          leftSection={<Search size={14} />}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
        <Button
          size="xs"
          variant="default"
          leftSection={<FileSpreadsheet size={15} />}
          onClick={() => exportFile('export.table', { table: table.name, day, scenario })}
        >
          {t('app.editor.export')}
        </Button>
      </Group>
      <Guarded>
        <Group className="fill" gap="xs" align="stretch" wrap="nowrap">
          {rows && (
            <Grid
              table={table}
              rows={rows}
              search={search}
              onEdit={save}
              onSelect={setSelected}
              onFocus={setFocusedKey}
            />
          )}
          {shown && renderAside?.(shown, focused?.cells, (typed) => focused && save([{ key: focused.key, typed }]))}
        </Group>
      </Guarded>
      {fault && (
        <Notice actions={[[t('app.editor.discard'), () => discard()]]}>
          {t('app.editor.unsaved', {
            count: faulty.length,
            column: t(`table.${table.name}.column.${fault.column}.label`),
            text: describeFault({ ...fault, column: undefined }, t),
          })}
        </Notice>
      )}
      <Text size="xs" c="dimmed">
        {t('app.editor.rows', { count: shown?.length ?? 0 })}
        {t('format.separator')}
        {t(`table.${table.name}.help`)} {t('app.editor.hint')}
      </Text>
      {isAdding && <AddRowDialog table={table} preset={preset} onClose={() => setAdding(false)} />}
    </>
  );
}
