/** The small steps that hand edits and revisions are made of. None of them changes its arguments. */
import { lookUp, sum } from '../../../core/collections.ts';
import { refuse } from '../../../core/fault.ts';
import type { Message } from '../../../core/text/message.ts';
import { isAway, type MilkrunProblem, type VehicleType } from '../model.ts';
import type { MilkrunPlan, Route, Unplanned, UntimedStop } from '../plan.ts';
import { DriverClock } from '../rules/breaks.ts';
import { buildTruck, legsOf } from '../rules/schedule.ts';
import { beside, byTruck, type NumberedRoute, trucksOf } from '../rules/trucks.ts';
import { inEnglish } from '../text/reasons.ts';

/** A truck's trips in their order. There is at least one. */
export type TruckRoutes = NumberedRoute[];

/** What concerns the whole truck, and so stands on each of its routes. */
export type TruckMarks = Pick<
  NumberedRoute,
  'number' | 'vehicleType' | 'locked' | 'departed' | 'edited' | 'driver' | 'fleetTruck'
>;

/** A trip before it is timed, with what goes along to another truck. It may have no stops left. */
export interface Trip extends Pick<Route, 'lockedOrders' | 'deckOrder'> {
  stops: readonly UntimedStop[];
}

export const numberRoutes = (plan: MilkrunPlan): NumberedRoute[] =>
  plan.routes.map((route, index) => ({ ...route, number: route.number ?? index + 1 }));

export function marksOf([route]: TruckRoutes): TruckMarks {
  const { number, vehicleType, locked, departed, edited, driver, fleetTruck } = route;
  return { number, vehicleType, locked, departed, edited, driver, fleetTruck };
}

export const marked = (truck: TruckRoutes, marks: Partial<TruckMarks>): TruckRoutes =>
  truck.map((route) => ({ ...route, ...marks }));

export function truckNumbered(plan: MilkrunPlan, number: number): TruckRoutes {
  return (
    byTruck(plan.routes).find(([route]) => route.number === number) ?? refuse('milkrun.fault.noSuchTruck', { number })
  );
}

/** Refuses a truck that has gone. */
export function truckToChange(plan: MilkrunPlan, number: number): TruckRoutes {
  const truck = truckNumbered(plan, number);
  return truck[0].departed ? refuse('milkrun.fault.departed', { number }) : truck;
}

/** `trip` counts from 1. */
export const tripOf = (truck: TruckRoutes, trip: number): NumberedRoute =>
  truck[trip - 1] ?? refuse('milkrun.refusal.noSuchTrip', { number: truck[0].number, trip });

export const otherThan = (number: number, trucks: readonly TruckRoutes[]): TruckRoutes[] =>
  trucks.filter(([route]) => route.number !== number);

/** A number is not given twice in a day, since its sheet may be in a driver's hands. */
export const highestNumber = (plan: MilkrunPlan): number =>
  Math.max(plan.highestNumber ?? 0, ...numberRoutes(plan).map((route) => route.number));

export const ordersOn = (trip: Pick<Trip, 'stops'>): string[] => trip.stops.flatMap((stop) => stop.pickup);

export const costOf = (items: readonly { cost: number }[]): number => sum(items, ({ cost }) => cost);

/** Equal for two trucks of one type that do the same work in the same sequence. */
export function workKey(truck: readonly Route[]): string {
  return JSON.stringify([
    truck[0].vehicleType,
    truck.map(({ stops }) => stops.map((stop) => [stop.place, stop.pickup.toSorted(), stop.deliver.toSorted()])),
  ]);
}

/** The time that the driver was given. It needs none of the orders, which may have been cancelled since. */
export function setOffOf(problem: MilkrunProblem, [route]: readonly Route[]): number {
  if (route.setOff !== undefined) return route.setOff;
  const type = lookUp(problem.vehicleTypes, route.vehicleType);
  const clock = new DriverClock();
  clock.start(type);
  return route.stops[0].begin - clock.drive(0, legsOf(problem, type, route.stops.slice(0, 1))[0].minutes, null);
}

export const startingAt = (type: VehicleType, time: number | undefined): VehicleType =>
  time === undefined ? type : { ...type, shift_start: Math.max(type.shift_start, time) };

