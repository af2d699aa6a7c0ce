import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { milkrun } from '../../../planners/milkrun/planner.ts';
import type { PlanView } from '../../../planners/milkrun/view.ts';
import { act } from '../../api/actions.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { useEditing, useMovable } from './edit/editing.ts';
import { orderDetails } from './marks.tsx';

export function UnplannedList({ unplanned }: Pick<PlanView, 'unplanned'>): ReactNode {
  const t = useText();
  return (
    <ul className="unplanned panel" aria-label={t('milkrun.screen.unplannedOrders')}>
      {unplanned.map((entry) => (
        <UnplannedOrder key={entry.order.id} {...entry} />
      ))}
    </ul>
  );
}

function UnplannedOrder({ order, why, isHeld }: PlanView['unplanned'][number]): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const { edit, setMoving } = useEditing();
  const move = (): void => setMoving({ order: order.id, isDragged: false });
  const action = (label: string, onClick: () => void): ReactNode => (
    <Button size="compact-xs" variant="default" flex="none" onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <li>
      <button
        type="button"
        className="order-mark plain"
        title={orderDetails(order, t)}
        onClick={move}
        {...useMovable(order.id)}
      >
        <b>{order.id}</b>
      </button>
      <span>
        {t('milkrun.screen.lane', { from: nameOf(order.supplier), to: nameOf(order.destination) })}:{' '}
        {t(why.key, why.params)}
      </span>
      {isHeld && action(t('milkrun.desk.unhold'), () => edit({ kind: 'unhold', order: order.id }))}
      {action(t('milkrun.desk.move'), move)}
      {action(t('milkrun.desk.tomorrow'), () => act('plans.postpone', { planner: milkrun.name, day, id: order.id }))}
    </li>
  );
}
