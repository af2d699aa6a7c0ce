import { Group, Paper, Text } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { HistoryEntry } from '../../../contract/desk.ts';
import { groupBy, sum } from '../../../core/collections.ts';
import { type Measure, measureText } from '../../../core/desk.ts';
import type { Planner } from '../../../core/planner.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';

const MOST_DAYS = 20;
const HEIGHT = 120;
const MARGIN = { top: 10, bottom: 24, start: 52, end: 10 };

/** The planned days up to `day`, each by its latest release, or by its draft if it has none. */
export function Trend({ planner, day }: { planner: Planner; day: string }): ReactNode {
  const t = useText();
  const entries = useCore('plans.history', { planner: planner.name }) ?? [];
  const days = [
    ...groupBy(
      entries.filter((entry) => entry.day <= day),
      (entry) => entry.day,
    ).values(),
  ]
    .slice(0, MOST_DAYS)
    .map((ofDay) => ofDay.find((entry) => entry.revision !== null) ?? ofDay[0])
    .reverse();
  if (days.length < 2)
    return (
      <Text size="sm" c="dimmed">
        {t('desk.today.noTrend')}
      </Text>
    );
  return (
    <Group grow gap="xs" wrap="nowrap">
      {planner.desk.measures
        .filter((measure) => measure.hasTrend)
        .map((measure) => (
          <Chart key={measure.name} measure={measure} days={days} />
        ))}
    </Group>
  );
}

function Chart({ measure, days }: { measure: Measure; days: HistoryEntry[] }): ReactNode {
  const t = useText();
  const { ref, width } = useElementSize<HTMLDivElement>();
  const points = days.flatMap(({ day, figures }, index) => {
    const value = figures[measure.name];
    return typeof value === 'number' ? { day, index, value } : [];
  });
  const values = points.map((point) => point.value);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const x = (index: number): number => MARGIN.start + (index / (days.length - 1)) * (width - MARGIN.start - MARGIN.end);
  const y = (value: number): number =>
    MARGIN.top + (high > low ? (high - value) / (high - low) : 0.5) * (HEIGHT - MARGIN.top - MARGIN.bottom);
  const text = (value: number): string => measureText(measure, value, t);
  return (
    <Paper withBorder px="sm" py={6}>
      <Group justify="space-between">
        <Text size="sm" fw={700}>
          {t(measure.label)}
        </Text>
        <Text size="xs" c="dimmed">
          {values.length > 0 && t('desk.today.mean', { value: text(sum(values, (value) => value) / values.length) })}
        </Text>
      </Group>
      <div ref={ref}>
        <svg
          className="trend"
          width="100%"
          height={HEIGHT}
          role="img"
          aria-label={t('desk.today.trendOf', { measure: t(measure.label) })}
        >
          {[...new Set(values.length > 0 ? [low, high] : [])].map((value) => (
            <g key={value} transform={`translate(0 ${y(value)})`}>
              <line x1={MARGIN.start} x2={width} />
              <text x={MARGIN.start - 8} y={4} textAnchor="end">
                {text(value)}
              </text>
            </g>
          ))}
          <polyline points={points.map(({ index, value }) => `${x(index)},${y(value)}`).join(' ')} />
          {points.map(({ day, index, value }) => (
            <circle key={day} cx={x(index)} cy={y(value)} r={3.5}>
              <title>{`${t('format.shortDay', { value: day })}: ${text(value)}`}</title>
            </circle>
          ))}
          <text x={MARGIN.start} y={HEIGHT - 4}>
            {t('format.shortDay', { value: days[0].day })}
          </text>
          <text x={width} y={HEIGHT - 4} textAnchor="end">
            {t('format.shortDay', { value: days[days.length - 1].day })}
          </text>
        </svg>
      </div>
    </Paper>
  );
}
