/** How a truck and an order are marked, the same in every view. */
import { Lock } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { orderColour, orderLetter, truckColour } from '../../../core/palette.ts';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import { type Order, weightOf } from '../../../planners/milkrun/model.ts';
import type { Cargo, RouteView } from '../../../planners/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { useMovable } from './edit/editing.ts';

export function TruckMark({ number }: { number: number }): ReactNode {
  const t = useText();
  return (
    <span className="truck-mark" style={{ background: truckColour(number) }}>
      {t('format.plain', { value: number })}
    </span>
  );
}

export function orderDetails(order: Order, t: Translate): string {
  const details = [
    order.part,
    t('format.times', { number: order.pallets, name: nameOf(order.pallet) }),
    t('format.kg', { value: weightOf(order) }),
  ];
  return inRow(details, t);
}

interface OrderProps {
  item: Cargo;
  /** Of its route. */
  marks: RouteView['marks'];
  isSelected: boolean;
  takesFocus?: boolean;
  onClick: () => void;
}

export function OrderMark({ item: { order, index }, marks, isSelected, takesFocus, onClick }: OrderProps): ReactNode {
  const t = useText();
  const movable = useMovable(order.id);
  const ref = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (takesFocus) ref.current?.focus();
  }, [takesFocus]);
  return (
    <button
      ref={ref}
      type="button"
      className="order-mark"
      style={{ background: orderColour(index) }}
      title={[orderDetails(order, t), t(marks.departed ? 'milkrun.desk.departed' : 'milkrun.desk.moveKey')].join('\n')}
      aria-pressed={isSelected}
      onClick={(event) => {
        event.stopPropagation();
        onClick();
      }}
      {...(marks.departed ? {} : movable)}
    >
      <b>{orderLetter(index)}</b> <bdi>{order.id}</bdi>{' '}
      {marks.lockedOrders?.includes(order.id) && <Lock size={11} aria-label={t('milkrun.desk.locked')} />}
    </button>
  );
}
