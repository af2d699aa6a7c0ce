/** Excel 95 and earlier keep text in a code page, which the workbook library hands on byte for byte. */
import { CFB } from '@e965/xlsx';
import { decoderOf, legacyEncoding } from './decode.ts';

const [CODE_PAGE_RECORD, END_RECORD, EXCEL_97] = [0x42, 0x0a, 0x0600];
const NAMED: Record<number, string> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  32768: 'macintosh',
  65001: 'utf-8',
};

/** Null for a workbook whose text is Unicode. `texts` gives all that the library read. */
export function legacyDecoder(
  file: string,
  bytes: Buffer,
  texts: () => string[],
  chosen?: string,
): ((text: string) => string) | null {
  const records = bytes[0] === 0xd0 ? workbookStream(bytes) : bytes;
  if (!records || (records[1] === 8 && records.readUInt16LE(4) === EXCEL_97)) return null;
  const encoding =
    chosen ?? declaredEncoding(records) ?? legacyEncoding(file, Buffer.from(texts().join(' '), 'latin1'));
  const decode = decoderOf(encoding);
  return (text) => (/[\x80-\xff]/.test(text) ? decode(Buffer.from(text, 'latin1')) : text);
}

function workbookStream(bytes: Buffer): Buffer | null {
  const container = CFB.read(bytes, { type: 'buffer' });
  const stream = CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book');
  return stream && Buffer.from(stream.content.slice(0, 4096));
}

/** Not 1252, which other programs than Excel declare whatever they write. */
function declaredEncoding(records: Buffer): string | undefined {
  for (let at = 0; at + 6 <= records.length; at += 4 + records.readUInt16LE(at + 2)) {
    const [type, page] = [records.readUInt16LE(at), records.readUInt16LE(at + 4)];
    if (type === END_RECORD) break;
    if (type === CODE_PAGE_RECORD) return /^(874|125[013-8])$/.test(String(page)) ? `windows-${page}` : NAMED[page];
  }
  return undefined;
}
