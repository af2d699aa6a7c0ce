/** Says why an order is on no truck. */
import { leastBy, nameOf } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Message } from '../../../core/text/message.ts';
import { type MilkrunProblem, type Order, type VehicleType, weightOf } from '../model.ts';
import type { Breach } from './log.ts';
import { scheduleOf } from './schedule.ts';
import { deckNeeded, mostPallets } from './stacking.ts';

export function explainUnplanned(problem: MilkrunProblem, order: Order): Message {
  const types = [...problem.vehicleTypes.values()].filter((type) => type.count > 0);
  if (types.length === 0) return { key: 'milkrun.why.noTrucks' };
  const takes = (pallets: number) => (type: VehicleType) => mostPallets(order.pallet, order.pallet_kg, type) >= pallets;
  const bigEnough = types.filter(takes(order.pallets));
  if (bigEnough.length === 0) {
    // Where one pallet fits a truck that is here, splitting is the remedy at hand.
    const absent = types.some(takes(1)) ? [] : [...problem.vehicleTypes.values()].filter(takes(1));
    if (absent.length === 0) return explainSize(order, types);
    return { key: 'milkrun.why.trucksAway', params: { trucks: absent.map(nameOf).join(', ') } };
  }

  const alone = [
    { place: order.supplier.id, pickup: [order.id], deliver: [] },
    { place: order.destination.id, pickup: [], deliver: [order.id] },
  ];
  const trips = bigEnough.map((type) => ({ type, breaches: scheduleOf(problem, type, [alone]).breaches }));
  const able = trips.filter(({ breaches }) => breaches.length === 0);
  if (able.length > 0) {
    return { key: 'milkrun.why.fleetBusy', params: { trucks: able.map((trip) => nameOf(trip.type)).join(', ') } };
  }
  const nearest = leastBy(trips, ({ breaches }) => excessOf(breaches[0]));
  return explainBreach(order, nearest.type, nearest.breaches[0]);
}

function explainSize(order: Order, types: VehicleType[]): Message {
  const { pallet } = order;
  const needed = (type: VehicleType): number => deckNeeded(pallet, order.pallets, type);
  const takePallet = types.filter((type) => deckNeeded(pallet, 1, type) <= type.length_m + TOLERANCE);
  if (takePallet.length === 0) {
    const size = { length: pallet.length_m, width: pallet.width_m, height: pallet.height_m };
    return { key: 'milkrun.why.palletTooBig', params: { pallet: nameOf(pallet), ...size } };
  }
  const longEnough = takePallet.filter((type) => needed(type) <= type.length_m + TOLERANCE);
  const strongest = Math.max(...takePallet.map((type) => type.payload_kg));
  if (order.pallet_kg > strongest + TOLERANCE) {
    return { key: 'milkrun.why.palletTooHeavy', params: { kg: order.pallet_kg, payload: strongest } };
  }
  if (longEnough.length > 0) {
    const payload = Math.max(...longEnough.map((type) => type.payload_kg));
    return { key: 'milkrun.why.tooHeavy', params: { kg: weightOf(order), payload } };
  }
  const roomiest = leastBy(takePallet, (type) => needed(type) - type.length_m);
  const params = { needed: needed(roomiest), truck: nameOf(roomiest), deck: roomiest.length_m };
  return { key: 'milkrun.why.tooLong', params };
}

/** Rounded up, so that a limit is never missed by 0. */
const excessOf = ({ value, limit }: Breach): number => Math.max(1, Math.ceil(value - limit - TOLERANCE));

/** The first rule that a truck breaks when it carries nothing else. */
function explainBreach(order: Order, type: VehicleType, breach: Breach): Message {
  const { rule, stop, limit } = breach;
  const minutes = excessOf(breach);
  const about = (named: Parameters<typeof nameOf>[0]): Message['params'] => ({
    name: nameOf(named),
    earliest: limit + minutes,
    limit,
    minutes,
  });
  switch (rule) {
    case 'window':
      return stop === 1
        ? { key: 'milkrun.why.latePickup', params: about(order.supplier) }
        : { key: 'milkrun.why.lateDelivery', params: about(order.destination) };
    case 'shift-end':
      return { key: 'milkrun.why.lateShift', params: about(type) };
    case 'shift-length':
      return { key: 'milkrun.why.longShift', params: about(type) };
    case 'max-stops':
      return { key: 'milkrun.why.fewStops', params: { name: nameOf(type), limit } };
    default:
      return explainSize(order, [type]);
  }
}
