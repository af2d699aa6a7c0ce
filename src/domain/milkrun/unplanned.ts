/** Says why an order is on no truck. */
import { leastBy, nameOf } from '../collections.ts';
import { TOLERANCE } from '../planner.ts';
import type { Message } from '../text/message.ts';
import { timeTrip } from './driver-limits.ts';
import { type MilkrunProblem, type Order, type Truck, weightOf } from './model.ts';
import { legsOf, timeStops, workAt } from './schedule.ts';
import { deckNeeded, mostPallets } from './stacking.ts';

export function explainUnplanned(problem: MilkrunProblem, order: Order): Message {
  const trucks = [...problem.trucks.values()].filter((truck) => truck.count > 0);
  if (trucks.length === 0) return { key: 'milkrun.why.noTrucks' };
  const takes = (pallets: number) => (truck: Truck) => mostPallets(order.pallet, order.pallet_kg, truck) >= pallets;
  const bigEnough = trucks.filter(takes(order.pallets));
  if (bigEnough.length === 0) {
    // Where one pallet fits a truck that is here, splitting is the remedy at hand.
    const absent = trucks.some(takes(1)) ? [] : [...problem.trucks.values()].filter(takes(1));
    if (absent.length === 0) return explainSize(order, trucks);
    return { key: 'milkrun.why.trucksAway', params: { trucks: absent.map(nameOf).join(', ') } };
  }

  const trips = bigEnough.map((truck) => ({ truck, delay: firstDelayAlone(problem, order, truck) }));
  const inTime = trips.filter((trip) => trip.delay === null);
  if (inTime.length > 0) {
    return { key: 'milkrun.why.fleetBusy', params: { trucks: inTime.map((trip) => nameOf(trip.truck)).join(', ') } };
  }
  return leastBy(
    trips.flatMap((trip) => trip.delay ?? []),
    (delay) => delay.minutes,
  ).why;
}

function explainSize(order: Order, trucks: Truck[]): Message {
  const { pallet } = order;
  const needed = (truck: Truck): number => deckNeeded(pallet, order.pallets, truck);
  const takePallet = trucks.filter((truck) => deckNeeded(pallet, 1, truck) <= truck.length_m + TOLERANCE);
  if (takePallet.length === 0) {
    const size = { length: pallet.length_m, width: pallet.width_m, height: pallet.height_m };
    return { key: 'milkrun.why.palletTooBig', params: { pallet: nameOf(pallet), ...size } };
  }
  const longEnough = takePallet.filter((truck) => needed(truck) <= truck.length_m + TOLERANCE);
  const strongest = Math.max(...takePallet.map((truck) => truck.payload_kg));
  if (order.pallet_kg > strongest + TOLERANCE) {
    return { key: 'milkrun.why.palletTooHeavy', params: { kg: order.pallet_kg, payload: strongest } };
  }
  if (longEnough.length > 0) {
    const payload = Math.max(...longEnough.map((truck) => truck.payload_kg));
    return { key: 'milkrun.why.tooHeavy', params: { kg: weightOf(order), payload } };
  }
  const roomiest = leastBy(takePallet, (truck) => needed(truck) - truck.length_m);
  const params = { needed: needed(roomiest), truck: nameOf(roomiest), deck: roomiest.length_m };
  return { key: 'milkrun.why.tooLong', params };
}

/** The first limit that a truck misses when it carries nothing else. */
function firstDelayAlone(
  problem: MilkrunProblem,
  order: Order,
  truck: Truck,
): { minutes: number; why: Message } | null {
  const [pickup, delivery] = timeStops(problem, truck, [
    { place: order.supplier.id, pickup: [order.id], deliver: [] },
    { place: order.destination.id, pickup: [], deliver: [order.id] },
  ]);
  const legMinutes = legsOf(problem, truck, [pickup, delivery]).map((leg) => leg.minutes);
  const { setOff, finish } = timeTrip(truck, legMinutes, [workAt(problem, pickup), workAt(problem, delivery)]);
  const limits = [
    ['latePickup', nameOf(order.supplier), pickup.begin, workAt(problem, pickup).latest],
    ['lateDelivery', nameOf(order.destination), delivery.begin, workAt(problem, delivery).latest],
    ['lateShift', nameOf(truck), finish, truck.shift_end ?? Infinity],
    ['longShift', nameOf(truck), finish - setOff, truck.max_shift_min ?? Infinity],
  ] as const;
  const missed = limits.find(([, , earliest, limit]) => earliest > limit + TOLERANCE);
  if (!missed) return null;
  const [kind, name, earliest, limit] = missed;
  const minutes = Math.ceil(earliest - limit - TOLERANCE);
  return { minutes, why: { key: `milkrun.why.${kind}`, params: { name, earliest: limit + minutes, limit, minutes } } };
}
