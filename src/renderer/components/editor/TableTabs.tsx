/** A tab for each table. Those that few sites need wait in a menu until they have rows. */
import { Button, Group, Menu, Tabs, Text } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Table } from '../../../core/tables/declare.ts';
import { useCoreEach } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';

interface Props {
  tables: readonly Table[];
  /** These stay in the menu even when they have rows. */
  aside?: readonly Table[];
  name: string;
  onChange: (name: string) => void;
  py?: number;
}

export function TableTabs({ tables, aside = [], name, onChange, py }: Props): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const rare = tables.filter(({ isRare }) => isRare);
  const rows = useCoreEach(
    'tables.read',
    rare.map((table) => ({ table: table.name, day, scenario })),
  );
  const waiting = [...rare.filter((_, at) => !rows?.[at].length), ...aside].filter((table) => table.name !== name);
  return (
    <Group flex={1} gap={0} wrap="nowrap">
      <Tabs value={name} onChange={(value) => value && onChange(value)}>
        <Tabs.List>
          {tables
            .filter((table) => !waiting.includes(table))
            .map((table) => (
              <Tabs.Tab key={table.name} value={table.name} py={py} px="xs">
                {t(`table.${table.name}.label`)}
              </Tabs.Tab>
            ))}
        </Tabs.List>
      </Tabs>
      {waiting.length > 0 && (
        <Menu position="bottom-start" shadow="md" width={360}>
          <Menu.Target>
            <Button size="compact-sm" variant="subtle" flex="none" fw="normal" rightSection={<ChevronDown size={14} />}>
              {t('app.editor.moreTables')}
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {waiting.map((table) => (
              <Menu.Item key={table.name} onClick={() => onChange(table.name)}>
                {t(`table.${table.name}.label`)}
                <Text size="xs" c="dimmed">
                  {t(`table.${table.name}.help`)}
                </Text>
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
    </Group>
  );
}
