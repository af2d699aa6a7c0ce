/** A plan's printable sheets as one page that needs no script, file or network. */
import arabicFont from '@fontsource-variable/vazirmatn/files/vazirmatn-arabic-wght-normal.woff2?inline';
import latinFont from '@fontsource-variable/vazirmatn/files/vazirmatn-latin-wght-normal.woff2?inline';
import { renderToStaticMarkup } from 'react-dom/server';
import { Patterns } from '../../core/sheets/patterns.tsx';
import type { SheetsRequest } from '../../core/sheets/request.ts';
import { pagesOf, pageStyles } from '../../core/sheets/Sheet.tsx';
import styles from '../../core/sheets/sheets.css?raw';
import { directionOf } from '../../core/text/locale.ts';
import { documentName } from '../../core/version.ts';
import { contentsOf } from '../../planners/all/sheets.ts';

const fontFace = (source: string, range: string): string =>
  `@font-face { font-family: Vazirmatn; font-weight: 100 900; src: url(${source}); unicode-range: ${range}; }`;
const fonts =
  fontFace(latinFont, 'U+0-FF, U+2000-206F, U+2212') + fontFace(arabicFont, 'U+600-6FF, U+200C-200E, U+FB50-FEFC');

/** The first request sets the paper and the language. */
export function renderSheets(...requests: SheetsRequest[]): string {
  const [{ t }] = requests;
  const sheets = requests.flatMap((request) => contentsOf(request).map((content) => ({ content, request })));
  const page = (
    <html lang={t.locale.language} dir={directionOf(t.locale)}>
      <head>
        <meta charSet="utf-8" />
        <meta
          httpEquiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:"
        />
        <title>{documentName(requests)}</title>
        <style dangerouslySetInnerHTML={{ __html: fonts + styles + pageStyles(requests[0]) }} />
      </head>
      <body>
        <Patterns />
        {sheets.length === 0 && <p className="page normal">{t('sheet.nothing')}</p>}
        {sheets.map(({ content, request }, index) => (
          <section key={index} className="sheet" aria-label={content.title}>
            {pagesOf(content, request)}
          </section>
        ))}
      </body>
    </html>
  );
  return `<!doctype html>${renderToStaticMarkup(page)}`;
}
