/** The orders that are on no truck: unplanned, or left to a courier. */
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { nameOf } from '../../../core/collections.ts';
import type { Order } from '../../../planners/milkrun/model.ts';
import { milkrun } from '../../../planners/milkrun/planner.ts';
import { act } from '../../api/actions.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { movable, useEditing } from './edit/editing.ts';
import { orderDetails, OrderSigns } from './marks.tsx';

export function OrdersLeft(): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const { unplanned, skipped } = useEditing().view;
  if (unplanned.length + skipped.length === 0) return null;
  const laneOf = ({ supplier, destination, empties }: Order): string =>
    [
      empties && t('milkrun.screen.empties'),
      t('milkrun.screen.lane', { from: nameOf(supplier), to: nameOf(destination) }),
    ]
      .filter(Boolean)
      .join(' ');
  return (
    <div className="orders-left">
      {unplanned.length > 0 && (
        <ul className="unplanned panel" aria-label={t('milkrun.screen.unplannedOrders')}>
          {unplanned.map(({ order, why, isHeld }) => (
            <OrderLeft
              key={order.id}
              order={order}
              isHeld={isHeld}
              text={`${laneOf(order)}: ${t(why.key, why.params)}`}
            >
              {/* Returning empties are no row of the orders: they go when their order does. */}
              {!order.emptiesOf && (
                <Action onClick={() => act('plans.postpone', { planner: milkrun.name, day, id: order.id })}>
                  {t('milkrun.desk.tomorrow')}
                </Action>
              )}
            </OrderLeft>
          ))}
        </ul>
      )}
      {skipped.length > 0 && (
        <ul className="couriers panel" aria-label={t('milkrun.screen.courierOrders')}>
          {skipped.map(({ order, cost, isHeld }) => (
            <OrderLeft
              key={order.id}
              order={order}
              isHeld={isHeld}
              text={
                <span title={laneOf(order)}>
                  <b>{t('milkrun.screen.byCourier', { cost })}</b> {laneOf(order)}
                </span>
              }
            />
          ))}
        </ul>
      )}
    </div>
  );
}

interface OrderProps {
  order: Order;
  isHeld: boolean;
  text: ReactNode;
  children?: ReactNode;
}

function OrderLeft({ order, isHeld, text, children }: OrderProps): ReactNode {
  const t = useText();
  const { edit, setMoving } = useEditing();
  const move = (): void => setMoving({ order: order.id, isDragged: false });
  return (
    <li>
      <button
        type="button"
        className="order-mark plain"
        title={orderDetails(order, t)}
        onClick={move}
        {...movable({ order: order.id }, setMoving)}
      >
        <b>{order.id}</b> <OrderSigns order={order} />
      </button>
      <span>{text}</span>
      {isHeld && <Action onClick={() => edit({ kind: 'unhold', order: order.id })}>{t('milkrun.desk.unhold')}</Action>}
      <Action onClick={move}>{t('milkrun.desk.move')}</Action>
      {children}
    </li>
  );
}

function Action(props: { onClick: () => void; children: string }): ReactNode {
  return <Button size="compact-xs" variant="default" flex="none" {...props} />;
}
