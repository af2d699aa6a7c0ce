import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './app/fonts.css';
import './app/app.css';
import { createTheme, DirectionProvider, MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { I18nextProvider } from 'react-i18next';
import { queryClient } from './api/queries.ts';
import { App } from './app/App.tsx';
import { i18n } from './app/text.ts';

const theme = createTheme({
  fontFamily: '"Vazirmatn Variable", system-ui, sans-serif',
  primaryShade: 8,
  defaultRadius: 'sm',
  cursorType: 'pointer',
});

document.documentElement.dir = i18n.dir();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <I18nextProvider i18n={i18n}>
      <QueryClientProvider client={queryClient}>
        <DirectionProvider>
          <MantineProvider theme={theme} defaultColorScheme="auto">
            <Notifications position="bottom-center" containerWidth={560} />
            <App />
          </MantineProvider>
        </DirectionProvider>
      </QueryClientProvider>
    </I18nextProvider>
  </StrictMode>,
);
