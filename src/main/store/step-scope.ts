/** Where a step of undo shows, and which other steps it is bound to: both are read off the rows that it changed. */
import type { Home, StepSummary } from '../../contract/undo.ts';
import { groupBy } from '../../core/collections.ts';
import { NO_DAY } from '../../core/planner.ts';
import { itemsOf } from '../../core/tables/cells.ts';
import type { Row, Table } from '../../core/tables/declare.ts';
import { settingsTable } from '../../core/tables/site.ts';
import type { Message } from '../../core/text/message.ts';
import { allTables, tableNamed } from '../../planners/all/tables.ts';
import { allPlanners } from '../../planners/index.ts';
import { FOLLOWING_LINKS, type RowChange } from './change-log.ts';

export interface Scope extends Pick<StepSummary, 'tables' | 'scenario'> {
  homes: Home[];
  rows: Set<string>;
  /** The ids and zones that came or went with it. */
  names: Set<string>;
  /** Those that its rows refer to, or did. */
  mentions: Set<string>;
}

type TableChanges = [Table, RowChange[]];

const MOST_ROWS_NAMED = 3;
const IMPORTS: Message['key'][] = ['app.step.import', 'app.step.example'];

const sidesOf = ({ before, after }: RowChange): Row[] => [after, before].filter((side) => side !== null);
const cellsOf = (change: RowChange): Row => sidesOf(change)[0];

export function scopeOf(label: Message, changes: RowChange[]): Scope {
  const byName = groupBy(changes, ({ table }) => table);
  const byTable = allTables.flatMap((table): TableChanges[] => {
    const own = byName.get(table.name);
    return own ? [[table, own]] : [];
  });
  const studied = studyHomes(changes);
  return {
    homes: studied ?? planHomes(changes) ?? tableHomes(byTable, IMPORTS.includes(label.key)),
    tables: byTable.map(summaryOf),
    scenario: studied?.at(1) && String(cellsOf(changes[0]).name),
    rows: new Set(changes.map(({ table, row }) => `${table} ${row}`)),
    names: new Set(byTable.flatMap(namesChanged)),
    mentions: new Set(byTable.flatMap(namesMentioned)),
  };
}

export function join(earlier: Scope, later: Scope): Scope {
  const isNew = ({ table }: Scope['tables'][number]): boolean => earlier.tables.every((each) => each.table !== table);
  return {
    homes: [...earlier.homes, ...later.homes],
    tables: [...earlier.tables, ...later.tables.filter(isNew)],
    scenario: earlier.scenario ?? later.scenario,
    rows: new Set([...earlier.rows, ...later.rows]),
    names: new Set([...earlier.names, ...later.names]),
    mentions: new Set([...earlier.mentions, ...later.mentions]),
  };
}

/** Steps that are not may be reversed in any order, and every reference still means the same row. */
export function areBound(one: Scope, other: Scope): boolean {
  const meet = (some: Set<string>, others: Set<string>): boolean => [...some].some((each) => others.has(each));
  return meet(one.rows, other.rows) || meet(one.names, other.mentions) || meet(one.mentions, other.names);
}

/** A scenario's editor shows its changes, but neither its making nor its end. */
function studyHomes(changes: RowChange[]): Home[] | undefined {
  const change = changes.find(({ table }) => ['scenarios', 'scenario_tables', 'sweeps'].includes(table));
  if (!change) return undefined;
  const { planner, scenario } = cellsOf(change);
  const list = { screen: 'whatif', planner: String(planner) };
  const isWhole = changes.some((each) => each.table === 'scenarios' && sidesOf(each).length === 1);
  return isWhole || typeof scenario !== 'number' ? [list] : [list, { ...list, scenario }];
}

/** The first draft is the one that the user changed. Others follow it, as the milk runs do the doors. */
function planHomes(changes: RowChange[]): Home[] | undefined {
  const change = changes.find(({ table }) => table === 'drafts');
  if (!change) return undefined;
  const { planner, day } = cellsOf(change) as Record<string, string>;
  return day === NO_DAY ? [{ screen: planner }] : [planner, 'today'].map((screen) => ({ screen, day }));
}

function tableHomes(byTable: TableChanges[], isImport: boolean): Home[] {
  const daily = byTable.filter(([table]) => table.scope === 'day');
  // An edit of the site's rows reaches the days' only by following a new id.
  const isOfDays = isImport || daily.length === byTable.length;
  const days = new Set(isOfDays ? daily.flatMap(([, changes]) => changes.flatMap(sidesOf).map(({ day }) => day)) : []);
  const screens = new Set([
    ...(isOfDays ? daily : []).flatMap(screensOf),
    ...byTable.flatMap(screensOf),
    // An import may have changed nothing but what is remembered.
    ...(byTable.length === 0 ? ['site', ...allPlanners.map(({ name }) => name)] : []),
    ...(isOfDays ? ['today'] : []),
  ]);
  return [...screens].flatMap((screen): Home[] =>
    days.size === 0 ? [{ screen }] : [...days].map((day) => ({ screen, day: String(day) })),
  );
}

function screensOf([table, changes]: TableChanges): string[] {
  if (table === settingsTable) {
    const keys = changes.map((change) => String(cellsOf(change).key));
    const owners = allPlanners.filter(({ settings }) => keys.some((key) => key in settings));
    return ['settings', ...owners.map(({ name }) => name)];
  }
  const readers = allPlanners.filter(({ tables }) => tables.includes(table)).map(({ name }) => name);
  return table.scope === 'site' ? ['site', ...readers] : readers;
}

function summaryOf([table, changes]: TableChanges): Scope['tables'][number] {
  const [first] = [...table.key, ...Object.keys(table.columns)];
  const rows = [...new Map(changes.map((change) => [change.row, change])).values()];
  const names = rows.slice(0, MOST_ROWS_NAMED).map((change) => String(cellsOf(change)[first]));
  return { table: table.name, count: rows.length, names: [...new Set(names)] };
}

/** In a day table, the same id on another day is another row. */
const nameIn = (target: Table, row: Row, id: string): string => (target.scope === 'day' ? `${row.day} ${id}` : id);

function namesChanged([table, changes]: TableChanges): string[] {
  if (FOLLOWING_LINKS.every(({ target }) => target !== table.name)) return [];
  const namesOf = (row: Row | null): string[] =>
    row ? [row.id, row.zone].flatMap((id) => (typeof id === 'string' ? nameIn(table, row, id) : [])) : [];
  return changes.flatMap(({ before, after }) => {
    const [old, now] = [namesOf(before), namesOf(after)];
    return [...old, ...now].filter((name) => old.includes(name) !== now.includes(name));
  });
}

function namesMentioned([table, changes]: TableChanges): string[] {
  const rows = changes.flatMap(sidesOf);
  return FOLLOWING_LINKS.filter(({ user }) => user === table).flatMap(({ column, target }) => {
    const named = tableNamed(target);
    return rows.flatMap((row) =>
      row[column] === null
        ? []
        : itemsOf(table.columns[column], String(row[column])).map((id) => nameIn(named, row, id)),
    );
  });
}
