/** The contract between the page and the core. Every host carries exactly these calls and events. */
import { z } from 'zod';
import { backupRequests, type BackupResponses } from './backup-api.ts';
import { reviseSchema, type SheetEntry } from './desk.ts';
import { deskRequests, type DeskResponses, draft } from './desk-api.ts';
import type { Fault } from './fault.ts';
import { type ImportProgress, importRequests, type ImportResponses } from './import-api.ts';
import { solveOptionsSchema } from './job.ts';
import type { Standing } from './planner.ts';
import { printOptionsSchema } from './print.ts';
import { allTables } from './tables/catalog.ts';
import type { Row } from './tables/declare.ts';
import type { Message, TextKey } from './text/message.ts';
import { isDay } from './time.ts';
import { whatIfRequests, type WhatIfResponses } from './whatif/api.ts';

const nothing = z.object({});
const day = z.string().refine(isDay);
const table = z.enum(allTables.map(({ name }) => name));
const planner = z.string();
/** The call is about this copy of the input, and not the real one. */
const scenario = z.int().optional();
const planId = z.int();
/** `cells` are as typed. A null `rowId` adds a row. */
const rowEdit = z.object({ rowId: z.int().nullable(), cells: z.record(z.string(), z.string()) });
/** The rows of `deleted` go before `rows` are saved. */
const tableChange = z.object({ table, deleted: z.array(z.int()).optional(), rows: z.array(rowEdit).optional() });
const textKey = z.custom<TextKey>((key) => typeof key === 'string');
/** `revision` says which release is meant, where one plan was released twice. The sheets of `others` follow. */
const sheets = printOptionsSchema.extend({ planId, revision: z.int().optional(), others: z.array(planId).optional() });

export type RowEdit = z.infer<typeof rowEdit>;
export type TableChange = z.infer<typeof tableChange>;

export const requestSchemas = {
  'site.status': z.object({ day }),
  'site.borrow': z.object({ planner, day }),
  'tables.read': z.object({ table, day, scenario }),
  'tables.save': z.object({ table, day, scenario, rows: z.array(rowEdit) }),
  'tables.saveValid': z.object({ table, day, scenario, rows: z.array(rowEdit) }),
  'tables.delete': z.object({ table, scenario, rowIds: z.array(z.int()) }),
  'tables.change': z.object({ day, changes: z.array(tableChange), step: textKey.optional() }),
  ...importRequests,
  ...backupRequests,
  'history.undo': nothing,
  'history.redo': nothing,
  'job.start': draft.extend({ options: solveOptionsSchema, revise: reviseSchema.optional() }),
  'day.plan': z.object({
    day,
    options: solveOptionsSchema,
    isUpdate: z.boolean().optional(),
    now: z.number().min(0).optional(),
  }),
  'job.stop': nothing,
  'job.state': nothing,
  ...deskRequests,
  ...whatIfRequests,
  'sheets.list': z.object({ planId }),
  'sheets.html': sheets,
  'export.pdf': sheets,
  'export.plan': z.object({ planId }),
  'export.table': z.object({ table, day, scenario }),
  'export.template': z.object({ planner }),
};

export interface Responses extends BackupResponses, ImportResponses, DeskResponses, WhatIfResponses {
  'site.status': SiteStatus;
  /** Fills a design planner's tables from the rest of the site, and returns how many rows it wrote. */
  'site.borrow': number;
  'tables.read': StoredRow[];
  'tables.save': void;
  /** Saves the rows that it can. */
  'tables.saveValid': RowOutcome[];
  'tables.delete': void;
  /** Makes the changes in their order, all or none, as one step of undo. `step` completes "Undo …". */
  'tables.change': void;
  'history.undo': void;
  'history.redo': void;
  'job.start': void;
  /** The daily planners that have input, in order; with `isUpdate`, those whose plan is missing or out of date. */
  'day.plan': void;
  'job.stop': void;
  'job.state': JobState | null;
  'sheets.list': SheetEntry[];
  'sheets.html': string;
  /** Null where the host cannot make a PDF, and the browser's print dialog must. */
  'export.pdf': Delivery | null;
  'export.plan': Delivery;
  'backups.export': Delivery;
  'backups.report': Delivery;
  'export.table': Delivery;
  'scenarios.export': Delivery;
  'export.template': Delivery;
}

export type Method = keyof typeof requestSchemas;
export type RequestOf<Name extends Method> = z.infer<(typeof requestSchemas)[Name]>;

/** `faults` are the user's to mend; a `failure` is ours. */
export type Reply<Value = unknown> = { value: Value } | { faults: Fault[] } | { failure: string };

/** What the desktop's menu asks of the page. */
export type Command = 'import' | 'settings' | 'manual' | 'about';

export type CoreEvent =
  | { type: 'command'; command: Command }
  | { type: 'changed' }
  | { type: 'import'; progress: ImportProgress }
  | { type: 'job'; state: JobState | null }
  | { type: 'jobFailed'; cause: string; faults?: Fault[] };

/** What the preload script or the browser host gives the page. */
export interface Bridge {
  call<Name extends Method>(method: Name, request: RequestOf<Name>): Promise<Reply<Responses[Name]>>;
  /** Returns the function that unsubscribes. */
  subscribe(listener: (event: CoreEvent) => void): () => void;
}

export interface StoredRow {
  rowId: number;
  cells: Row;
}

export interface RowOutcome {
  /** Null for a new row that was not saved. */
  rowId: number | null;
  faults: Fault[];
  /** The columns whose text was not taken. */
  unsaved: string[];
}

export interface SiteStatus {
  version: string;
  dataFolder: string;
  /** By table; for a day table, on the day asked for. */
  rowCounts: Record<string, number>;
  /** The days that have any rows, earliest first. */
  days: string[];
  isEmpty: boolean;
  undo: Message | null;
  redo: Message | null;
}

export interface JobState {
  planner: string;
  day: string;
  /** As `Date.now()` counts. */
  startedAt: number;
  timeLimit: number | null;
  /** The best plan at each moment when it changed. */
  trail: (Standing & { seconds: number })[];
}

/** How a file reached the user. A page never names a path: the host asks for one, or the browser downloads. */
export type Delivery =
  | { kind: 'saved'; path: string }
  | { kind: 'cancelled' }
  | { kind: 'download'; name: string; base64: string };
