/** What all parts of a picking result share: the plan, the selection, and the way to edit. */
import { createContext, use } from 'react';
import type { SavedPlan } from '../../../contract/desk.ts';
import type { PlanEdit } from '../../../planners/picking/desk/edit.ts';
import type { Warehouse } from '../../../planners/picking/model.ts';
import type { PickingPlan } from '../../../planners/picking/plan.ts';
import type { BatchView, PlanView, TourView } from '../../../planners/picking/view.ts';

export interface Selection {
  batch?: string;
  warehouse?: string;
  location?: string;
}

export interface Wave {
  view: PlanView;
  batch: BatchView;
  warehouse: Warehouse;
  /** The batch's in that warehouse. */
  tour: TourView | undefined;
  location: string | undefined;
  select: (selection: Selection) => void;
  edit: (edit: PlanEdit) => PickingPlan | null;
  /** A plan's minute as a time of day. */
  clock: (minutes: number) => number;
}

export const WaveContext = createContext<Wave | null>(null);

export function useWave(): Wave {
  const wave = use(WaveContext);
  if (!wave) throw new Error('useWave is for components inside PickingResult');
  return wave;
}

export const chosenPlan = (file: SavedPlan['file']): PickingPlan => file.plans[file.chosen] as PickingPlan;

/** The type of a dragged order's data. */
export const DRAGGED_ORDER = 'application/x-dockplan-pick-order';
