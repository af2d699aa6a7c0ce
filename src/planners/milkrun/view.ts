/** A checked plan with its names looked up and its figures derived: what screens, sheets and exports show. */
import { lookUp, sum } from '../../core/collections.ts';
import type { Leg, Place } from '../../core/legs.ts';
import { agrees } from '../../core/planner.ts';
import type { Driver, FleetTruck } from '../../core/tables/crew.ts';
import type { Message } from '../../core/text/message.ts';
import { type DocksOf, docksOf } from './dock-view.ts';
import { type MilkrunProblem, type Order, type VehicleType, weightOf } from './model.ts';
import type { DoorTime, MilkrunPlan, PlacedPallet, Route } from './plan.ts';
import { axleLoads, type AxleLoads } from './rules/axles.ts';
import type { Break } from './rules/breaks.ts';
import type { Window } from './rules/hours.ts';
import type { PriceLine } from './rules/price-lines.ts';
import { legsOf, scheduleAsPlanned, type ScheduledStop } from './rules/schedule.ts';
import { deckTaken } from './rules/stacking.ts';
import { byTruck, type NumberedRoute } from './rules/trucks.ts';

export interface Cargo {
  order: Order;
  /** Its place in the trip's loading sequence, from 0. It picks the order's colour and letter. */
  index: number;
  /** Aboard on leaving stops `from` to `to - 1`. */
  from: number;
  to: number;
  /** Its stretch of deck, in metres from the front. */
  front: number;
  rear: number;
  pallets: PlacedPallet[];
}

export interface StopView {
  place: Place;
  leg: Leg;
  /** When the leg here begins. */
  depart: number;
  /** On the way here, or here before the work. */
  breaks: Break[];
  /** Minutes of the wait that are for a dock. */
  dockWait: number;
  /** The place's windows, where it has more than `opens` to `closes`. `earliest` and `latest` lie in one of them. */
  hours: Window[] | null;
  arrive: number;
  begin: number;
  leave: number;
  /** When work may begin; null where nothing limits it. */
  earliest: number | null;
  latest: number | null;
  pickup: Cargo[];
  deliver: Cargo[];
  /** On leaving. */
  aboard: Cargo[];
  kg: number;
  deckMetres: number;
  axles: AxleLoads | null;
  door: DoorTime | null;
}

/** One trip. */
export interface RouteView {
  truck: TruckView;
  /** From 1. */
  trip: number;
  /** The truck's number on screen and on paper, from 1. */
  number: number;
  vehicleType: VehicleType;
  driver: Driver | null;
  fleetTruck: FleetTruck | null;
  marks: Omit<Route, 'cost' | 'stops' | 'pallets'>;
  /** A first trip has the truck's costs for the day. */
  cost: number;
  km: number | null;
  /** Only the first trip starts at the truck's start, and only the last ends at its end. */
  start: Place | null;
  end: Place | null;
  /** A later trip sets off `reload_min` after the one before it has finished. */
  setOff: number;
  finish: number;
  stops: StopView[];
  /** On the way to the end place. */
  lastBreaks: Break[];
  cargo: Cargo[];
  pallets: number;
  /** The index of the stop after which the deck is fullest. */
  fullestStop: number;
  /** Peak shares of the deck's length and of the payload, and the greater of the two. */
  deckFill: number;
  weightFill: number;
  fill: number;
}

export interface TruckView {
  number: number;
  vehicleType: VehicleType;
  driver: Driver | null;
  fleetTruck: FleetTruck | null;
  trips: RouteView[];
  setOff: number;
  finish: number;
  drivingMinutes: number;
  km: number | null;
  cost: number;
  price: PriceLine[];
}

export interface PlanView {
  plan: MilkrunPlan;
  trucks: TruckView[];
  /** The trips, truck by truck. */
  routes: RouteView[];
  docks: DocksOf<RouteView, StopView>[];
  /** Left to a courier. */
  skipped: { order: Order; cost: number; isHeld: boolean }[];
  unplanned: { order: Order; why: Message; isHeld: boolean }[];
  orders: number;
  /** How many of the `orders` only take another's pallets back. */
  returns: number;
  /** Against direct shipping of the same orders, as a share. */
  saving: number | null;
  /** How far above the best possible the cost is at most, as a share. */
  gap: number | null;
  meanFill: number;
}

export function viewPlan(problem: MilkrunProblem, plan: MilkrunPlan): PlanView {
  const trucks = byTruck(plan.routes).map((own) => viewTruck(problem, own, plan.doors ?? []));
  const routes = trucks.flatMap((truck) => truck.trips);
  return {
    plan,
    trucks,
    routes,
    docks: docksOf<StopView, RouteView>(routes),
    skipped: (plan.skipped ?? []).map(({ order, cost, held }) => ({
      order: lookUp(problem.orders, order),
      cost,
      isHeld: held === true,
    })),
    unplanned: plan.unplanned.map(({ order, reason, why, held }) => ({
      order: lookUp(problem.orders, order),
      why: why ?? { key: 'verbatim', params: { text: reason } },
      isHeld: held === true,
    })),
    orders: problem.orders.size,
    returns: [...problem.orders.values()].filter((order) => order.emptiesOf !== undefined).length,
    saving: plan.plannedDirectCost ? 1 - plan.cost / plan.plannedDirectCost : null,
    gap: plan.lowerBound === plan.cost ? 0 : plan.lowerBound ? plan.cost / plan.lowerBound - 1 : null,
    meanFill: sum(routes, (route) => route.fill) / Math.max(1, routes.length),
  };
}

