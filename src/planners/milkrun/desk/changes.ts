/** What differs between two plans of one day, truck by truck. */
import type { Remark } from '../../../core/desk.ts';
import type { Message } from '../../../core/text/message.ts';
import type { MilkrunPlan } from '../plan.ts';
import { numberRoutes, type NumberedRoute, ordersOn, workKey } from './routes.ts';

/** By order: its truck's number, or null if it is unplanned. */
function whereabouts(plan: MilkrunPlan): Map<string, number | null> {
  const places = new Map<string, number | null>(plan.unplanned.map(({ order }) => [order, null]));
  for (const route of numberRoutes(plan)) for (const id of ordersOn(route)) places.set(id, route.number);
  return places;
}

export function changesBetween(before: MilkrunPlan, after: MilkrunPlan): Remark[] {
  const [was, is] = [whereabouts(before), whereabouts(after)];
  const [olds, news] = [before, after].map((plan) => new Map(numberRoutes(plan).map((route) => [route.number, route])));
  const numbers = [...new Set([...olds.keys(), ...news.keys()])].sort((a, b) => a - b);
  const ofTrucks = numbers.flatMap((number) => {
    const [old, route] = [olds.get(number), news.get(number)];
    const gains = (route ? ordersOn(route) : [])
      .filter((order) => was.get(order) !== number)
      .map((order): Message => {
        const other = was.get(order);
        return other
          ? { key: 'milkrun.change.takesFrom', params: { order, other } }
          : { key: 'milkrun.change.takes', params: { order } };
      });
    const losses = (old ? ordersOn(old) : [])
      .filter((order) => is.get(order) !== number)
      .map((order): Message => {
        const other = is.get(order);
        if (other) return { key: 'milkrun.change.givesTo', params: { order, other } };
        return { key: other === null ? 'milkrun.change.leaves' : 'milkrun.change.cancelled', params: { order } };
      });
    const messages = [...ofRoute(old, route, gains.length + losses.length > 0), ...gains, ...losses];
    return messages.map((message): Remark => ({
      subject: { key: 'milkrun.truckNumber', params: { number } },
      message,
    }));
  });
  const unfitted = after.unplanned.filter(({ order }) => !was.has(order));
  return [
    ...ofTrucks,
    ...unfitted.map(({ order }): Remark => ({ message: { key: 'milkrun.change.unfitted', params: { order } } })),
  ];
}

function ofRoute(old: NumberedRoute | undefined, route: NumberedRoute | undefined, hasOtherOrders: boolean): Message[] {
  if (!old || !route) return [{ key: old ? 'milkrun.change.dropped' : 'milkrun.change.added' }];
  const differs = (part: (each: NumberedRoute) => unknown): boolean =>
    JSON.stringify(part(old)) !== JSON.stringify(part(route));
  const isSameWork = workKey(old) === workKey(route);
  const findings = [
    ['type', old.vehicleType !== route.vehicleType],
    ['sequence', !hasOtherOrders && differs(({ stops }) => stops.map((stop) => stop.place))],
    ['times', isSameWork && differs(({ stops }) => stops.map((stop) => [stop.begin, stop.leave].map(Math.round)))],
    ['load', isSameWork && differs(({ pallets }) => pallets)],
    ['crew', differs(({ driver, fleetTruck }) => [driver, fleetTruck])],
  ] as const;
  const params = { from: old.vehicleType, to: route.vehicleType };
  return findings.filter(([, isFound]) => isFound).map(([name]) => ({ key: `milkrun.change.${name}`, params }));
}
