/** Columns of yes and no, such as "Tail lift", that each stand for one item of a list. */
import type { SheetToRead } from './sheet-to-read.ts';
import type { Reading } from './values/reading.ts';
import { readFlags } from './values/words.ts';

/** Adds the ticked items to the lists in `readings`. */
export function addTickedItems({ layout, body }: SheetToRead, readings: Map<string, Reading[]>): void {
  layout.matches.forEach((match, at) => {
    if (match?.role !== 'item') return;
    const lists = readings.get(match.column);
    const flags = readFlags(body.data.map((index) => body.rows[index][at]));
    const withItem = (flag: Reading, nth: number): Reading => {
      const list = lists?.[nth] ?? '';
      if (typeof list !== 'string' || flag === 'no' || flag === '') return list;
      return flag === 'yes' ? `${list}|${match.item}` : { expected: { key: 'fault.flag' } };
    };
    readings.set(match.column, flags.map(withItem));
  });
}
