/** The picked order, and what can be done with it. */
import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { nameOf } from '../../../../core/collections.ts';
import type { Cargo, RouteView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import { orderDetails } from '../marks.tsx';
import { useEditing } from './editing.ts';

export function OrderBar({ route: { marks }, item: { order } }: { route: RouteView; item: Cargo }): ReactNode {
  const t = useText();
  const { edit, setMoving } = useEditing();
  const isLocked = marks.lockedOrders?.includes(order.id) ?? false;
  return (
    <div className="bar">
      <Text size="sm" lineClamp={2} me="auto">
        <b>{order.id}</b> {t('milkrun.screen.lane', { from: nameOf(order.supplier), to: nameOf(order.destination) })}
        {t('format.separator')}
        {orderDetails(order, t)}
      </Text>
      <Button
        size="compact-xs"
        variant="default"
        disabled={marks.departed}
        onClick={() => setMoving({ order: order.id, isDragged: false })}
      >
        {t('milkrun.desk.move')}
      </Button>
      <Button
        size="compact-xs"
        variant="default"
        onClick={() => edit({ kind: 'lockOrder', order: order.id, isOn: !isLocked })}
      >
        {t(isLocked ? 'milkrun.desk.unlock' : 'milkrun.desk.lockOrder')}
      </Button>
    </div>
  );
}
