/** A rectangle of cells, and what a spreadsheet does with one. The grid's free edition has none of this. */
import type { GridApi } from 'ag-grid-community';
import Papa from 'papaparse';
import { range } from '../../../domain/collections.ts';
import type { CellEdit, GridRow } from './useTypedRows.ts';

export interface Corner {
  /** As the rows are shown now, sorted and filtered. */
  row: number;
  column: string;
}

export class Block {
  private api: GridApi<GridRow> | null = null;
  private corners: [anchor: Corner, other: Corner] | null = null;
  private focus: Corner | null = null;
  /** Shift is down, so the next cell to get the focus stretches the block. */
  private isStretching = false;

  attach(api: GridApi<GridRow>): void {
    this.api = api;
  }

  setStretching(isOn: boolean): void {
    this.followFocus();
    this.isStretching = isOn;
  }

  /** So that a press on the cell that has the focus starts a new block too. */
  forgetFocus(): void {
    this.focus = null;
  }

  reach(corner: Corner, stretches: boolean): void {
    const wasLit = this.isLarge();
    this.corners = [stretches && this.corners ? this.corners[0] : corner, corner];
    if (wasLit || this.isLarge()) this.api?.refreshCells();
  }

  /** The grid tells of a new focus in a later task, which a quick key can overtake. So every key asks first. */
  followFocus(): void {
    const focused = this.api?.getFocusedCell();
    if (!focused) return;
    const corner = { row: focused.rowIndex, column: focused.column.getColId() };
    if (corner.row === this.focus?.row && corner.column === this.focus.column) return;
    this.focus = corner;
    this.reach(corner, this.isStretching);
  }

  /** A single cell is marked by the grid itself. */
  lights({ row, column }: Corner): boolean {
    const { first, last, columns } = this.extent();
    return this.isLarge() && first <= row && row <= last && columns.includes(column);
  }

  copy(): string {
    this.followFocus();
    const { columns } = this.extent();
    return Papa.unparse(
      this.rows().map((row) => columns.map((column) => this.textAt(row, column))),
      { delimiter: '\t' },
    );
  }

  /** One value fills the block. More go from its first corner, and past the last row they add rows from `blankKey` down. */
  paste(text: string, blankKey: number): CellEdit[] {
    this.followFocus();
    const lines = Papa.parse<string[]>(text.replace(/\r?\n$/, ''), { delimiter: '\t' }).data;
    if (lines.length <= 1 && (lines[0]?.length ?? 0) <= 1) return this.fill(this.rows(), () => lines[0]?.[0] ?? '');
    const { first, columns } = this.extent();
    const targets = this.columns().slice(this.columns().indexOf(columns[0]));
    const isHeader = lines[0].every((cell, at) =>
      [targets[at], this.api?.getColumnDef(targets[at] ?? '')?.headerName].includes(cell),
    );
    let nextKey = blankKey;
    return lines.slice(isHeader ? 1 : 0).map((line, offset) => {
      const key = this.api?.getDisplayedRowAtIndex(first + offset)?.data?.key ?? blankKey;
      const typed = Object.fromEntries(line.slice(0, targets.length).map((cell, at) => [targets[at], cell]));
      return { key: key === blankKey ? nextKey-- : key, typed };
    });
  }

  /** From the block's first row or, if it has only one, from the row above. */
  fillDown(): CellEdit[] {
    const rows = this.rows();
    const source = rows.length > 1 ? rows[0] : this.extent().first - 1;
    return source < 0
      ? []
      : this.fill(
          rows.filter((row) => row !== source),
          (column) => this.textAt(source, column),
        );
  }

  clear(): CellEdit[] {
    return this.fill(this.rows(), () => '');
  }

  private fill(rows: number[], textOf: (column: string) => string): CellEdit[] {
    const typed = Object.fromEntries(this.extent().columns.map((column) => [column, textOf(column)]));
    const data = rows.flatMap((row) => this.api?.getDisplayedRowAtIndex(row)?.data ?? []);
    // A block that was stretched to the end takes in the blank row without meaning to add one.
    return data
      .filter((row) => data.length === 1 || row.rowId !== null || row.typed)
      .map(({ key }) => ({ key, typed }));
  }

  private textAt(row: number, colKey: string): string {
    const rowNode = this.api?.getDisplayedRowAtIndex(row);
    return (rowNode && this.api?.getCellValue<string>({ rowNode, colKey })) ?? '';
  }

  private isLarge(): boolean {
    return (
      this.corners !== null &&
      (this.corners[0].row !== this.corners[1].row || this.corners[0].column !== this.corners[1].column)
    );
  }

  private columns(): string[] {
    return (this.api?.getAllDisplayedColumns() ?? [])
      .filter((column) => column.getColDef().editable)
      .map((column) => column.getColId());
  }

  private rows(): number[] {
    const { first, last } = this.extent();
    return range(last + 1 - first).map((offset) => first + offset);
  }

  private extent(): { first: number; last: number; columns: string[] } {
    if (!this.corners) return { first: 0, last: -1, columns: [] };
    const all = this.columns();
    const rows = this.corners.map(({ row }) => row);
    const places = this.corners.map(({ column }) => Math.max(0, all.indexOf(column)));
    return {
      first: Math.min(...rows),
      last: Math.max(...rows),
      columns: all.slice(Math.min(...places), Math.max(...places) + 1),
    };
  }
}
