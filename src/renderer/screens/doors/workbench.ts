import type { DoorsViolation } from '../../../domain/doors/check.ts';
import type { PlanEdit } from '../../../domain/doors/desk/edit.ts';
import type { PlanView, StayView } from '../../../domain/doors/view.ts';

/** What every picture of a plan needs in order to show it, pick a truck and change the plan. */
export interface Workbench {
  view: PlanView;
  violations: DoorsViolation[];
  selected: StayView | undefined;
  select: (truck: string | null) => void;
  edit: (edit: PlanEdit) => unknown;
}
