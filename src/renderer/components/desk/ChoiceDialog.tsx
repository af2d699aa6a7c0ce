/** Shows which locks and hand edits another plan of the front has no room for, before it is chosen. */
import { Button, Text } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import type { Remark } from '../../../core/desk.ts';
import { useText } from '../../app/text.ts';
import { Dialog } from '../Dialog.tsx';
import { RemarkList } from './Changes.tsx';

interface Question {
  leftBehind: Remark[];
  onConfirm: () => void;
}

/** Charts, sliders and buttons all choose, so the planner's frame holds the one dialog for them. */
let show: ((question: Question) => void) | null = null;

export const askBeforeChoosing = (question: Question): void => show?.(question);

export function ChoiceDialog(): ReactNode {
  const t = useText();
  const [question, setQuestion] = useState<Question | null>(null);
  useEffect(() => {
    show = setQuestion;
    return () => void (show = null);
  }, []);
  if (!question) return null;

  const close = (): void => setQuestion(null);
  const confirm = (): void => {
    close();
    question.onConfirm();
  };
  const buttons = (
    <>
      <Button variant="default" onClick={confirm}>
        {t('desk.choice.leave')}
      </Button>
      <Button data-autofocus onClick={close}>
        {t('desk.choice.stay')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('desk.choice.title')} buttons={buttons} onClose={close}>
      <RemarkList remarks={question.leftBehind} label={t('desk.choice.title')} />
      <Text size="sm">{t('desk.choice.hint')}</Text>
    </Dialog>
  );
}
