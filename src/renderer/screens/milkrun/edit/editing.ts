import { createContext, type HTMLAttributes, use } from 'react';
import type { PlanEdit } from '../../../../planners/milkrun/desk/edit.ts';
import type { MilkrunPlan } from '../../../../planners/milkrun/plan.ts';
import type { ViewedPlan } from '../usePlanView.ts';

/** An order on its way to another truck. */
export interface Moving {
  order: string;
  isDragged: boolean;
}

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

/** Lets an element stand for an order that can be dragged to a truck, or sent there with the M key. */
export function useMovable(order: string): HTMLAttributes<HTMLElement> {
  const { setMoving } = useEditing();
  return {
    draggable: true,
    onDragStart(event) {
      event.stopPropagation();
      event.dataTransfer.setData('application/x-dockplan-order', order);
      // Chromium gives up a drag whose page changes before this event has ended.
      setTimeout(() => setMoving({ order, isDragged: true }));
    },
    onDragEnd: () => void setTimeout(() => setMoving(null)),
    onKeyDown(event) {
      if (event.code === 'KeyM' && !event.ctrlKey && !event.metaKey) setMoving({ order, isDragged: false });
    },
  };
}
