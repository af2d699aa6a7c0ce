/** The editor of any declared table. */
import './editor.css';
import { Button, Group, Text, TextInput } from '@mantine/core';
import { FileSpreadsheet, Plus, Search, SquarePen } from 'lucide-react';
import { lazy, type ReactNode, useMemo, useState } from 'react';
import type { StoredRow } from '../../../contract/api.ts';
import type { Row, Table } from '../../../core/tables/declare.ts';
import { exportFile } from '../../api/actions.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Guarded } from '../Guarded.tsx';
import { IconButton } from '../IconButton.tsx';
import { DeleteButton } from './DeleteButton.tsx';
import { EditorNotices } from './EditorNotices.tsx';
import { RowDialog } from './RowDialog.tsx';
import { useColumnGroups } from './useColumnGroups.tsx';
import { usePaste } from './usePaste.tsx';
import { type GridRow, type Typed, useTypedRows } from './useTypedRows.ts';
import { useWarnedRows } from './useWarnedRows.ts';

const Grid = lazy(() => import('./Grid.tsx'));

interface Props {
  table: Table;
  /** Shows only the rows that have this value, and gives it to new ones. */
  only?: { column: string; value: string };
  /** Stands beside the grid. `change` edits the row that has the focus. */
  renderAside?: (rows: StoredRow[], focused: Row | undefined, change: (typed: Typed) => void) => ReactNode;
  children?: ReactNode;
}

/** What is typed or ticked belongs to one day and one scenario, and does not go along to another. */
export function TableEditor(props: Props): ReactNode {
  const { day, scenario } = useWorkspace();
  return <Editor key={`${props.table.scope === 'day' && day} ${scenario}`} {...props} />;
}

function Editor({ table, only, renderAside, children }: Props): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const stored = useWarnedRows(table);
  const shown = useMemo(
    () => (only ? stored?.filter((row) => row.cells[only.column] === only.value) : stored),
    [stored, only],
  );
  const preset = only ? { [only.column]: only.value } : {};
  const typedRows = useTypedRows(table, stored, preset);
  const { save, discard } = typedRows;
  const rows = useMemo(
    () =>
      typedRows.rows?.filter(
        (row) => !only || row.rowId === null || row.typed || row.cells[only.column] === only.value,
      ),
    [typedRows.rows, only],
  );
  const [paste, pasteDialog] = usePaste(table, preset, typedRows);
  const [focusedKey, setFocusedKey] = useState<number | null>(null);
  const [search, setSearch] = useState('');
  const [selected, setSelected] = useState<GridRow[]>([]);
  const [form, setForm] = useState<{ row?: GridRow } | null>(null);
  const [view, columnMenu] = useColumnGroups(table, typedRows.rows);
  const focused = rows?.find(({ key }) => key === focusedKey);
  const selectedKeys = new Set(selected.map(({ key }) => key));
  const ticked = rows?.filter(({ key }) => selectedKeys.has(key)) ?? [];
  const current = ticked.length === 1 ? ticked[0] : focused;

  return (
    <>
      <Group gap="xs">
        <Button size="xs" variant="light" leftSection={<Plus size={15} />} onClick={() => setForm({})}>
          {t('app.editor.add')}
        </Button>
        {table.groups && (
          <Button
            size="xs"
            variant="default"
            leftSection={<SquarePen size={15} />}
            disabled={!current?.rowId}
            onClick={() => setForm({ row: current })}
          >
            {t('app.editor.openForm')}
          </Button>
        )}
        <DeleteButton table={table} selected={ticked} onDeleted={discard} />
        {children}
        <TextInput
          ms="auto"
          flex="1 1 110px"
          maw={205}
          size="xs"
          type="search"
          aria-label={t('app.editor.search')}
          placeholder={t('app.editor.search')}
          leftSection={<Search size={14} />}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
        {columnMenu}
        <IconButton
          Icon={FileSpreadsheet}
          label={t('app.editor.export')}
          onClick={() => exportFile('export.table', { table: table.name, day, scenario })}
        />
      </Group>
      <Guarded>
        <Group className="fill" gap="xs" align="stretch" wrap="nowrap">
          {rows && (
            <Grid
              table={table}
              rows={rows}
              view={view}
              search={search}
              onEdit={save}
              onPaste={paste}
              onSelect={setSelected}
              onFocus={setFocusedKey}
            />
          )}
          {shown && renderAside?.(shown, focused?.cells, (typed) => focused && save([{ key: focused.key, typed }]))}
        </Group>
      </Guarded>
      <EditorNotices table={table} typed={typedRows} focused={focused} />
      <Text size="xs" c="dimmed">
        {t('app.editor.rows', { count: shown?.length ?? 0 })}
        {t('format.separator')}
        {t(`table.${table.name}.help`)} {t('app.editor.hint')}
      </Text>
      {pasteDialog}
      {form && (
        <RowDialog
          table={table}
          row={form.row}
          preset={preset}
          onSaved={(consequences) => {
            if (form.row) discard([form.row.key]);
            typedRows.tell(consequences);
          }}
          onClose={() => setForm(null)}
        />
      )}
    </>
  );
}
