import { Alert, Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { SavedPlan } from '../../../domain/api.ts';
import { allTables } from '../../../domain/tables/catalog.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Welcome } from '../../components/EmptyState.tsx';
import { Figure } from '../../components/Figure.tsx';
import { Headline } from '../milkrun/Headline.tsx';
import { usePlanView } from '../milkrun/usePlanView.ts';

const MOST_DAYS_OFFERED = 7;

export function TodayScreen(): ReactNode {
  const t = useText();
  const { day, setDay, goTo, openImport } = useWorkspace();
  const status = useCore('site.status', { day });
  const plan = useCore('plans.latest', { planner: 'milkrun', day });
  if (!status || plan === undefined) return null;
  if (status.isEmpty) return <Welcome />;
  const { orders } = status.rowCounts;
  const otherDays = status.days.filter((other) => other !== day).slice(-MOST_DAYS_OFFERED);
  const siteTables = allTables.filter((table) => table.scope === 'site' && table.name !== 'settings');
  return (
    <Stack maw={1100} p="xs">
      <Card title={t('app.today.orders')} action={t('app.welcome.import')} isNext={orders === 0} onAction={openImport}>
        <Text>
          {orders > 0
            ? t('app.today.orderCount', { orders: t('milkrun.orders', { count: orders }) })
            : t('milkrun.screen.noOrders')}
        </Text>
        {otherDays.length > 0 && (
          <Group gap={6}>
            <Text size="sm" c="dimmed">
              {t('app.today.otherDays')}
            </Text>
            {otherDays.map((other) => (
              <Button key={other} size="compact-xs" variant="default" onClick={() => setDay(other)}>
                {other}
              </Button>
            ))}
          </Group>
        )}
      </Card>
      <Card
        title={t('app.screen.milkrun')}
        action={t('app.today.open')}
        isNext={orders > 0}
        onAction={() => goTo('milkrun')}
      >
        {plan?.isOutOfDate && (
          <Alert color="yellow" py={4}>
            {t('app.planner.outOfDate')}
          </Alert>
        )}
        {plan ? <PlanFigures saved={plan} /> : <Text>{t('app.today.notPlanned')}</Text>}
      </Card>
      <Card title={t('app.today.site')} action={t('app.today.editSite')} isNext={false} onAction={() => goTo('site')}>
        <Group gap="xs">
          {siteTables.map(({ name }) => (
            <Figure
              key={name}
              label={t(`table.${name}.label`)}
              value={t('format.whole', { value: status.rowCounts[name] })}
            />
          ))}
        </Group>
      </Card>
    </Stack>
  );
}

function PlanFigures({ saved }: { saved: SavedPlan }): ReactNode {
  return <Headline view={usePlanView(saved)} />;
}

interface CardProps {
  title: string;
  action: string;
  /** This is what the dispatcher should do next. */
  isNext: boolean;
  onAction: () => void;
  children: ReactNode;
}

function Card({ title, action, isNext, onAction, children }: CardProps): ReactNode {
  return (
    <Paper withBorder p="md" component="section">
      <Stack gap="xs">
        <Group justify="space-between">
          <Title order={2} size="h4">
            {title}
          </Title>
          <Button variant={isNext ? 'filled' : 'default'} miw={150} onClick={onAction}>
            {action}
          </Button>
        </Group>
        {children}
      </Stack>
    </Paper>
  );
}
