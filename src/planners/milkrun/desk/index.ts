import type { Desk, Editing } from '../../../core/desk.ts';
import { driversTable, fleetTrucksTable } from '../../../core/tables/crew.ts';
import type { Message } from '../../../core/text/message.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { viewPlan } from '../view.ts';
import { adopt } from './adopt.ts';
import { changesBetween } from './changes.ts';
import { checkRevised } from './check-revised.ts';
import { takeUp } from './crew.ts';
import { applyEdit, editSchema, type PlanEdit } from './edit.ts';
import { postpone } from './postpone.ts';
import { sheetsOf } from './sheet-list.ts';
import { remarkOf, warningsOf } from './warnings.ts';

export const milkrunEditing: Editing<MilkrunProblem, MilkrunPlan, PlanEdit> = {
  editSchema,
  edit: applyEdit,
  describeEdit,
  live: { tables: [driversTable.name, fleetTrucksTable.name], takeUp },
  adopt,
  postpone,
  hasHandEdits,
  hasMarks: (plan) =>
    hasHandEdits(plan) ||
    Boolean(plan.outOfService?.length) ||
    plan.routes.some(
      (route) => route.locked || route.departed || route.lockedOrders?.length || route.driver || route.fleetTruck,
    ),
  checkRevised,
};

export const milkrunDesk: Desk<MilkrunProblem, MilkrunPlan> = {
  warnings: (problem, plan) => warningsOf(problem, viewPlan(problem, plan)).map(remarkOf),
  changes: changesBetween,
  measures: [
    { name: 'cost', label: 'milkrun.heading.cost', format: 'whole', hasTrend: true },
    { name: 'saving', label: 'milkrun.heading.saving', format: 'finePercent', hasTrend: true },
    { name: 'fill', label: 'milkrun.heading.fill', format: 'percent', hasTrend: true },
    { name: 'trucks', label: 'milkrun.heading.trucks', format: 'whole' },
    { name: 'orders', label: 'milkrun.heading.orders', format: 'whole' },
    { name: 'unplanned', label: 'milkrun.heading.unplanned', format: 'whole' },
  ],
  figures(problem, plan) {
    const { saving, meanFill, trucks, orders, returns, unplanned } = viewPlan(problem, plan);
    return {
      cost: plan.cost,
      saving,
      fill: meanFill,
      trucks: trucks.length,
      orders: orders - returns,
      unplanned: unplanned.length,
    };
  },
  sheets: sheetsOf,
};

function hasHandEdits({ routes, unplanned, skipped = [] }: MilkrunPlan): boolean {
  return (
    routes.some((route) => route.edited && !route.locked && !route.departed) ||
    [...unplanned, ...skipped].some((entry) => entry.held)
  );
}

function describeEdit(edit: PlanEdit): Message {
  const params = {
    order: 'order' in edit ? edit.order : '',
    number: 'truck' in edit ? edit.truck : 0,
    ...(edit.kind === 'moveTrip' && { trip: edit.trip }),
  };
  const isToCourier = edit.kind === 'moveOrder' && edit.to === 'courier';
  return { key: `milkrun.step.${isToCourier ? 'toCourier' : edit.kind}`, params };
}
