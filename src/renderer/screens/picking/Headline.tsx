import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { beatsBaseline, bestAgainstBaseline } from '../../../planners/picking/choice.ts';
import type { PickingPlan } from '../../../planners/picking/plan.ts';
import { picking } from '../../../planners/picking/planner.ts';
import { figuresOf, type PlanView } from '../../../planners/picking/view.ts';
import { useText } from '../../app/text.ts';
import { choosePlan } from '../../components/desk/usePlanEdits.ts';
import { Figure } from '../../components/Figure.tsx';
import { Notice } from '../../components/Notice.tsx';

export function Headline({ view }: { view: PlanView }): ReactNode {
  const t = useText();
  const { figures, tours, trips } = view;
  const against = (saving: number | null, less: 'sooner' | 'less', more: 'later' | 'more'): ReactNode =>
    saving !== null && (
      <span className="saving" data-is-loss={saving < 0}>
        {t(`picking.saving.${saving < 0 ? more : less}`, { share: Math.abs(saving) })}
      </span>
    );
  const work = [
    t('picking.tours', { count: tours.length }),
    trips.length > 0 && t('picking.trips', { count: trips.length }),
    trips.length > 0 && t('picking.shuttles', { count: new Set(trips.map(({ shuttle }) => shuttle)).size }),
  ];
  return (
    <Group gap="xs" wrap="nowrap" align="stretch" title={t('picking.saving.baseline')}>
      <Figure
        label={t('picking.heading.meanDelivery')}
        value={t('picking.minutes', { value: Math.round(figures.meanDelivery * 10) / 10 })}
        detail={against(figures.timeSaving, 'sooner', 'later')}
      />
      <Figure
        label={t('picking.heading.cost')}
        value={t('format.whole', { value: figures.cost })}
        detail={against(figures.costSaving, 'less', 'more')}
      />
      <Figure
        label={t('picking.heading.walked')}
        value={t('picking.metres', { value: figures.distance })}
        detail={against(figures.distanceSaving, 'less', 'more')}
      />
      <Figure
        label={t('picking.heading.batches')}
        value={t('format.whole', { value: figures.batches })}
        detail={inRow(work, t)}
      />
      <Figure
        label={t('picking.heading.unplanned')}
        value={t('format.whole', { value: figures.unplanned })}
        colour={figures.unplanned > 0 ? 'red' : undefined}
        detail={t('picking.screen.ofOrders', { orders: t('picking.orders', { count: figures.orders }) })}
      />
    </Group>
  );
}

/** The recommendation weighs each objective by its range, so a very slow cheap end can pull it past the baseline. */
export function BetterInBoth({ draft, view }: { draft: DraftPlan; view: PlanView }): ReactNode {
  const t = useText();
  const index = bestAgainstBaseline(draft.file.plans as PickingPlan[], view.problem);
  const isTouched = picking.editing?.hasMarks(view.plan) || draft.release !== null;
  if (index === null || isTouched || beatsBaseline(view.plan, view.problem)) return null;
  const { timeSaving, costSaving } = figuresOf(view.problem, draft.file.plans[index] as PickingPlan);
  return (
    <Notice actions={[[t('picking.saving.choose'), () => choosePlan(draft, index)]]}>
      {t('picking.saving.another', { time: timeSaving ?? 0, cost: costSaving ?? 0 })}
    </Notice>
  );
}

export function Unplanned({ plan }: { plan: PickingPlan }): ReactNode {
  const t = useText();
  return (
    <ul className="picking-unplanned panel" aria-label={t('picking.screen.unplannedOrders')}>
      {plan.unplanned.map(({ order, reason, why }) => (
        <li key={order}>
          <b>
            <bdi>{order}</bdi>
          </b>{' '}
          {why ? t(why.key, why.params) : reason}
        </li>
      ))}
    </ul>
  );
}
