/** Bytes to text: by the mark, else UTF-16 by its shape, strict UTF-8, the declared encoding, 1256 or 1252. */
import { isUtf8 } from 'node:buffer';
import { InputError, refuseFile } from '../../../core/fault.ts';

const SAMPLE = 4096;
/** What another code page looks like in one of these two: accented letters inside Persian words, and runs of symbols. */
const GARBLED = /[ء-ی][À-ÖØ-ÿŒœ]|[À-ÖØ-ÿŒœ][ء-ی]|[¡-ª¬®-º¼-¿†‡ˆ‰•™][¡-ª¬®-º¼-ÿء-ی]|ƒ\S/g;

export function decode(file: string, bytes: Uint8Array, chosen?: string): string {
  const encoding = unicodeOf(bytes) ?? chosen ?? legacyEncoding(file, bytes);
  const text = decoderOf(encoding)(bytes);
  const sample = text.slice(0, SAMPLE);
  // Fixed-width exports pad with NUL, and that is no sign of a binary file.
  if (count(sample, /(?![\t\n\r\f\0])\p{Cc}/gu) > 4 + sample.length / 50) refuseFile(file, 'import.notText');
  if (encoding === 'utf-8' && !isUtf8(bytes)) refuseEncoding(file, text, text.indexOf('\ufffd'));
  return text;
}

export function decoderOf(encoding: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(encoding);
  return (bytes) => {
    // Streaming avoids a shortcut in some Node versions that reads Windows-1252 as Latin-1.
    const text = decoder.decode(bytes, { stream: encoding !== 'utf-8' });
    // That code page has no Persian ی, so every writer of it puts the Arabic one.
    return encoding === 'windows-1256' ? text.replaceAll('ي', 'ی').replaceAll('ك', 'ک') : text;
  };
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function unicodeOf(bytes: Uint8Array): string | null {
  const mark = Buffer.from(bytes.subarray(0, 3)).toString('hex');
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  // In UTF-16, every second byte of Latin or Persian text is 0 or 6.
  const sample = bytes.subarray(0, SAMPLE);
  const [even, odd] = [0, 1].map(
    (side) => sample.filter((byte, at) => at % 2 === side && (byte === 0 || byte === 6)).length / (sample.length / 2),
  );
  if (Math.abs(even - odd) > 0.5) return odd > even ? 'utf-16le' : 'utf-16be';
  return mark === 'efbbbf' || isUtf8(bytes) ? 'utf-8' : null;
}

export function legacyEncoding(file: string, bytes: Uint8Array): string {
  const sample = bytes.subarray(0, 2 ** 22);
  const latin = Buffer.from(sample).toString('latin1');
  if (count(latin.slice(0, SAMPLE), /(?![\t\n\r\f\0\x80-\x9f])\p{Cc}/gu) > 40) refuseFile(file, 'import.notText');
  const declared = /^\s*<[^]{0,2000}?(?:charset|encoding)=["']?((?:windows|iso)-[\d-]+)/i.exec(latin)?.[1];
  if (declared) return declared.toLowerCase();

  // UTF-8 with a few bad bytes would be garbled all through by any code page.
  const asUtf8 = new TextDecoder().decode(sample);
  if (count(asUtf8, /[\u00a0-\ufffc]/g) >= count(asUtf8, /\ufffd/g)) return 'utf-8';
  // Persian words are runs of high bytes; Western ones have an accent here and there.
  const inRuns = (latin.match(/[\x80-\x9f\xa1-\xff]{3,}/g) ?? []).join('').length;
  const high = count(latin, /[\x80-\x9f\xa1-\xff]/g);
  const encoding = inRuns * 3 > high ? 'windows-1256' : 'windows-1252';
  const text = new TextDecoder(encoding).decode(sample, { stream: true });
  if (count(text, GARBLED) * 20 > high) refuseEncoding(file, text, text.search(GARBLED));
  return encoding;
}

function refuseEncoding(file: string, text: string, at: number): never {
  const row = count(text.slice(0, at), /\n/g) + 1;
  throw new InputError([{ file, row, message: { key: 'import.encoding' }, option: '--encoding NAME' }]);
}
