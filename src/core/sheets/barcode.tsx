import JsBarcode from 'jsbarcode';
import type { Block } from './blocks.tsx';

/** In millimetres. A module of a third of one is four dots of a 300 dpi printer. */
const MODULE = 0.339;
const BAR_HEIGHT = 12;
const TEXT_HEIGHT = 4.7;
/** The blank modules that a scanner needs on each side. */
const QUIET = 10;

export const fitsBarcode = (text: string): boolean => /^[!-~]{1,16}$/.test(text);

/** Code 128, with its text beneath. */
export function barcode(text: string): Block {
  const target: { encodings?: { data: string }[] } = {};
  JsBarcode(target, text, { format: 'CODE128' });
  const modules = target.encodings?.map(({ data }) => data).join('') ?? '';
  const bars = [...modules.matchAll(/1+/g)].map(
    ({ index, 0: { length } }) => `M${QUIET + index} 0h${length}v1h-${length}z`,
  );
  const width = modules.length + 2 * QUIET;
  const node = (
    <div className="barcode small" style={{ inlineSize: `${width * MODULE}mm` }}>
      <svg viewBox={`0 0 ${width} 1`} preserveAspectRatio="none" style={{ blockSize: `${BAR_HEIGHT}mm` }}>
        <path d={bars.join('')} />
      </svg>
      {text}
    </div>
  );
  return { height: BAR_HEIGHT + TEXT_HEIGHT, node };
}
