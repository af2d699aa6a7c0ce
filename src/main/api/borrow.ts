/** Filling a design planner's tables from the rest of the site. */
import type { StoredRow } from '../../contract/api.ts';
import type { BorrowResponses } from '../../contract/borrow.ts';
import { range } from '../../core/collections.ts';
import { keyCells, type Row, type Table } from '../../core/tables/declare.ts';
import { addDays } from '../../core/time.ts';
import { tableNamed } from '../../planners/all/tables.ts';
import { plannerNamed } from '../../planners/index.ts';
import type { TableStore } from '../store/table-store.ts';
import type { Context, Handlers } from './context.ts';
import { undoable } from './site.ts';

const DAYS_OF_HISTORY = 28;

interface Borrowed {
  table: Table;
  cells: Row;
  name: string;
  old?: StoredRow;
}

export function borrowHandlers(context: Context): Pick<Handlers, keyof BorrowResponses> {
  const { tables } = context.store;
  return {
    'site.borrow': ({ planner, day, kept = [] }) => {
      const rows = borrow(tables, planner, day).filter(({ name }) => !kept.includes(name));
      undoable(context, 'desk.borrow.step', () => {
        for (const { table, cells, old } of rows) {
          if (old) tables.update(table, old.rowId, cells);
          else tables.insert(table, cells);
        }
      });
      return rows.length;
    },
    'site.previewBorrow': ({ planner, day }) =>
      borrow(tables, planner, day).flatMap(({ table, name, cells: next, old }) => {
        const cells = Object.entries(next)
          .map(([column, after]) => ({ column, before: old?.cells[column] ?? null, after }))
          .filter(({ before, after }) => before !== null && before !== after);
        return cells.length > 0 ? { table: table.name, name, cells } : [];
      }),
  };
}

function borrow(tables: TableStore, planner: string, day: string): Borrowed[] {
  const { fromSite } = plannerNamed(planner);
  if (!fromSite) return [];
  const past = range(DAYS_OF_HISTORY).map((back) => addDays(day, -back));
  const read = (name: string): Row[] =>
    (tableNamed(name).scope === 'day' ? past : [day]).flatMap((each) =>
      tables.read(tableNamed(name), each).map((row) => row.cells),
    );
  return fromSite.rows(Object.fromEntries(fromSite.reads.map((name) => [name, read(name)]))).map(({ table, cells }) => {
    const key = keyCells(table, cells);
    const old = tables.find(table, key).at(0);
    return { table, cells, old, name: [...Object.values(key), old?.cells.name ?? []].flat().join(' · ') };
  });
}
