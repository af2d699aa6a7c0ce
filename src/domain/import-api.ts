/** The part of the contract that brings files into the site. */
import { z } from 'zod';
import type { Fault } from './fault.ts';
import { isDay } from './time.ts';

const day = z.string().refine(isDay);
/** With `replaceDay`, the input's days lose the rows that the input lacks. */
const importMode = z.enum(['merge', 'replaceDay']);

export type ImportMode = z.infer<typeof importMode>;

export const importRequests = {
  'import.example': z.object({ day }),
  'import.files': z.object({
    day,
    mode: importMode,
    files: z.array(z.object({ name: z.string(), base64: z.string() })).min(1),
  }),
};

export interface ImportResponses {
  'import.example': ImportReport;
  'import.files': ImportReport;
}

export interface ImportedCounts {
  table: string;
  added: number;
  changed: number;
  unchanged: number;
  removed: number;
}

export interface ImportReport {
  tables: ImportedCounts[];
  days: string[];
  warnings: Fault[];
}
