/** The front, and the bounds of a run of Benders. */
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import type { ExactDetails, PickingPlan } from '../../../planners/picking/plan.ts';
import { detailsOf } from '../../../planners/picking/report.ts';
import { baselineOf } from '../../../planners/picking/rules/baseline.ts';
import { deliveryCount } from '../../../planners/picking/view.ts';
import { useText } from '../../app/text.ts';
import { FrontChart } from '../../components/charts/FrontChart.tsx';
import { LineChart } from '../../components/charts/LineChart.tsx';
import type { ChartPoint } from '../../components/charts/Plot.tsx';
import { choosePlan } from '../../components/desk/usePlanEdits.ts';
import { useWave } from './wave.ts';

/** The share of each axis that the front must keep. */
const LEAST_ROOM = 0.15;

/** A baseline that is far worse would shrink the front to a dot. The figures above give the saving anyway. */
function wouldSquash(front: ChartPoint[], baseline: ChartPoint): boolean {
  const span = (points: ChartPoint[], axis: 'x' | 'y'): number =>
    Math.max(...points.map((point) => point[axis])) - Math.min(...points.map((point) => point[axis]));
  const isTight = (axis: 'x' | 'y'): boolean => span(front, axis) < LEAST_ROOM * span([...front, baseline], axis);
  return front.length > 1 && (isTight('x') || isTight('y'));
}

export function TradeOff({ draft }: { draft: DraftPlan }): ReactNode {
  const t = useText();
  const { problem, plan } = useWave().view;
  const { file } = draft;
  // The plans differ in their numbers of batches, so a mean over those would not be the objective.
  const isMean = problem.settings.delivery_sum === 'orders';
  const count = isMean ? deliveryCount(problem, plan) : 1;
  const pointOf = ({ deliveryTime, cost }: Pick<PickingPlan, 'deliveryTime' | 'cost'>): ChartPoint => ({
    x: deliveryTime / count,
    y: cost,
  });
  const format = (value: number): string => t(value < 100 ? 'format.decimal' : 'format.whole', { value });
  const points = (file.plans as PickingPlan[]).map(pointOf);
  const baseline = pointOf(baselineOf(problem));
  const proof = draft.isOutOfDate ? undefined : detailsOf(file);
  return (
    <div className="panel column trade-off">
      <FrontChart
        label={t('picking.heading.tradeOff')}
        x={{
          label: t(isMean ? 'picking.heading.meanDeliveryMin' : 'picking.heading.deliverySumMin'),
          format,
          canBeLog: true,
        }}
        y={{ label: t('picking.heading.cost'), format }}
        points={points}
        chosen={file.chosen}
        recommended={file.recommended ?? file.chosen}
        onChoose={(index) => choosePlan(draft, index)}
        hasLine
        landmarks={wouldSquash(points, baseline) ? [] : [{ ...baseline, label: t('picking.screen.firstCome') }]}
      />
      {proof && (
        <Text size="xs" c="dimmed" px={8} pb={2}>
          {t(proof.isProven ? 'picking.screen.proven' : 'picking.screen.unproven')}
        </Text>
      )}
    </div>
  );
}

export function BoundsChart({ bounds }: { bounds: NonNullable<ExactDetails['bounds']> }): ReactNode {
  const t = useText();
  const cuts = (kind: string): number => bounds.filter(({ cut }) => cut === kind).length;
  return (
    <>
      <LineChart
        label={t('picking.screen.boundsChart')}
        x={{ label: t('picking.heading.iteration'), format: (value) => t('format.whole', { value }), isCount: true }}
        y={{ label: t('picking.screen.maxMin'), format: (value) => t('format.finePercent', { value }) }}
        lines={(['upper', 'lower'] as const).map((side) => ({
          name: t(`picking.heading.${side}`),
          points: bounds.map((bound) => ({ x: bound.iteration, y: bound[side] })),
        }))}
        isStepped
      />
      <Text size="xs" c="dimmed" p={8}>
        {t('picking.screen.cuts', {
          iterations: bounds.length,
          optimality: cuts('optimality'),
          feasibility: cuts('feasibility'),
        })}
      </Text>
    </>
  );
}
