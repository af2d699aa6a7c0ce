/** Lines have no key, so a file's line meets the stored one that is about the same thing. */
import type { StoredRow } from '../../contract/api.ts';
import { groupBy } from '../../core/collections.ts';
import type { Row, Table } from '../../core/tables/declare.ts';

export interface Matching {
  /** For each row of the file. */
  met: (StoredRow | undefined)[];
  /** Stored lines that added up with one that the file now gives anew. */
  superseded: StoredRow[];
  /** The other stored lines of the orders, trucks or customers that the file names. */
  siblings: StoredRow[];
}

const cellsIn = (row: Row, names: string[]): string => JSON.stringify(names.map((name) => row[name] ?? null));

export function matchLines({ columns, subject: declared }: Table, rows: Row[], stored: StoredRow[]): Matching {
  const all = Object.keys(columns);
  const subject = declared ? [...declared] : all.filter((name) => !['number', 'integer'].includes(columns[name].kind));
  const met: Matching['met'] = rows.map(() => undefined);
  const unmet = new Set(stored);
  const sheets = groupBy(rows.keys(), (index) => Object.keys(rows[index]).join());
  // First the lines that agree in all that their sheet says, then those that differ only in amount.
  for (const compared of [all, subject])
    for (const indexes of sheets.values()) {
      const names = compared.filter((name) => name in rows[indexes[0]]);
      const candidates = groupBy([...unmet].reverse(), ({ cells }) => cellsIn(cells, names));
      for (const index of unmet.size > 0 ? indexes : []) {
        const old = (met[index] ??= candidates.get(cellsIn(rows[index], names))?.pop());
        if (old) unmet.delete(old);
      }
    }

  const owner = ['day', (declared ?? all)[0]];
  const given = new Set(met.flatMap((old) => (old ? cellsIn(old.cells, subject) : [])));
  const owners = new Set(unmet.size > 0 ? rows.map((row) => cellsIn(row, owner)) : []);
  const isSuperseded = ({ cells }: StoredRow): boolean => given.has(cellsIn(cells, subject));
  return {
    met,
    superseded: [...unmet].filter(isSuperseded),
    siblings: [...unmet].filter((old) => !isSuperseded(old) && owners.has(cellsIn(old.cells, owner))),
  };
}
