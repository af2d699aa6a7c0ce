/** Asks what a revision must know before it starts. */
import { Button, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Revise } from '../../../core/desk.ts';
import { plainNumerals } from '../../../core/text/digits.ts';
import { exactClock, parseClock } from '../../../core/time.ts';
import { useText } from '../../app/text.ts';
import { Dialog } from '../Dialog.tsx';

interface Props {
  title: string;
  hint: string;
  firstNow: number | null;
  /** Says what is under way at that time. */
  renderUnderWay: (now: number | null) => ReactNode;
  onStart: (now: number | null) => void;
  onClose: () => void;
}

export function ReviseDialog({ title, hint, firstNow, renderUnderWay, onStart, onClose }: Props): ReactNode {
  const t = useText();
  const [text, setText] = useState(firstNow === null ? '' : exactClock(firstNow));
  const now = parseClock(plainNumerals(text.trim()));
  const isValid = now !== null || text.trim() === '';
  const buttons = (
    <Button data-autofocus disabled={!isValid} onClick={() => onStart(now)}>
      {title}
    </Button>
  );
  return (
    <Dialog title={title} buttons={buttons} onClose={onClose}>
      <Text size="sm">{hint}</Text>
      <TextInput
        label={t('desk.revise.now')}
        description={t('desk.revise.nowHint')}
        value={text}
        error={!isValid && t('fault.time')}
        onChange={(event) => setText(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'Enter' && isValid && onStart(now)}
      />
      <Text size="sm">{renderUnderWay(now)}</Text>
    </Dialog>
  );
}

export function HandEditsDialog({
  onStart,
  onClose,
}: {
  onStart: (revise: Revise) => void;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const buttons = (
    <>
      <Button variant="default" onClick={() => onStart({ goal: 'afresh' })}>
        {t('desk.revise.dropEdits')}
      </Button>
      <Button data-autofocus onClick={() => onStart({ goal: 'again' })}>
        {t('desk.revise.keepEdits')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('desk.revise.editsTitle')} buttons={buttons} onClose={onClose}>
      <Text size="sm">{t('desk.revise.editsHint')}</Text>
    </Dialog>
  );
}
