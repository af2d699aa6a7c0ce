/** Word from the gate: a truck is here, or will come at another time. */
import { Button, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { plainNumerals } from '../../../core/text/digits.ts';
import { exactClock, minuteOfDay, parseClock, today } from '../../../core/time.ts';
import type { StayView } from '../../../planners/doors/view.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Dialog } from '../../components/Dialog.tsx';

interface Props {
  stay: StayView;
  word: 'here' | 'expected';
  onSave: (word: { time: number; isHere: boolean } | null) => void;
  onClose: () => void;
}

const USUAL_DELAY = 30;

export function ArrivalDialog({ stay, word, onSave, onClose }: Props): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const isHere = word === 'here';
  const guess = isHere ? (day === today() ? minuteOfDay() : stay.arrival) : stay.arrival + USUAL_DELAY;
  const [text, setText] = useState(exactClock(Math.round(stay.word === word ? stay.arrival : guess)));
  const time = parseClock(plainNumerals(text.trim()));
  const finish = (saved: Parameters<Props['onSave']>[0]): void => {
    onSave(saved);
    onClose();
  };
  const save = (): void => {
    if (time !== null) finish({ time, isHere });
  };
  const buttons = (
    <>
      {stay.word && (
        <Button variant="default" me="auto" onClick={() => finish(null)}>
          {t('doors.screen.unmark')}
        </Button>
      )}
      <Button disabled={time === null} onClick={save}>
        {t(`doors.screen.confirm.${word}`)}
      </Button>
    </>
  );
  return (
    <Dialog title={t('doors.screen.truck', { truck: stay.id })} size={420} buttons={buttons} onClose={onClose}>
      <TextInput
        data-autofocus
        label={t(`doors.screen.ask.${word}`)}
        description={t('doors.screen.askHint')}
        value={text}
        error={time === null && t('fault.time')}
        onFocus={(event) => event.currentTarget.select()}
        onChange={(event) => setText(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'Enter' && save()}
      />
    </Dialog>
  );
}
