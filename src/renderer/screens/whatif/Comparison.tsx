/** The scenarios side by side, each behind the real data of its own day. */
import { Button, Group, Table, Text } from '@mantine/core';
import { FileSpreadsheet, RefreshCw, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Scenario } from '../../../contract/what-if.ts';
import { groupBy, sum } from '../../../core/collections.ts';
import type { Planner } from '../../../core/planner.ts';
import type { Translate } from '../../../core/text/message.ts';
import { act, exportFile } from '../../api/actions.ts';
import { useText } from '../../app/text.ts';
import { inputChangeText } from '../../components/desk/status.tsx';
import { IconButton } from '../../components/IconButton.tsx';
import { ComparedFigure, Incomplete, WhyNoFigures } from './OutcomeCells.tsx';
import { RefreshDialog } from './RefreshDialog.tsx';
import { methodLabel } from './study.ts';

interface Props {
  planner: Planner;
  /** The real data of the day on top comes first. */
  scenarios: Scenario[];
  onEdit: (id: number) => void;
}

const isFair = ({ options, real }: Scenario): boolean => JSON.stringify(options) === JSON.stringify(real.options);

const realOf = ({ day, real }: Scenario): Scenario => ({
  id: null,
  name: '',
  day,
  ...real,
  real,
  differences: [],
  missed: [],
  idleChanges: [],
});

function notesOn(scenario: Scenario, t: Translate): string[] {
  const { missed, idleChanges, outcome, real } = scenario;
  const isUnfair = outcome !== null && !isFair(scenario);
  return [
    ...(missed.length > 0
      ? [t('whatif.missed', { changes: missed.map((change) => inputChangeText(change, t)).join(' ') })]
      : []),
    ...(isUnfair ? [t(real.outcome ? 'whatif.otherOptions' : 'whatif.realNotPlanned')] : []),
    ...idleChanges.map(({ message }) => t(message.key, message.params)),
  ];
}

export function Comparison({ planner, scenarios, onEdit }: Props): ReactNode {
  const t = useText();
  const [refreshed, setRefreshed] = useState<(Scenario & { id: number }) | null>(null);
  const columns = [...groupBy(scenarios.slice(1), ({ day }) => day).values()].flatMap((same) => [
    realOf(same[0]),
    ...same,
  ]);
  const row = (heading: string, cell: (scenario: Scenario) => ReactNode): ReactNode => (
    <Table.Tr key={heading}>
      <Table.Th scope="row" w={170}>
        {heading}
      </Table.Th>
      {columns.map((scenario) => (
        <Table.Td key={scenario.id ?? scenario.day}>{cell(scenario)}</Table.Td>
      ))}
    </Table.Tr>
  );
  function head(scenario: Scenario): ReactNode {
    const { id, name, outcome } = scenario;
    if (id === null) return t('whatif.real');
    return (
      <Group gap={2} wrap="nowrap">
        <Text size="sm" fw={700} me="auto" lineClamp={2}>
          {name}
        </Text>
        <Button size="compact-xs" variant="default" flex="none" onClick={() => onEdit(id)}>
          {t('whatif.edit')}
        </Button>
        <IconButton
          Icon={RefreshCw}
          label={t('whatif.refresh.title', { name })}
          onClick={() => setRefreshed({ ...scenario, id })}
        />
        <IconButton
          Icon={FileSpreadsheet}
          label={t('whatif.export', { name })}
          disabled={!outcome || 'faults' in outcome}
          onClick={() => exportFile('scenarios.export', { id })}
        />
        <IconButton
          Icon={Trash2}
          label={t('whatif.delete', { name })}
          onClick={() => act('scenarios.delete', { id })}
        />
      </Group>
    );
  }
  const widthOf = ({ id }: Scenario): number => (id === null ? 180 : 280);
  return (
    <div className="panel fill">
      <Table
        layout="fixed"
        withColumnBorders
        stickyHeader
        miw={170 + sum(columns, widthOf)}
        aria-label={t('whatif.scenarios')}
      >
        <Table.Thead>
          <Table.Tr>
            <Table.Td w={170} />
            {columns.map((scenario) => (
              <Table.Th key={scenario.id ?? scenario.day} w={scenario.id === null ? widthOf(scenario) : undefined}>
                {head(scenario)}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {planner.scope === 'day' && row(t('app.day.label'), ({ day }) => t('format.shortDay', { value: day }))}
          {row(
            t('whatif.differences'),
            (scenario) =>
              scenario.id !== null && (
                <>
                  {scenario.differences.map((change) => inputChangeText(change, t)).join(' ') || t('whatif.same')}
                  {notesOn(scenario, t).map((note) => (
                    <Text key={note} size="xs" mt={4} px={6} py={2} bg="var(--mantine-color-yellow-light)" role="note">
                      {note}
                    </Text>
                  ))}
                </>
              ),
          )}
          {planner.desk.measures.map((measure, index) =>
            row(t(measure.label), (scenario) => (
              <>
                <ComparedFigure
                  measure={measure}
                  outcome={scenario.outcome}
                  base={isFair(scenario) ? scenario.real.outcome : null}
                />
                {index === 0 && (
                  <>
                    {' '}
                    <Incomplete outcome={scenario.outcome} />
                  </>
                )}
              </>
            )),
          )}
          {row(t('app.planner.method'), ({ options }) => (options ? methodLabel(planner, options.method, t) : '–'))}
          {row(t('whatif.seconds'), ({ outcome }) =>
            outcome && 'seconds' in outcome ? (
              t('format.decimal', { value: outcome.seconds })
            ) : (
              <WhyNoFigures outcome={outcome} />
            ),
          )}
        </Table.Tbody>
      </Table>
      {refreshed && (
        <RefreshDialog scenario={refreshed} dayOnTop={scenarios[0].day} onClose={() => setRefreshed(null)} />
      )}
    </div>
  );
}
