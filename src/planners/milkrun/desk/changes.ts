/** What differs between two plans of one day, truck by truck. */
import { leastBy } from '../../../core/collections.ts';
import type { Remark } from '../../../core/desk.ts';
import type { Message, Params } from '../../../core/text/message.ts';
import type { MilkrunPlan } from '../plan.ts';
import { byTruck, type NumberedRoute } from '../rules/trucks.ts';
import type { editsText } from '../text/en/edits.ts';
import { ordersOn, type TruckRoutes, workKey } from './routes.ts';

type Whereabouts = NumberedRoute | 'unplanned' | 'courier';

/** One of the two plans. */
interface Side {
  trucks: Map<number, TruckRoutes>;
  orders: Map<string, Whereabouts>;
}

function sideOf({ routes, unplanned, skipped = [] }: MilkrunPlan): Side {
  const trucks = byTruck(routes);
  return {
    trucks: new Map(trucks.map((truck) => [truck[0].number, truck])),
    orders: new Map<string, Whereabouts>([
      ...unplanned.map(({ order }) => [order, 'unplanned'] as const),
      ...skipped.map(({ order }) => [order, 'courier'] as const),
      ...trucks.flat().flatMap((route) => ordersOn(route).map((order) => [order, route] as const)),
    ]),
  };
}

type Change = keyof typeof editsText.change;

const change = (name: Change, params?: Params): Message => ({ key: `milkrun.change.${name}`, params });

const isRoute = (place: Whereabouts | undefined): place is NumberedRoute => typeof place === 'object';

export function changesBetween(before: MilkrunPlan, after: MilkrunPlan): Remark[] {
  const [was, is] = [sideOf(before), sideOf(after)];
  const numbers = [...new Set([...was.trucks.keys(), ...is.trucks.keys()])].sort((a, b) => a - b);
  const ofTrucks = numbers.flatMap((number) => {
    const [old, truck] = [was.trucks.get(number), is.trucks.get(number)];
    const moves = [
      ...(truck ?? []).flatMap((route) => crossings(route, is, was, GAINS)),
      ...(old ?? []).flatMap((route) => crossings(route, was, is, LOSSES)),
      ...(old && truck ? movesBetweenTrips(old, truck) : []),
    ];
    const messages = old && truck ? ofTruck(old, truck, moves.length > 0) : [change(old ? 'dropped' : 'added')];
    return [...messages, ...moves].map((message): Remark => ({
      subject: { key: 'milkrun.truckNumber', params: { number } },
      message,
    }));
  });
  return [...ofTrucks, ...offTrucks(was, is).map((message) => ({ message }))];
}

/** What a truck is said to do, by where the freight is in the other plan. */
type Words = Record<'trip' | 'truck' | 'courier' | 'unplanned' | 'nowhere', Change>;

const GAINS: Words = {
  trip: 'takesTrip',
  truck: 'takesFrom',
  courier: 'takesFromCourier',
  unplanned: 'takes',
  nowhere: 'takes',
};
const LOSSES: Words = {
  trip: 'givesTrip',
  truck: 'givesTo',
  courier: 'givesToCourier',
  unplanned: 'leaves',
  nowhere: 'cancelled',
};

/** The route's orders that its truck does not have in the `other` plan. */
function crossings(route: NumberedRoute, own: Side, other: Side, words: Words): Message[] {
  const ids = ordersOn(route);
  const twin = other.orders.get(ids[0]);
  if (isRoute(twin) && twin.number !== route.number && loadKey(twin) === loadKey(route)) {
    const hasSeveral = own.trucks.get(route.number)?.length !== 1 || other.trucks.get(twin.number)?.length !== 1;
    const params = { trip: route.trip ?? 1, other: twin.number, otherTrip: twin.trip ?? 1 };
    if (hasSeveral) return [change(words.trip, params)];
  }
  return ids.flatMap((order) => {
    const place = other.orders.get(order);
    if (!isRoute(place)) return change(words[place ?? 'nowhere'], { order });
    return place.number === route.number ? [] : change(words.truck, { order, other: place.number });
  });
}

const loadKey = (route: NumberedRoute): string => JSON.stringify(ordersOn(route).sort());

/** An old trip lives on in the new one that has the most of its orders, so a trip that is only renumbered has not moved. */
function movesBetweenTrips(old: TruckRoutes, truck: TruckRoutes): Message[] {
  const loads = truck.map(ordersOn);
  const pairs = old.flatMap((route, from) =>
    loads.map((load, to) => ({ from, to, ids: ordersOn(route).filter((id) => load.includes(id)) })),
  );
  const heirs: typeof pairs = [];
  const moves: Message[] = [];
  for (let open = pairs.filter(({ ids }) => ids.length > 0); open.length > 0;) {
    const pair = leastBy(open, ({ ids, from, to }) => Number(from !== to) - 2 * ids.length);
    open = open.filter((each) => each !== pair);
    if (heirs.every(({ from, to }) => from !== pair.from && to !== pair.to)) heirs.push(pair);
    else moves.push(...pair.ids.map((order) => change('movesToTrip', { order, trip: pair.to + 1 })));
  }
  const isShuffled = heirs.some((one) => heirs.some((other) => one.from < other.from && one.to > other.to));
  return isShuffled ? [change('tripSequence'), ...moves] : moves;
}

function ofTruck(old: TruckRoutes, truck: TruckRoutes, hasMoves: boolean): Message[] {
  const differs = (part: (each: NumberedRoute) => unknown): boolean =>
    JSON.stringify(old.map(part)) !== JSON.stringify(truck.map(part));
  const isSameWork = workKey(old) === workKey(truck);
  const [first, oldFirst] = [truck[0], old[0]];
  const findings = [
    ['type', oldFirst.vehicleType !== first.vehicleType],
    ['moreTrips', truck.length > old.length],
    ['fewerTrips', truck.length < old.length],
    ['sequence', !hasMoves && differs(({ stops }) => stops.map((stop) => stop.place))],
    ['times', isSameWork && differs(({ stops }) => stops.map((stop) => [stop.begin, stop.leave].map(Math.round)))],
    ['load', isSameWork && differs(({ pallets }) => pallets)],
    ['crew', oldFirst.driver !== first.driver || oldFirst.fleetTruck !== first.fleetTruck],
  ] as const;
  const params = { from: oldFirst.vehicleType, to: first.vehicleType, trips: truck.length, oldTrips: old.length };
  return findings.filter(([, isFound]) => isFound).map(([name]) => change(name, params));
}

/** Of the orders that are on no truck in either plan. */
function offTrucks(was: Side, is: Side): Message[] {
  return [...new Set([...is.orders.keys(), ...was.orders.keys()])].flatMap((order) => {
    const [from, to] = [was.orders.get(order), is.orders.get(order)];
    if (from === to || isRoute(from) || isRoute(to)) return [];
    if (to === 'courier') return change('byCourier', { order });
    if (from === 'courier') return change('noLongerByCourier', { order });
    return to === 'unplanned' ? change('unfitted', { order }) : [];
  });
}
