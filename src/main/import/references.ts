/** Turns what a cell calls a row of another table into that row's id. */
import { distance } from 'fastest-levenshtein';
import { groupBy, leastBy } from '../../core/collections.ts';
import type { Fault } from '../../core/fault.ts';
import { itemsOf } from '../../core/tables/cells.ts';
import { type Cell, type Column, namedColumns, type Row, type Tables } from '../../core/tables/declare.ts';
import { looseId } from '../../core/text/fold.ts';
import type { Message } from '../../core/text/message.ts';
import { unknownName } from '../../planners/all/integrity.ts';
import { looseEnds, looseTarget } from '../../planners/all/links.ts';
import { tableNamed } from '../../planners/all/tables.ts';
import { adoptSpellings } from '../../planners/all/words.ts';
import { aliasKey, type Memory } from './memory.ts';
import type { ImportedTable } from './parse-sheet.ts';

type Stranger = Pick<Fault, 'message' | 'suggestion'> & { isUnknown?: boolean };
type Resolved = string | Stranger;

/** Past this many strangers the file is for another site, and searching on would only take time. */
const MOST_SUGGESTIONS = 200;

/** Takes out of `rows` each column that may be foreign and names nothing, nor anything like it, and warns of it. */
export function dropForeignReferences({ table, rows, sources }: ImportedTable, known: Tables): Fault[] {
  return (table.mayBeForeign ?? []).flatMap((name): Fault[] => {
    const column = table.columns[name];
    const target = column.references;
    const first = rows.findIndex((row) => row[name]);
    if (!target || !known[target]?.length || first < 0) return [];
    const resolve = resolver(column, target, known[target], unknownName(column));
    const isForeign = (item: string): boolean => {
      const resolved = resolve(item);
      return typeof resolved !== 'string' && resolved.isUnknown === true && !resolved.suggestion;
    };
    if (!rows.every((row) => !row[name] || itemsOf(column, String(row[name])).every(isForeign))) return [];
    const value = String(rows[first][name]);
    for (const row of rows) delete row[name];
    return [
      { ...sources[first], column: name, value, message: { key: 'import.foreign.reference', params: { target } } },
    ];
  });
}

/**
 * Rewrites the references of `rows` in place, and returns the faults of those that name nothing. `warn` hears once of
 * each loose end, such as a zone that has no place, and of each text that only one of the `aliases` gave an id.
 */
export function resolveReferences(
  { table, rows, sources }: ImportedTable,
  known: Tables,
  warn: (warning: Fault) => void = () => {},
  aliases: Memory['aliases'] = {},
): Fault[] {
  const faults: Fault[] = [];
  const warned = new Set<string>();
  function warnOnce(warning: Fault): void {
    const key = `${warning.sheetIndex} ${warning.value} ${warning.message.key}`;
    if (!warned.has(key)) warn(warning);
    warned.add(key);
  }
  adoptSpellings(table, rows, known);
  for (const [name, column] of Object.entries(table.columns)) {
    const target = column.references;
    if (!target) continue;
    const resolverOn = resolvers(column, target, known[target] ?? []);
    rows.forEach((row, index) => {
      if (typeof row[name] !== 'string') return;
      const resolve = resolverOn(row.day);
      const ids = itemsOf(column, row[name]).map((value) => {
        const resolved = resolve(value);
        if (typeof resolved === 'string') return resolved;
        const { isUnknown, ...stranger } = resolved;
        const place = { ...sources[index], column: name, value };
        const id = aliases[aliasKey(target, value)];
        if (id !== undefined && resolve(id) === id) {
          warnOnce({ ...place, message: { key: 'preview.alias', params: { id, target } } });
          return id;
        }
        // A rate card covers more than one day needs.
        if (column.mayNameNothing && isUnknown)
          warnOnce({ ...place, ...stranger, message: { key: 'fault.emptyZone' } });
        else faults.push({ ...place, ...stranger });
        return value;
      });
      row[name] = ids.join('|');
    });
  }
  const named = known[looseTarget(table) ?? ''];
  if (named && faults.length === 0) {
    const looseEndsOf = looseEnds(table, named);
    rows.forEach((row, index) => {
      for (const end of looseEndsOf(row)) warnOnce({ ...sources[index], ...end });
    });
  }
  return faults;
}

