/** Files on their way into the site: read once, and interpreted again after each correction. */
import {
  type Corrections,
  type ImportPreview,
  type ImportProgress,
  type ImportReport,
  NO_CORRECTIONS,
  type Removal,
  type ScenarioTarget,
} from '../../contract/import.ts';
import { groupBy, sum } from '../../core/collections.ts';
import type { Fault } from '../../core/fault.ts';
import { namedColumns } from '../../core/tables/declare.ts';
import { referencedTables, usesOf } from '../../planners/all/integrity.ts';
import { looseTarget } from '../../planners/all/links.ts';
import { allTables } from '../../planners/all/tables.ts';
import { wordTables } from '../../planners/all/words.ts';
import { compare, type Comparison, countsOf, type SiteRows, type TableChanges } from './compare.ts';
import { assignDays } from './days.ts';
import { forScenario } from './for-scenario.ts';
import { lossesOf } from './losses.ts';
import { emptyMemory, type Lessons, lessonsOf, type Memory, recall, reminders } from './memory.ts';
import type { ImportedTable } from './parse-sheet.ts';
import { type Fate, previewSheet } from './preview.ts';
import { type Input, interpret, type OpenedFiles, openFiles, type ReadOptions, throwIfAny } from './read-input.ts';
import { replacedDays } from './replaced-days.ts';
import type { InputFile, RawSheet } from './sheet.ts';

/** The stored rows that a comparison needs. */
export interface Needs {
  tables: string[];
  days: string[];
}

export interface Finished {
  changes: TableChanges[];
  report: ImportReport;
  learnt: Lessons;
}

interface Compared {
  comparisons: Comparison[];
  faults: Fault[];
  warnings: Fault[];
  replaced: string[];
}

export class PendingImport {
  private readonly onProgress: ReadOptions['onProgress'];
  private name = '';
  private opened: OpenedFiles = { sheets: [], faults: [], warnings: [] };
  private input: Input = { tables: new Map(), sheets: [], faults: [], warnings: [] };
  private given = { day: '', corrections: NO_CORRECTIONS, memory: emptyMemory() };
  private asked = '';

  /** Opening files takes about twice as long as interpreting them. */
  constructor(report: (progress: ImportProgress) => void = () => {}) {
    this.onProgress = (step, name, share) =>
      report({ step, name, share: (step === 'file' ? share * 2 : 2 + share) / 3 });
  }

  async open(files: InputFile[]): Promise<void> {
    this.name = files.map(({ name }) => name).join(', ');
    this.opened = await openFiles(files, { onProgress: this.onProgress });
    if (this.opened.sheets.length === 0) throwIfAny(this.opened.faults);
  }

  interpret(day: string, corrections: Corrections, remembered: Memory, scenario?: ScenarioTarget): Needs {
    const asked = JSON.stringify([day, corrections, remembered, scenario]);
    if (asked !== this.asked) {
      const aliases = Object.entries(remembered.aliases).filter(([key]) => !corrections.forgotten?.includes(key));
      this.given = { day, corrections, memory: { ...remembered, aliases: Object.fromEntries(aliases) } };
      const sheets = [...this.opened.sheets, ...createdSheets(corrections)];
      const recalled = recall(sheets, corrections.sheets, remembered);
      this.input = interpret(
        this.name,
        { ...this.opened, sheets },
        { correctionFor: (_, index) => recalled[index], plannedDay: day, onProgress: this.onProgress },
      );
      this.input.warnings.unshift(...reminders(this.input.sheets, corrections.sheets));
      assignDays(this.parts(), day);
      if (scenario) this.input = forScenario(this.input, scenario);
      this.asked = asked;
    }
    const tables = this.parts().flatMap(({ table }) => [
      table.name,
      ...referencedTables(table),
      ...wordTables(table),
      looseTarget(table) ?? table.name,
      ...usesOf(table).flatMap(({ user, column }) =>
        table.scope === 'day' || namedColumns(user.columns[column]).includes('zone') ? user.name : [],
      ),
    ]);
    return { tables: [...new Set(tables)], days: this.days() };
  }

