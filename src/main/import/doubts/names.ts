/** Names that a rule would miss without a word. */
import type { Fault } from '../../../core/fault.ts';
import { placesTable } from '../../../core/tables/site.ts';
import { looseId } from '../../../core/text/fold.ts';
import type { SheetToRead } from '../sheet-to-read.ts';
import type { Reading } from '../values/reading.ts';
import { aboutRows, indexesWhere } from './about-rows.ts';

export function nameWarnings(input: SheetToRead, readings: Map<string, Reading[]>): Fault[] {
  const { table } = input.layout;
  const textsOf = (name: string): string[] =>
    (readings.get(name) ?? []).map((cell) => (typeof cell === 'string' ? cell : ''));
  if (table === placesTable) {
    const zones = textsOf('zone');
    const firsts = new Map(zones.toReversed().map((zone) => [looseId(zone), zone]));
    const others = indexesWhere(zones, (zone) => firsts.get(looseId(zone)) !== zone);
    return aboutRows(input, 'zone', others, 'import.zoneSpelling', {
      other: firsts.get(looseId(zones[others[0]] ?? '')) ?? '',
    });
  }
  return Object.keys(table.columns)
    .filter((name) => table.columns[name].words === 'goods_classes')
    .flatMap((name) =>
      aboutRows(
        input,
        name,
        indexesWhere(textsOf(name), (text) => /[|,;،؛]/.test(text)),
        'import.oneClass',
      ),
    );
}
