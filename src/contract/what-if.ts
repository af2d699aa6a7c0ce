/** The part of the contract that plans on copies of the input. */
import { z } from 'zod';
import type { Figures } from '../core/desk.ts';
import type { Fault } from '../core/fault.ts';
import { type SolveOptions, solveOptionsSchema } from '../core/job.ts';
import type { InputChange } from '../core/tables/input-changes.ts';
import type { IdleChange } from '../planners/all/what-if/idle-changes.ts';
import { draft } from './desk.ts';

const name = z.string().trim().min(1).max(60);
const planning = draft.extend({ options: solveOptionsSchema });
const refreshing = draft.pick({ day: true }).extend({ id: z.int() });

export const whatIfRequests = {
  'scenarios.list': draft,
  'scenarios.create': draft.extend({ name }),
  'scenarios.rename': z.object({ id: z.int(), name }),
  'scenarios.delete': z.object({ id: z.int() }),
  'scenarios.previewRefresh': refreshing,
  'scenarios.refresh': refreshing.extend({ keepsChanges: z.boolean() }),
  'scenarios.plan': planning,
  'scenarios.export': z.object({ id: z.int() }),
  'sweeps.list': z.object({ planner: z.string() }),
  'sweeps.start': planning.extend({ target: z.string(), values: z.array(z.string()) }),
  'sweeps.delete': z.object({ id: z.int() }),
  'trials.state': z.object({}),
  'trials.stop': z.object({}),
  'weights.set': draft.extend({ key: z.string(), weight: z.number(), index: z.int().min(0) }),
};

export interface WhatIfResponses {
  /** The real input comes first, with no id. */
  'scenarios.list': Scenario[];
  /** Copies the day's input, and returns the copy's id. */
  'scenarios.create': number;
  'scenarios.rename': void;
  'scenarios.delete': void;
  'scenarios.previewRefresh': RefreshPreview;
  /** Copies the real input of `day` again. */
  'scenarios.refresh': void;
  /** Queues each scenario and the real input of its day, unless it has been planned as it stands with these options. */
  'scenarios.plan': void;
  /** Latest first. */
  'sweeps.list': Sweep[];
  'sweeps.start': number;
  'sweeps.delete': void;
  'trials.state': QueueState | null;
  'trials.stop': void;
  /** Sets one of the weights that only recommend, and chooses a plan of the draft's front, as one step of undo. */
  'weights.set': void;
}

/** What one run on a copy of the input gave. */
export type TrialOutcome = { figures: Figures; seconds: number; trail: TrailPoint[] } | { faults: Fault[] };

export interface TrailPoint {
  seconds: number;
  objective: number;
}

export interface Scenario {
  id: number | null;
  name: string;
  /** The day that it was copied from. */
  day: string;
  /** From the real input, as that is now. */
  differences: InputChange[];
  /** Null if it has not been planned as it stands. */
  outcome: TrialOutcome | null;
  /** Those that gave `outcome`. */
  options: SolveOptions | null;
  /** The real input of the same day. It is a fair match only if its options are the same. */
  real: Pick<Scenario, 'outcome' | 'options'>;
  /** How the real input of its day has changed since it was copied. */
  missed: InputChange[];
  idleChanges: IdleChange[];
}

export interface RefreshPreview {
  /** The scenario's own changes that can be made again, and those that cannot, being of another day's rows. */
  kept: InputChange[];
  lost: InputChange[];
  /** Why the changes do not fit the real input any more. */
  faults: Fault[];
}

export interface Sweep {
  id: number;
  day: string;
  target: string;
  createdAt: string;
  points: { value: string; outcome: TrialOutcome | null }[];
}

export interface QueueState {
  /** Of the run under way or next. Empty for the real input. */
  name: string;
  done: number;
  total: number;
  /** A real plan is being made, and goes first. */
  isHeld: boolean;
}
