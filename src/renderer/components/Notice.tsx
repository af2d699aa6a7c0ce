import { Button } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  actions?: [label: string, onClick: () => void][];
  children: ReactNode;
}

/** A yellow line with the buttons that deal with it. */
export function Notice({ actions = [], children }: Props): ReactNode {
  return (
    <div className="notice" role="alert">
      <span>{children}</span>
      {actions.map(([label, onClick]) => (
        <Button key={label} size="compact-xs" variant="default" flex="none" onClick={onClick}>
          {label}
        </Button>
      ))}
    </div>
  );
}
