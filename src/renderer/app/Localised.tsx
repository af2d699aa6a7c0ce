import { DirectionProvider } from '@mantine/core';
import { type ReactNode, useLayoutEffect } from 'react';
import { localeOf } from '../../core/tables/display-settings.ts';
import { directionOf } from '../../core/text/locale.ts';
import { today } from '../../core/time.ts';
import { translatorFor } from '../../planners/all/translator.ts';
import { useCoreQuery } from '../api/queries.ts';
import { ConnectionNotice } from './ConnectionNotice.tsx';
import { setTranslate, TextContext } from './text.ts';
import { UnreadableNotice } from './UnreadableNotice.tsx';

const SETTINGS = { table: 'settings', day: today() };

/** Gives the page the site's language, and its direction, and the notices that hold on every screen. */
export function Localised({ children }: { children: ReactNode }): ReactNode {
  const { data: rows, isPending } = useCoreQuery('tables.read', SETTINGS);
  const t = translatorFor(localeOf({ settings: rows?.map((row) => row.cells) }, 'screen'));
  const dir = directionOf(t.locale);
  useLayoutEffect(() => {
    setTranslate(t);
    Object.assign(document.documentElement, { lang: t.locale.language, dir });
  }, [t, dir]);
  if (isPending) return <ConnectionNotice />;
  // The grid takes its direction once, so a new one starts the page afresh.
  return (
    <DirectionProvider key={dir} initialDirection={dir} detectDirection={false}>
      <TextContext value={t}>
        {children}
        <ConnectionNotice />
        <UnreadableNotice />
      </TextContext>
    </DirectionProvider>
  );
}
