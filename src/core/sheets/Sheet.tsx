/** One document as pages, each with the site, the date, the version and its number. */
import type { ReactNode } from 'react';
import type { Paper } from '../print.ts';
import { readSettings } from '../tables/settings.ts';
import { isEmbeddedPicture, sheetSettings } from '../tables/sheet-settings.ts';
import { siteSettings } from '../tables/site.ts';
import { inRow } from '../text/in-row.ts';
import { dateText, versionText } from '../version.ts';
import type { Block } from './blocks.tsx';
import { paginate } from './paginate.ts';
import type { SheetsRequest } from './request.ts';

export interface SheetContent {
  id: string;
  title: string;
  subtitle?: string;
  hasWarnings?: boolean;
  blocks: Block[];
  /** Where each block is cut out as a sheet of its own, their ids. */
  cutOuts?: string[];
}

/** In millimetres. */
const PAPER_SIZES = { a4: [210, 297], letter: [215.9, 279.4] } as const;
const MARGINS_AND_HEADER = 2 * 10 + 23;

/** The tallest block that fits a page of any paper. */
export const TALLEST_BLOCK = PAPER_SIZES.letter[1] - MARGINS_AND_HEADER;

function logoOf({ input }: SheetsRequest): string | null {
  const logo = readSettings(input, sheetSettings).site_logo;
  return logo !== null && isEmbeddedPicture(logo) ? logo : null;
}

/** The logo is a style, so that its bytes stand in the file once. */
export function pageStyles(request: SheetsRequest): string {
  const paper: Paper = request.paper ?? 'a4';
  const [width, height] = PAPER_SIZES[paper];
  const logo = logoOf(request);
  return [
    `@page { size: ${paper}; margin: 0; }`,
    `:root { --paper-width: ${width}mm; --paper-height: ${height}mm; }`,
    logo && `.logo { background-image: url(${logo}); }`,
  ].join('\n');
}

export function pagesOf(content: SheetContent, request: SheetsRequest): ReactNode {
  const { input, paper = 'a4', isTwoSided, isOutOfDate, t } = request;
  const pages = paginate(content.blocks, PAPER_SIZES[paper][1] - MARGINS_AND_HEADER);
  return (
    <>
      {pages.map((blocks, index) => (
        <div className="page" key={index}>
          {isOutOfDate && <p className="out-of-date small bold">{t('sheet.outOfDate')}</p>}
          <header className="masthead">
            <div className="titles">
              <h1>
                {content.title} {content.hasWarnings && <span className="stamp">{t('sheet.warned')}</span>}
              </h1>
              <p className="normal bold">
                <bdi>{content.subtitle}</bdi>
              </p>
            </div>
            <div className="site">
              <p className="normal bold">
                <bdi>{readSettings(input, siteSettings).site_name}</bdi>
              </p>
              <p className="normal">{dateText(request, t)}</p>
              <p className="normal bold">
                {inRow([versionText(request, t), t('sheet.page', { page: index + 1, pages: pages.length })], t)}
              </p>
            </div>
            {logoOf(request) && <div className="logo" />}
          </header>
          {blocks.map((block, at) => (
            <div key={at}>{block.node}</div>
          ))}
        </div>
      ))}
      {isTwoSided && pages.length % 2 === 1 && <div className="page blank small">{t('sheet.blank')}</div>}
    </>
  );
}
