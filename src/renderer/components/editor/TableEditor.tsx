/** The editor of any declared table. */
import { Button, Group, Text, TextInput } from '@mantine/core';
import { FileSpreadsheet, Plus, Search, Trash2 } from 'lucide-react';
import { lazy, type ReactNode, useMemo, useState } from 'react';
import type { Table } from '../../../domain/tables/declare.ts';
import { act, exportFile } from '../../api/actions.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Guarded } from '../Guarded.tsx';
import { AddRowDialog } from './AddRowDialog.tsx';

const Grid = lazy(() => import('./Grid.tsx'));

interface Props {
  table: Table;
  /** Shows only the rows that have this value, and gives it to new ones. */
  only?: { column: string; value: string };
  children?: ReactNode;
}

export function TableEditor({ table, only, children }: Props): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const stored = useCore('tables.read', { table: table.name, day });
  const rows = useMemo(
    () => (only ? stored?.filter((row) => row.cells[only.column] === only.value) : stored),
    [stored, only],
  );
  const [search, setSearch] = useState('');
  const [selected, setSelected] = useState<number[]>([]);
  const [isAdding, setAdding] = useState(false);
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
          onClick={() => act('tables.delete', { table: table.name, rowIds: selected })}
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
          onClick={() => exportFile('export.table', { table: table.name, day })}
        >
          {t('app.editor.export')}
        </Button>
      </Group>
      <Guarded>
        <Grid table={table} rows={rows} search={search} onSelect={setSelected} />
      </Guarded>
      <Text size="xs" c="dimmed">
        {t('app.editor.rows', { count: rows?.length ?? 0 })} · {t(`table.${table.name}.help`)} {t('app.editor.hint')}
      </Text>
      {isAdding && (
        <AddRowDialog
          table={table}
          preset={only ? { [only.column]: only.value } : {}}
          onClose={() => setAdding(false)}
        />
      )}
    </>
  );
}
