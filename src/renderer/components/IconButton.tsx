import { ActionIcon, Tooltip } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  Icon: LucideIcon;
  label: string;
  onClick: () => void;
  disabled?: boolean;
  isOn?: boolean;
}

export function IconButton({ Icon, label, onClick, disabled, isOn }: Props): ReactNode {
  return (
    <Tooltip label={label} openDelay={400}>
      <ActionIcon
        variant={isOn ? 'filled' : 'default'}
        size={30}
        aria-label={label}
        disabled={disabled}
        onClick={onClick}
      >
        <Icon size={16} />
      </ActionIcon>
    </Tooltip>
  );
}
