import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { startCore } from './core.ts';

export const addPlace = (core, id) =>
  core.call('tables.save', { table: 'places', rows: [{ rowId: null, cells: { id } }] });
export const places = async (core) =>
  (await core.call('tables.read', { table: 'places' })).map(({ cells }) => cells.id);

export const cutShort = (file, bytes) => truncateSync(file, Math.max(0, statSync(file).size - bytes));

/** A closed site with one place, and the daily backup of it. */
export async function backedUpSite() {
  const first = startCore();
  await addPlace(first, 'KEPT');
  await first.close();
  await startCore(first.folder).close();
  return first.folder;
}

/** A hash of each file. Windows lets nobody read a lock, or SQLite's shared memory, while it is held. */
export const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && !/(\.lock|-shm)$/.test(entry.name))
      .map((entry) => path.join(entry.parentPath, entry.name))
      .map((file) => [file, createHash('sha256').update(readFileSync(file)).digest('hex')]),
  );