const kmOf = (legs: Leg[]): number | null =>
  legs.every((leg) => leg.km !== null) ? sum(legs, (leg) => leg.km ?? 0) : null;

function viewTruck(problem: MilkrunProblem, routes: NumberedRoute[], doors: DoorTime[]): TruckView {
  const [{ number, vehicleType, driver, fleetTruck }] = routes;
  const type = lookUp(problem.vehicleTypes, vehicleType);
  const { setOff, finish, drivingMinutes, price, stops } = scheduleAsPlanned(problem, routes);
  const legs = legsOf(
    problem,
    type,
    routes.flatMap((route) => route.stops),
  );
  const truck: TruckView = {
    number,
    vehicleType: type,
    driver: problem.drivers.get(driver ?? '') ?? null,
    fleetTruck: problem.fleetTrucks.get(fleetTruck ?? '') ?? null,
    trips: [],
    setOff,
    finish,
    drivingMinutes,
    km: kmOf(legs),
    cost: sum(routes, (route) => route.cost),
    price,
  };
  for (const route of routes) {
    const count = route === routes.at(-1) ? stops.length : route.stops.length;
    const own = doors.filter((door) => door.truck === number && (door.trip ?? 1) === (route.trip ?? 1));
    truck.trips.push(viewRoute(problem, truck, route, stops.splice(0, count), legs.splice(0, count), own));
  }
  return truck;
}

/** For the last trip, `scheduled` and `legs` have the truck's end too. */
function viewRoute(
  problem: MilkrunProblem,
  truck: TruckView,
  route: Route,
  scheduled: ScheduledStop[],
  legs: Leg[],
  doors: DoorTime[],
): RouteView {
  const { number, vehicleType: type, driver, fleetTruck } = truck;
  const cargo = cargoOf(problem, type, route);
  const isFirst = truck.trips.length === 0;
  const end = scheduled.at(route.stops.length);
  const stops = route.stops.map((stop, index): StopView => {
    const { earliest, latest, depart, arrive, breaks, dockWait, hours } = scheduled[index];
    const isStart = isFirst && index === 0;
    const aboard = cargo.filter((item) => item.from <= index && index < item.to);
    const kg = sum(aboard, (item) => weightOf(item.order));
    return {
      place: lookUp(problem.places, stop.place),
      leg: legs[index],
      depart: isStart ? truck.setOff : depart,
      breaks,
      dockWait,
      hours,
      arrive: isStart && (type.start === null || agrees(arrive, stop.begin)) ? stop.begin : stop.arrive,
      begin: stop.begin,
      leave: stop.leave,
      earliest: earliest > 0 ? earliest : null,
      latest: latest < Infinity ? latest : null,
      pickup: cargo.filter((item) => item.from === index),
      deliver: cargo.filter((item) => item.to === index),
      aboard,
      kg,
      axles: type.rear_axle_m === null ? null : axleLoads(type, kg, kg * (centreOfGravity(aboard)?.x ?? 0)),
      door: doors.find((each) => each.stop === index && each.arrival === stop.begin) ?? null,
      deckMetres: sum(aboard, (item) => item.rear - item.front),
    };
  });
  const peakMetres = Math.max(...stops.map((stop) => stop.deckMetres));
  const deckFill = peakMetres / type.length_m;
  const weightFill = Math.max(...stops.map((stop) => stop.kg)) / type.payload_kg;
  return {
    truck,
    trip: truck.trips.length + 1,
    number,
    vehicleType: type,
    driver,
    fleetTruck,
    marks: route,
    cost: route.cost,
    km: kmOf(legs),
    start: !isFirst || type.start === null ? null : lookUp(problem.places, type.start),
    end: !end || type.end === null ? null : lookUp(problem.places, type.end),
    setOff: stops[0].depart,
    finish: end ? truck.finish : stops[stops.length - 1].leave,
    stops,
    lastBreaks: end?.breaks ?? [],
    cargo,
    pallets: route.pallets.length,
    fullestStop: stops.findIndex((stop) => stop.deckMetres === peakMetres),
    deckFill,
    weightFill,
    fill: Math.max(deckFill, weightFill),
  };
}

function cargoOf(problem: MilkrunProblem, type: VehicleType, route: Route): Cargo[] {
  return route.stops
    .flatMap((stop, from) => stop.pickup.map((id) => ({ id, from })))
    .map(({ id, from }, index) => {
      const order = lookUp(problem.orders, id);
      const pallets = route.pallets.filter((pallet) => pallet.order === id);
      const front = Math.min(...pallets.map((pallet) => pallet.x));
      const rear = front + deckTaken(order.pallet, order.pallets, type);
      return {
        order,
        index,
        from,
        to: route.stops.findIndex((stop) => stop.deliver.includes(id)),
        front,
        rear,
        pallets,
      };
    });
}

/** In the deck's coordinates; null for a load that weighs nothing. */
export function centreOfGravity(aboard: readonly Cargo[]): { x: number; y: number; z: number } | null {
  const kg = sum(aboard, (item) => weightOf(item.order));
  if (kg === 0) return null;
  const mean = (axis: 'x' | 'y' | 'z', size: 'width_m' | 'length_m' | 'height_m'): number =>
    sum(
      aboard,
      ({ order, pallets }) => order.pallet_kg * sum(pallets, (pallet) => pallet[axis] + order.pallet[size] / 2),
    ) / kg;
  return { x: mean('x', 'width_m'), y: mean('y', 'length_m'), z: mean('z', 'height_m') };
}
