/** How far one planner's day has come: imported, planned, released. */
import { Badge, Button, Group, Loader, Paper, Text, Title } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import type { JobState } from '../../../contract/api.ts';
import type { DraftPlan } from '../../../contract/desk.ts';
import { measureText } from '../../../core/desk.ts';
import { chosenOf, type Planner } from '../../../core/planner.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { useText } from '../../app/text.ts';
import { screenOf, useWorkspace } from '../../app/workspace.ts';
import { StatusBadge } from '../../components/desk/status.tsx';

interface Props {
  planner: Planner;
  rows: number;
  draft: DraftPlan | null;
  job: JobState | null;
}

export function PlannerCard({ planner, rows, draft, job }: Props): ReactNode {
  const t = useText();
  const { goTo } = useWorkspace();
  const title = t(`screen.${planner.name}`);
  const figures = useMemo(
    () => draft && planner.desk.figures(planner.buildProblem(draft.input), chosenOf(draft)),
    [planner, draft],
  );
  const input = t('app.front.value', {
    label: t(`table.${planner.tables[0].name}.label`),
    value: t('format.whole', { value: rows }),
  });
  const best = job?.trail.at(-1);
  return (
    <Paper withBorder px="sm" py={8} component="section" aria-label={title} className="planner-card">
      <Group gap="xs" wrap="nowrap">
        <Title order={2} size="h5" me="auto" className="nowrap">
          {title}
        </Title>
        {draft?.isOutOfDate ? (
          <Badge role="status" variant="light" size="lg" radius="sm" tt="none" fw={600} color="orange">
            {t('desk.status.outOfDate')}
          </Badge>
        ) : (
          draft && <StatusBadge draft={draft} />
        )}
        <Button
          size="xs"
          variant="default"
          flex="none"
          aria-label={t('day.open', { planner: title })}
          onClick={() => goTo(screenOf(planner))}
        >
          {t('app.today.open')}
        </Button>
      </Group>
      {job ? (
        <Group gap="xs" h={46}>
          <Loader size="xs" />
          {inRow([t('day.planning'), best && measureText(planner.objective, best.objective, t)], t)}
        </Group>
      ) : figures && rows > 0 ? (
        <dl>
          {planner.desk.measures.slice(0, 3).map((measure) => (
            <div key={measure.name}>
              <dt>{t(measure.label)}</dt>
              <dd>{measureText(measure, figures[measure.name], t)}</dd>
            </div>
          ))}
        </dl>
      ) : (
        <Group h={46}>{t(rows > 0 ? 'app.today.notPlanned' : 'day.noInput')}</Group>
      )}
      <Text size="xs" c="dimmed">
        {inRow([input, draft && t('app.today.plannedAt', { at: draft.createdAt })], t)}
      </Text>
    </Paper>
  );
}
