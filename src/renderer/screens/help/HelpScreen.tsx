import './help.css';
import { NavLink, Text, Title, Typography } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type MouseEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { version } from '../../../../package.json';
import { useText } from '../../app/text.ts';
import { htmlOf, pages } from './manual.ts';

const ABOUT = 'about';

export default function HelpScreen({ isAbout }: { isAbout?: boolean }): ReactNode {
  const t = useText();
  const [{ file, anchor }, go] = useState<{ file: string; anchor?: string }>({ file: isAbout ? ABOUT : pages[0].file });
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (anchor) document.getElementById(anchor)?.scrollIntoView();
    else article.current?.scrollTo(0, 0);
  }, [file, anchor]);

  function follow(event: MouseEvent): void {
    const link = (event.target as Element).closest('a')?.getAttribute('href');
    if (!link) return;
    event.preventDefault();
    const [target, heading] = link.split('#');
    if (target === '' || pages.some((page) => page.file === target)) go({ file: target || file, anchor: heading });
  }

  return (
    <div className="help fill">
      <nav aria-label={t('desktop.pages')}>
        {[...pages, { file: ABOUT, title: t('desktop.menu.about') }].map((page) => (
          <NavLink
            key={page.file}
            component="button"
            py={4}
            label={page.title}
            active={page.file === file}
            onClick={() => go({ file: page.file })}
          />
        ))}
      </nav>
      <article ref={article} className="panel" tabIndex={0}>
        {file === ABOUT ? (
          <About />
        ) : (
          <Typography lang="en" dir="ltr" onClick={follow} dangerouslySetInnerHTML={{ __html: htmlOf(file) }} />
        )}
      </article>
    </div>
  );
}

function About(): ReactNode {
  const t = useText();
  // The build writes it beside the page, once it knows what went into every bundle.
  const address = new URL('licences.js', location.href).href;
  const { data } = useQuery({
    queryKey: [address],
    queryFn: async () => ((await import(/* @vite-ignore */ address)) as { default: string }).default,
  });
  return (
    <>
      <Title order={2} size="h3">
        {t('desktop.version', { version })}
      </Title>
      <Text my="xs">{t('desktop.licences')}</Text>
      <pre dir="ltr" className="licences">
        {data}
      </pre>
    </>
  );
}
