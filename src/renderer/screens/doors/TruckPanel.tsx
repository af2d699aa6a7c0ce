/** The picked truck: what can be done with it, and whom it feeds or waits for. */
import { Button, Group, NativeSelect, Text } from '@mantine/core';
import { ArrowLeft, ArrowRight, Lock, LockOpen, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { inRow } from '../../../core/text/in-row.ts';
import { dueText, itemsText, remainderText } from '../../../planners/doors/report.ts';
import type { StayView } from '../../../planners/doors/view.ts';
import { useText } from '../../app/text.ts';
import { IconButton } from '../../components/IconButton.tsx';
import { ArrivalDialog } from './ArrivalDialog.tsx';
import type { Workbench } from './workbench.ts';

export function TruckPanel(bench: Workbench & { selected: StayView }): ReactNode {
  const t = useText();
  const { violations, selected: stay, select } = bench;
  const { id, truck, lots, arrival, word } = stay;
  const isIn = truck.direction === 'in';
  const facts = [
    truck.carrier,
    t(`doors.work.${truck.direction}`, { count: stay.pallets }),
    t(word ? `doors.screen.word.${word}` : 'doors.arrives', { time: arrival }),
    Math.round(stay.start - arrival) > 0 && t('doors.screen.inYard', { minutes: stay.start - arrival }),
    dueText(stay, t),
    stay.begun && t('doors.screen.hasBegun'),
  ];
  const warnings = violations.flatMap(({ truck: which, message }) =>
    which === id ? t(message.key, message.params) : [],
  );
  return (
    <section aria-label={t('doors.screen.truck', { truck: id })}>
      <TruckActions {...bench} />
      <Text fz={13} px="xs">
        {inRow(facts, t)}
      </Text>
      {[...warnings, remainderText(stay, t)].filter(Boolean).map((text) => (
        <Text key={text} fz={13} px="xs" fw={700} c={isIn && !warnings.includes(text) ? undefined : 'var(--red-text)'}>
          {text}
        </Text>
      ))}
      {lots.length > 0 && (
        <table className="dock-table">
          <thead>
            <tr>
              <th>{t(isIn ? 'doors.screen.feeds' : 'doors.screen.fedBy')}</th>
              <th>{t('doors.heading.door')}</th>
              <th>{t('doors.heading.pallets')}</th>
              <th>{t('doors.heading.ready')}</th>
            </tr>
          </thead>
          <tbody>
            {lots.map(({ from, to, items, ready, isAwaited }) => {
              const other = isIn ? to : from;
              return (
                <tr key={other.id} onClick={() => select(other.id)}>
                  <td>
                    <button type="button">{other.id}</button>
                  </td>
                  <td>{other.door.id}</td>
                  <td>{itemsText(items, t)}</td>
                  <td className="nowrap">
                    {t('format.clock', { value: ready })}{' '}
                    {isAwaited && <b>{t('doors.screen.awaited', { truck: to.id })}</b>}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
    </section>
  );
}

function TruckActions({ view, selected: stay, select, edit }: Workbench & { selected: StayView }): ReactNode {
  const t = useText();
  const [asking, setAsking] = useState<'here' | 'expected' | null>(null);
  const { id: truck, place, begun, locked } = stay;
  const queueAt = (door: string): StayView[] => view.doors.find((each) => each.door.id === door)?.stays ?? [];
  const queue = queueAt(stay.door.id);
  const step = (by: number): unknown => edit({ kind: 'move', truck, door: stay.door.id, place: place + by });
  const moveTo = (door: string): unknown =>
    edit({ kind: 'move', truck, door, place: queueAt(door).filter(({ start }) => start < stay.start).length });
  return (
    <Group className="truck-actions" gap={4} wrap="nowrap">
      <Text fw={700} truncate me="auto">
        {truck}, {t('format.span', { from: stay.start, to: stay.end })}
      </Text>
      <NativeSelect
        size="xs"
        maw={140}
        aria-label={t('doors.heading.door')}
        disabled={begun}
        value={stay.door.id}
        data={view.doors.map(({ door }) => door.id)}
        onChange={(event) => moveTo(event.currentTarget.value)}
      />
      <Group dir="ltr" gap={4} wrap="nowrap">
        <IconButton
          Icon={ArrowLeft}
          label={t('doors.screen.earlier')}
          disabled={begun || place === 0 || queue[place - 1].begun}
          onClick={() => step(-1)}
        />
        <IconButton
          Icon={ArrowRight}
          label={t('doors.screen.laterInQueue')}
          disabled={begun || place === queue.length - 1}
          onClick={() => step(1)}
        />
      </Group>
      <IconButton
        Icon={locked ? Lock : LockOpen}
        isOn={locked}
        label={t(locked ? 'doors.screen.unlock' : 'doors.screen.lock')}
        onClick={() => edit({ kind: 'lock', truck, isOn: !locked })}
      />
      {(['here', 'expected'] as const).map((word) => (
        <Button
          key={word}
          size="xs"
          flex="none"
          variant={stay.word === word ? 'light' : 'default'}
          onClick={() => setAsking(word)}
        >
          {t(`doors.screen.mark.${word}`)}
        </Button>
      ))}
      <IconButton Icon={X} label={t('doors.screen.allTrucks')} onClick={() => select(null)} />
      {asking && (
        <ArrivalDialog
          stay={stay}
          word={asking}
          onSave={(word) => edit({ kind: 'arrival', truck, word })}
          onClose={() => setAsking(null)}
        />
      )}
    </Group>
  );
}
