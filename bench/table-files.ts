/** Tables on disk, for cases that a benchmark makes itself. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import Papa from 'papaparse';
import type { Tables } from '../src/core/tables/declare.ts';

export function readCsv(file: string): Record<string, string>[] {
  return Papa.parse<Record<string, string>>(readFileSync(file, 'utf8'), { header: true, skipEmptyLines: true }).data;
}

export function readFolder(folder: string): Record<string, Record<string, string>[]> {
  return Object.fromEntries(
    readdirSync(folder).map((file) => [path.parse(file).name, readCsv(path.join(folder, file))]),
  );
}

export async function inFolder<Value>(tables: Tables, work: (folder: string) => Promise<Value>): Promise<Value> {
  const folder = mkdtempSync(path.join(tmpdir(), 'dockplan-bench-'));
  try {
    for (const [name, rows] of Object.entries(tables))
      if (rows?.length) writeFileSync(path.join(folder, `${name}.csv`), Papa.unparse(rows));
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