type Resolver = (value: string) => Resolved;

/** By the day of the row that refers. In a day table, the same id on another day is another row. */
function resolvers(column: Column, target: string, rows: readonly Row[]): (day: Cell) => Resolver {
  if (tableNamed(target).scope === 'site') {
    const resolve = resolver(column, target, rows, unknownName(column));
    return () => resolve;
  }
  const rowsOn = groupBy(rows, ({ day }) => day);
  const made = new Map<Cell, Resolver>();
  return (day) => {
    const unknown: Message = { key: 'fault.unknownOnDay', params: { target, day: String(day) } };
    const resolve = made.get(day) ?? resolver(column, target, rowsOn.get(day) ?? [], unknown);
    made.set(day, resolve);
    return resolve;
  };
}

function resolver(column: Column, target: string, rows: readonly Row[], unknown: Message): Resolver {
  const called = (name: string, meant: string): { text: string; id: string }[] =>
    namedColumns(column).includes(meant)
      ? rows.flatMap((row) => (row[name] && row[meant] ? [{ text: String(row[name]), id: String(row[meant]) }] : []))
      : [];
  const [ids, zones] = [called('id', 'id'), called('zone', 'zone')];
  const resolved = new Map<string, Resolved>([...ids, ...zones].map(({ id }) => [id, id]));
  let tiers: Map<string, { id: string }[]>[] | undefined;
  let strangers = 0;

  function search(value: string): Resolved {
    tiers ??= [ids, [...zones, ...called('name', 'id')]].map((names) => groupBy(names, ({ text }) => looseId(text)));
    const idsFor = (text: string): string[] => [
      ...new Set(
        tiers
          ?.map((tier) => tier.get(looseId(text)))
          .find(Boolean)
          ?.map(({ id }) => id),
      ),
    ];
    const found = idsFor(value);
    if (found.length === 1) return found[0];
    if (found.length > 1) return { message: { key: 'import.severalIds', params: { target, ids: found.join(', ') } } };
    // "S003 - Supplier 003" is both, if both halves agree.
    const halves = /^(.+?)(?: [-–] |: | \()(.+?)\)?$/.exec(value)?.slice(1).map(idsFor);
    const agreed = halves?.[0].filter((id) => halves[1].includes(id));
    if (agreed?.length === 1) return agreed[0];

    const id = ++strangers <= MOST_SUGGESTIONS ? nearest(looseId(value), tiers) : undefined;
    const name = rows.find((row) => id !== undefined && row.id === id)?.name;
    return {
      message: unknown,
      isUnknown: true,
      suggestion: id === undefined ? undefined : { id, label: name ? `${id} (${name})` : id },
    };
  }

  return (value) => {
    const result = resolved.get(value) ?? search(value);
    resolved.set(value, result);
    return result;
  };
}

/** Undefined if even the nearest has more than half of its letters wrong. */
function nearest(text: string, tiers: Map<string, { id: string }[]>[]): string | undefined {
  const unpadded = (each: string): string => each.replaceAll(/(?<!\d)0+(?=\d)/g, '');
  const scored = tiers.flatMap((tier) =>
    [...tier].map(([other, [{ id }]]) => {
      const isPart = Math.min(text.length, other.length) > 3 && (other.includes(text) || text.includes(other));
      const share = distance(text, other) / Math.max(text.length, other.length);
      return { id, share: unpadded(text) === unpadded(other) ? 0 : isPart ? share / 2 : share };
    }),
  );
  const best = scored.length > 0 ? leastBy(scored, ({ share }) => share) : undefined;
  return best && best.share <= 0.5 ? best.id : undefined;
}
