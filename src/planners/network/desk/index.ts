/** A network is steered through its input and planned afresh, so its desk only compares plans and lists their sheets. */
import { groupBy } from '../../../core/collections.ts';
import type { Desk, Remark } from '../../../core/desk.ts';
import { agrees } from '../../../core/planner.ts';
import type { Message } from '../../../core/text/message.ts';
import type { NetworkProblem } from '../model.ts';
import type { NetworkPlan, Route } from '../plan.ts';
import { COST_PARTS, viewPlan } from '../view.ts';

export const REPORT_ID = 'report';
export const routeSheetId = (number: number): string => `route ${number}`;

export const networkDesk: Desk<NetworkProblem, NetworkPlan> = {
  warnings: (_, plan) => plan.shortages.map(({ why }) => ({ message: why })),
  changes,
  measures: [
    { name: 'cost', label: 'network.heading.cost', format: 'whole' },
    ...COST_PARTS.map((name) => ({ name, label: `network.heading.${name}`, format: 'whole' }) as const),
    { name: 'sites', label: 'network.heading.sites', format: 'whole' },
    { name: 'routes', label: 'network.heading.routes', format: 'whole' },
    { name: 'fill', label: 'network.heading.fill', format: 'percent' },
    { name: 'unplanned', label: 'network.heading.unplanned', format: 'whole' },
  ],
  figures(problem, plan) {
    const { opening, vehicles, driving, open, routes, meanFill, unplanned } = viewPlan(problem, plan);
    return {
      cost: plan.cost,
      opening,
      vehicles,
      driving,
      sites: open.length,
      routes: routes.length,
      fill: meanFill,
      unplanned: unplanned.length,
    };
  },
  sheets: (_, { routes }) => [
    {
      id: REPORT_ID,
      group: 'network.sheet.report',
      name: { key: 'network.sheet.report' },
    },
    ...routes.map((_, index) => ({
      id: routeSheetId(index + 1),
      group: 'network.sheet.routes' as const,
      name: { key: 'network.routeNumber', params: { number: index + 1 } } as const,
    })),
  ],
};

const customersOf = (routes: Route[]): number =>
  new Set(routes.flatMap(({ kind, stops }) => (kind === 'delivery' ? stops.map((stop) => stop.place) : []))).size;

function changes(before: NetworkPlan, after: NetworkPlan, problem?: NetworkProblem): Remark[] {
  return [...costChange(before, after), ...siteChanges(before, after, problem)];
}

/** A plan that leaves demand out is cheap for no good reason. */
function costChange(before: NetworkPlan, after: NetworkPlan): Remark[] {
  if (agrees(before.cost, after.cost) || before.cost === 0 || before.unplanned.length + after.unplanned.length > 0)
    return [];
  const by = Math.abs(after.cost - before.cost);
  const key = after.cost > before.cost ? 'network.change.dearer' : 'network.change.cheaper';
  return [{ message: { key, params: { by, share: by / before.cost } } }];
}

function siteChanges(before: NetworkPlan, after: NetworkPlan, problem?: NetworkProblem): Remark[] {
  const [olds, news] = [before, after].map((plan) => groupBy(plan.routes, (route) => route.crossdock));
  return [...new Set([...before.open, ...after.open])].flatMap((site) => {
    const [old, current] = [olds.get(site) ?? [], news.get(site) ?? []];
    const messages: Message[] = [];
    const compare = (name: 'customers' | 'routes', was: number, is: number): void => {
      if (was !== is) messages.push({ key: `network.change.${name}`, params: { before: was, after: is } });
    };
    if (!before.open.includes(site)) messages.push({ key: 'network.change.opens' });
    else if (!after.open.includes(site)) messages.push({ key: 'network.change.closes' });
    else {
      compare('customers', customersOf(old), customersOf(current));
      compare('routes', old.length, current.length);
      if (messages.length === 0 && JSON.stringify(old) !== JSON.stringify(current))
        messages.push({ key: 'network.change.rerouted' });
    }
    return messages.map((message): Remark => ({
      subject: { key: 'verbatim', params: { text: problem?.places.get(site)?.name ?? site } },
      message,
    }));
  });
}
