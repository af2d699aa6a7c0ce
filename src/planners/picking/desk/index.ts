import type { Desk, Editing } from '../../../core/desk.ts';
import { checkPlan, type PickingViolation } from '../check/index.ts';
import type { PickingProblem } from '../model.ts';
import type { PickingPlan } from '../plan.ts';
import { figuresOf } from '../view.ts';
import { changesBetween } from './changes.ts';
import { applyEdit, editSchema, type PlanEdit } from './edit.ts';
import { handOver } from './hand-over.ts';
import { adopt } from './repair.ts';
import { sheetsOf } from './sheet-list.ts';

export const pickingEditing: Editing<PickingProblem, PickingPlan, PlanEdit> = {
  editSchema,
  edit: applyEdit,
  describeEdit: (edit) => ({
    key: `picking.step.${edit.kind}`,
    params: { id: edit.kind === 'moveOrder' ? edit.order : edit.batch },
  }),
  adopt,
  hasHandEdits: ({ batches }) => batches.some(({ edited, locked }) => edited && !locked),
  hasMarks: ({ batches, notBefore }) =>
    notBefore !== undefined || batches.some(({ edited, locked, rush }) => edited || locked || rush),
  checkRevised,
  handOver,
};

export const pickingDesk: Desk<PickingProblem, PickingPlan> = {
  warnings: (problem, plan) => checkPlan(problem, plan).map(({ message }) => ({ message })),
  changes: changesBetween,
  measures: [
    { name: 'meanDelivery', label: 'picking.heading.meanDeliveryMin', format: 'decimal', hasTrend: true },
    { name: 'cost', label: 'picking.heading.cost', format: 'whole', hasTrend: true },
    { name: 'costSaving', label: 'picking.heading.costSaving', format: 'finePercent', hasTrend: true },
    { name: 'distance', label: 'picking.heading.metres', format: 'whole' },
    { name: 'batches', label: 'picking.heading.batches', format: 'whole' },
    { name: 'orders', label: 'picking.heading.orders', format: 'whole' },
    { name: 'unplanned', label: 'picking.heading.unplanned', format: 'whole' },
  ],
  figures: (problem, plan) => ({ ...figuresOf(problem, plan) }),
  sheets: sheetsOf,
};

/** A batch that has gained no order may stay as overfull as it was. */
function checkRevised(problem: PickingProblem, plan: PickingPlan, from: PickingPlan): PickingViolation[] {
  const ordersIn = ({ batches }: PickingPlan, id?: string): string[] =>
    batches.find((batch) => batch.id === id)?.orders ?? [];
  return checkPlan(problem, plan).filter(({ rule, batch }) => {
    if (rule !== 'batch-orders' && rule !== 'batch-units') return true;
    const before = new Set(ordersIn(from, batch));
    return !ordersIn(plan, batch).every((order) => before.has(order));
  });
}
