/** A plan's printable documents: a sheet for each truck, the dispatcher's summary, and a notice for each supplier. */
import { groupBy, nameOf } from '../../collections.ts';
import type { SheetEntry } from '../../desk.ts';
import type { Place } from '../../roads.ts';
import type { MilkrunProblem, Order } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { type PlanView, type RouteView, type StopView, viewPlan } from '../view.ts';
import { type Warning, warningsFor, warningsOf } from './warnings.ts';

export const SUMMARY_ID = 'summary';
export const truckSheetId = (number: number): string => `truck ${number}`;
export const noticeId = (supplier: Place): string => `notice ${supplier.id}`;

export interface Notice {
  supplier: Place;
  /** Earliest first. */
  pickups: { route: RouteView; stop: StopView }[];
  notCollected: Order[];
}

export function noticesOf({ routes, unplanned }: PlanView): Notice[] {
  const calls = routes.flatMap((route) =>
    route.stops.filter((stop) => stop.pickup.length > 0).map((stop) => ({ route, stop })),
  );
  const pickups = groupBy(
    calls.sort((a, b) => a.stop.begin - b.stop.begin),
    ({ stop }) => stop.place,
  );
  const left = groupBy(
    unplanned.map(({ order }) => order),
    (order) => order.supplier,
  );
  return [...new Set([...pickups.keys(), ...left.keys()])]
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en', { numeric: true }))
    .map((supplier) => ({ supplier, pickups: pickups.get(supplier) ?? [], notCollected: left.get(supplier) ?? [] }));
}

const placeFacts = (place: Place | null): unknown => place && [place.id, place.name, place.address, place.phone];
const orderFacts = (order: Order): unknown => [
  order.id,
  order.part,
  order.pallets,
  nameOf(order.pallet),
  order.pallet_kg,
  order.note,
  nameOf(order.destination),
];
const crewFacts = (route: RouteView): unknown => [
  route.number,
  nameOf(route.truck),
  route.driver?.name,
  route.driver?.phone,
  route.fleetTruck?.plate,
];
const minutes = (...times: (number | null)[]): unknown => times.map((time) => time && Math.round(time));

function truckFacts(route: RouteView, warnings: Warning[]): unknown {
  return [
    crewFacts(route),
    [route.start, route.end].map(placeFacts),
    minutes(route.setOff, route.finish, ...route.lastBreaks.map(({ from }) => from)),
    route.stops.map((stop) => [
      placeFacts(stop.place),
      minutes(stop.arrive, stop.begin, stop.leave, stop.earliest, stop.latest, ...stop.breaks.map(({ from }) => from)),
      stop.axles,
      stop.door && [stop.door.door, minutes(stop.door.start, stop.door.end)],
    ]),
    route.cargo.map(({ order, from, to, pallets }) => [orderFacts(order), from, to, pallets]),
    warningsFor(route, warnings),
  ];
}

export function sheetsOf(problem: MilkrunProblem, plan: MilkrunPlan): (SheetEntry & { content: string })[] {
  const view = viewPlan(problem, plan);
  const warnings = warningsOf(problem, view);
  const trucks = view.routes.map((route) => ({
    id: truckSheetId(route.number),
    group: 'sheet.group.trucks' as const,
    name: { key: 'milkrun.truckNumber' as const, params: { number: route.number } },
    content: JSON.stringify(truckFacts(route, warnings)),
  }));
  const summary = {
    id: SUMMARY_ID,
    group: 'sheet.summary.title' as const,
    name: { key: 'sheet.summary.title' as const },
    content: JSON.stringify([
      trucks.map(({ content }) => content),
      plan.cost.toFixed(2),
      view.unplanned.map(({ order }) => orderFacts(order)),
    ]),
  };
  const notices = noticesOf(view).map(({ supplier, pickups, notCollected }) => ({
    id: noticeId(supplier),
    group: 'sheet.group.notices' as const,
    name: { key: 'verbatim' as const, params: { text: nameOf(supplier) } },
    content: JSON.stringify([
      placeFacts(supplier),
      pickups.map(({ route, stop }) => [
        crewFacts(route),
        minutes(stop.begin, stop.leave),
        stop.pickup.map(({ order }) => orderFacts(order)),
      ]),
      notCollected.map(orderFacts),
    ]),
  }));
  return [...trucks, summary, ...notices];
}
