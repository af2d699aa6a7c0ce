/** A milk-run problem as typed arrays. Orders, places and vehicles are indices; every limit includes its tolerance. */
import { lookUp } from '../../domain/collections.ts';
import { hasDriverLimits } from '../../domain/milkrun/driver-limits.ts';
import { type MilkrunProblem, type Order, type Truck, weightOf } from '../../domain/milkrun/model.ts';
import { deckNeeded } from '../../domain/milkrun/stacking.ts';
import { TOLERANCE } from '../../domain/planner.ts';
import type { Leg, Place } from '../../domain/roads.ts';

/** A hair under the checker's tolerance, since the two add the same numbers in different orders. */
export const SLACK = 0.9 * TOLERANCE;

/** Beyond this, one pass over all routes for each order takes seconds. Such a day is worked on in parts. */
const MOST_ORDERS_AT_ONCE = 2000;

export const isLarge = (orderCount: number): boolean => orderCount > MOST_ORDERS_AT_ONCE;

export interface Vehicle {
  truck: Truck;
  count: number;
  fixedCost: number;
  deckMetres: number;
  payload: number;
  shiftStart: number;
  shiftEnd: number;
  hasDriverLimits: boolean;
  /** By order; infinite where the order alone is too big or too heavy. */
  metres: Float64Array;
  /** By `from * stride + to`. */
  legCost: Float64Array;
  legMinutes: Float64Array;
}

export interface Instance {
  orders: Order[];
  places: Place[];
  vehicles: Vehicle[];
  collectFirst: boolean;
  metalFactor: number;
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
  isMetal: Uint8Array;
}

export function compile(
  problem: MilkrunProblem,
  orders: Order[] = [...problem.orders.values()],
  trucks: Truck[] = [...problem.trucks.values()].filter((truck) => truck.count > 0),
): Instance {
  const places = [...new Set(orders.flatMap((order) => [order.supplier, order.destination]))];
  const legs = legTables(problem, trucks, places);
  const indexOf = new Map(places.map((place, index) => [place, index]));
  const perOrder = (value: (order: Order) => number): Float64Array => Float64Array.from(orders, value);
  const earliest = (one: number | null, other: number | null): number => Math.max(one ?? 0, other ?? 0);
  const latest = (one: number | null, other: number | null): number =>
    Math.min(one ?? Infinity, other ?? Infinity) + SLACK;
  return {
    orders,
    places,
    vehicles: trucks.map((truck, index) => compileVehicle(truck, orders, legs[index])),
    collectFirst: problem.settings.collect_first,
    metalFactor: problem.settings.metal_return_factor,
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
    isMetal: Uint8Array.from(orders, (order) => (order.pallet.material === 'metal' ? 1 : 0)),
  };
}

type Legs = Pick<Vehicle, 'legCost' | 'legMinutes'>;

function legTables({ roads, places: known }: MilkrunProblem, trucks: Truck[], places: Place[]): Legs[] {
  const [start, end, stride] = [places.length, places.length + 1, places.length + 2];
  const tables = trucks.map(() => ({
    legCost: new Float64Array(stride ** 2),
    legMinutes: new Float64Array(stride ** 2),
  }));
  const enter = (vehicle: number, from: number, to: number, leg: Leg | null): void => {
    // Only legs that no route can drive, such as from a supplier to the end, are ever missing.
    tables[vehicle].legCost[from * stride + to] = leg?.cost ?? 0;
    tables[vehicle].legMinutes[from * stride + to] = leg?.minutes ?? 0;
  };
  places.forEach((origin, from) => {
    for (let to = 0; to < places.length; to++) {
      const road = roads.road(origin, places[to]);
      for (let vehicle = 0; vehicle < trucks.length; vehicle++)
        enter(vehicle, from, to, roads.findLeg(trucks[vehicle], origin, places[to], road));
    }
    trucks.forEach((truck, vehicle) => {
      if (truck.start !== null) enter(vehicle, start, from, roads.findLeg(truck, lookUp(known, truck.start), origin));
      if (truck.end !== null) enter(vehicle, from, end, roads.findLeg(truck, origin, lookUp(known, truck.end)));
    });
  });
  return tables;
}

function compileVehicle(truck: Truck, orders: Order[], { legCost, legMinutes }: Legs): Vehicle {
  const deckMetres = truck.length_m + SLACK;
  const payload = truck.payload_kg + SLACK;
  const metres = Float64Array.from(orders, (order) => {
    const needed = deckNeeded(order.pallet, order.pallets, truck);
    return needed <= deckMetres && weightOf(order) <= payload ? needed : Infinity;
  });
  return {
    truck,
    count: Math.min(truck.count, orders.length),
    fixedCost: truck.fixed_cost,
    deckMetres,
    payload,
    shiftStart: truck.shift_start,
    shiftEnd: (truck.shift_end ?? Infinity) + SLACK,
    hasDriverLimits: hasDriverLimits(truck),
    metres,
    legCost,
    legMinutes,
  };
}

/** Some of the orders, numbered as they are listed, with `counts` vehicles of each type. */
export function restrict(instance: Instance, orders: readonly number[], counts: readonly number[]): Instance {
  const places = [...new Set(orders.flatMap((order) => [instance.supplier[order], instance.destination[order]]))];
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
    vehicles: instance.vehicles.map((vehicle, index) => ({
      ...vehicle,
      count: Math.min(counts[index], orders.length),
      metres: ofOrders(vehicle.metres),
      legCost: ofLegs(vehicle.legCost),
      legMinutes: ofLegs(vehicle.legMinutes),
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
    isMetal: Uint8Array.from(orders, (order) => instance.isMetal[order]),
  };
}
