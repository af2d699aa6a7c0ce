import { Button, Group, Loader, SegmentedControl, Tabs, Text } from '@mantine/core';
import { Inbox, Square } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DEFAULT_TIME_LIMIT } from '../../../core/job.ts';
import { type Planner, planningDay } from '../../../core/planner.ts';
import { allPlanners, plannerNamed } from '../../../planners/index.ts';
import { act } from '../../api/actions.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useStudiedPlanner, useWorkspace } from '../../app/workspace.ts';
import { EmptyState } from '../../components/EmptyState.tsx';
import { AdvancedOptions } from '../../components/planner/AdvancedOptions.tsx';
import { Scenarios } from './Scenarios.tsx';
import { methodLabel } from './study.ts';
import { Sweeps } from './Sweeps.tsx';

export function WhatIfScreen(): ReactNode {
  const t = useText();
  const [name, setName] = useStudiedPlanner();
  return (
    <>
      <Group wrap="nowrap">
        <Tabs flex={1} value={name} onChange={(value) => value && setName(value)}>
          <Tabs.List>
            {allPlanners.map((planner) => (
              <Tabs.Tab key={planner.name} value={planner.name}>
                {t(`screen.${planner.name}`)}
              </Tabs.Tab>
            ))}
          </Tabs.List>
        </Tabs>
        <QueueProgress />
      </Group>
      <Studies key={name} planner={plannerNamed(name)} />
    </>
  );
}

function Studies({ planner }: { planner: Planner }): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const work = useCore('plans.work', { planner: planner.name, day: planningDay(planner, day) });
  const [kind, setKind] = useState('scenarios');
  const [options, setOptions] = useState({ method: planner.methods[0], timeLimit: DEFAULT_TIME_LIMIT, seed: 1 });
  if (!work) return null;
  const Study = kind === 'scenarios' ? Scenarios : Sweeps;
  const hasInput = work.rows > 0;
  return (
    <Study
      planner={planner}
      request={{ planner: planner.name, day: planningDay(planner, day), options }}
      noInput={!hasInput && <EmptyState Icon={Inbox} title={t('whatif.noInput')} hint={t('whatif.noInputHint')} />}
    >
      <SegmentedControl
        value={kind}
        onChange={setKind}
        data={(['scenarios', 'sweeps'] as const).map((value) => ({ value, label: t(`whatif.${value}`) }))}
      />
      <AdvancedOptions
        options={options}
        onChange={setOptions}
        methods={planner.methods.map((value) => ({ value, label: methodLabel(planner, value, t) }))}
      />
    </Study>
  );
}

function QueueProgress(): ReactNode {
  const t = useText();
  const queue = useCore('trials.state', {});
  if (!queue) return null;
  const { name, done, total, isHeld } = queue;
  return (
    <Group gap="xs" wrap="nowrap">
      <Loader size="xs" />
      <Text size="sm" role="status" maw={380} truncate>
        {isHeld ? t('whatif.held') : t('whatif.progress', { name: name || t('whatif.real'), run: done + 1, total })}
      </Text>
      <Button size="xs" color="red" leftSection={<Square size={13} />} onClick={() => act('trials.stop', {})}>
        {t('app.planner.stop')}
      </Button>
    </Group>
  );
}
