/** A scenario holds one planner's tables for one day, so an input is cut to that. */
import type { ScenarioTarget } from '../../contract/import.ts';
import type { Fault } from '../../core/fault.ts';
import type { Input } from './read-input.ts';

/** Its rows have their days already. */
export function forScenario(input: Input, { tables, day }: ScenarioTarget): Input {
  const isForeign = input.sheets.map(({ layout }) => layout !== null && !tables.includes(layout.table.name));
  const parts = [...input.tables.values()].filter(({ table }) => tables.includes(table.name));
  const days = new Set(parts.flatMap(({ table, rows }) => (table.scope === 'day' ? rows.map((row) => row.day) : [])));
  // A file of one other day asks what if this day had its rows.
  const source = days.size === 1 ? String([...days][0]) : day;

  const remarks: Fault[] = [];
  const leftOut = new Set<string>();
  const kept = parts.map((part) => {
    if (part.table.scope === 'site') return part;
    const isKept = part.rows.map((row) => row.day === source);
    const others = part.sources.filter((_, at) => !isKept[at]);
    for (const { sheetIndex, row } of others) leftOut.add(`${sheetIndex} ${row}`);
    if (others.length > 0)
      remarks.push({
        ...others[0],
        row: undefined,
        message: { key: 'preview.scenario.otherDays', params: { day, count: others.length } },
      });
    if (source !== day && part.rows.length > 0)
      remarks.push({
        ...part.sources[0],
        row: undefined,
        message: { key: 'preview.scenario.moved', params: { source, day } },
      });
    return {
      ...part,
      rows: part.rows.flatMap((row, at) => (isKept[at] ? { ...row, day } : [])),
      sources: part.sources.filter((_, at) => isKept[at]),
    };
  });
  input.sheets.forEach(({ raw: { file, sheet } }, sheetIndex) => {
    if (isForeign[sheetIndex]) remarks.push({ file, sheet, sheetIndex, message: { key: 'preview.scenario.foreign' } });
  });

  const matters = ({ sheetIndex = -1, row, answers }: Fault): boolean =>
    !isForeign[sheetIndex] && (answers !== undefined || !leftOut.has(`${sheetIndex} ${row}`));
  const isUseless = kept.length === 0 && input.tables.size > 0;
  return {
    ...input,
    tables: new Map(kept.map((part) => [part.table.name, part])),
    sheets: input.sheets.map((sheet, at) => (isForeign[at] ? { ...sheet, layout: null, parsed: undefined } : sheet)),
    faults: [
      ...input.faults.filter(matters),
      ...(isUseless ? [{ message: { key: 'preview.scenario.nothing' } } as const] : []),
    ],
    warnings: [...remarks, ...input.warnings.filter(matters)],
  };
}
