import { TextInput } from '@mantine/core';
import { Lock, Pencil, Search, TriangleAlert, Zap } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { truckColour } from '../../../core/palette.ts';
import { latinDigits } from '../../../core/text/digits.ts';
import { inRow } from '../../../core/text/in-row.ts';
import type { BatchView } from '../../../planners/picking/view.ts';
import { useText } from '../../app/text.ts';
import { stepWithArrows } from '../../components/arrow-keys.ts';
import { useRevealed } from '../../components/useRevealed.ts';
import { DRAGGED_ORDER, useWave } from './wave.ts';

export function BatchList(): ReactNode {
  const t = useText();
  const { view } = useWave();
  const [text, setText] = useState('');
  const sought = latinDigits(text).trim().toLowerCase();
  const shown = view.batches.filter(({ id, marks }) =>
    [id, ...marks.orders].some((name) => name.toLowerCase().includes(sought)),
  );
  return (
    <div className="panel column fill">
      <TextInput
        size="xs"
        p={4}
        type="search"
        aria-label={t('picking.screen.find')}
        placeholder={t('picking.screen.find')}
        leftSection={<Search size={14} />}
        value={text}
        onChange={(event) => setText(event.currentTarget.value)}
      />
      <div
        className="batch-list fill"
        role="group"
        aria-label={t('picking.heading.batches')}
        onKeyDown={(event) => stepWithArrows(event)?.click()}
      >
        {shown.map((batch) => (
          <BatchItem key={batch.id} batch={batch} />
        ))}
      </div>
    </div>
  );
}

export function BatchMark({ batch }: { batch: BatchView }): ReactNode {
  return (
    <b className="batch-mark" style={{ background: truckColour(batch.number) }}>
      {batch.id}
    </b>
  );
}

function BatchItem({ batch }: { batch: BatchView }): ReactNode {
  const t = useText();
  const { batch: selected, warehouse, select, edit, clock } = useWave();
  const ref = useRevealed<HTMLButtonElement>(batch === selected);
  const [isOver, setOver] = useState(false);
  const { marks, tours, warnings } = batch;
  const badges = [
    [warnings.length > 0, TriangleAlert, 'breaksRule'],
    [marks.rush, Zap, 'rush'],
    [marks.edited, Pencil, 'edited'],
    [marks.locked, Lock, 'locked'],
  ] as const;
  const isHere = tours.some((tour) => tour.warehouse === warehouse);
  return (
    <button
      ref={ref}
      type="button"
      aria-pressed={batch === selected}
      tabIndex={batch === selected ? 0 : -1}
      data-is-over={isOver}
      onClick={() => select({ batch: batch.id, warehouse: isHere ? warehouse.id : undefined })}
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes(DRAGGED_ORDER)) return;
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false);
        const order = event.dataTransfer.getData(DRAGGED_ORDER);
        if (order && edit({ kind: 'moveOrder', order, to: batch.id })) select({ batch: batch.id });
      }}
    >
      <BatchMark batch={batch} />
      <span>{inRow([t('picking.orders', { count: marks.orders.length }), batch.trip?.shuttle.id], t)}</span>
      {badges.map(
        ([isShown, Icon, name]) =>
          isShown && <Icon key={name} size={13} className={name} aria-label={t(`picking.screen.${name}`)} />,
      )}
      <small title={t('picking.heading.delivered')}>{t('format.clock', { value: clock(batch.delivered) })}</small>
    </button>
  );
}
