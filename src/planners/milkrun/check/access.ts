/** Who may go where, with what. */
import { groupBy, lookUp } from '../../../core/collections.ts';
import { allows, listOf, type MilkrunProblem, type Order, type VehicleType } from '../model.ts';
import type { Route } from '../plan.ts';
import { areAboardTogether, type OrderRide } from './stops.ts';
import type { Report } from './violation.ts';

export function checkAccess(
  problem: MilkrunProblem,
  type: VehicleType,
  route: Route,
  rides: OrderRide[],
  report: Report,
): void {
  const truck = type.id;
  const lacking = (needs: string | null): string[] =>
    listOf(needs).filter((feature) => !listOf(type.features).includes(feature));
  route.stops.forEach(({ place }, stop) => {
    const { vehicle_types, needs } = lookUp(problem.places, place);
    if (!allows(vehicle_types, truck)) report('place-access', { stop }, { place, truck });
    for (const feature of lacking(needs)) report('place-feature', { stop }, { place, truck, feature });
  });
  for (const { order, from } of rides) {
    const where = { stop: from, order: order.id };
    const { needs, product } = order;
    for (const feature of lacking(needs)) report('order-feature', where, { truck, feature });
    if (product !== null && !allows(type.products, product)) report('product', where, { truck, product });
  }
}

/** Which orders may share a trip. */
export function checkCompany({ goodsConflicts }: MilkrunProblem, rides: OrderRide[], report: Report): void {
  const clash = (one: Order, other: Order): boolean =>
    goodsConflicts.some((row) => row.goods_class === one.goods_class && row.other === other.goods_class);
  const classed = rides.filter(({ order }) => order.goods_class !== null);
  classed.forEach((ride, index) => {
    const { order } = ride;
    const other = classed
      .slice(0, index)
      .find((each) => areAboardTogether(ride, each) && (clash(order, each.order) || clash(each.order, order)))?.order;
    if (!other) return;
    const classes = { goods: order.goods_class ?? '', otherGoods: other.goods_class ?? '' };
    report('goods-conflict', { stop: ride.from, order: order.id }, { other: other.id, ...classes });
  });

  const orders = rides.map((ride) => ride.order);
  for (const { id, supplier, destination } of orders.filter((order) => order.direct)) {
    const other = orders.find((each) => each.supplier.id !== supplier.id || each.destination.id !== destination.id);
    if (other) report('direct', { order: id }, { other: other.id });
  }
}

/** A trip that carries one of a group carries all of the group that are `among` these. */
export function checkTogether(among: Order[], routes: Route[], report: Report): void {
  const tied = new Map(among.filter((order) => order.together !== null).map((order) => [order.id, order]));
  const groups = groupBy(tied.values(), (order) => order.together);
  routes.forEach(({ stops }, route) => {
    const carried = new Set(stops.flatMap((stop) => stop.pickup).flatMap((id) => tied.get(id) ?? []));
    for (const [group, [order]] of groupBy(carried, (each) => each.together)) {
      const other = lookUp(groups, group).find((each) => !carried.has(each));
      if (other) report('together', { route, order: order.id }, { other: other.id, group: group ?? '' });
    }
  });
}
