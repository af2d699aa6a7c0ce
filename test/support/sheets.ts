import { readInput } from '../../src/main/import/read-input.ts';
import { described, textFile } from './files.ts';

/** The one table of a file, or of CSV text, with its faults and warnings in English. */
export async function readOne(file, { correction = {}, ...options } = {}) {
  const input = await readInput('input', [typeof file === 'string' ? textFile('export.csv', file) : file], {
    plannedDay: '2027-03-01',
    correctionFor: () => correction,
    ...options,
  });
  const [part] = input.tables.values();
  return {
    input,
    table: part?.table.name,
    rows: part?.rows,
    column: (name) => part.rows.map((row) => row[name]),
    faults: described(input.faults),
    warnings: described(input.warnings),
  };
}

/** Valid orders, with the given cells under one header of the test's choice. */
export function ordersWith(header, cells, separator = '\t') {
  const fixed = { supplier: 'S', destination: 'P', pallet_type: 'box', pallets: '2', pallet_kg: '100' };
  if (/weight|kg|tonnes|وزن/i.test(header)) delete fixed.pallet_kg;
  if (/^pallets$/i.test(header)) delete fixed.pallets;
  const rows = cells.map((cell, index) => [`o${index}`, ...Object.values(fixed), cell]);
  return [['id', ...Object.keys(fixed), header], ...rows].map((row) => row.join(separator)).join('\n');
}
