/** Why orders that must ride together cannot, where each could go alone. */
import { groupBy, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { firstFew } from '../../../core/text/first-few.ts';
import type { Message } from '../../../core/text/message.ts';
import { type MilkrunProblem, type Order, type VehicleType, weightOf } from '../model.ts';
import type { UntimedStop } from '../plan.ts';
import { Scheduler } from './schedule.ts';
import { deckNeeded } from './stacking.ts';
import { stopsFor } from './unplanned-times.ts';

/** All sequences of up to so many suppliers, and as many destinations, are tried. */
const MOST_PERMUTED = 4;

function sequencesOf<Item>(items: Item[]): Item[][] {
  if (items.length <= 1 || items.length > MOST_PERMUTED) return [items];
  return items.flatMap((item, at) => sequencesOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}

function tripsFor({ settings }: MilkrunProblem, group: Order[]): UntimedStop[][] {
  const byDeadline = group.toSorted((one, other) => (one.due ?? Number.MAX_VALUE) - (other.due ?? Number.MAX_VALUE));
  const byPlace = (end: 'supplier' | 'destination'): [string, string[]][] =>
    [...groupBy(byDeadline, (order) => order[end].id)].map(([place, orders]) => [place, orders.map(({ id }) => id)]);
  const pickups = sequencesOf(byPlace('supplier').map(([place, pickup]) => ({ place, pickup, deliver: [] })));
  const deliveries = sequencesOf(byPlace('destination').map(([place, deliver]) => ({ place, pickup: [], deliver })));
  const mayTakeTurns = !settings.collect_first || group.some((order) => order.empties);
  return [
    ...pickups.flatMap((first) => deliveries.map((last): UntimedStop[] => [...first, ...last])),
    ...(mayTakeTurns ? sequencesOf(byDeadline).map((orders) => orders.flatMap(stopsFor)) : []),
  ];
}

/** Those of the `types` that can take the whole group on one trip, and that trip. */
export function groupTrips(
  problem: MilkrunProblem,
  types: VehicleType[],
  group: Order[],
): Map<VehicleType, UntimedStop[]> {
  const trips = tripsFor(problem, group);
  return new Map(
    types.flatMap((type) => {
      const scheduler = new Scheduler({ ...problem, booked: [] }, type, group);
      const trip = trips.find((stops) => scheduler.costOf([stops]) < Infinity);
      return trip ? [[type, trip] as const] : [];
    }),
  );
}

/** `types` could take each of the group alone. */
export function explainGroup({ goodsConflicts }: MilkrunProblem, types: VehicleType[], group: Order[]): Message {
  const orders = firstFew(group.map(({ id }) => id));
  const direct = group.find((order) => order.direct);
  if (direct && group.some((each) => each.supplier !== direct.supplier || each.destination !== direct.destination)) {
    return { key: 'milkrun.why.groupDirect', params: { orders, order: direct.id } };
  }
  const classes = groupBy(group, (order) => order.goods_class);
  const clash = goodsConflicts.find(
    ({ goods_class, other }) =>
      classes.has(goods_class) && (classes.get(other)?.length ?? 0) > Number(goods_class === other),
  );
  if (clash) return { key: 'milkrun.why.groupClash', params: { orders, goods: clash.goods_class, other: clash.other } };
  if (types.length === 0) return { key: 'milkrun.why.groupTypes', params: { orders } };
  const holdsAll = (type: VehicleType): boolean =>
    sum(group, weightOf) <= type.payload_kg + TOLERANCE &&
    sum(group, (order) => deckNeeded(order.pallet, order.pallets, type)) <= type.length_m + TOLERANCE;
  return { key: types.some(holdsAll) ? 'milkrun.why.groupTimes' : 'milkrun.why.groupTooBig', params: { orders } };
}
