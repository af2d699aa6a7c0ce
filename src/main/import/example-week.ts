/** The six days before the example's own, so that there is a past to plan, compare and draw on. */
import { range } from '../../core/collections.ts';
import { addDays } from '../../core/time.ts';
import { allTables } from '../../planners/all/tables.ts';
import type { TableStore } from '../store/table-store.ts';

const EARLIER_DAYS = 6;

/** Each day lacks other values of this column. A product goes from both sides of the dock, which so stay even. */
const VARIED_BY: Record<string, string | undefined> = { orders: 'id', pick_lines: 'order', dock_loads: 'product' };

/** Run it in the transaction that stored the example on `day`. */
export function addEarlierDays(store: TableStore, day: string): void {
  for (const table of allTables.filter(({ scope }) => scope === 'day')) {
    const rows = store.read(table, day).map(({ cells }) => cells);
    const column = VARIED_BY[table.name];
    const values = [...new Set(rows.map((row) => column && row[column]))];
    for (const back of range(EARLIER_DAYS)) {
      const isLeftOut = (index: number): boolean => index % (4 + back) === back;
      for (const row of rows.filter((each) => !column || !isLeftOut(values.indexOf(each[column]))))
        store.insert(table, { ...row, day: addDays(day, -1 - back) });
    }
  }
}
