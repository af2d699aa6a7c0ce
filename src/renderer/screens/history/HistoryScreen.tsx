/** Every day's releases and drafts, to open, compare and print again. */
import { Button, Checkbox, Group, Table, Tabs, Text } from '@mantine/core';
import { History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { HistoryEntry } from '../../../contract/desk.ts';
import { measureText } from '../../../core/desk.ts';
import type { Planner } from '../../../core/planner.ts';
import { dailyPlanners, plannerNamed } from '../../../planners/index.ts';
import { exportFile } from '../../api/actions.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { screenOf, useWorkspace } from '../../app/workspace.ts';
import { CompareDialog } from '../../components/desk/CompareDialog.tsx';
import { EmptyState } from '../../components/EmptyState.tsx';
import { SheetsDialog } from '../../components/planner/SheetsDialog.tsx';

const ROWS_AT_A_TIME = 100;

const keyOf = ({ day, revision }: HistoryEntry): string => `${day} ${revision}`;

export function HistoryScreen(): ReactNode {
  const t = useText();
  const [name, setName] = useState(dailyPlanners[0].name);
  return (
    <>
      <Tabs value={name} onChange={(value) => value && setName(value)}>
        <Tabs.List>
          {dailyPlanners.map((planner) => (
            <Tabs.Tab key={planner.name} value={planner.name}>
              {t(`screen.${planner.name}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
      </Tabs>
      <PlannerHistory key={name} planner={plannerNamed(name)} />
    </>
  );
}

function PlannerHistory({ planner }: { planner: Planner }): ReactNode {
  const t = useText();
  const { setDay, goTo } = useWorkspace();
  const entries = useCore('plans.history', { planner: planner.name });
  const [ticked, setTicked] = useState<string[]>([]);
  const [isComparing, setComparing] = useState(false);
  const [printing, setPrinting] = useState<HistoryEntry | null>(null);
  const [limit, setLimit] = useState(ROWS_AT_A_TIME);
  if (!entries) return null;
  if (entries.length === 0)
    return <EmptyState Icon={History} title={t('desk.history.empty')} hint={t('desk.history.emptyHint')} />;

  const { measures } = planner.desk;
  const versionOf = ({ revision }: HistoryEntry): string =>
    revision === null ? t('desk.status.draft') : t('sheet.revision', { revision });
  const nameOf = (entry: HistoryEntry): string => t('desk.history.name', { day: entry.day, status: versionOf(entry) });
  const [after, before] = entries.filter((entry) => ticked.includes(keyOf(entry)));
  const toggle = (key: string): void =>
    setTicked(ticked.includes(key) ? ticked.filter((other) => other !== key) : [...ticked.slice(-1), key]);
  const openDay = (day: string): void => {
    setDay(day);
    goTo(screenOf(planner));
  };
  const action = (label: string, onClick: () => void): ReactNode => (
    <Button size="compact-xs" variant="default" onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <>
      <Group gap="xs">
        <Button size="xs" disabled={!before} onClick={() => setComparing(true)}>
          {t('desk.history.compare')}
        </Button>
        <Text size="sm" c="dimmed">
          {t('desk.history.hint')}
        </Text>
      </Group>
      <div className="panel fill">
        <Table stickyHeader highlightOnHover className="nowrap">
          <Table.Thead>
            <Table.Tr>
              <Table.Td />
              {(['app.day.label', 'desk.history.status', 'desk.history.at'] as const).map((key) => (
                <Table.Th key={key}>{t(key)}</Table.Th>
              ))}
              {measures.map(({ name, label }) => (
                <Table.Th key={name} ta="end">
                  {t(label)}
                </Table.Th>
              ))}
              <Table.Td />
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {entries.slice(0, limit).map((entry, index) => (
              <Table.Tr key={keyOf(entry)}>
                <Table.Td>
                  <Checkbox
                    size="xs"
                    aria-label={t('desk.history.pick', { name: nameOf(entry) })}
                    checked={ticked.includes(keyOf(entry))}
                    onChange={() => toggle(keyOf(entry))}
                  />
                </Table.Td>
                <Table.Td fw={600}>
                  {entry.day !== entries[index - 1]?.day && t('format.day', { value: entry.day })}
                </Table.Td>
                <Table.Td>{versionOf(entry)}</Table.Td>
                <Table.Td c="dimmed">{t('format.moment', { value: entry.at })}</Table.Td>
                {measures.map((measure) => (
                  <Table.Td key={measure.name} ta="end">
                    {measureText(measure, entry.figures[measure.name], t)}
                  </Table.Td>
                ))}
                <Table.Td>
                  <Group gap={4} justify="end" wrap="nowrap">
                    {entry.day !== entries[index - 1]?.day && action(t('desk.history.open'), () => openDay(entry.day))}
                    {action(t('app.planner.print'), () => setPrinting(entry))}
                    {action(t('desk.history.export'), () =>
                      exportFile('export.plan', { planId: entry.planId, revision: entry.revision ?? undefined }),
                    )}
                  </Group>
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
        {entries.length > limit && action(t('desk.history.more'), () => setLimit(limit + ROWS_AT_A_TIME))}
      </div>
      {isComparing && before && (
        <CompareDialog
          planner={planner}
          before={{ planId: before.planId, name: nameOf(before) }}
          after={{ planId: after.planId, name: nameOf(after) }}
          isSameDay={before.day === after.day}
          onClose={() => setComparing(false)}
        />
      )}
      {printing && (
        <SheetsDialog
          planId={printing.planId}
          revision={printing.revision ?? undefined}
          since={entries.slice(entries.indexOf(printing) + 1).find(({ day }) => day === printing.day)?.planId}
          onClose={() => setPrinting(null)}
        />
      )}
    </>
  );
}
