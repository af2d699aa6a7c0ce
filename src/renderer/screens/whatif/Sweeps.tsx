/** One figure of the input over a range of values, as a chart and a table. */
import { Group, NativeSelect, Table } from '@mantine/core';
import { ChartLine, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Sweep } from '../../../contract/what-if.ts';
import { leastBy } from '../../../core/collections.ts';
import type { Planner } from '../../../core/planner.ts';
import { METHOD } from '../../../planners/all/what-if/sweep.ts';
import { act } from '../../api/actions.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { EmptyState } from '../../components/EmptyState.tsx';
import { IconButton } from '../../components/IconButton.tsx';
import { ComparedFigure, Incomplete, WhyNoFigures } from './OutcomeCells.tsx';
import { figuresOf, leftOut, methodLabel, type StudyProps } from './study.ts';
import { Convergence, FigureChart } from './SweepCharts.tsx';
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
  const nameOf = ({ target, createdAt, day }: Sweep): string =>
    t(day ? 'whatif.sweepNameOnDay' : 'whatif.sweepName', {
      target: targetText(planner, target, t),
      at: createdAt,
      day,
    });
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

function SweepTable({ planner, sweep }: Props): ReactNode {
  const t = useText();
  const { measures } = planner.desk;
  const planned = sweep.points.map(({ outcome }) => outcome).filter((outcome) => 'unplanned' in figuresOf(outcome));
  const fullest = planned.length > 0 ? leastBy(planned, leftOut) : null;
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
                <bdi>{sweep.target === METHOD ? methodLabel(planner, value, t) : value}</bdi>{' '}
                <Incomplete outcome={outcome} />
              </Table.Th>
              {outcome && 'figures' in outcome ? (
                <>
                  {measures.map((measure) => (
                    <Table.Td key={measure.name} className="nowrap">
                      <ComparedFigure measure={measure} outcome={outcome} base={fullest} />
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
