import { remarkText } from '../../src/core/desk.ts';
import { inEnglish } from '../../src/planners/all/english.ts';
import { milkrunDesk, milkrunEditing } from '../../src/planners/milkrun/desk/index.ts';
import { ordersOn } from '../../src/planners/milkrun/desk/routes.ts';
import { byTruck } from '../../src/planners/milkrun/rules/trucks.ts';
import { planOf, tinyProblem, tinyTables } from './tiny.ts';

export const inWords = (remarks) => remarks.map((remark) => remarkText(remark, inEnglish));

export const move = (order, to, trip?) => ({ kind: 'moveOrder', order, to, trip });

/** The tiny site's truck, with three trips a day. */
export const shuttle = (cells = {}) => ({ truck: { max_trips: 3, reload_min: 20, ...cells } });

/** The tiny site's orders with `cells` by id. Any other id is a copy of o1. */
export function ordersWith(cells) {
  const [o1, o2] = tinyTables().orders;
  return { orders: Object.keys({ o1, o2, ...cells }).map((id) => ({ ...(id === 'o2' ? o2 : o1), id, ...cells[id] })) };
}

/** A plan of the tiny site that is made by hand, from one in which every order waits. */
export function byHand(changes, ...edits) {
  const problem = tinyProblem(changes);
  const after = (start, ...more) => more.reduce((plan, edit) => milkrunEditing.edit(problem, plan, edit), start);
  const plan = after(milkrunEditing.adopt(problem, planOf(problem)), ...edits);
  return { problem, plan, after, warnings: inWords(milkrunDesk.warnings(problem, plan)) };
}

/** By truck number, the orders of each trip. */
export const loadsOf = ({ routes }) =>
  Object.fromEntries(
    byTruck(routes).map((truck) => [truck[0].number, truck.map((trip) => ordersOn(trip).sort().join(' '))]),
  );

/** When each trip's work begins at its stops. */
export const beginsOf = ({ routes }) => routes.map(({ stops }) => stops.map(({ begin }) => Math.round(begin)));
