/** A milk-run problem as typed arrays. Orders, places and vehicle types are indices. */
import { lookUp } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { carriesMetal, type MilkrunProblem, type Order, type VehicleType, weightOf } from '../model.ts';
import { mayCarry } from './access.ts';
import { type Company, compileCompany } from './company.ts';
import { type Docks, holdsDock } from './docks.ts';
import { dayOfDeadline, type Hours, hoursAt, type Window } from './hours.ts';
import { legTables } from './leg-tables.ts';
import { ranksOf } from './score.ts';
import { deckNeeded } from './stacking.ts';
import { Traffic } from './traffic.ts';
import { type CompiledType, compileType, SLACK } from './vehicle-type.ts';

/** Beyond this, one pass over all routes for each order takes seconds. Such a day is worked on in parts. */
const MOST_ORDERS_AT_ONCE = 2000;

const MOST_ORDERS_SWEPT = 6;

export const isLarge = (orderCount: number): boolean => orderCount > MOST_ORDERS_AT_ONCE;

/** Orders that are locked on one truck ride together, and with no order that is locked on another. */
export interface Locks {
  /** By order: the truck, or `UNLOCKED`. */
  truckOf: Int32Array;
  /** By truck: how many orders are locked on it. */
  sizes: number[];
}

export const UNLOCKED = -1;

export interface Instance {
  orders: Order[];
  places: Place[];
  types: CompiledType[];
  collectFirst: boolean;
  /** Each trip has all its orders aboard at once: it collects first, and there are no empties. */
  isPhased: boolean;
  locks: Locks | null;
  company: Company | null;
  docks: Docks | null;
  /** Some work may wait for another day's opening hours. */
  hasLaterDays: boolean;
  /** The time to set off is looked for all through the day, which a search can afford only on a few orders. */
  sweepsSetOff: boolean;
  rankCount: number;
  /** Two more places stand for wherever a vehicle starts and ends. Without such a place, those legs are free. */
  start: number;
  end: number;
  stride: number;
  /** By place. */
  stopMinutes: Float64Array;
  /** The rest are by order. A window holds the opening hours of its place too, but not the gaps in them. */
  supplier: Int32Array;
  destination: Int32Array;
  pickupFrom: Float64Array;
  pickupBy: Float64Array;
  deliverFrom: Float64Array;
  deliverBy: Float64Array;
  pickupDay: Int32Array;
  deliveryDay: Int32Array;
  loadMinutes: Float64Array;
  unloadMinutes: Float64Array;
  kg: Float64Array;
  /** A trip's fixed cost and legs count this many times, for the highest of its orders: metal pallets must go back. */
  costFactor: Float64Array;
  isEmpties: Uint8Array;
  /** See `ranksOf`. An order that is `OPTIONAL` has a `skipCost`. */
  rank: Int32Array;
  skipCost: Float64Array;
}

