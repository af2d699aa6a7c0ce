import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { describeFault } from '../../src/core/fault.ts';
import { readInput, rowsByTable } from '../../src/main/import/read-input.ts';
import { inEnglish } from '../../src/planners/all/english.ts';

export const CASES = 'test/fixtures/cases';
export const expected = JSON.parse(readFileSync(`${CASES}/expected.json`, 'utf8'));

export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'dockplan-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const textFile = (name, text) => ({ name, bytes: Buffer.from(text) });

export function caseFiles(name) {
  return readdirSync(`${CASES}/${name}`).map((file) => ({
    name: file,
    bytes: readFileSync(`${CASES}/${name}/${file}`),
  }));
}

export async function caseTables(name) {
  return rowsByTable((await readInput(name, caseFiles(name))).tables);
}

export const described = (faults) => faults.map((fault) => describeFault(fault, inEnglish));

/** The faults that `action` throws, in English. */
export function faultsOf(action) {
  try {
    action();
  } catch (error) {
    if (error.faults) return described(error.faults);
    throw error;
  }
  return [];
}