  preview(site: SiteRows, removal: Removal): ImportPreview {
    const { comparisons, faults, warnings, replaced } = this.compared(site, removal);
    const fates = this.input.sheets.map(() => new Map<number, Fate>());
    for (const { part, fates: each } of comparisons)
      part.sources.forEach(({ sheetIndex, row }, at) => {
        // A row of the file is shown as the first that it gives, and not as its further opening hours.
        if (!fates[sheetIndex].has(row)) fates[sheetIndex].set(row, { ...each[at], row: part.rows[at] });
      });
    const [faultsOf, warningsOf] = [faults, warnings].map((all) => groupBy(all, ({ sheetIndex }) => sheetIndex));
    return {
      sheets: this.input.sheets.map((sheet, index) => ({
        ...previewSheet(sheet, fates[index], faultsOf.get(index) ?? [], warningsOf.get(index) ?? []),
        codeRule: sheet.correction.codes ?? this.given.memory.codes.last,
      })),
      tables: comparisons.map(({ changes }) => countsOf(changes)),
      days: this.days(),
      faults: faultsOf.get(undefined) ?? [],
      faultCount: faults.length,
      losses: comparisons.flatMap(({ changes }) => lossesOf(changes, site)),
      replacedDays: replaced,
      otherLines: sum(comparisons, ({ otherLines }) => otherLines),
    };
  }

  /** Throws the faults, if any are left. */
  finish(site: SiteRows, removal: Removal): Finished {
    const { comparisons, faults, warnings } = this.compared(site, removal);
    throwIfAny(faults);
    const changes = comparisons.map((comparison) => comparison.changes);
    const { sheets, forgotten = [] } = this.given.corrections;
    return {
      changes,
      learnt: lessonsOf(this.input.sheets.slice(0, this.opened.sheets.length), sheets, forgotten),
      report: { tables: changes.map(countsOf), days: this.days(), warnings },
    };
  }

  private parts(): ImportedTable[] {
    return allTables.flatMap((table) => this.input.tables.get(table.name) ?? []);
  }

  private days(): string[] {
    const daily = this.parts().filter(({ table }) => table.scope === 'day');
    return [...new Set(daily.flatMap(({ rows }) => rows.map((row) => String(row.day))))].sort();
  }

  private compared(site: SiteRows, { mode, replacedDays: chosen, replacesLines }: Removal): Compared {
    const { day, memory } = this.given;
    // Copies, since a name may mean another id once the site has changed.
    const parts = this.parts().map((part) => ({ ...part, rows: part.rows.map((row) => ({ ...row })) }));
    const replaced = mode === 'replaceDay' ? replacedDays(parts, this.input.sheets, day, chosen) : {};
    const comparisons = compare(parts, site, { replacedDays: replaced, replacesLines, aliases: memory.aliases });
    return {
      comparisons,
      faults: this.input.faults.concat(...comparisons.flatMap((each) => [each.faults, this.takenIds(each)])),
      warnings: comparisons.flatMap(({ warnings }) => warnings).concat(this.input.warnings),
      replaced: [...new Set(Object.values(replaced).flat())].sort(),
    };
  }

  /** A row that the user creates is a new one, and never a change to another. */
  private takenIds({ part: { table, rows, sources }, fates }: Comparison): Fault[] {
    const [column] = table.key;
    return sources.flatMap((source, at): Fault[] =>
      column && source.sheetIndex >= this.opened.sheets.length && fates[at].outcome !== 'added'
        ? [{ ...source, column, value: String(rows[at][column]), message: { key: 'preview.idTaken' } }]
        : [],
    );
  }
}

/** Rows that the user creates on the spot are one more sheet of the import, and so part of its step of undo. */
function createdSheets({ created }: Corrections): RawSheet[] {
  return [...groupBy(created, ({ table }) => table)].map(([table, rows]) => {
    const headers = [...new Set(rows.flatMap(({ cells }) => Object.keys(cells)))];
    return {
      file: '',
      sheet: table,
      separator: ',',
      rows: [headers, ...rows.map(({ cells }) => headers.map((name) => cells[name] ?? ''))],
    };
  });
}
