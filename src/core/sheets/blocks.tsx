/** What sheets are made of: pieces of known height that no page break cuts. */
import type { ReactNode } from 'react';
import { sum } from '../collections.ts';
import { isRightToLeft } from '../text/formats.ts';
import { PAGE_WIDTH, textHeight, type TypeSize } from './measure.ts';

export interface Block {
  /** In millimetres, at most. */
  height: number;
  node: ReactNode;
  /** Stands above it, unless the block before it on the page has the same one. */
  heading?: Block;
  startsPage?: boolean;
}

/** A line may mix scripts, so each of its parts finds its own direction. */
export type Parts = string | (string | null | undefined | false)[];

export interface Line {
  text: Parts;
  size?: TypeSize;
  isBold?: boolean;
}

const SEPARATOR = ' · ';

/** A middle dot looks just like the Persian zero. */
const separatorOf = (parts: string[]): string => (/[۰-۹]/.test(parts.join()) ? ' | ' : SEPARATOR);

/** A phone number that is cut in two is misread. */
const isPhone = (part: string): boolean => /^[\d۰-۹ +()/.-]{7,20}$/.test(part);
const unbroken = (part: string): string => (isPhone(part) ? part.replaceAll(' ', '\u00a0') : part);

/** A paragraph for each line that has any text. */
export function lines(given: Line[], width = PAGE_WIDTH): Block {
  const filled = given.flatMap(({ text, size = 'normal', isBold }) => {
    const parts = [text]
      .flat()
      .filter((part) => typeof part === 'string')
      .filter(Boolean);
    return parts.length > 0 ? { parts, size, isBold } : [];
  });
  return {
    height: sum(filled, ({ parts, size }) => textHeight(parts.map(unbroken).join(SEPARATOR), size, width)),
    node: filled.map(({ parts, size, isBold }, index) => (
      <p key={index} className={isBold ? `${size} bold` : size}>
        {parts.flatMap((part, at) => [
          at > 0 && separatorOf(parts),
          <bdi key={at} dir={isRightToLeft(part) ? 'rtl' : 'auto'} className={isPhone(part) ? 'unbroken' : undefined}>
            {part}
          </bdi>,
        ])}
      </p>
    )),
  };
}

/** Lines to sign or write on, side by side. */
export function blanks(labels: string[]): Block {
  const spans = labels.map((label) => <span key={label}>{label}</span>);
  return { height: 13, node: <div className="blanks small">{spans}</div> };
}

export function stack(blocks: Block[]): Block {
  return {
    height: sum(blocks, (block) => block.height),
    node: blocks.map((block, index) => <div key={index}>{block.node}</div>),
  };
}

/** `padding` is above and below; a border that `className` draws must be an outline or a shadow, which take no room. */
export function pad({ height, node }: Block, padding: number, className?: string): Block {
  return {
    height: height + 2 * padding,
    node: (
      <div className={className} style={{ paddingBlock: `${padding}mm` }}>
        {node}
      </div>
    ),
  };
}

/** A cell is given its width, less the gap to the next. */
export type Cell = Line[] | ((width: number) => Block);

const GAP = 2;

export function row(widths: readonly number[], cells: Cell[]): Block {
  const blocks = cells.map((cell, index) =>
    Array.isArray(cell) ? lines(cell, widths[index] - GAP) : cell(widths[index] - GAP),
  );
  return {
    height: Math.max(...blocks.map((block) => block.height)),
    node: (
      <div className="row" style={{ gridTemplateColumns: widths.map((width) => `${width - GAP}mm`).join(' ') }}>
        {blocks.map((block, index) => (
          <div key={index}>{block.node}</div>
        ))}
      </div>
    ),
  };
}

/** Its title and headings are repeated on each page. */
export function table(title: Line[], columns: [heading: string, width: number][], rows: Cell[][]): Block[] {
  const widths = columns.map(([, width]) => width);
  const headings = row(
    widths,
    columns.map(([text]) => [{ text, size: 'small', isBold: true }]),
  );
  const heading = stack([pad(lines(title), title.length > 0 ? 2 : 0), pad(headings, 0.5, 'ruled heavy')]);
  return rows.map((cells) => ({ ...pad(row(widths, cells), 1.2, 'ruled'), heading }));
}

export const tickBox = (): Block => ({ height: 6, node: <div className="tick-box" /> });

export function warningBox(title: string, warnings: string[]): Block[] {
  const boxed = (line: Line): Block => pad(lines([line], PAGE_WIDTH - 8), 0.7, 'warning');
  const heading = boxed({ text: title, size: 'large', isBold: true });
  return warnings.map((text) => ({ ...boxed({ text, isBold: true }), heading }));
}
