/** Optional columns stay out of the grid until a row uses them, or the user asks for their group. */
import { Button, Checkbox, Popover, Stack } from '@mantine/core';
import { Columns3 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { type ColumnGroup, groupedColumns, groupsOf, type Table } from '../../../core/tables/declare.ts';
import { useText } from '../../app/text.ts';
import type { GridRow } from './useTypedRows.ts';

export interface ColumnView {
  hidden: string[];
  /** The columns that were last asked for, to bring into sight. */
  wanted?: readonly string[];
}

const isUsedIn = ({ cells, typed, faults }: GridRow, name: string): boolean =>
  (cells[name] ?? null) !== null || Boolean(typed?.[name]) || Boolean(faults?.some(({ column }) => column === name));

export function useColumnGroups(table: Table, rows: GridRow[] | undefined): [view: ColumnView, menu: ReactNode] {
  const t = useText();
  const [opened, setOpened] = useState<ColumnGroup[]>([]);
  const [wanted, setWanted] = useState<readonly string[]>();
  // A column does not vanish under the user who empties its last cell.
  const [unused, setUnused] = useState(() => groupedColumns(table));
  const stillUnused = useMemo(() => unused.filter((name) => !rows?.some((row) => isUsedIn(row, name))), [unused, rows]);
  if (stillUnused.length < unused.length) setUnused(stillUnused);
  const view = useMemo(
    () => ({ hidden: unused.filter((name) => !opened.some((group) => table.groups?.[group]?.includes(name))), wanted }),
    [table, unused, opened, wanted],
  );

  const offered = groupsOf(table)
    .map(([group, names]) => ({ group, names: names.filter((name) => unused.includes(name)) }))
    .filter(({ names }) => names.length > 0);
  const menu = offered.length > 0 && (
    <Popover position="bottom-end" shadow="md" width={380} trapFocus returnFocus>
      <Popover.Target>
        <Button size="xs" variant="default" flex="none" leftSection={<Columns3 size={15} />}>
          {t('app.editor.moreColumns')}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap="xs">
          {offered.map(({ group, names }) => (
            <Checkbox
              key={group}
              label={t(`app.columnGroup.${group}`)}
              description={names
                .map((name) => t(`table.${table.name}.column.${name}.label`))
                .join(t('format.separator'))}
              checked={opened.includes(group)}
              onChange={({ currentTarget: { checked } }) => {
                setOpened(checked ? [...opened, group] : opened.filter((other) => other !== group));
                setWanted(checked ? names : undefined);
              }}
            />
          ))}
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
  return [view, menu];
}
