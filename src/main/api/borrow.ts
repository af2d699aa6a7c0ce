/** Filling a design planner's tables from the rest of the site. */
import type { BorrowResponses } from '../../domain/borrow-api.ts';
import { range } from '../../domain/collections.ts';
import { plannerNamed } from '../../domain/planners.ts';
import { tableNamed } from '../../domain/tables/catalog.ts';
import { keyCells, type Row } from '../../domain/tables/declare.ts';
import { addDays } from '../../domain/time.ts';
import type { Context, Handlers } from './context.ts';
import { undoable } from './site.ts';

const DAYS_OF_HISTORY = 28;

export function borrowHandlers(context: Context): Pick<Handlers, keyof BorrowResponses> {
  const { tables } = context.store;
  return {
    'site.borrow': ({ planner, day }) => {
      const { fromSite } = plannerNamed(planner);
      if (!fromSite) return 0;
      const past = range(DAYS_OF_HISTORY).map((back) => addDays(day, -back));
      const read = (name: string): Row[] =>
        (tableNamed(name).scope === 'day' ? past : [day]).flatMap((each) =>
          tables.read(tableNamed(name), each).map((row) => row.cells),
        );
      const rows = fromSite.rows(Object.fromEntries(fromSite.reads.map((name) => [name, read(name)])));
      undoable(context, 'day.borrow.step', () => {
        for (const { table, cells } of rows) {
          const [old] = tables.find(table, keyCells(table, cells));
          if (old) tables.update(table, old.rowId, cells);
          else tables.insert(table, cells);
        }
      });
      return rows.length;
    },
  };
}
