import { Button, List, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Message } from '../../../core/text/message.ts';
import { useText } from '../../app/text.ts';
import { Dialog } from '../../components/Dialog.tsx';

const MOST_LINES = 200;

/** Runs `proceed` at once if nothing is lost, and otherwise once the user has seen `losses` and agreed. */
export type WarnOfLosses = (title: string, losses: Message[], proceed: () => void) => void;

export function useLossWarning(): [warn: WarnOfLosses, dialog: ReactNode] {
  const t = useText();
  const [asked, setAsked] = useState<Parameters<WarnOfLosses> | null>(null);
  const warn: WarnOfLosses = (title, losses, proceed) =>
    losses.length > 0 ? setAsked([title, losses, proceed]) : proceed();
  if (!asked) return [warn, null];
  const [title, losses, proceed] = asked;
  const close = (): void => setAsked(null);
  return [
    warn,
    <Dialog
      key="losses"
      title={title}
      onClose={close}
      buttons={
        <>
          <Button variant="default" onClick={close}>
            {t('app.cancel')}
          </Button>
          <Button
            color="red"
            onClick={() => {
              close();
              proceed();
            }}
          >
            {t('floor.loss.proceed')}
          </Button>
        </>
      }
    >
      <Text size="sm">{t('floor.loss.intro')}</Text>
      <List size="sm" mah={400} tabIndex={0} style={{ overflow: 'auto' }}>
        {losses.slice(0, MOST_LINES).map(({ key, params }, index) => (
          <List.Item key={index}>{t(key, params)}</List.Item>
        ))}
      </List>
      {losses.length > MOST_LINES && (
        <Text size="sm">{t('floor.loss.more', { count: losses.length - MOST_LINES })}</Text>
      )}
    </Dialog>,
  ];
}
