/** The rows that name a row, and what becomes of them when it is renamed, changed or deleted. */
import type { Consequence, RowEdit, StoredRow } from '../../contract/tables.ts';
import { groupBy } from '../../core/collections.ts';
import type { Fault } from '../../core/fault.ts';
import { itemsOf } from '../../core/tables/cells.ts';
import { type Cell, keyCells, type Row, type Table } from '../../core/tables/declare.ts';
import { placesTable, tariffsTable } from '../../core/tables/site.ts';
import { type Link, linksTo, reservedBy } from '../../planners/all/links.ts';
import { settingNamed, tableNamed } from '../../planners/all/tables.ts';
import type { TableStore } from '../store/table-store.ts';

export interface Mention {
  link: Link;
  /** Null for a setting that names the row by its default. */
  rowId: number | null;
  cells: Row;
}

/** One row, with all the columns in which it names another. */
interface Naming extends Mention {
  columns: string[];
}

/** For more rows than this, reading the naming table once is quicker than searching it for each. */
const MOST_SEARCHES = 20;

/** Returns what names a row, for use on `count` rows while the naming table stays as it is. */
export function mentionFinder(store: TableStore, link: Link, count = 1): (row: Row) => Mention[] {
  const { user, column, field, setting, unless } = link;
  const declared = user.columns[column];
  const isOfDay = tableNamed(link.target).scope === 'day';
  let byValue: Map<Cell, StoredRow[]> | undefined;

  function candidates(value: Cell): Pick<Mention, 'rowId' | 'cells'>[] {
    if (setting) {
      const unset = { rowId: null, cells: { key: setting, value: settingNamed(setting)?.default ?? null } };
      return [store.find(user, { key: setting }).at(0) ?? unset].filter(({ cells }) => cells.value === value);
    }
    if (declared.isList)
      return store
        .find(user, {})
        .filter(({ cells }) => itemsOf(declared, String(cells[column] ?? '')).includes(String(value)));
    if (count <= MOST_SEARCHES) return store.find(user, { [column]: value });
    byValue ??= groupBy(store.find(user, {}), ({ cells }) => cells[column]);
    return byValue.get(value) ?? [];
  }

  /** A place may be called like a zone. The tariff's other end then tells which is meant. */
  function isMeant(cells: Row): boolean {
    if (!declared.orZone) return true;
    // Elsewhere the place comes first.
    if (user !== tariffsTable) return field === 'id' || store.count(placesTable, { id: cells[column] }) === 0;
    if (field === 'zone') return joins(store, cells, 'zone') || !joins(store, cells, 'id');
    return joins(store, cells, 'id') || store.count(placesTable, { zone: cells[column] }) === 0;
  }

  return (row) =>
    (row[field] === null ? [] : candidates(row[field]))
      .filter(
        ({ cells }) => (!isOfDay || cells.day === row.day) && (!unless || cells[unless] === null) && isMeant(cells),
      )
      .map(({ rowId, cells }) => ({ link, rowId, cells }));
}

/** Whether a tariff is between two places (`id`) or two zones (`zone`). */
function joins(store: TableStore, { from, to }: Row, field: string): boolean {
  return (field === 'zone' || from !== to) && [from, to].every((end) => store.count(placesTable, { [field]: end }) > 0);
}

export function byRow(mentions: Mention[]): Naming[] {
  return [...groupBy(mentions, ({ link, rowId }) => `${link.user.name} ${rowId}`).values()].map((same) => ({
    ...same[0],
    columns: same.map(({ link }) => link.column),
  }));
}

/** The cells of a row that name `old`, with `name` in its place. */
function rename({ link: { user }, cells, columns }: Naming, old: Cell, name: Cell): Record<string, string> {
  const items = (column: string): Cell[] =>
    itemsOf(user.columns[column], String(cells[column])).map((item) => (item === old ? name : item));
  return Object.fromEntries(columns.map((column) => [column, items(column).join('|')]));
}

