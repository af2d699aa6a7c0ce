import { Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  label: string;
  value: string;
  detail?: ReactNode;
  colour?: 'green' | 'red';
}

/** One of the numbers that a result leads with. */
export function Figure({ label, value, detail, colour }: Props): ReactNode {
  return (
    <Paper withBorder px="sm" py={6} role="group" aria-label={label} flex="1 1 auto">
      <Text size="xs" c="dimmed">
        {label}
      </Text>
      <Text fz={22} fw={700} lh={1.2} c={colour && `var(--${colour}-text)`}>
        {value}
      </Text>
      <Text size="xs" c="dimmed" component="div">
        {detail}
      </Text>
    </Paper>
  );
}
