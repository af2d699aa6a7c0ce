/** A rectangle of cells, and what a spreadsheet does with one. The grid's free edition has none of this. */
import type { GridApi } from 'ag-grid-community';
import Papa from 'papaparse';
import { range } from '../../../core/collections.ts';
import { type CellEdit, type GridRow, isBlank } from './useTypedRows.ts';

export interface Corner {
  /** As the rows are shown now, sorted and filtered. */
  row: number;
  column: string;
}

export interface PasteTarget {
  text: string;
  /** Both as they are shown, from the block's first corner on. */
  columns: string[];
  rows: GridRow[];
  width: number;
  height: number;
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

  /** Where a paste of `text` would go. The core decides what it does there. */
  pasteTarget(text: string): PasteTarget {
    this.followFocus();
    const { first, columns } = this.extent();
    const marked = this.dataAt(this.rows()).filter((row) => !isBlank(row)).length;
    const reach = Math.max(marked, text.split(/[\r\n]/).length);
    return {
      text,
      columns: this.columns().slice(this.columns().indexOf(columns[0])),
      rows: this.dataAt(range(reach).map((offset) => first + offset)).filter((row) => !isBlank(row)),
      width: columns.length,
      height: Math.max(1, marked),
    };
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
    const data = this.dataAt(rows);
    // A block that was stretched to the end takes in the blank row without meaning to add one.
    return data
      .filter((row) => data.length === 1 || row.rowId !== null || row.typed)
      .map(({ key }) => ({ key, typed }));
  }

  private dataAt(rows: number[]): GridRow[] {
    return rows.flatMap((row) => this.api?.getDisplayedRowAtIndex(row)?.data ?? []);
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
