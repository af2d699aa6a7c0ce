import { expect, test } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { InputError } from '../../../src/core/fault.ts';
import { writeTables } from '../../../src/main/export/tables.ts';
import { readInput } from '../../../src/main/import/read-input.ts';
import { tableNamed } from '../../../src/planners/all/tables.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { caseFiles, caseTables } from '../../support/files.ts';

const PIECES = [
  '"',
  ',',
  ';',
  '\n',
  '\r',
  '\t',
  '\0',
  '<td',
  '</tr>',
  ' colspan="99999"',
  '<!--',
  '&#x110000;',
  '۱۴۰۵/۱۳/',
  '1e999',
  ':',
  '%',
  '\ufeff',
  '__proto__',
];

const csv = caseFiles('milkrun-10').find(({ name }) => name === 'orders.csv').bytes;
const html = `<table>${csv.toString().replaceAll(/^.+$/gm, (line) => `<tr><td>${line.replaceAll(',', '</td><td>')}</td></tr>`)}</table>`;
const samples = {
  csv,
  html: Buffer.from(html),
  xlsx: await writeTables([tableNamed('orders')], await caseTables('milkrun-10')),
};

function mangled(sample, random) {
  const below = (limit) => Math.floor(random.next() * limit);
  let bytes = sample;
  for (const _ of range(1 + below(6))) {
    const at = below(bytes.length);
    const piece = random.chance(0.7) ? Buffer.from(PIECES[below(PIECES.length)]) : Buffer.from([below(256)]);
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      piece,
      bytes.subarray(at + (random.chance(0.5) ? piece.length : below(40))),
    ]);
  }
  return bytes;
}

test.each(Object.keys(samples))(
  'a mangled %s file is read or refused, and never breaks the reader',
  { timeout: 120_000 },
  async (kind) => {
    const failures = [];
    for (const seed of range(150)) {
      const bytes = mangled(samples[kind], new Random(seed, 0));
      await readInput('fuzz', [{ name: `orders.${kind}`, bytes }]).catch((error) => {
        if (!(error instanceof InputError)) failures.push(`seed ${seed}: ${error.stack}`);
      });
    }
    expect(failures).toEqual([]);
  },
);
