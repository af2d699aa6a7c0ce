import type { ReactNode } from 'react';
import { nameOf } from '../../../domain/milkrun/model.ts';
import type { PlanView } from '../../../domain/milkrun/view.ts';
import { useText } from '../../app/text.ts';

export function UnplannedList({ unplanned }: Pick<PlanView, 'unplanned'>): ReactNode {
  const t = useText();
  return (
    <ul className="unplanned panel" aria-label={t('milkrun.screen.unplannedOrders')} tabIndex={0}>
      {unplanned.map(({ order, why }) => (
        <li key={order.id}>
          <strong>{order.id}</strong>{' '}
          {t('milkrun.screen.lane', { from: nameOf(order.supplier), to: nameOf(order.destination) })}:{' '}
          {t(why.key, why.params)}
        </li>
      ))}
    </ul>
  );
}
