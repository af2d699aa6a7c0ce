/** The contract between the page and the core. Every host carries exactly these calls and events. */
import { z } from 'zod';
import { reviseSchema, type SheetEntry } from '../core/desk.ts';
import type { Fault } from '../core/fault.ts';
import { solveOptionsSchema } from '../core/job.ts';
import type { Standing } from '../core/planner.ts';
import { printOptionsSchema } from '../core/print.ts';
import { backupRequests, type BackupResponses } from './backup.ts';
import { borrowRequests, type BorrowResponses } from './borrow.ts';
import { deskRequests, type DeskResponses, draft } from './desk.ts';
import { type ImportProgress, importRequests, type ImportResponses } from './import.ts';
import { action, day, planner, scenario, table } from './request-fields.ts';
import { siteRequests, type SiteResponses } from './site.ts';
import { tableRequests, type TableResponses } from './tables.ts';
import { whatIfRequests, type WhatIfResponses } from './what-if.ts';

export type { SiteStatus } from './site.ts';
export type { RowEdit, RowOutcome, StoredRow, TableChange } from './tables.ts';

const nothing = z.object({});
const planId = z.int();
/** `revision` says which release is meant, where one plan was released twice. The sheets of `others` follow. */
const sheets = printOptionsSchema.extend({ planId, revision: z.int().optional(), others: z.array(planId).optional() });

export const requestSchemas = {
  ...siteRequests,
  ...borrowRequests,
  ...tableRequests,
  ...importRequests,
  ...backupRequests,
  'job.start': draft.extend({ options: solveOptionsSchema, revise: reviseSchema.optional(), action }),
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
  'export.plan': sheets.pick({ planId: true, revision: true }),
  'export.table': z.object({ table, day, scenario }),
  'export.template': z.object({ planner }),
};

export interface Responses
  extends
    SiteResponses,
    BorrowResponses,
    TableResponses,
    BackupResponses,
    ImportResponses,
    DeskResponses,
    WhatIfResponses {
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
