import { Progress, Stack, Text } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import type { JobState } from '../../../contract/api.ts';
import type { Planner } from '../../../core/planner.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { useText } from '../../app/text.ts';

const WIDTH = 640;
const HEIGHT = 200;

/** The objective as it falls. */
export function JobProgress({ job, objective }: { job: JobState; objective: Planner['objective'] }): ReactNode {
  const t = useText();
  const [seconds, setSeconds] = useState(0);
  useInterval(() => setSeconds((Date.now() - job.startedAt) / 1000), 100, { autoInvoke: true });
  const latest = job.trail.at(-1);
  // Plans that leave more orders out are cheaper, and no fair comparison.
  const trail = job.trail.filter((point) => point.unplanned === latest?.unplanned);
  const limit = job.timeLimit ?? Math.max(1, seconds);
  const details = [
    latest &&
      latest.objective < trail[0].objective &&
      t('app.planner.fallen', { share: 1 - latest.objective / trail[0].objective }),
    latest?.unplanned && t('app.planner.unplannedSoFar', { count: latest.unplanned }),
  ];
  return (
    <Stack className="fill" align="center" justify="center" gap={6}>
      <Text c="dimmed">
        {latest ? t('app.planner.bestSoFar', { objective: t(objective.label) }) : t('app.planner.starting')}
      </Text>
      <Text fz={44} fw={700} lh={1.1} h={50} role="status">
        {latest && t(`format.${objective.format}`, { value: latest.objective })}
      </Text>
      <Text h={26}>{inRow(details, t)}</Text>
      <svg width={WIDTH} height={HEIGHT} aria-hidden>
        {latest && <CostCurve trail={trail} now={Math.min(limit, Math.max(seconds, latest.seconds))} limit={limit} />}
      </svg>
      <Progress w={WIDTH} value={Math.min(100, (100 * seconds) / limit)} aria-hidden />
      <Text size="sm" c="dimmed">
        {t('app.planner.elapsed', { seconds: Math.floor(seconds), limit })}
      </Text>
    </Stack>
  );
}

function CostCurve({ trail, now, limit }: { trail: JobState['trail']; now: number; limit: number }): ReactNode {
  // The recommended plan of a front may rise in one objective as it falls in another.
  const values = trail.map((point) => point.objective);
  const [highest, lowest] = [Math.max(...values), Math.min(...values)];
  const x = (seconds: number): number => (seconds / limit) * WIDTH;
  const y = (cost: number): number => 8 + ((highest - cost) / (highest - lowest || 1)) * (HEIGHT - 48);
  const steps = trail.map((point) => `H${x(point.seconds)}V${y(point.objective)}`).join('');
  const line = `M0 ${y(values[0])}${steps}H${x(now)}`;
  return (
    <>
      <path d={`${line}V${HEIGHT}H0z`} fill="var(--mantine-primary-color-light)" />
      <path d={line} fill="none" stroke="var(--mantine-primary-color-filled)" strokeWidth={2} />
    </>
  );
}
