/** Where an order that is put on a truck by hand goes among its stops. */
import { range, sum } from '../../collections.ts';
import { TOLERANCE } from '../../planner.ts';
import { timeTrip } from '../driver-limits.ts';
import { type MilkrunProblem, type Order, type Truck, weightOf } from '../model.ts';
import type { Visit } from '../plan.ts';
import { legsOf, workAt } from '../schedule.ts';
import { deckTaken } from '../stacking.ts';

/** The cheapest way that keeps the limits, or else the one that misses them by least. Other stops keep their sequence. */
export function insertOrder(problem: MilkrunProblem, truck: Truck, visits: readonly Visit[], order: Order): Visit[] {
  const ways = pickups(problem, visits, order).flatMap(({ visits: collecting, at }) =>
    deliveries(problem, collecting, at, order),
  );
  const priced = ways.map((way) => {
    const legs = legsOf(problem, truck, way);
    return { way, legMinutes: legs.map((leg) => leg.minutes), cost: sum(legs, (leg) => leg.cost) };
  });
  let best = { way: ways[0], excess: Infinity };
  for (const { way, legMinutes } of priced.sort((a, b) => a.cost - b.cost || a.way.length - b.way.length)) {
    const excess = minutesLate(problem, truck, way, legMinutes) + overload(problem, truck, way);
    if (excess < best.excess - TOLERANCE) best = { way, excess };
    if (excess <= TOLERANCE) break;
  }
  return best.way;
}

function pickups(
  problem: MilkrunProblem,
  visits: readonly Visit[],
  { id, supplier }: Order,
): { visits: Visit[]; at: number }[] {
  const { collect_first } = problem.settings;
  const joined = visits.flatMap((visit, at) =>
    visit.place === supplier.id && (!collect_first || visit.pickup.length > 0)
      ? { visits: visits.with(at, { ...visit, pickup: [...visit.pickup, id] }), at }
      : [],
  );
  if (collect_first && joined.length > 0) return joined;
  const last = collect_first ? visits.findLastIndex((visit) => visit.pickup.length > 0) + 1 : visits.length;
  const stop = { place: supplier.id, pickup: [id], deliver: [] };
  return [...joined, ...range(last + 1).map((at) => ({ visits: visits.toSpliced(at, 0, stop), at }))];
}

function deliveries(problem: MilkrunProblem, visits: Visit[], pickupAt: number, { id, destination }: Order): Visit[][] {
  const { collect_first } = problem.settings;
  const joined = visits.flatMap((visit, at) =>
    at > pickupAt && visit.place === destination.id && (!collect_first || visit.deliver.length > 0)
      ? [visits.with(at, { ...visit, deliver: [...visit.deliver, id] })]
      : [],
  );
  if (collect_first && joined.length > 0) return joined;
  const first = 1 + (collect_first ? visits.findLastIndex((visit) => visit.pickup.length > 0) : pickupAt);
  const stop = { place: destination.id, pickup: [], deliver: [id] };
  return [...joined, ...range(visits.length + 1 - first).map((offset) => visits.toSpliced(first + offset, 0, stop))];
}

function minutesLate(problem: MilkrunProblem, truck: Truck, visits: Visit[], legMinutes: number[]): number {
  const { setOff, finish, late } = timeTrip(
    truck,
    legMinutes,
    visits.map((visit) => workAt(problem, visit)),
  );
  return (
    late + Math.max(0, finish - (truck.shift_end ?? Infinity), finish - setOff - (truck.max_shift_min ?? Infinity))
  );
}

/** In per cent of the truck. Only where stops interleave does it depend on the sequence. */
function overload({ orders, settings }: MilkrunProblem, truck: Truck, visits: Visit[]): number {
  if (settings.collect_first) return 0;
  let [kg, metres, fullest] = [0, 0, 1];
  for (const { pickup, deliver } of visits) {
    for (const id of [...pickup, ...deliver]) {
      const order = orders.get(id) as Order;
      const sign = pickup.includes(id) ? 1 : -1;
      kg += sign * weightOf(order);
      metres += sign * deckTaken(order.pallet, order.pallets, truck);
    }
    fullest = Math.max(fullest, kg / truck.payload_kg, metres / truck.length_m);
  }
  return 100 * (fullest - 1);
}
