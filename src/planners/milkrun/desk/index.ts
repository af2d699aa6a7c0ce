import type { Desk, Editing, Postponement } from '../../../core/desk.ts';
import { refuse } from '../../../core/fault.ts';
import { driversTable, fleetTrucksTable } from '../../../core/tables/crew.ts';
import type { Row } from '../../../core/tables/declare.ts';
import { checkPlan } from '../check/index.ts';
import type { MilkrunViolation } from '../check/violation.ts';
import type { MilkrunProblem, Order } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { ordersTable } from '../tables.ts';
import { viewPlan } from '../view.ts';
import { adopt } from './adopt.ts';
import { changesBetween } from './changes.ts';
import { takeUp } from './crew.ts';
import { applyEdit, editSchema, type PlanEdit } from './edit.ts';
import { workKey } from './routes.ts';
import { sheetsOf } from './sheet-list.ts';
import { remarkOf, warningsOf } from './warnings.ts';

export const milkrunEditing: Editing<MilkrunProblem, MilkrunPlan, PlanEdit> = {
  editSchema,
  edit: applyEdit,
  describeEdit: (edit) => ({
    key: `milkrun.step.${edit.kind}`,
    params: { order: 'order' in edit ? edit.order : '', number: 'truck' in edit ? edit.truck : 0 },
  }),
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
    const { saving, meanFill, routes, orders, unplanned } = viewPlan(problem, plan);
    return { cost: plan.cost, saving, fill: meanFill, trucks: routes.length, orders, unplanned: unplanned.length };
  },
  sheets: sheetsOf,
};

function hasHandEdits({ routes, unplanned }: MilkrunPlan): boolean {
  return (
    routes.some((route) => route.edited && !route.locked && !route.departed) || unplanned.some((entry) => entry.held)
  );
}

function checkRevised(problem: MilkrunProblem, plan: MilkrunPlan, from: MilkrunPlan): MilkrunViolation[] {
  const violations = checkPlan(problem, plan);
  if (violations.length === 0) return [];
  const inherited = adopt(problem, from).routes;
  const keys = new Set(inherited.map(workKey));
  return violations.filter(({ rule, route, message }) => {
    if (rule !== 'fleet-count') return route === undefined || !keys.has(workKey(plan.routes[route]));
    return Number(message.params?.used) > inherited.filter((each) => each.vehicleType === message.params?.truck).length;
  });
}

/** When one part of an oversize order goes, its other parts become orders of their own, so that they keep their names. */
function postpone({ orders }: MilkrunProblem, id: string): Postponement {
  const order = orders.get(id) ?? refuse('desk.fault.noSuchOrder', { order: id });
  const cells = (part: Order): Row => ({ id: part.id, pallets: part.pallets });
  const others = [...orders.values()].filter(
    (other) => other !== order && order.partOf && other.partOf === order.partOf,
  );
  return { table: ordersTable, key: { id: order.partOf ?? id }, kept: others.map(cells), moved: cells(order) };
}
