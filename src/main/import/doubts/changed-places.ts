/** What an import of places does to the stored rows of other tables. */
import type { StoredRow } from '../../../contract/api.ts';
import type { Fault } from '../../../core/fault.ts';
import type { Cell, Row } from '../../../core/tables/declare.ts';
import { placesTable } from '../../../core/tables/site.ts';
import { linksTo } from '../../../planners/all/links.ts';
import type { ImportedTable } from '../parse-sheet.ts';

interface ComparedPlaces {
  part: ImportedTable;
  changes: { added: Row[]; changed: StoredRow[] };
  /** `old` is the stored row, where the file changes it. */
  fates: { old?: Row }[];
}

type Site = Record<string, StoredRow[] | undefined>;

/** A warning for each zone that loses its last place, and each table that names it. */
export function emptiedZones({ part, changes, fates }: ComparedPlaces, site: Site): Fault[] {
  const changed = new Map(changes.changed.map(({ rowId, cells }) => [rowId, cells]));
  const places = (site.places ?? []).map(({ rowId, cells }) => ({ ...cells, ...changed.get(rowId) }));
  const links = linksTo(placesTable).filter(({ field }) => field === 'zone');
  return [...new Set(links.map(({ user }) => user.name))].flatMap((table) => {
    const columns = links.flatMap(({ user, column }) => (user.name === table ? column : []));
    const named = new Set<Cell | undefined>(
      site[table]?.flatMap(({ cells }) => columns.flatMap((name) => cells[name] ?? [])),
    );
    for (const { zone } of [...places, ...changes.added]) named.delete(zone);
    const key = table === 'tariffs' ? 'preview.zoneEmptied' : 'preview.zoneRowsIdle';
    return fates.flatMap(({ old }, at): Fault[] =>
      named.delete(old?.zone)
        ? [{ ...part.sources[at], column: 'zone', value: String(old?.zone), message: { key, params: { table } } }]
        : [],
    );
  });
}

/** A place that gets new hours of its own is still bound by its stored rows of `opening_hours`. */
export function hoursLeft({ part, fates }: ComparedPlaces, site: Site, parts: ImportedTable[]): Fault[] {
  const bound = new Set(site.opening_hours?.map(({ cells }) => cells.place));
  for (const { place } of parts.find(({ table }) => table.name === 'opening_hours')?.rows ?? []) bound.delete(place);
  return part.rows.flatMap((row, at): Fault[] => {
    const { old } = fates[at];
    const column =
      old && bound.has(row.id) && ['opens', 'closes'].find((name) => name in row && row[name] !== old[name]);
    return column
      ? [{ ...part.sources[at], column, message: { key: 'preview.hoursLeft', params: { id: String(row.id) } } }]
      : [];
  });
}
