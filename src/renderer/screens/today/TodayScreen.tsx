import { Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { Circle, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { milkrun } from '../../../domain/milkrun/planner.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Trend } from '../../components/desk/Trend.tsx';
import { Welcome } from '../../components/EmptyState.tsx';
import { MilkrunToday } from './MilkrunToday.tsx';

const MOST_DAYS_OFFERED = 7;

export function TodayScreen(): ReactNode {
  const t = useText();
  const { day, setDay, goTo, openImport } = useWorkspace();
  const status = useCore('site.status', { day });
  const draft = useCore('plans.latest', { planner: milkrun.name, day });
  if (!status || draft === undefined) return null;
  if (status.isEmpty) return <Welcome />;
  const { orders } = status.rowCounts;
  const release = draft?.release;
  const otherDays = status.days.filter((other) => other !== day).slice(-MOST_DAYS_OFFERED);
  return (
    <Stack p="xs" gap="sm">
      <Group grow gap="xs" align="stretch" wrap="nowrap">
        <Step
          title={t('desk.today.imported')}
          isDone={orders > 0}
          action={t('app.welcome.import')}
          isNext={orders === 0}
          onAction={openImport}
        >
          {orders > 0
            ? t('app.today.orderCount', { orders: t('milkrun.orders', { count: orders }) })
            : t('milkrun.screen.noOrders')}
        </Step>
        <Step
          title={t('desk.today.planned')}
          isDone={draft?.isOutOfDate === false}
          action={t('app.today.open')}
          isNext={orders > 0 && (!draft || draft.isOutOfDate)}
          onAction={() => goTo('milkrun')}
        >
          {draft ? t('format.moment', { value: draft.createdAt }) : t('app.today.notPlanned')}
        </Step>
        <Step
          title={t('desk.today.released')}
          isDone={draft?.isReleased === true}
          action={t(draft?.isReleased === false ? 'desk.today.review' : 'app.screen.history')}
          isNext={draft?.isReleased === false && !draft.isOutOfDate}
          onAction={() => goTo(draft?.isReleased === false ? 'milkrun' : 'history')}
        >
          {release
            ? t('desk.today.releasedAt', { revision: release.revision, at: release.releasedAt })
            : t('desk.today.notReleased')}
        </Step>
      </Group>
      {draft && <MilkrunToday draft={draft} />}
      <Title order={2} size="h5">
        {t('desk.today.trend')}
      </Title>
      <Trend planner={milkrun} day={day} />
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
    </Stack>
  );
}

interface StepProps {
  title: string;
  isDone: boolean;
  action: string;
  /** This is what the dispatcher should do next. */
  isNext: boolean;
  onAction: () => void;
  children: ReactNode;
}

function Step({ title, isDone, action, isNext, onAction, children }: StepProps): ReactNode {
  return (
    <Paper withBorder p="sm" component="section" aria-label={title}>
      <Group gap="xs" wrap="nowrap" mb={4}>
        {isDone ? (
          <CircleCheck size={22} color="var(--mantine-color-green-filled)" />
        ) : (
          <Circle size={22} color="var(--line)" />
        )}
        <Title order={2} size="h5" me="auto">
          {title}
        </Title>
        <Button size="xs" variant={isNext ? 'filled' : 'default'} onClick={onAction}>
          {action}
        </Button>
      </Group>
      <Text size="sm">{children}</Text>
    </Paper>
  );
}
