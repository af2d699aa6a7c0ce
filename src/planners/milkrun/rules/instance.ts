/** A milk-run problem as typed arrays. Orders, places and vehicle types are indices. */
import { lookUp } from '../../../core/collections.ts';
import type { Leg, Place } from '../../../core/legs.ts';
import { type MilkrunProblem, type Order, type VehicleType, weightOf } from '../model.ts';
import { compileType, type Legs, type CompiledType } from './vehicle-type.ts';

/** Beyond this, one pass over all routes for each order takes seconds. Such a day is worked on in parts. */
const MOST_ORDERS_AT_ONCE = 2000;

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
  locks: Locks | null;
  /** Two more places stand for wherever a vehicle starts and ends. Without such a place, those legs are free. */
  start: number;
  end: number;
  stride: number;
  /** By place. */
  stopMinutes: Float64Array;
  /** The rest are by order. A window holds the opening hours of its place too. */
  supplier: Int32Array;
  destination: Int32Array;
  pickupFrom: Float64Array;
  pickupBy: Float64Array;
  deliverFrom: Float64Array;
  deliverBy: Float64Array;
  loadMinutes: Float64Array;
  unloadMinutes: Float64Array;
  kg: Float64Array;
  /** A trip's fixed cost and legs count this many times, for the highest of its orders: metal pallets must go back. */
  costFactor: Float64Array;
}

export function compile(
  problem: MilkrunProblem,
  orders: Order[] = [...problem.orders.values()],
  types: VehicleType[] = [...problem.vehicleTypes.values()].filter((type) => type.count > 0),
): Instance {
  const places = [...new Set(orders.flatMap((order) => [order.supplier, order.destination]))];
  const legs = legTables(problem, types, places);
  const indexOf = new Map(places.map((place, index) => [place, index]));
  const perOrder = (value: (order: Order) => number): Float64Array => Float64Array.from(orders, value);
  const earliest = (one: number | null, other: number | null): number => Math.max(one ?? 0, other ?? 0);
  const latest = (one: number | null, other: number | null): number => Math.min(one ?? Infinity, other ?? Infinity);
  return {
    orders,
    places,
    types: types.map((type, index) => compileType(type, orders, legs[index])),
    collectFirst: problem.settings.collect_first,
    locks: null,
    start: places.length,
    end: places.length + 1,
    stride: places.length + 2,
    stopMinutes: Float64Array.from([...places.map((place) => place.stop_min), 0, 0]),
    supplier: Int32Array.from(orders, (order) => lookUp(indexOf, order.supplier)),
    destination: Int32Array.from(orders, (order) => lookUp(indexOf, order.destination)),
    pickupFrom: perOrder((order) => earliest(order.ready, order.supplier.opens)),
    pickupBy: perOrder((order) => latest(order.pickup_by, order.supplier.closes)),
    deliverFrom: perOrder((order) => earliest(order.deliver_from, order.destination.opens)),
    deliverBy: perOrder((order) => latest(order.due, order.destination.closes)),
    loadMinutes: perOrder((order) => order.pallets * order.pallet.load_min),
    unloadMinutes: perOrder((order) => order.pallets * order.pallet.unload_min),
    kg: perOrder(weightOf),
    costFactor: perOrder((order) => (order.pallet.material === 'metal' ? problem.settings.metal_return_factor : 1)),
  };
}

function legTables({ roads, places: known }: MilkrunProblem, types: VehicleType[], places: Place[]): Legs[] {
  const [start, end, stride] = [places.length, places.length + 1, places.length + 2];
  const tables = types.map(() => ({
    legCost: new Float64Array(stride ** 2),
    legMinutes: new Float64Array(stride ** 2),
  }));
  const enter = (typeIndex: number, from: number, to: number, leg: Leg | null): void => {
    // Only legs that no route can drive, such as from a supplier to the end, are ever missing.
    tables[typeIndex].legCost[from * stride + to] = leg?.cost ?? 0;
    tables[typeIndex].legMinutes[from * stride + to] = leg?.minutes ?? 0;
  };
  places.forEach((origin, from) => {
    for (let to = 0; to < places.length; to++) {
      const road = roads.road(origin, places[to]);
      for (let typeIndex = 0; typeIndex < types.length; typeIndex++)
        enter(typeIndex, from, to, roads.findLeg(types[typeIndex], origin, places[to], road));
    }
    types.forEach((type, typeIndex) => {
      if (type.start !== null) enter(typeIndex, start, from, roads.findLeg(type, lookUp(known, type.start), origin));
      if (type.end !== null) enter(typeIndex, from, end, roads.findLeg(type, origin, lookUp(known, type.end)));
    });
  });
  return tables;
}

/** Some of the orders, numbered as they are listed, with `counts` vehicles of each type. */
export function restrict(instance: Instance, orders: readonly number[], counts: readonly number[]): Instance {
  const places = [...new Set(orders.flatMap((order) => [instance.supplier[order], instance.destination[order]]))];
  const { locks } = instance;
  const nodes = [...places, instance.start, instance.end];
  const stride = nodes.length;
  const ofOrders = (values: Float64Array): Float64Array => Float64Array.from(orders, (order) => values[order]);
  const placesOf = (values: Int32Array): Int32Array =>
    Int32Array.from(orders, (order) => places.indexOf(values[order]));
  const ofLegs = (values: Float64Array): Float64Array =>
    new Float64Array(stride * stride).map(
      (_, leg) => values[nodes[Math.floor(leg / stride)] * instance.stride + nodes[leg % stride]],
    );
  return {
    ...instance,
    orders: orders.map((order) => instance.orders[order]),
    places: places.map((place) => instance.places[place]),
    types: instance.types.map((type, index) => ({
      ...type,
      count: Math.min(counts[index], orders.length),
      metres: ofOrders(type.metres),
      legCost: ofLegs(type.legCost),
      legMinutes: ofLegs(type.legMinutes),
    })),
    start: stride - 2,
    end: stride - 1,
    stride,
    stopMinutes: Float64Array.from(nodes, (node) => instance.stopMinutes[node]),
    supplier: placesOf(instance.supplier),
    destination: placesOf(instance.destination),
    pickupFrom: ofOrders(instance.pickupFrom),
    pickupBy: ofOrders(instance.pickupBy),
    deliverFrom: ofOrders(instance.deliverFrom),
    deliverBy: ofOrders(instance.deliverBy),
    loadMinutes: ofOrders(instance.loadMinutes),
    unloadMinutes: ofOrders(instance.unloadMinutes),
    kg: ofOrders(instance.kg),
    costFactor: ofOrders(instance.costFactor),
    locks: locks && { ...locks, truckOf: Int32Array.from(orders, (order) => locks.truckOf[order]) },
  };
}
