/** Input that contradicts itself, or is read and not obeyed. Each kind gets one warning, and the day is planned anyway. */
import { distance } from 'fastest-levenshtein';
import { groupBy, nameOf } from '../../core/collections.ts';
import { firstFew } from '../../core/text/first-few.ts';
import { squash } from '../../core/text/fold.ts';
import type { Message } from '../../core/text/message.ts';
import { legDoubts } from './doubts-legs.ts';
import { listOf, type MilkrunProblem, type Order, type VehicleType } from './model.ts';
import type { MilkrunPlan } from './plan.ts';
import { mayCarry } from './rules/access.ts';
import { type Bar, barAt, endsOf } from './rules/unplanned-hours.ts';

/** Those about legs need the `plan`: of all that might be driven, they name the ones that are. */
export function doubtsAbout(problem: MilkrunProblem, plan?: MilkrunPlan): Message[] {
  const types = [...problem.vehicleTypes.values()].filter((type) => type.count > 0);
  // Returning empties go between the same two places as their order.
  const orders = [...problem.orders.values()].filter((order) => order.emptiesOf === undefined);
  return [
    ...(plan ? legDoubts(problem, plan.routes) : []),
    ...missingFeatures(types, orders),
    ...unmetWindows(problem, types, orders),
    ...mistypedClasses(problem, orders),
    ...idleColumns(types, orders),
  ];
}

const few = (names: string[]): string => firstFew([...new Set(names)]);
const fewOrders = (orders: Order[]): string => few(orders.map((order) => order.partOf ?? order.id));

function missingFeatures(types: VehicleType[], orders: Order[]): Message[] {
  const had = new Set(types.flatMap((type) => listOf(type.features)));
  const missingFor = (order: Order): string[] =>
    [order, order.supplier, order.destination].flatMap(({ needs }) => listOf(needs)).filter((need) => !had.has(need));
  const barred = orders.filter((order) => missingFor(order).length > 0);
  if (barred.length === 0 || types.length === 0) return [];
  const params = { features: few(barred.flatMap(missingFor)), orders: fewOrders(barred) };
  return [{ key: 'milkrun.doubt.noFeature', params }];
}

/** Where the types are barred for different causes, the one that is nearest to being met is told. */
const BARS: Bar[] = ['ban', 'shift', 'hours', 'closed'];

function unmetWindows(problem: MilkrunProblem, types: VehicleType[], orders: Order[]): Message[] {
  const unmet = orders.flatMap((order) => {
    const able = types.filter((type) => mayCarry(type, order));
    return endsOf(order).flatMap((end) => {
      if (able.some((type) => barAt(problem, type, end) === null)) return [];
      const bar = BARS.find((each) => able.some((type) => barAt(problem, type, end) === each));
      return bar ? [{ bar, order, place: end.place }] : [];
    });
  });
  return [...groupBy(unmet, ({ bar }) => bar)].map(([bar, ends]) => ({
    key: `milkrun.doubt.${bar}`,
    params: { places: few(ends.map(({ place }) => nameOf(place))), orders: fewOrders(ends.map(({ order }) => order)) },
  }));
}

/** Shorter names differ by a letter on purpose, and so do numbered ones such as ADR3 and ADR8. */
const SHORTEST_MISTYPED = 4;

function looksLike(one: string, other: string): boolean {
  if (one === other) return true;
  const digits = (text: string): string => text.replaceAll(/\D/g, '');
  if (Math.max(one.length, other.length) < SHORTEST_MISTYPED || digits(one) !== digits(other)) return false;
  const letters = (text: string): string => text.split('').sort().join('');
  return distance(one, other) <= (letters(one) === letters(other) ? 2 : 1);
}

function mistypedClasses({ goodsConflicts }: MilkrunProblem, orders: Order[]): Message[] {
  const listed = new Set(goodsConflicts.flatMap((row) => [row.goods_class, row.other]));
  const squashed = [...listed].map((name) => ({ name, plain: squash(name) }));
  const pairs = [...new Set(orders.flatMap((order) => order.goods_class ?? []))]
    .filter((name) => !listed.has(name))
    .flatMap((name) => {
      const plain = squash(name);
      const like = squashed.find((each) => looksLike(plain, each.plain));
      return like ? [{ name, like: like.name }] : [];
    });
  if (pairs.length === 0) return [];
  const params = { classes: few(pairs.map(({ name }) => name)), listed: few(pairs.map(({ like }) => like)) };
  return [{ key: 'milkrun.doubt.goodsClass', params }];
}

/** Those that a table's `serves` names are warned of at their cell. */
function idleColumns(types: VehicleType[], orders: Order[]): Message[] {
  const pallets = [...new Set(orders.map((order) => order.pallet))];
  const found = [
    ['freeStops', types.filter((type) => type.free_stops > 0 && type.cost_per_stop === 0)],
    ['empties', pallets.filter((pallet) => !pallet.returns && (pallet.empty_kg > 0 || pallet.empty_height_m !== null))],
  ] as const;
  return found
    .filter(([, rows]) => rows.length > 0)
    .map(([name, rows]) => ({ key: `milkrun.doubt.${name}`, params: { names: few(rows.map(nameOf)) } }));
}