/** How many of a type are left, beside those out of service and these trucks. May be negative. */
export function spareCount(
  problem: MilkrunProblem,
  type: VehicleType,
  plan: MilkrunPlan,
  trucks: readonly TruckRoutes[] = byTruck(plan.routes),
): number {
  const lost = plan.outOfService?.filter(({ fleetTruck }) => !isAway(problem, fleetTruck)) ?? [];
  return type.count - [...trucks.map(([route]) => route), ...lost].filter((use) => use.vehicleType === type.id).length;
}

/** The problem as the truck of that number finds it, with the docks that the others hold. */
export const among = (problem: MilkrunProblem, trucks: readonly TruckRoutes[], number: number): MilkrunProblem =>
  beside(problem, otherThan(number, trucks).flat());

/** Routes with new times, costs and pallets, around the docks that are booked. None if no trip has a stop. */
export function rebuildTruck(
  problem: MilkrunProblem,
  marks: TruckMarks,
  trips: readonly Trip[],
  notBefore: number | undefined,
): NumberedRoute[] {
  const driven = trips.filter(({ stops }) => stops.length > 0).map(withMarksAboard);
  if (driven.length === 0) return [];
  const type = startingAt(lookUp(problem.vehicleTypes, marks.vehicleType), notBefore);
  const [stops, deckOrders] = [driven.map((trip) => trip.stops), driven.map((trip) => trip.deckOrder)];
  return buildTruck(problem, type, stops, { deckOrders }).map((route, index) => ({
    ...driven[index],
    ...marks,
    ...route,
  }));
}

export function withMarksAboard({ stops, lockedOrders, deckOrder }: Trip): Trip {
  const aboard = new Set(ordersOn({ stops }));
  const isAboard = (id: string): boolean => aboard.has(id);
  return { stops, lockedOrders: lockedOrders?.filter(isAboard), deckOrder: deckOrder?.filter(isAboard) };
}

/** The trucks, of which the one with these marks now drives these trips. No other truck's times move. */
export function withTrips(
  problem: MilkrunProblem,
  trucks: readonly TruckRoutes[],
  marks: TruckMarks,
  trips: readonly Trip[],
  notBefore: number | undefined,
): TruckRoutes[] {
  const others = otherThan(marks.number, trucks);
  const rebuilt = rebuildTruck(beside(problem, others.flat()), marks, trips, notBefore);
  return rebuilt.length > 0 ? [...others, rebuilt] : others;
}

export function unplannedEntry(order: string, why: Message, held?: true): Unplanned {
  return { order, reason: inEnglish(why.key, why.params), why, held };
}

export const waitingEntry = (order: string): Unplanned => unplannedEntry(order, { key: 'milkrun.why.waiting' });

/** The orders that are on no truck. */
export type Left = Partial<Pick<MilkrunPlan, 'unplanned' | 'skipped'>>;

/** The plan with other trucks. Its bound is forgotten, and so is a baseline that was for other orders. */
export function withTrucks(
  problem: MilkrunProblem,
  plan: MilkrunPlan,
  trucks: readonly TruckRoutes[],
  { unplanned = plan.unplanned, skipped = plan.skipped ?? [] }: Left = {},
): MilkrunPlan {
  const routes = trucks.toSorted(([one], [other]) => one.number - other.number).flat();
  const otherBaseline = unplanned.length === 0 ? plan.directCost : null;
  return {
    ...plan,
    cost: costOf(routes) + costOf(skipped),
    plannedDirectCost: servedKey({ routes, skipped }) === servedKey(plan) ? plan.plannedDirectCost : otherBaseline,
    lowerBound: null,
    highestNumber: Math.max(highestNumber(plan), ...routes.map((route) => route.number)),
    unplanned,
    skipped,
    routes,
    trucks: trucksOf(problem, routes),
  };
}

const servedKey = ({ routes, skipped = [] }: Pick<MilkrunPlan, 'routes' | 'skipped'>): string =>
  JSON.stringify([...routes.flatMap(ordersOn), ...skipped.map(({ order }) => order)].sort());

/** The order and those that must ride with it. */
export function groupOf({ orders }: MilkrunProblem, id: string): string[] {
  const { together } = orders.get(id) ?? refuse('desk.fault.noSuchOrder', { order: id });
  return together === null ? [id] : [...orders.values()].flatMap((each) => (each.together === together ? each.id : []));
}
