/** Files on their way into the site: read once, and interpreted again after each correction. */
import { groupBy } from '../../domain/collections.ts';
import { combined, type SheetCorrection } from '../../domain/correction.ts';
import type { Fault } from '../../domain/fault.ts';
import type { Corrections, ImportMode, ImportPreview, ImportProgress, ImportReport } from '../../domain/import-api.ts';
import { allTables } from '../../domain/tables/catalog.ts';
import { referencedTables, usesOf } from '../../domain/tables/integrity.ts';
import { compare, type Comparison, countsOf, type SiteRows, type TableChanges } from './compare.ts';
import { assignDays } from './days.ts';
import { headingsOf } from './layout/headings.ts';
import type { ImportedTable } from './parse-sheet.ts';
import { type Fate, previewSheet } from './preview.ts';
import { type Input, interpret, type OpenedFiles, openFiles, type ReadOptions, throwIfAny } from './read-input.ts';
import { type InputFile, type RawSheet, titlesOf } from './sheet.ts';

/** Corrections by the signature of the headers that they were made for. */
export type Remembered = Record<string, SheetCorrection>;

/** The stored rows that a comparison needs. */
export interface Needs {
  tables: string[];
  days: string[];
}

export interface Finished {
  changes: TableChanges[];
  report: ImportReport;
  learnt: Remembered;
}

export class Draft {
  private readonly onProgress: ReadOptions['onProgress'];
  private name = '';
  private opened: OpenedFiles = { sheets: [], faults: [], warnings: [] };
  private input: Input = { tables: new Map(), sheets: [], faults: [], warnings: [] };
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

  interpret(day: string, corrections: Corrections, remembered: Remembered): Needs {
    const asked = JSON.stringify([day, corrections, remembered]);
    if (asked !== this.asked) {
      const sheets = [...this.opened.sheets, ...createdSheets(corrections)];
      const correctionFor = (sheet: RawSheet, index: number): SheetCorrection => {
        const [before, now] = [recall(sheet, remembered), corrections.sheets[index] ?? {}];
        return combined(now.table && now.table !== before.table ? {} : before, now);
      };
      this.input = interpret(
        this.name,
        { ...this.opened, sheets },
        { correctionFor, plannedDay: day, onProgress: this.onProgress },
      );
      assignDays(this.parts(), day);
      this.asked = asked;
    }
    const tables = this.parts().flatMap(({ table }) => [
      table.name,
      ...referencedTables(table),
      ...(table.scope === 'day' ? usesOf(table).map(({ user }) => user.name) : []),
    ]);
    return { tables: [...new Set(tables)], days: this.days() };
  }

  preview(site: SiteRows, mode: ImportMode): ImportPreview {
    const { comparisons, faults } = this.compared(site, mode);
    const fates = this.input.sheets.map(() => new Map<number, Fate>());
    for (const { part, fates: each } of comparisons)
      part.sources.forEach(({ sheetIndex, row }, at) =>
        fates[sheetIndex].set(row, { ...each[at], row: part.rows[at] }),
      );
    const [faultsOf, warningsOf] = [faults, this.input.warnings].map((all) =>
      groupBy(all, ({ sheetIndex }) => sheetIndex),
    );
    return {
      sheets: this.input.sheets.map((sheet, index) =>
        previewSheet(sheet, fates[index], faultsOf.get(index) ?? [], warningsOf.get(index) ?? []),
      ),
      tables: comparisons.map(({ changes }) => countsOf(changes)),
      days: this.days(),
      faults: faultsOf.get(undefined) ?? [],
      faultCount: faults.length,
    };
  }

  /** Throws the faults, if any are left. */
  finish(site: SiteRows, mode: ImportMode): Finished {
    const { comparisons, faults } = this.compared(site, mode);
    throwIfAny(faults);
    const changes = comparisons.map((comparison) => comparison.changes);
    const learnt: Remembered = {};
    for (const { layout, correction } of this.input.sheets) {
      const { table, columns, decimal, dates } = correction;
      if (layout && (table || decimal || dates || Object.keys(columns ?? {}).length > 0))
        learnt[layout.signature] = { table: layout.table.name, columns, decimal, dates };
    }
    return {
      changes,
      learnt,
      report: { tables: changes.map(countsOf), days: this.days(), warnings: this.input.warnings },
    };
  }

  private parts(): ImportedTable[] {
    return allTables.flatMap((table) => this.input.tables.get(table.name) ?? []);
  }

  private days(): string[] {
    const daily = this.parts().filter(({ table }) => table.scope === 'day');
    return [...new Set(daily.flatMap(({ rows }) => rows.map((row) => String(row.day))))].sort();
  }

  private compared(site: SiteRows, mode: ImportMode): { comparisons: Comparison[]; faults: Fault[] } {
    // Copies, since a name may mean another id once the site has changed.
    const parts = this.parts().map((part) => ({ ...part, rows: part.rows.map((row) => ({ ...row })) }));
    const comparisons = compare(parts, site, mode);
    return { comparisons, faults: this.input.faults.concat(...comparisons.map(({ faults }) => faults)) };
  }
}

function recall(sheet: RawSheet, remembered: Remembered): SheetCorrection {
  if (sheet.isHidden || Object.keys(remembered).length === 0) return {};
  const found = [...headingsOf(sheet)].find(({ signature }) => Object.hasOwn(remembered, signature));
  const correction = found ? remembered[found.signature] : {};
  // Two tables may have the same headers, and then the sheet's name decides.
  const named = allTables.find(({ name }) => name === titlesOf(sheet)[0]);
  return named && named.name !== correction.table ? {} : correction;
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
