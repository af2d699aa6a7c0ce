import type { DoorsViolation } from '../../../planners/doors/check/index.ts';
import type { PlanEdit } from '../../../planners/doors/desk/edit.ts';
import type { PlanView, StayView } from '../../../planners/doors/view.ts';

/** What every picture of a plan needs in order to show it, pick a truck and change the plan. */
export interface Workbench {
  view: PlanView;
  violations: DoorsViolation[];
  selected: StayView | undefined;
  select: (truck: string | null) => void;
  edit: (edit: PlanEdit) => unknown;
}
