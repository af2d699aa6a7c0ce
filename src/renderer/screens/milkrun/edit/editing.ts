import { createContext, type HTMLAttributes, use } from 'react';
import type { PlanEdit } from '../../../../planners/milkrun/desk/edit.ts';
import type { MilkrunProblem } from '../../../../planners/milkrun/model.ts';
import type { MilkrunPlan } from '../../../../planners/milkrun/plan.ts';
import type { ViewedPlan } from '../usePlanView.ts';

export type Movable = { order: string } | { truck: number; trip: number };

/** An order or a whole trip on its way to another truck. */
export type Moving = Movable & { isDragged: boolean };

/** What every part of the result needs in order to change the plan. */
export interface Editing extends ViewedPlan {
  /** Returns the edited plan, or null if the edit was refused. */
  edit: (edit: PlanEdit) => MilkrunPlan | null;
  setMoving: (moving: Moving | null) => void;
}

export const EditingContext = createContext<Editing | null>(null);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) throw new Error('useEditing is for components inside PlanResult');
  return editing;
}

export const allowsTrips = ({ vehicleTypes }: MilkrunProblem): boolean =>
  [...vehicleTypes.values()].some((type) => type.max_trips > 1);

/** Lets an element stand for an order or a trip that can be dragged to a truck, or sent there with the M key. */
export function movable(what: Movable, setMoving: Editing['setMoving']): HTMLAttributes<HTMLElement> {
  return {
    draggable: true,
    onDragStart(event) {
      event.stopPropagation();
      event.dataTransfer.setData('application/x-dockplan-move', JSON.stringify(what));
      // Chromium gives up a drag whose page changes before this event has ended.
      setTimeout(() => setMoving({ ...what, isDragged: true }));
    },
    onDragEnd: () => void setTimeout(() => setMoving(null)),
    onKeyDown(event) {
      if (event.code === 'KeyM' && !event.ctrlKey && !event.metaKey) setMoving({ ...what, isDragged: false });
    },
  };
}
