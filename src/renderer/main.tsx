import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './app/fonts.css';
import './app/app.css';
import { createTheme, MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api/queries.ts';
import { actOnce } from './app/act-once.ts';
import { App } from './app/App.tsx';
import { Localised } from './app/Localised.tsx';

const theme = createTheme({
  fontFamily: '"Vazirmatn Variable", system-ui, sans-serif',
  primaryShade: 8,
  defaultRadius: 'sm',
  cursorType: 'pointer',
});

actOnce();
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <Localised>
        <MantineProvider theme={theme} defaultColorScheme="auto">
          <Notifications position="bottom-center" containerWidth={560} />
          <App />
        </MantineProvider>
      </Localised>
    </QueryClientProvider>
  </StrictMode>,
);
