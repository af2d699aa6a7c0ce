/** A file's content before anything is known of its meaning. */

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** A cell that a workbook formats as a date or a time: `minutes` after the midnight of `day`, if it has one. */
export interface Moment {
  day: string | null;
  minutes: number;
}

export type RawCell = string | number | boolean | Moment | { error: string } | null;

export interface RawSheet {
  file: string;
  /** Absent for a file that is a single table. */
  sheet?: string;
  /** `rows[0]` is the spreadsheet's row 1. */
  rows: RawCell[][];
}