/** Ask before the row is changed. `follow` then rewrites what no foreign key does. */
export function planRename(store: TableStore, table: Table, old: Row, id: Cell): { faults: Fault[]; follow(): void } {
  const links = linksTo(table).filter(({ follower }) => follower === 'code');
  const rewrites = byRow(links.flatMap((link) => mentionFinder(store, link)(old))).map((naming) => {
    const { link, rowId, cells } = naming;
    // A tariff that also joins two zones must go on doing so.
    const isCopied = link.user === tariffsTable && joins(store, cells, 'zone');
    const lists = naming.columns.map((column) => link.user.columns[column]);
    return {
      user: link.user,
      lists,
      rowId: isCopied ? null : rowId,
      cells: { ...cells, ...rename(naming, old.id, id) },
    };
  });
  const clash = rewrites.find(
    ({ user, rowId, cells }) =>
      user.key.length > 0 && store.find(user, keyCells(user, cells)).some((other) => other.rowId !== rowId),
  );
  const user = clash?.user.name ?? reservedBy(table, String(id)) ?? userOfOtherMeaning(store, table, String(id));
  const torn = rewrites.find(({ lists }) => lists.some((list) => itemsOf(list, String(id)).length > 1))?.user.name;
  const fault = (key: 'fault.meansOther' | 'fault.tearsList', name: string | undefined): Fault[] =>
    name ? [{ column: 'id', value: String(id), message: { key, params: { user: name } } }] : [];
  return {
    faults: [...fault('fault.meansOther', user), ...fault('fault.tearsList', torn)],
    follow() {
      for (const { user: named, rowId, cells } of rewrites)
        if (rowId === null) store.insert(named, cells);
        else store.update(named, rowId, cells);
    },
  };
}

/** The table in which `id` stands for something else, and would come to stand for the renamed row. */
function userOfOtherMeaning(store: TableStore, table: Table, id: string): string | undefined {
  if (table !== placesTable || store.count(placesTable, { zone: id }) === 0) return undefined;
  if (store.count(tableNamed('opening_hours'), { place: id }) > 0) return 'opening_hours';
  const otherEnds = [
    ...store.find(tariffsTable, { from: id }).map(({ cells }) => cells.to),
    ...store.find(tariffsTable, { to: id }).map(({ cells }) => cells.from),
  ];
  return otherEnds.some((end) => store.count(placesTable, { id: end }) > 0) ? tariffsTable.name : undefined;
}

export interface Change {
  old: Row;
  /** Null for a deleted row. */
  row: Row | null;
}

/** Ask after the changes: what names a value that is gone, and the places that left a zone that rows name. */
export function consequencesOf(store: TableStore, table: Table, day: string, changes: Change[]): Consequence[] {
  const links = linksTo(table).filter(({ onDelete }) => onDelete === 'stays');
  return [...groupBy(links, ({ user, field }) => `${user.name} ${field}`).values()].flatMap((alike) => {
    const [{ user, field, follower, setting }] = alike;
    const left = changes.filter(({ old, row }) => !row || (follower === 'none' && old[field] !== row[field]));
    const finders = alike.map((link) => mentionFinder(store, link, left.length));
    const namingsOf = (value: Cell): Naming[] => byRow(finders.flatMap((find) => find({ [field]: value })));
    const holders = new Set(left.length > 0 ? store.find(table, {}).map(({ cells }) => cells[field]) : []);
    return [...groupBy(left, ({ old }) => old[field])].flatMap(([value, leavers]): Consequence[] => {
      const namings = namingsOf(value).filter(({ cells }) => user.scope === 'site' || String(cells.day) >= day);
      if (namings.length === 0) return [];
      const about = { table: user.name, setting, count: namings.length, value: String(value) };
      if (holders.has(value)) {
        const moved = leavers.flatMap(({ row }) => (row ? String(row.id) : []));
        return field === 'zone' && moved.length > 0 ? [{ ...about, kind: 'leftZone', examples: moved }] : [];
      }
      const [name = null, ...others] = new Set(leavers.map(({ row }) => row?.[field] ?? null));
      const isRenamed = name !== null && others.length === 0 && namingsOf(name).length === 0;
      const rows = namings.map((naming): RowEdit => ({
        rowId: naming.rowId,
        cells: { ...(setting && { key: setting }), ...rename(naming, value, name) },
      }));
      const kind = field === 'zone' ? 'emptyZone' : 'stranded';
      return [{ ...about, kind, examples: [], mend: isRenamed ? { value: String(name), rows } : undefined }];
    });
  });
}