export function compile(
  problem: MilkrunProblem,
  orders: Order[] = [...problem.orders.values()],
  types: VehicleType[] = [...problem.vehicleTypes.values()].filter((type) => type.count > 0),
): Instance {
  const places = [...new Set(orders.flatMap((order) => [order.supplier, order.destination]))];
  const indexOf = new Map(places.map((place, index) => [place.id, index]));
  const perOrder = (value: (order: Order) => number): Float64Array => Float64Array.from(orders, value);
  const pickups = orders.map((order) =>
    workOf(order.supplier, order.ready, order.pickup_by, order.pickup_by ?? order.due),
  );
  const deliveries = orders.map((order) => workOf(order.destination, order.deliver_from, order.due, order.due));
  const waitedFor = new Set([...pickups, ...deliveries].filter(({ lastDay }) => lastDay > 0).map(({ place }) => place));
  const hours = types.map((type) => places.map((place) => hoursAt(problem, type, place, waitedFor.has(place))));
  const hoursFor = (typeIndex: number, { place }: Work): Hours | null => hours[typeIndex][lookUp(indexOf, place.id)];
  const spanOf = (work: Work): Window =>
    span(
      work,
      types.map((_, typeIndex) => hoursFor(typeIndex, work)),
    );
  const [pickupSpans, deliverySpans] = [pickups.map(spanOf), deliveries.map(spanOf)];
  const docks = docksOf(problem, places, indexOf);
  const legs = legTables(problem, types, places);

  const compiled = types.map((type, typeIndex) => {
    const isShut = (work: Work): boolean => hoursFor(typeIndex, work)?.windows(work.lastDay).length === 0;
    const metres = Float64Array.from(orders, (order, index) => {
      const needed = deckNeeded(order.pallet, order.pallets, type);
      const fits = needed <= type.length_m + SLACK && weightOf(order) <= type.payload_kg + SLACK;
      return fits && mayCarry(type, order) && !isShut(pickups[index]) && !isShut(deliveries[index]) ? needed : Infinity;
    });
    const priceOf = (order: Order): number => problem.roads.findLeg(type, order.supplier, order.destination)?.cost ?? 0;
    const ends = [type.start, type.end].map((id) => (id === null ? null : lookUp(problem.places, id)));
    return compileType(type, {
      ...legs[typeIndex],
      count: Math.min(type.count, orders.length),
      metres,
      lanePrice: type.pricing === 'dearest' ? perOrder(priceOf) : null,
      hours: hours[typeIndex].some(Boolean) ? hours[typeIndex] : null,
      traffic: problem.traffic.length > 0 ? new Traffic(problem, [...places, ...ends]) : null,
      meetsDocks: docks !== null,
    });
  });
  return {
    orders,
    places,
    types: compiled,
    collectFirst: problem.settings.collect_first,
    isPhased: problem.settings.collect_first && !orders.some((order) => order.empties),
    locks: null,
    company: compileCompany(problem, orders),
    docks,
    hasLaterDays: waitedFor.size > 0 && compiled.some((type) => type.hours),
    sweepsSetOff: problem.orders.size <= MOST_ORDERS_SWEPT,
    start: places.length,
    end: places.length + 1,
    stride: places.length + 2,
    stopMinutes: Float64Array.from([...places.map((place) => place.stop_min), 0, 0]),
    supplier: Int32Array.from(orders, (order) => lookUp(indexOf, order.supplier.id)),
    destination: Int32Array.from(orders, (order) => lookUp(indexOf, order.destination.id)),
    pickupFrom: Float64Array.from(pickupSpans, ({ from }) => from),
    pickupBy: Float64Array.from(pickupSpans, ({ to }) => to),
    deliverFrom: Float64Array.from(deliverySpans, ({ from }) => from),
    deliverBy: Float64Array.from(deliverySpans, ({ to }) => to),
    pickupDay: Int32Array.from(pickups, ({ lastDay }) => lastDay),
    deliveryDay: Int32Array.from(deliveries, ({ lastDay }) => lastDay),
    loadMinutes: perOrder((order) => order.pallets * order.pallet.load_min),
    unloadMinutes: perOrder((order) => order.pallets * order.pallet.unload_min),
    kg: perOrder(weightOf),
    costFactor: perOrder((order) => (carriesMetal(order) ? problem.settings.metal_return_factor : 1)),
    isEmpties: Uint8Array.from(orders, (order) => Number(order.empties)),
    ...ranksOf(orders),
    skipCost: perOrder((order) => order.skip_cost ?? Infinity),
  };
}

/** One end of an order, with the order's own times. */
interface Work extends Window {
  place: Place;
  lastDay: number;
}

function workOf(place: Place, from: number | null, to: number | null, deadline: number | null): Work {
  return { place, from: from ?? 0, to: to ?? Infinity, lastDay: dayOfDeadline(deadline) };
}

/** From the first to the last moment at which any type could begin the work, given each type's `hours`. */
function span({ place, from, to, lastDay }: Work, hours: (Hours | null)[]): Window {
  const own = { from: place.opens ?? 0, to: place.closes ?? Infinity };
  const windows = hours.flatMap((each) => each?.windows(lastDay) ?? own);
  if (windows.length === 0) return { from: Math.max(from, own.from), to };
  return {
    from: Math.max(from, Math.min(...windows.map((window) => window.from))),
    to: Math.min(to, Math.max(...windows.map((window) => window.to))),
  };
}

function docksOf({ booked }: MilkrunProblem, places: Place[], indexOf: Map<string, number>): Docks | null {
  if (places.every((place) => place.docks === Infinity)) return null;
  const limits = Float64Array.from([...places.map((place) => place.docks), Infinity, Infinity]);
  return {
    limits,
    booked: booked.flatMap(({ place: id, begin, leave }) => {
      const place = indexOf.get(id);
      return place !== undefined && holdsDock(limits, place, leave - begin) ? { place, begin, leave } : [];
    }),
  };
}
