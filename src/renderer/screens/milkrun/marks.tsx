/** How a truck and an order are marked, the same in every view. */
import type { ReactNode } from 'react';
import { nameOf, weightOf } from '../../../domain/milkrun/model.ts';
import type { Cargo } from '../../../domain/milkrun/view.ts';
import { orderColour, orderLetter, truckColour } from '../../../domain/palette.ts';
import { useText } from '../../app/text.ts';

export function TruckMark({ number }: { number: number }): ReactNode {
  return (
    <span className="truck-mark" style={{ background: truckColour(number) }}>
      {number}
    </span>
  );
}

export function OrderMark({
  item,
  isSelected,
  onClick,
}: {
  item: Cargo;
  isSelected: boolean;
  onClick: () => void;
}): ReactNode {
  const t = useText();
  const { order, index } = item;
  const details = [
    order.part,
    `${order.pallets} × ${nameOf(order.pallet)}`,
    t('format.kg', { value: weightOf(order) }),
  ];
  return (
    <button
      type="button"
      className="order-mark"
      style={{ background: orderColour(index) }}
      title={details.filter(Boolean).join(' · ')}
      aria-pressed={isSelected}
      onClick={(event) => {
        event.stopPropagation();
        onClick();
      }}
    >
      <b>{orderLetter(index)}</b> <bdi>{order.id}</bdi>
    </button>
  );
}
