import { Button, Group, Stack, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ImportReport } from '../../../contract/import.ts';
import { allPlanners } from '../../../planners/index.ts';
import { useText } from '../../app/text.ts';
import { screenOf, useWorkspace } from '../../app/workspace.ts';
import { daysLine } from './lines.ts';

const COUNTS = ['added', 'changed', 'unchanged', 'removed'] as const;

export function Report({ report, onClose }: { report: ImportReport; onClose: () => void }): ReactNode {
  const t = useText();
  const { goTo, scenario } = useWorkspace();
  const fed = allPlanners.filter(({ tables: [work] }) => report.tables.some(({ table }) => table === work.name));
  const head = (['table', ...COUNTS] as const).map((name) => t(`import.heading.${name}`));
  const body = report.tables.map((table) => [
    t(`table.${table.table}.label`),
    ...COUNTS.map((name) => t('format.whole', { value: table[name] })),
  ]);
  return (
    <Stack gap="sm">
      <Table data={{ head, body }} />
      {report.days.length > 0 && <Text size="sm">{daysLine(report.days, t)}</Text>}
      <Group justify="space-between">
        <Text size="sm" c="dimmed">
          {t('import.undoHint')}
        </Text>
        <Button
          autoFocus
          onClick={() => {
            if (scenario === undefined && fed.length > 0) goTo(fed.length > 1 ? 'today' : screenOf(fed[0]));
            onClose();
          }}
        >
          {t('import.continue')}
        </Button>
      </Group>
    </Stack>
  );
}
