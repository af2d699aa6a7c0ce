import { createTheme, MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { type ReactNode, useMemo } from 'react';
import { useText } from './text.ts';

/** Gives the page its look, and the place where toasts appear. */
export function Themed({ children }: { children: ReactNode }): ReactNode {
  const dismiss = useText()('app.dismiss');
  const theme = useMemo(
    () =>
      createTheme({
        fontFamily: '"Vazirmatn Variable", system-ui, sans-serif',
        primaryShade: 8,
        defaultRadius: 'sm',
        cursorType: 'pointer',
        components: {
          Notification: {
            defaultProps: { closeButtonProps: { 'aria-label': dismiss } },
            styles: { description: { color: 'var(--mantine-color-text)' } },
          },
        },
      }),
    [dismiss],
  );
  return (
    <MantineProvider theme={theme} defaultColorScheme="auto">
      <Notifications position="bottom-center" containerWidth={560} />
      {children}
    </MantineProvider>
  );
}
