/** The selected batch: its orders, and its tour in the selected warehouse. */
import { Button, Menu, Text } from '@mantine/core';
import { Lock, LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { fitOneBatch, type Order, unitsOf } from '../../../planners/picking/model.ts';
import type { BatchView } from '../../../planners/picking/view.ts';
import { useText } from '../../app/text.ts';
import { Notice } from '../../components/Notice.tsx';
import { BatchMark } from './BatchList.tsx';
import { ToteMark, TourStops } from './TourStops.tsx';
import { DRAGGED_ORDER, useWave } from './wave.ts';

export function BatchPanel(): ReactNode {
  const t = useText();
  const { batch, tour, warehouse, edit, clock } = useWave();
  const { trip, marks } = batch;
  const Icon = marks.locked ? LockOpen : Lock;
  const times = [
    t('picking.screen.pickedAt', { time: clock(batch.ready) }),
    trip && t('picking.screen.leavesOn', { shuttle: trip.shuttle.id, time: clock(trip.leaves) }),
  ];
  return (
    <section className="panel batch-panel" aria-label={t('picking.batchNamed', { batch: batch.id })}>
      <header>
        <BatchMark batch={batch} />
        <small>{inRow(times, t)}</small>
        <Button
          size="compact-xs"
          flex="none"
          variant={marks.locked ? 'filled' : 'default'}
          leftSection={<Icon size={13} />}
          title={t('picking.screen.lockHint')}
          onClick={() => edit({ kind: 'lock', batch: batch.id, isLocked: !marks.locked })}
        >
          {t(marks.locked ? 'picking.screen.unlock' : 'picking.screen.lock')}
        </Button>
      </header>
      {batch.warnings.map(({ key, params }, index) => (
        <Notice key={index}>{t(key, params)}</Notice>
      ))}
      <ul className="batch-orders" aria-label={t('picking.heading.orders')}>
        {batch.orders.map((order, tote) => (
          <OrderRow key={order.id} order={order} tote={tote} />
        ))}
      </ul>
      {tour ? (
        <TourStops tour={tour} />
      ) : (
        <Text size="sm" c="dimmed" p="xs">
          {t('picking.screen.noTour', { warehouse: nameOf(warehouse) })}
        </Text>
      )}
    </section>
  );
}

function OrderRow({ order, tote }: { order: Order; tote: number }): ReactNode {
  const t = useText();
  const { batch } = useWave();
  return (
    <li draggable={!hasBegun(batch)} onDragStart={(event) => event.dataTransfer.setData(DRAGGED_ORDER, order.id)}>
      <ToteMark tote={tote} />
      <bdi title={order.id}>{order.id}</bdi>
      <small>{t('picking.units', { count: unitsOf(order.lines) })}</small>
      <Menu position="bottom-end" shadow="md">
        <Menu.Target>
          <Button
            size="compact-xs"
            variant="default"
            flex="none"
            aria-label={t('picking.screen.moveOrder', { order: order.id })}
            disabled={hasBegun(batch)}
          >
            {t('picking.screen.move')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown mah={320} style={{ overflowY: 'auto' }}>
          <MoveTargets order={order} />
        </Menu.Dropdown>
      </Menu>
    </li>
  );
}

const hasBegun = ({ tours }: BatchView): boolean => tours.some((tour) => tour.hasBegun);

/** Batches with room come first. */
function MoveTargets({ order }: { order: Order }): ReactNode {
  const t = useText();
  const { view, batch, edit, select } = useWave();
  const targets = view.batches
    .filter((other) => other !== batch && !hasBegun(other))
    .map(({ id, orders }) => ({ id, hasRoom: fitOneBatch([...orders, order], view.problem.settings) }))
    .sort((one, other) => Number(other.hasRoom) - Number(one.hasRoom));

  function move(to: string | null): void {
    const plan = edit({ kind: 'moveOrder', order: order.id, to });
    if (plan) select({ batch: plan.batches.find(({ orders }) => orders.includes(order.id))?.id });
  }

  return (
    <>
      <Menu.Item disabled={batch.orders.length === 1} onClick={() => move(null)}>
        {t('picking.screen.newBatch')}
      </Menu.Item>
      {targets.map(({ id, hasRoom }) => (
        <Menu.Item key={id} py={3} c={hasRoom ? undefined : 'dimmed'} onClick={() => move(id)}>
          {t(hasRoom ? 'picking.screen.hasRoom' : 'picking.screen.isFull', { batch: id })}
        </Menu.Item>
      ))}
    </>
  );
}
