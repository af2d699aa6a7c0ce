/** Everything that a planner reads, a tab for each table and one for its settings. */
import { Group, Tabs } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Planner } from '../../../core/planner.ts';
import { settingsTable } from '../../../core/tables/site.ts';
import { tableNamed } from '../../../planners/all/tables.ts';
import { useText } from '../../app/text.ts';
import { TableEditor } from '../editor/TableEditor.tsx';
import { SettingFields } from '../settings/SettingFields.tsx';
import { BorrowButton } from './BorrowButton.tsx';

/** `children` stand above the first table. */
export function InputTabs({ planner, children }: { planner: Planner; children?: ReactNode }): ReactNode {
  const t = useText();
  const [name, setName] = useState(planner.tables[0].name);
  return (
    <>
      <Group gap="xs" wrap="nowrap">
        <Tabs flex={1} value={name} onChange={(value) => value && setName(value)}>
          <Tabs.List>
            {planner.tables.map((table) => (
              <Tabs.Tab key={table.name} value={table.name} py={6} px="sm">
                {t(`table.${table.name}.label`)}
              </Tabs.Tab>
            ))}
          </Tabs.List>
        </Tabs>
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
