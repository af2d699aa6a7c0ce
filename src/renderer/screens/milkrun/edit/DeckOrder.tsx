/** The orders from the front wall to the rear, to be put in another sequence. */
import { Button, Text, useDirection } from '@mantine/core';
import type { KeyboardEvent, ReactNode } from 'react';
import { orderColour, orderLetter } from '../../../../core/palette.ts';
import type { RouteView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import { useReordering } from '../../../components/useReordering.ts';
import { useEditing } from './editing.ts';

export function DeckOrder({ route: { number: truck, trip, cargo, marks } }: { route: RouteView }): ReactNode {
  const t = useText();
  const { dir } = useDirection();
  const { edit } = useEditing();
  const rows = cargo.toSorted((one, other) => one.front - other.front);
  const ids = rows.map(({ order }) => order.id);
  const move = (from: number, to: number): void => {
    if (to >= 0 && to < ids.length)
      edit({ kind: 'orderRows', truck, trip, orders: ids.toSpliced(from, 1).toSpliced(to, 0, ids[from]) });
  };
  const reordering = useReordering(!marks.departed, move);

  function onKeyDown(event: KeyboardEvent, index: number): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    move(index, index + (dir === 'rtl' ? -step : step));
  }

  return (
    <div className="bar deck-order" role="group" aria-label={t('milkrun.desk.deck')}>
      <Text size="sm">{t('milkrun.desk.deck')}</Text>
      <span>
        {rows.map(({ order, index }, at) => (
          <button
            key={order.id}
            type="button"
            className="order-mark"
            style={{ backgroundColor: orderColour(index) }}
            data-empties={order.empties}
            title={t('milkrun.desk.deckHint')}
            onKeyDown={(event) => onKeyDown(event, at)}
            {...reordering(at)}
          >
            <b>{orderLetter(index)}</b> <bdi>{order.id}</bdi>
          </button>
        ))}
      </span>
      {marks.deckOrder && (
        <Button
          size="compact-xs"
          variant="default"
          onClick={() => edit({ kind: 'orderRows', truck, trip, orders: null })}
        >
          {t('milkrun.desk.autoDeck')}
        </Button>
      )}
    </div>
  );
}
