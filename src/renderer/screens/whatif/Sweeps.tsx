/** One figure of the input over a range of values, as a chart and a table. */
import { Group, NativeSelect, Table } from '@mantine/core';
import { ChartLine, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Measure, measureText } from '../../../domain/desk.ts';
import type { Planner } from '../../../domain/planner.ts';
import type { Sweep } from '../../../domain/whatif/api.ts';
import { METHOD } from '../../../domain/whatif/sweep.ts';
import { act } from '../../api/actions.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { LineChart } from '../../components/charts/LineChart.tsx';
import { EmptyState } from '../../components/EmptyState.tsx';
import { IconButton } from '../../components/IconButton.tsx';
import { ComparedFigure, WhyNoFigures } from './OutcomeCells.tsx';
import { figuresOf, methodLabel, type StudyProps } from './study.ts';
import { SweepForm, targetText } from './SweepForm.tsx';

interface Props {
  planner: Planner;
  sweep: Sweep;
}

export function Sweeps({ planner, request, noInput, children }: StudyProps): ReactNode {
  const t = useText();
  const sweeps = useCore('sweeps.list', { planner: planner.name });
  const [pickedId, setPickedId] = useState<number | null>(null);
  if (!sweeps) return null;
  const sweep = sweeps.find(({ id }) => id === pickedId) ?? sweeps.at(0);
  const nameOf = ({ target, createdAt }: Sweep): string =>
    t('whatif.sweepName', { target: targetText(planner, target, t), at: createdAt });
  return (
    <>
      <Group gap="xs">
        {children}
        {sweep && (
          <>
            <NativeSelect
              ms="auto"
              maw={520}
              aria-label={t('whatif.pastSweeps')}
              data={sweeps.map((each) => ({ value: String(each.id), label: nameOf(each) }))}
              value={sweep.id}
              onChange={(event) => setPickedId(Number(event.currentTarget.value))}
            />
            <IconButton
              Icon={Trash2}
              label={t('whatif.delete', { name: nameOf(sweep) })}
              onClick={() => act('sweeps.delete', { id: sweep.id })}
            />
          </>
        )}
      </Group>
      {!noInput && <SweepForm planner={planner} request={request} onStart={setPickedId} />}
      {sweep ? (
        <>
          <div className="column panel fill">
            {sweep.target === METHOD ? (
              <Convergence planner={planner} sweep={sweep} />
            ) : (
              <FigureChart planner={planner} sweep={sweep} />
            )}
          </div>
          <SweepTable planner={planner} sweep={sweep} />
        </>
      ) : (
        noInput || <EmptyState Icon={ChartLine} title={t('whatif.emptySweep')} hint={t('whatif.emptySweepHint')} />
      )}
    </>
  );
}

function FigureChart({ planner, sweep }: Props): ReactNode {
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
    return typeof y === 'number' ? { x: isToScale ? Number(value.slice(sign?.length)) : index, y } : [];
  });
  return (
    <>
      <NativeSelect
        size="xs"
        m={6}
        mb={0}
        w={220}
        aria-label={t('whatif.shown')}
        data={measures.map(({ name, label }) => ({ value: name, label: t(label) }))}
        value={shown.name}
        onChange={(event) => setShown(measures[event.currentTarget.selectedIndex])}
      />
      <LineChart
        label={t(shown.label)}
        x={{
          label: targetText(planner, sweep.target, t),
          format: (value) => (isToScale ? sign + t('format.decimal', { value }) : (sweep.points[value]?.value ?? '')),
          isCount: !isToScale || points.every(({ x }) => Number.isInteger(x)),
        }}
        y={{ label: '', format: (value) => measureText(shown, value, t), isCount: shown.format === 'whole' }}
        lines={[{ name: shown.name, points: points.toSorted((one, other) => one.x - other.x) }]}
      />
    </>
  );
}

function Convergence({ planner, sweep }: Props): ReactNode {
  const t = useText();
  const lines = sweep.points.flatMap(({ value, outcome }) => {
    if (!outcome || 'faults' in outcome) return [];
    const points = outcome.trail.map(({ seconds, objective }) => ({ x: seconds, y: objective }));
    return {
      name: methodLabel(planner, value, t),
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

function SweepTable({ planner, sweep }: Props): ReactNode {
  const t = useText();
  const { measures } = planner.desk;
  return (
    <div className="panel" style={{ maxBlockSize: '36%' }}>
      <Table stickyHeader verticalSpacing={4} aria-label={t('whatif.sweeps')}>
        <Table.Thead>
          <Table.Tr>
            {[targetText(planner, sweep.target, t), ...measures.map(({ label }) => t(label)), t('whatif.seconds')].map(
              (heading) => (
                <Table.Th key={heading}>{heading}</Table.Th>
              ),
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {sweep.points.map(({ value, outcome }, index) => (
            <Table.Tr key={index}>
              <Table.Th scope="row">
                <bdi>{sweep.target === METHOD ? methodLabel(planner, value, t) : value}</bdi>
              </Table.Th>
              {outcome && 'figures' in outcome ? (
                <>
                  {measures.map((measure) => (
                    <Table.Td key={measure.name} className="nowrap">
                      <ComparedFigure measure={measure} outcome={outcome} base={sweep.points[0].outcome} />
                    </Table.Td>
                  ))}
                  <Table.Td>{t('format.decimal', { value: outcome.seconds })}</Table.Td>
                </>
              ) : (
                <Table.Td colSpan={measures.length + 1}>
                  <WhyNoFigures outcome={outcome} />
                </Table.Td>
              )}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
