import type { PlanFile } from '../domain/planner.ts';
import type { Tables } from '../domain/tables/declare.ts';
import type { Translate } from '../domain/text/message.ts';

export interface SheetsRequest {
  file: PlanFile;
  /** The tables that the plan was made from. */
  input: Tables;
  /** The numbers of the sheets wanted; all if absent. */
  only?: number[];
  t: Translate;
}
