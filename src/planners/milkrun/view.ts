/** A checked plan with its names looked up and its figures derived: what screens, sheets and exports show. */
import { lookUp, sum } from '../../core/collections.ts';
import type { Leg, Place } from '../../core/legs.ts';
import type { Driver, FleetTruck } from '../../core/tables/crew.ts';
import type { Message } from '../../core/text/message.ts';
import { type MilkrunProblem, type Order, type VehicleType, weightOf } from './model.ts';
import type { DoorTime, MilkrunPlan, PlacedPallet, Route } from './plan.ts';
import { axleLoads, type AxleLoads } from './rules/axles.ts';
import { type Break, breaksOnLeg } from './rules/breaks.ts';
import { legsOf, scheduleOf } from './rules/schedule.ts';
import { deckTaken } from './rules/stacking.ts';

export interface Cargo {
  order: Order;
  /** Its place in the truck's loading sequence, from 0. It picks the order's colour and letter. */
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
  /** On the way here. */
  breaks: Break[];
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

export interface RouteView {
  /** The truck's number on screen and on paper, from 1. */
  number: number;
  vehicleType: VehicleType;
  driver: Driver | null;
  fleetTruck: FleetTruck | null;
  marks: Omit<Route, 'cost' | 'stops' | 'pallets'>;
  cost: number;
  km: number | null;
  start: Place | null;
  end: Place | null;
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

export interface PlanView {
  plan: MilkrunPlan;
  routes: RouteView[];
  unplanned: { order: Order; why: Message; isHeld: boolean }[];
  orders: number;
  /** Against direct shipping of the same orders, as a share. */
  saving: number | null;
  /** How far above the best possible the cost is at most, as a share. */
  gap: number | null;
  meanFill: number;
}

export function viewPlan(problem: MilkrunProblem, plan: MilkrunPlan): PlanView {
  const routes = plan.routes.map((route, index) =>
    viewRoute(problem, route, route.number ?? index + 1, plan.doors ?? []),
  );
  return {
    plan,
    routes,
    unplanned: plan.unplanned.map(({ order, reason, why, held }) => ({
      order: lookUp(problem.orders, order),
      why: why ?? { key: 'verbatim', params: { text: reason } },
      isHeld: held === true,
    })),
    orders: problem.orders.size,
    saving: plan.plannedDirectCost ? 1 - plan.cost / plan.plannedDirectCost : null,
    gap: plan.lowerBound === plan.cost ? 0 : plan.lowerBound ? plan.cost / plan.lowerBound - 1 : null,
    meanFill: sum(routes, (route) => route.fill) / Math.max(1, routes.length),
  };
}

function viewRoute(problem: MilkrunProblem, route: Route, number: number, doors: DoorTime[]): RouteView {
  const type = lookUp(problem.vehicleTypes, route.vehicleType);
  const legs = legsOf(problem, type, route.stops);
  const cargo = cargoOf(problem, type, route);
  // The times are the plan's own: it may have been made for a later start.
  const scheduled = scheduleOf(problem, type, route.stops).stops;
  const setOff = route.stops[0].begin - scheduled[0].travel;
  const drivenBefore = (leg: number): number => sum(legs.slice(0, leg), ({ minutes }) => minutes);
  const breaksOn = (leg: number): Break[] =>
    breaksOnLeg(type, leg === 0 ? setOff : route.stops[leg - 1].leave, drivenBefore(leg), legs[leg].minutes);
  const stops = route.stops.map((stop, index): StopView => {
    const { earliest, latest } = scheduled[index];
    const aboard = cargo.filter((item) => item.from <= index && index < item.to);
    const kg = sum(aboard, (item) => weightOf(item.order));
    return {
      place: lookUp(problem.places, stop.place),
      leg: legs[index],
      breaks: breaksOn(index),
      // Nobody sets off at midnight to wait at the first gate.
      arrive: index === 0 ? stop.begin : stop.arrive,
      begin: stop.begin,
      leave: stop.leave,
      earliest: earliest > 0 ? earliest : null,
      latest: latest < Infinity ? latest : null,
      pickup: cargo.filter((item) => item.from === index),
      deliver: cargo.filter((item) => item.to === index),
      aboard,
      kg,
      axles: type.rear_axle_m === null ? null : axleLoads(type, kg, kg * (centreOfGravity(aboard)?.x ?? 0)),
      door: doors.find((each) => each.truck === number && each.stop === index && each.arrival === stop.begin) ?? null,
      deckMetres: sum(aboard, (item) => item.rear - item.front),
    };
  });
  const peakMetres = Math.max(...stops.map((stop) => stop.deckMetres));
  const deckFill = peakMetres / type.length_m;
  const weightFill = Math.max(...stops.map((stop) => stop.kg)) / type.payload_kg;
  return {
    number,
    vehicleType: type,
    driver: problem.drivers.get(route.driver ?? '') ?? null,
    fleetTruck: problem.fleetTrucks.get(route.fleetTruck ?? '') ?? null,
    marks: route,
    cost: route.cost,
    km: legs.every((leg) => leg.km !== null) ? sum(legs, (leg) => leg.km ?? 0) : null,
    start: type.start === null ? null : lookUp(problem.places, type.start),
    end: type.end === null ? null : lookUp(problem.places, type.end),
    setOff,
    finish: stops[stops.length - 1].leave + scheduled[stops.length].travel,
    stops,
    lastBreaks: breaksOn(stops.length),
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
