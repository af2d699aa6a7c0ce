/** Everything that a planner reads, a tab for each table and one for its settings. */
import { Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Planner } from '../../../core/planner.ts';
import { settingsTable } from '../../../core/tables/site.ts';
import { readsInPart } from '../../../planners/all/input-changes.ts';
import { tableNamed } from '../../../planners/all/tables.ts';
import { TableEditor } from '../editor/TableEditor.tsx';
import { TableTabs } from '../editor/TableTabs.tsx';
import { SettingFields } from '../settings/SettingFields.tsx';
import { BorrowButton } from './BorrowButton.tsx';

/** `children` stand above the first table. */
export function InputTabs({ planner, children }: { planner: Planner; children?: ReactNode }): ReactNode {
  const tables = planner.tables.toSorted(
    (one, other) => Number(one === settingsTable) - Number(other === settingsTable),
  );
  const [name, setName] = useState(planner.tables[0].name);
  return (
    <>
      <Group gap="xs" wrap="nowrap">
        <TableTabs
          tables={tables}
          aside={tables.filter((table) => readsInPart(planner, table))}
          name={name}
          onChange={setName}
          py={6}
        />
        <BorrowButton planner={planner} size="xs" />
      </Group>
      {name === planner.tables[0].name && children}
      {name === settingsTable.name ? (
        <SettingFields settings={planner.settings} />
      ) : (
        <TableEditor key={name} table={tableNamed(name)} />
      )}
    </>
  );
}
