import './today.css';
import { Button, Group, SegmentedControl, Text, Title } from '@mantine/core';
import { Play, Printer, Square } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DEFAULT_TIME_LIMIT } from '../../../core/job.ts';
import { dailyPlanners, plannerNamed } from '../../../planners/index.ts';
import { act, planDay } from '../../api/actions.ts';
import { useCore, useCoreEach } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Trend } from '../../components/desk/Trend.tsx';
import { Welcome } from '../../components/EmptyState.tsx';
import { AdvancedOptions } from '../../components/planner/AdvancedOptions.tsx';
import { PackDialog } from '../../components/planner/SheetsDialog.tsx';
import { Attention } from './Attention.tsx';
import { PlannerCard } from './PlannerCard.tsx';
import { SiteTimeline } from './SiteTimeline.tsx';

const MOST_DAYS_OFFERED = 7;

export function TodayScreen(): ReactNode {
  const t = useText();
  const { day, setDay } = useWorkspace();
  const status = useCore('site.status', { day });
  const job = useCore('job.state', {});
  const requests = dailyPlanners.map(({ name }) => ({ planner: name, day }));
  const drafts = useCoreEach('plans.latest', requests);
  const work = useCoreEach('plans.work', requests);
  const [options, setOptions] = useState({ method: 'auto', timeLimit: DEFAULT_TIME_LIMIT, seed: 1 });
  const [isPrinting, setPrinting] = useState(false);
  if (!status || !drafts || !work) return null;
  if (status.isEmpty) return <Welcome />;

  const planned = drafts.filter((draft) => draft !== null);
  const isBehind = drafts.some((draft, index) => (draft ? draft.isOutOfDate : work[index].rows > 0));
  // The sheets of work that has all been cancelled are for nobody.
  const printable = drafts.flatMap((draft, index) => (draft && work[index].rows > 0 ? draft : []));
  const otherDays = status.days.filter((other) => other !== day).slice(-MOST_DAYS_OFFERED);
  return (
    <>
      <Group gap="xs">
        {job ? (
          <Button color="red" miw={150} leftSection={<Square size={15} />} onClick={() => act('job.stop', {})}>
            {t('app.planner.stop')}
          </Button>
        ) : (
          <Button
            miw={150}
            variant={isBehind ? 'filled' : 'default'}
            leftSection={<Play size={15} />}
            disabled={!isBehind && work.every(({ rows }) => rows === 0)}
            onClick={() => planDay(day, isBehind, options)}
          >
            {t(planned.length === 0 ? 'day.plan' : isBehind ? 'day.update' : 'day.planAgain')}
          </Button>
        )}
        <AdvancedOptions options={options} onChange={setOptions} />
        <Button
          ms="auto"
          variant={isBehind ? 'default' : 'filled'}
          leftSection={<Printer size={16} />}
          disabled={printable.length === 0 || Boolean(job)}
          onClick={() => setPrinting(true)}
        >
          {t('day.pack')}
        </Button>
      </Group>
      <Group grow gap="xs" align="stretch" wrap="nowrap">
        {dailyPlanners.map((planner, index) => (
          <PlannerCard
            key={planner.name}
            planner={planner}
            rows={work[index].rows}
            draft={drafts[index]}
            job={job?.planner === planner.name && job.day === day ? job : null}
          />
        ))}
      </Group>
      {planned.length > 0 && <Attention drafts={planned} />}
      {planned.length > 0 && <SiteTimeline drafts={planned} />}
      <Trends day={day} />
      {otherDays.length > 0 && (
        <Group gap={6}>
          <Text size="sm" c="dimmed">
            {t('app.today.otherDays')}
          </Text>
          {otherDays.map((other) => (
            <Button key={other} size="compact-xs" variant="default" onClick={() => setDay(other)}>
              {t('format.shortDay', { value: other })}
            </Button>
          ))}
        </Group>
      )}
      {isPrinting && printable.length > 0 && (
        <PackDialog
          drafts={printable}
          onUpdate={() => {
            setPrinting(false);
            planDay(day, true, options);
          }}
          onClose={() => setPrinting(false)}
        />
      )}
    </>
  );
}

function Trends({ day }: { day: string }): ReactNode {
  const t = useText();
  const [name, setName] = useState(dailyPlanners[0].name);
  return (
    <>
      <Group>
        <Title order={2} size="h5">
          {t('desk.today.trend')}
        </Title>
        <SegmentedControl
          size="xs"
          value={name}
          onChange={setName}
          data={dailyPlanners.map((planner) => ({ value: planner.name, label: t(`screen.${planner.name}`) }))}
        />
      </Group>
      <Trend planner={plannerNamed(name)} day={day} />
    </>
  );
}
