import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { groupBy, nameOf, sum } from '../../../core/collections.ts';
import { proofText } from '../../../planners/milkrun/report.ts';
import type { PlanView } from '../../../planners/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { Figure } from '../../components/Figure.tsx';

/** A proof holds only for the input that the plan was made from. */
export function Headline({ view, isOutOfDate }: { view: PlanView; isOutOfDate: boolean }): ReactNode {
  const t = useText();
  const { plan, trucks, routes, saving, skipped, unplanned, orders, returns } = view;
  const fleet = [...groupBy(trucks, (truck) => truck.vehicleType)].map(([vehicleType, used]) =>
    t('format.times', { number: used.length, name: nameOf(vehicleType) }),
  );
  const mean = (share: 'deckFill' | 'weightFill'): number =>
    sum(routes, (route) => route[share]) / Math.max(1, routes.length);
  const againstKey = plan.directProven ? 'milkrun.screen.againstDirect' : 'milkrun.screen.againstDirectUnproven';
  const planned = unplanned.length > 0 ? 'ofOrders' : 'allPlanned';
  return (
    <Group gap="xs" wrap="nowrap" align="stretch">
      <Figure
        label={t('milkrun.heading.cost')}
        value={t('format.whole', { value: plan.cost })}
        detail={isOutOfDate ? t('desk.status.outOfDate') : proofText(view, t)}
      />
      <Figure
        label={t('milkrun.heading.saving')}
        value={saving === null ? '–' : t('format.finePercent', { value: saving })}
        colour={saving !== null && saving > 0 ? 'green' : undefined}
        detail={
          saving === null ? t('milkrun.screen.noBaseline') : t(againstKey, { direct: plan.plannedDirectCost ?? 0 })
        }
      />
      <Figure
        label={t('milkrun.heading.trucks')}
        value={
          routes.length > trucks.length
            ? t('milkrun.screen.trucksAndTrips', { trucks: trucks.length, trips: routes.length })
            : t('format.whole', { value: trucks.length })
        }
        detail={fleet.join(t('format.separator'))}
      />
      <Figure
        label={t('milkrun.heading.fill')}
        value={t('format.percent', { value: view.meanFill })}
        detail={t('milkrun.screen.fillDetail', { deck: mean('deckFill'), weight: mean('weightFill') })}
      />
      {skipped.length > 0 && (
        <Figure
          label={t('milkrun.screen.courier')}
          value={t('format.whole', { value: skipped.length })}
          detail={t('milkrun.screen.courierCost', { cost: sum(skipped, ({ cost }) => cost) })}
        />
      )}
      <Figure
        label={t('milkrun.heading.unplanned')}
        value={t('format.whole', { value: unplanned.length })}
        colour={unplanned.length > 0 ? 'red' : undefined}
        detail={t(`milkrun.screen.${planned}${returns > 0 ? 'WithEmpties' : ''}`, { count: orders - returns })}
      />
    </Group>
  );
}
