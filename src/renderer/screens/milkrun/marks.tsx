/** How a truck and an order are marked, the same in every view. */
import { ChevronsUp, Lock } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { orderColour, orderLetter, truckColour } from '../../../core/palette.ts';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import { listOf, type Order, weightOf } from '../../../planners/milkrun/model.ts';
import type { Cargo, RouteView } from '../../../planners/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { movable, useEditing } from './edit/editing.ts';
import { hasTrips } from './selection.ts';

export function TruckMark({ number }: { number: number }): ReactNode {
  const t = useText();
  return (
    <span className="truck-mark" style={{ background: truckColour(number) }}>
      {t('format.plain', { value: number })}
    </span>
  );
}

export const routeName = ({ truck, number, trip }: RouteView, t: Translate): string =>
  t(hasTrips(truck) ? 'milkrun.truckTrip' : 'milkrun.truckNumber', { number, trip });

/** What limits the trucks and the company that an order may have. */
function restrictionsOf({ needs, goods_class, direct, together }: Order, t: Translate): string[] {
  return [
    needs && t('milkrun.screen.needs', { features: listOf(needs).join(', ') }),
    goods_class && t('milkrun.screen.goodsClass', { name: goods_class }),
    direct && t('milkrun.screen.direct'),
    together && t('milkrun.screen.together', { name: together }),
  ].filter((text) => typeof text === 'string');
}

/** The same in a word each, after its priority. */
export function OrderSigns({ order }: { order: Order }): ReactNode {
  const t = useText();
  const { priority, needs, goods_class, direct, together } = order;
  const words = inRow([...listOf(needs), goods_class, direct && t('milkrun.screen.direct'), together], t);
  return (
    <>
      {priority > 0 && (
        <span className="order-signs" role="img" aria-label={t('milkrun.screen.priority', { priority })}>
          <ChevronsUp size={12} />
          {t('format.plain', { value: priority })}
        </span>
      )}
      {words && <span className="order-signs">{words}</span>}
    </>
  );
}

export function orderDetails(order: Order, t: Translate): string {
  const details = [
    order.part,
    order.empties && t('milkrun.screen.empties'),
    t('format.times', { number: order.pallets, name: nameOf(order.pallet) }),
    t('format.kg', { value: weightOf(order) }),
    order.priority !== 0 && !order.emptiesOf && t('milkrun.screen.priority', { priority: order.priority }),
    ...restrictionsOf(order, t),
    order.skip_cost !== null && t('milkrun.screen.courierPrice', { cost: order.skip_cost }),
  ];
  return inRow(details, t);
}

interface OrderProps {
  item: Cargo;
  /** Of its route. */
  marks: RouteView['marks'];
  isSelected: boolean;
  takesFocus?: boolean;
  hasSigns: boolean;
  onClick: () => void;
}

export function OrderMark({
  item: { order, index },
  marks,
  isSelected,
  takesFocus,
  hasSigns,
  onClick,
}: OrderProps): ReactNode {
  const t = useText();
  const { setMoving } = useEditing();
  const ref = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (takesFocus) ref.current?.focus();
  }, [takesFocus]);
  return (
    <button
      ref={ref}
      type="button"
      className="order-mark"
      style={{ backgroundColor: orderColour(index) }}
      data-empties={order.empties}
      title={[orderDetails(order, t), t(marks.departed ? 'milkrun.desk.departed' : 'milkrun.desk.moveKey')].join('\n')}
      aria-pressed={isSelected}
      onClick={(event) => {
        event.stopPropagation();
        onClick();
      }}
      {...(!marks.departed && movable({ order: order.id }, setMoving))}
    >
      <b>{orderLetter(index)}</b> <bdi>{order.id}</bdi> {hasSigns && <OrderSigns order={order} />}
      {marks.lockedOrders?.includes(order.id) && <Lock size={11} aria-label={t('milkrun.desk.locked')} />}
    </button>
  );
}
