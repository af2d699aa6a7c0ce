import { Group, NativeSelect, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Sweep } from '../../../contract/what-if.ts';
import { type Measure, measureText } from '../../../core/desk.ts';
import { truckColour } from '../../../core/palette.ts';
import type { Planner } from '../../../core/planner.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { useText } from '../../app/text.ts';
import { LineChart } from '../../components/charts/LineChart.tsx';
import { type Axis, type ChartPoint, Plot } from '../../components/charts/Plot.tsx';
import { figuresOf, leftOut, methodLabel } from './study.ts';
import { targetText } from './SweepForm.tsx';

const RED = 'var(--red-text)';

interface Props {
  planner: Planner;
  sweep: Sweep;
}

export function FigureChart({ planner, sweep }: Props): ReactNode {
  const t = useText();
  const { measures } = planner.desk;
  const [shown, setShown] = useState<Measure>(measures[0]);
  // Values of one kind stand to scale, and others in the order given.
  const isToScale = [/^-?[\d.]+$/, /^[x×][\d.]+$/i, /^\+[\d.]+$/].some((kind) =>
    sweep.points.every(({ value }) => kind.test(value)),
  );
  const sign = /^[x×+]?/i.exec(sweep.points[0].value)?.[0];
  const points = sweep.points.flatMap(({ value, outcome }, index) => {
    const y = figuresOf(outcome)[shown.name];
    return typeof y === 'number'
      ? { x: isToScale ? Number(value.slice(sign?.length)) : index, y, unplanned: leftOut(outcome) }
      : [];
  });
  return (
    <>
      <Group m={6} mb={0} wrap="nowrap">
        <NativeSelect
          size="xs"
          flex="none"
          w={220}
          aria-label={t('whatif.shown')}
          data={measures.map(({ name, label }) => ({ value: name, label: t(label) }))}
          value={shown.name}
          onChange={(event) => setShown(measures[event.currentTarget.selectedIndex])}
        />
        {points.some(({ unplanned }) => unplanned > 0) && (
          <Text size="sm" c={RED}>
            {t('whatif.incompleteLegend')}
          </Text>
        )}
      </Group>
      <ResultPlot
        label={t(shown.label)}
        x={{
          label: targetText(planner, sweep.target, t),
          format: (value) => (isToScale ? sign + t('format.decimal', { value }) : (sweep.points[value]?.value ?? '')),
          isCount: !isToScale || points.every(({ x }) => Number.isInteger(x)),
        }}
        y={{ label: '', format: (value) => measureText(shown, value, t), isCount: shown.format === 'whole' }}
        points={points.toSorted((one, other) => one.x - other.x)}
      />
    </>
  );
}

export function Convergence({ planner, sweep }: Props): ReactNode {
  const t = useText();
  const lines = sweep.points.flatMap(({ value, outcome }) => {
    if (!outcome || 'faults' in outcome) return [];
    const points = outcome.trail.map(({ seconds, objective }) => ({ x: seconds, y: objective }));
    const count = leftOut(outcome);
    return {
      name: inRow([methodLabel(planner, value, t), count > 0 && t('whatif.incomplete', { count })], t),
      points: [...points, { x: outcome.seconds, y: points[points.length - 1].y }],
    };
  });
  return (
    <LineChart
      isStepped
      label={t('whatif.convergence')}
      x={{ label: t('whatif.secondsAxis'), format: (value) => t('format.decimal', { value }) }}
      y={{ label: t(planner.objective.label), format: (value) => measureText(planner.objective, value, t) }}
      lines={lines}
    />
  );
}

interface Result extends ChartPoint {
  unplanned: number;
}

/** The line joins complete plans only. One that leaves work out stands apart, as a ring. */
function ResultPlot({ label, x, y, points }: { label: string; x: Axis; y: Axis; points: Result[] }): ReactNode {
  const t = useText();
  const colour = truckColour(1);
  const pen = (at: number): string => (points[at].unplanned === 0 && points[at - 1]?.unplanned === 0 ? 'L' : 'M');
  return (
    <Plot x={x} y={y} points={points} role="img" aria-label={label}>
      {(across, up) => (
        <>
          <path
            d={points.map((point, at) => `${pen(at)}${across(point.x)} ${up(point.y)}`).join('')}
            fill="none"
            stroke={colour}
            strokeWidth={2}
          />
          {points.map(({ unplanned: count, ...point }, at) => (
            <g key={at} transform={`translate(${across(point.x)} ${up(point.y)})`}>
              <circle
                r={count > 0 ? 5 : 3}
                strokeWidth={2}
                style={count > 0 ? { fill: 'none', stroke: RED } : { fill: colour, stroke: colour }}
              >
                <title>{`${x.format(point.x)}: ${y.format(point.y)}`}</title>
              </circle>
              {count > 0 && (
                <text y={-10} textAnchor="middle" style={{ fill: RED }}>
                  {t('format.whole', { value: count })}
                </text>
              )}
            </g>
          ))}
        </>
      )}
    </Plot>
  );
}
