/** SQLite reads the missing end of a file as zeros, and its own checks often pass them. So the length is checked here. */
import { closeSync, existsSync, fstatSync, openSync, readSync, statSync } from 'node:fs';

/** Offsets and lengths in bytes, from SQLite's file format. */
const HEADER = { length: 100, pageSize: 16, pageCount: 28 };
const LOG_HEADER = { length: 32, salt: 16 };
const FRAME_HEADER = { length: 24, page: 0, pageCount: 4, salt: 8 };
/** The page that holds this byte is kept for locks, and never written. */
const LOCK_BYTE = 2 ** 30;

/**
 * Whether a page of the database is neither whole in the file nor in its write-ahead log, where a crash may leave some.
 * Not for a file that this process has open in SQLite: on POSIX, closing it here would drop SQLite's locks.
 */
export function isCutShort(file: string): boolean {
  // Header, log, length: in this order, another process's writing meanwhile can only add what is looked for.
  const header = reading(file, (descriptor) => bytesAt(descriptor, 0, HEADER.length));
  if (header.length < HEADER.length) return true;
  const stated = header.readUInt16BE(HEADER.pageSize);
  const pageSize = stated === 1 ? 65_536 : stated;
  if (pageSize < 512) return true;
  const log = existsSync(`${file}-wal`)
    ? reading(`${file}-wal`, (descriptor) => readCommitted(descriptor, pageSize))
    : null;
  const pageCount = log?.pageCount ?? header.readUInt32BE(HEADER.pageCount);
  for (let page = Math.floor(statSync(file).size / pageSize) + 1; page <= pageCount; page++)
    if (!log?.pages.has(page) && page !== LOCK_BYTE / pageSize + 1) return true;
  return false;
}

/** The pages of the log's finished transactions, and how many the database had after the last. */
function readCommitted(descriptor: number, pageSize: number): { pages: Set<number>; pageCount?: number } {
  const salt = bytesAt(descriptor, LOG_HEADER.salt, 8);
  const { size } = fstatSync(descriptor);
  const frameLength = FRAME_HEADER.length + pageSize;
  const pages: number[] = [];
  let last: { frames: number; pageCount: number } | undefined;
  for (let at = LOG_HEADER.length; at + frameLength <= size; at += frameLength) {
    const frame = bytesAt(descriptor, at, FRAME_HEADER.length);
    // Frames with another salt are left over from before the log began again.
    if (!frame.subarray(FRAME_HEADER.salt, FRAME_HEADER.salt + 8).equals(salt)) break;
    pages.push(frame.readUInt32BE(FRAME_HEADER.page));
    const pageCount = frame.readUInt32BE(FRAME_HEADER.pageCount);
    if (pageCount > 0) last = { frames: pages.length, pageCount };
  }
  return { pages: new Set(pages.slice(0, last?.frames ?? 0)), pageCount: last?.pageCount };
}

function reading<Value>(file: string, read: (descriptor: number) => Value): Value {
  const descriptor = openSync(file, 'r');
  try {
    return read(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function bytesAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
}
