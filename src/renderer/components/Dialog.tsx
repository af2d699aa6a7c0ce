import { Group, Modal, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useText } from '../app/text.ts';
import { useFocusGivenBack } from './useFocusGivenBack.ts';

interface Props {
  title: string;
  size?: number;
  buttons?: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is drawn. */
export function Dialog({ title, size = 520, buttons, onClose, children }: Props): ReactNode {
  const t = useText();
  useFocusGivenBack();
  return (
    <Modal
      opened
      onClose={onClose}
      title={<b>{title}</b>}
      size={size}
      yOffset={16}
      closeButtonProps={{ 'aria-label': t('app.close') }}
    >
      <Stack gap="sm">
        {children}
        {buttons && (
          <Group justify="end" gap="xs">
            {buttons}
          </Group>
        )}
      </Stack>
    </Modal>
  );
}
