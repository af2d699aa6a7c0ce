import type { ReactNode } from 'react';
import type { RequestOf } from '../../../contract/api.ts';
import type { TrialOutcome } from '../../../contract/what-if.ts';
import type { Figures } from '../../../core/desk.ts';
import type { Planner } from '../../../core/planner.ts';
import type { TextKey, Translate } from '../../../core/text/message.ts';

export interface StudyProps {
  planner: Planner;
  request: RequestOf<'scenarios.plan'>;
  /** What to show in place of an empty study, if the real input has no work. */
  noInput: ReactNode;
  /** The controls that lead the study's own. */
  children: ReactNode;
}

export const methodLabel = (planner: Planner, method: string, t: Translate): string =>
  t(`${planner.name}.method.${method}` as TextKey);

/** How much of the work a plan leaves out. */
export const leftOut = (outcome: TrialOutcome | null): number => figuresOf(outcome).unplanned ?? 0;

export const figuresOf = (outcome: TrialOutcome | null): Figures =>
  outcome && 'figures' in outcome ? outcome.figures : {};
