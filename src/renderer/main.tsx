import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './app/fonts.css';
import './app/app.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api/queries.ts';
import { actOnce } from './app/act-once.ts';
import { App } from './app/App.tsx';
import { Localised } from './app/Localised.tsx';
import { Themed } from './app/Themed.tsx';

actOnce();
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <Localised>
        <Themed>
          <App />
        </Themed>
      </Localised>
    </QueryClientProvider>
  </StrictMode>,
);
