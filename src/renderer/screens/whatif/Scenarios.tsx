/** Copies of the input, each changed in its own way, with their results side by side. */
import { Button, Group, TextInput } from '@mantine/core';
import { Check, GitFork, Play, Plus } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Scenario } from '../../../contract/what-if.ts';
import { range } from '../../../core/collections.ts';
import type { Planner } from '../../../core/planner.ts';
import { act, showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace, ScenarioWorkspace } from '../../app/workspace.ts';
import { EmptyState } from '../../components/EmptyState.tsx';
import { InputTabs } from '../../components/planner/InputTabs.tsx';
import { Comparison } from './Comparison.tsx';
import { IdleChanges } from './IdleChanges.tsx';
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
    <ScenarioWorkspace value={workspace}>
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
      <IdleChanges scenario={scenario} />
      <InputTabs planner={planner} />
    </ScenarioWorkspace>
  );
}
