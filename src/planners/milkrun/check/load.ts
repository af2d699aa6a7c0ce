/** The weight aboard, and where each pallet stands. */
import { groupBy, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Order, VehicleType } from '../model.ts';
import type { PlacedPallet, Route } from '../plan.ts';
import { areAboardTogether, type OrderRide } from './stops.ts';
import type { Report } from './violation.ts';

/** Positions are sums of many lengths, so they get more slack than limits do. */
const SLACK = 10 * TOLERANCE;

const same = (one: number, other: number): boolean => Math.abs(one - other) <= SLACK;

export function checkLoad(type: VehicleType, route: Route, rides: OrderRide[], report: Report): void {
  checkCapacity(type, route, rides, report);
  const palletsByOrder = groupBy(route.pallets, (pallet) => pallet.order);
  for (const [order, pallets] of palletsByOrder) {
    if (!rides.some((ride) => ride.order.id === order))
      report('pallet-count', { order }, { placed: pallets.length, pallets: 0 });
  }
  const stretches = rides.flatMap((ride) => {
    const { order } = ride;
    const pallets = palletsByOrder.get(order.id) ?? [];
    if (pallets.length !== order.pallets) {
      report('pallet-count', { order: order.id }, { placed: pallets.length, pallets: order.pallets });
    }
    if (pallets.length === 0) return [];
    const front = pallets.reduce((least, pallet) => Math.min(least, pallet.x), Infinity);
    const rear = pallets.reduce((most, pallet) => Math.max(most, pallet.x), -Infinity) + order.pallet.width_m;
    checkPallets(type, order, pallets, front, report);
    return [{ ...ride, front, rear }];
  });
  stretches.forEach((one, index) => {
    for (const other of stretches.slice(0, index)) {
      if (areAboardTogether(one, other) && one.front < other.rear - SLACK && other.front < one.rear - SLACK) {
        report('shared-deck', { order: one.order.id }, { other: other.order.id });
      }
    }
  });
}

export function rowShape(
  { pallet, pallets }: Order,
  type: VehicleType,
): { across: number; high: number; rows: number } {
  const across = Math.floor((type.width_m + TOLERANCE) / pallet.length_m);
  const high = Math.min(
    pallet.material === 'wood' ? 1 : pallet.max_stack,
    Math.floor((type.height_m + TOLERANCE) / pallet.height_m),
  );
  return { across, high, rows: Math.ceil(pallets / (across * high)) };
}

function checkCapacity(type: VehicleType, route: Route, rides: OrderRide[], report: Report): void {
  const tooBig = rides.filter(({ order }) => rowShape(order, type).rows === Infinity);
  for (const { order } of tooBig) report('pallet-too-big', { order: order.id });
  route.stops.forEach(({ pickup }, stop) => {
    if (pickup.length === 0) return;
    const aboard = rides.filter((ride) => ride.from <= stop && stop < ride.to).map((ride) => ride.order);
    const kg = sum(aboard, (order) => order.pallets * order.pallet_kg);
    if (kg > type.payload_kg + TOLERANCE) report('payload', { stop }, { over: kg - type.payload_kg });
    const metres = sum(aboard, (order) => rowShape(order, type).rows * order.pallet.width_m);
    if (tooBig.length === 0 && metres > type.length_m + TOLERANCE) {
      report('deck-length', { stop }, { needed: metres, deck: type.length_m });
    }
  });
}

function checkPallets(type: VehicleType, order: Order, pallets: PlacedPallet[], front: number, report: Report): void {
  const { length_m, width_m, height_m } = order.pallet;
  const { across, high, rows } = rowShape(order, type);
  const where = { order: order.id };
  const rowOf = (pallet: PlacedPallet): number => Math.round((pallet.x - front) / width_m);
  const within = (from: number, size: number, room: number): boolean => from >= -SLACK && from + size <= room + SLACK;
  const isInside = ({ x, y, z }: PlacedPallet): boolean =>
    within(x, width_m, type.length_m) && within(y, length_m, type.width_m) && within(z, height_m, type.height_m);

  if (!pallets.every(isInside)) report('outside-deck', where);
  if (!pallets.every((pallet) => same(pallet.x, front + rowOf(pallet) * width_m) && rowOf(pallet) < rows)) {
    report('rows-together', where, { rows });
  }
  if (pallets.some((pallet) => Math.round(pallet.z / height_m) >= high)) report('stack-height', where, { high });

  const byRow = [...groupBy(pallets, rowOf).values()];
  const collide = (one: PlacedPallet, other: PlacedPallet): boolean =>
    one !== other && Math.abs(one.y - other.y) < length_m - SLACK && Math.abs(one.z - other.z) < height_m - SLACK;
  if (byRow.some((row) => row.some((one) => row.some((other) => collide(one, other))))) report('pallet-overlap', where);

  const isSupported = (pallet: PlacedPallet, row: PlacedPallet[]): boolean =>
    same(pallet.z, 0) || row.some((below) => same(below.y, pallet.y) && same(below.z + height_m, pallet.z));
  if (!byRow.every((row) => row.every((pallet) => isSupported(pallet, row)))) report('unsupported', where);

  const isFilledFromFloor = (row: PlacedPallet[]): boolean =>
    row.every((pallet) => Math.round(pallet.z / height_m) < Math.ceil(row.length / across));
  if (!byRow.every(isFilledFromFloor)) report('floor-first', where);
}
