/** Looks a zipped workbook over before the library gets it, since that trusts sizes and ignores checksums. */
import { gunzipSync } from 'node:zlib';
import { sum } from '../../../core/collections.ts';
import { refuseFile } from '../../../core/fault.ts';
import { LIMITS } from '../../../core/import-limits.ts';

interface Entry {
  name: string;
  isEncrypted: boolean;
  isDeflated: boolean;
  checksum: Buffer;
  size: number;
  packed: Buffer;
}

const GZIP_HEADER = Buffer.from('1f8b0800000000000003', 'hex');
/** In this field's place, a 64-bit archive keeps the number in an extra field. */
const ELSEWHERE = 0xffffffff;

/** Each part by its name, once the archive has passed. */
export function* partsOf(file: string, zip: Buffer): Generator<[name: string, content: Buffer]> {
  const entries = entriesOf(file, zip);
  if (entries.some((entry) => entry.isEncrypted)) refuseFile(file, 'import.encrypted');
  if (!entries.some(({ name }) => /workbook\d*\.(xml|bin)$|^content\.xml$/i.test(name)))
    refuseFile(file, 'import.otherKind', {
      kind: entries.some(({ name }) => name.startsWith('word/')) ? 'Word' : 'zip',
    });
  if (sum(entries, (entry) => entry.size) > LIMITS.unpackedMegabytes * 2 ** 20)
    refuseFile(file, 'import.unpacksTooLarge', LIMITS);
  for (const entry of entries) {
    const content = unpack(entry);
    if (entry.name.endsWith('manifest.xml') && content.includes('encryption-data'))
      refuseFile(file, 'import.encrypted');
    yield [entry.name, content];
  }
}

/** Dressed as gzip, an entry has its checksum and its size verified by zlib. */
function unpack({ isDeflated, packed, checksum, size }: Entry): Buffer {
  if (!isDeflated || size === 0) return packed;
  const length = Buffer.alloc(4);
  length.writeUInt32LE(size);
  const gzip = Buffer.concat([GZIP_HEADER, packed, checksum, length]);
  return gunzipSync(gzip, { maxOutputLength: size, chunkSize: size + 64 });
}

function entriesOf(file: string, zip: Buffer): Entry[] {
  const end = zip.lastIndexOf('PK\x05\x06');
  if (end < 0 || end + 22 > zip.length) refuseFile(file, 'import.cutShort');
  let at = zip.readUInt32LE(end + 16);
  if (at === ELSEWHERE) at = Number(zip.readBigUInt64LE(zip.lastIndexOf('PK\x06\x06') + 48));
  const entries: Entry[] = [];
  while (zip.toString('latin1', at, at + 4) === 'PK\x01\x02') {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    let extra = zip.indexOf('\x01\x00', nameEnd) - 4;
    const [size, packedSize, header] = [24, 20, 42].map((offset) => {
      const value = zip.readUInt32LE(at + offset);
      return value === ELSEWHERE ? Number(zip.readBigUInt64LE((extra += 8))) : value;
    });
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    entries.push({
      name: zip.toString('utf8', at + 46, nameEnd),
      isEncrypted: (zip[at + 8] & 1) === 1,
      isDeflated: zip.readUInt16LE(at + 10) === 8,
      checksum: zip.subarray(at + 16, at + 20),
      size,
      packed: zip.subarray(start, start + packedSize),
    });
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return entries;
}
