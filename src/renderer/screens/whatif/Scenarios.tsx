/** Copies of the input, each changed in its own way, with their results side by side. */
import { Button, Group, Table, Text, TextInput } from '@mantine/core';
import { Check, FileSpreadsheet, GitFork, Play, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { range } from '../../../domain/collections.ts';
import type { Planner } from '../../../domain/planner.ts';
import type { Scenario } from '../../../domain/whatif/api.ts';
import { act, exportFile, showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace, WorkspaceContext } from '../../app/workspace.ts';
import { inputChangeText } from '../../components/desk/status.tsx';
import { EmptyState } from '../../components/EmptyState.tsx';
import { IconButton } from '../../components/IconButton.tsx';
import { InputTabs } from '../../components/planner/InputTabs.tsx';
import { ComparedFigure, WhyNoFigures } from './OutcomeCells.tsx';
import type { StudyProps } from './study.ts';

export function Scenarios({ planner, request, noInput, children }: StudyProps): ReactNode {
  const t = useText();
  const all = useCore('scenarios.list', { planner: planner.name, day: request.day });
  const [editedId, setEditedId] = useState<number | null>(null);
  if (!all) return null;
  const edited = all.find(({ id }) => id === editedId);
  if (edited?.id)
    return (
      <ScenarioEditor planner={planner} scenario={{ ...edited, id: edited.id }} onDone={() => setEditedId(null)} />
    );

  const names = range(all.length).map((index) => t('whatif.firstName', { number: index + 1 }));
  const name = names.find((each) => all.every((other) => other.name !== each)) ?? '';
  const hasAny = all.length > 1;
  return (
    <>
      <Group gap="xs">
        {children}
        <Button
          ms="auto"
          variant={hasAny ? 'default' : 'filled'}
          leftSection={<Plus size={15} />}
          disabled={Boolean(noInput)}
          onClick={() => void call('scenarios.create', { ...request, name }).then(setEditedId, showError)}
        >
          {t('whatif.create')}
        </Button>
        <Button leftSection={<Play size={15} />} disabled={!hasAny} onClick={() => act('scenarios.plan', request)}>
          {t('whatif.planAll')}
        </Button>
      </Group>
      {hasAny ? (
        <Comparison planner={planner} scenarios={all} onEdit={setEditedId} />
      ) : (
        noInput || <EmptyState Icon={GitFork} title={t('whatif.empty')} hint={t('whatif.emptyHint')} />
      )}
    </>
  );
}

function Comparison({
  planner,
  scenarios,
  onEdit,
}: {
  planner: Planner;
  scenarios: Scenario[];
  onEdit: (id: number) => void;
}): ReactNode {
  const t = useText();
  const row = (heading: string, cell: (scenario: Scenario) => ReactNode): ReactNode => (
    <Table.Tr key={heading}>
      <Table.Th scope="row" w={170}>
        {heading}
      </Table.Th>
      {scenarios.map((scenario) => (
        <Table.Td key={scenario.id}>{cell(scenario)}</Table.Td>
      ))}
    </Table.Tr>
  );
  return (
    <div className="panel fill">
      <Table
        layout="fixed"
        withColumnBorders
        stickyHeader
        miw={170 + 230 * scenarios.length}
        aria-label={t('whatif.scenarios')}
      >
        <Table.Thead>
          <Table.Tr>
            <Table.Td w={170} />
            {scenarios.map(({ id, name, outcome }) => (
              <Table.Th key={id}>
                {id === null ? (
                  t('whatif.real')
                ) : (
                  <Group gap={2} wrap="nowrap">
                    <Text size="sm" fw={700} me="auto" lineClamp={2}>
                      {name}
                    </Text>
                    <Button size="compact-xs" variant="default" flex="none" onClick={() => onEdit(id)}>
                      {t('whatif.edit')}
                    </Button>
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
                )}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {planner.scope === 'day' && row(t('app.day.label'), ({ day }) => t('format.shortDay', { value: day }))}
          {row(t('whatif.differences'), ({ id, differences }) =>
            id === null ? '' : differences.map((change) => inputChangeText(change, t)).join(' ') || t('whatif.same'),
          )}
          {planner.desk.measures.map((measure) =>
            row(t(measure.label), ({ outcome }) => (
              <ComparedFigure measure={measure} outcome={outcome} base={scenarios[0].outcome} />
            )),
          )}
          {row(t('whatif.seconds'), ({ outcome }) =>
            outcome && 'seconds' in outcome ? (
              t('format.decimal', { value: outcome.seconds })
            ) : (
              <WhyNoFigures outcome={outcome} />
            ),
          )}
        </Table.Tbody>
      </Table>
    </div>
  );
}

function ScenarioEditor({
  planner,
  scenario,
  onDone,
}: {
  planner: Planner;
  scenario: Scenario & { id: number };
  onDone: () => void;
}): ReactNode {
  const t = useText();
  const { id, name, day } = scenario;
  const outer = useWorkspace();
  const workspace = useMemo(() => ({ ...outer, day: day || outer.day, scenario: id }), [outer, day, id]);
  const rename = (field: HTMLInputElement): void => {
    if (field.value.trim() === '') field.value = name;
    else act('scenarios.rename', { id, name: field.value });
  };
  return (
    <WorkspaceContext value={workspace}>
      <div className="notice">
        <TextInput
          key={name}
          w={260}
          size="xs"
          maxLength={60}
          aria-label={t('whatif.name')}
          defaultValue={name}
          onBlur={(event) => rename(event.currentTarget)}
          onKeyDown={(event) => event.key === 'Enter' && rename(event.currentTarget)}
        />
        <span>{t('whatif.editing')}</span>
        <Button size="xs" leftSection={<Check size={15} />} onClick={onDone}>
          {t('whatif.back')}
        </Button>
      </div>
      <InputTabs planner={planner} />
    </WorkspaceContext>
  );
}
