/** What is wrong with a plan, in a dispatcher's words: the checker's findings, and the axles, doors and crew besides. */
import { groupBy, lookUp, nameOf } from '../../../core/collections.ts';
import type { Remark } from '../../../core/desk.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { isAvailable } from '../../../core/tables/crew.ts';
import type { Message } from '../../../core/text/message.ts';
import { checkOneTruck, checkPlan } from '../check/index.ts';
import type { MilkrunViolation, Rule } from '../check/violation.ts';
import type { MilkrunProblem, VehicleType } from '../model.ts';
import type { MilkrunPlan, Route } from '../plan.ts';
import { AXLES, kgOver } from '../rules/axles.ts';
import { limitsAfter } from '../slack.ts';
import { milkrunText } from '../text/en.ts';
import type { PlanView, RouteView, TruckView } from '../view.ts';
import { isInService, mayDrive } from './crew.ts';
import { stopWithoutDock } from './docks.ts';
import { numberRoutes, spareCount, type TruckRoutes } from './routes.ts';

export interface Warning {
  /** The truck's number; null for the fleet as a whole. */
  truck: number | null;
  /** From 1. Only where the truck has several, and the warning is about one of them. */
  trip?: number;
  /** Its index within the trip. */
  stop?: number;
  message: Message;
}

type Worded = Extract<Rule, keyof typeof milkrunText.warning>;

/** The rules that an edit or a changed input can break have a dispatcher's words. Any other keeps the checker's. */
const isWorded = (rule: Rule): rule is Worded => rule in milkrunText.warning;

const FOLLOWS_FROM_SIZE: Rule[] = ['outside-deck', 'stack-height', 'floor-first', 'rows-together'];

const OF_WHOLE_DAY: Rule[] = ['shift-end', 'shift-length', 'max-driving', 'max-km', 'max-trips'];

/** What a truck would break beside the docks that are booked. */
export function truckFaults(problem: MilkrunProblem, truck: TruckRoutes): Message[] {
  const faults = withoutEchoes(checkOneTruck(problem, truck)).map((each) => inWords(problem, truck, each));
  const queue = stopWithoutDock(problem, truck);
  if (!queue) return faults;
  return [...faults, { key: 'milkrun.warning.noDock', params: { place: nameOf(lookUp(problem.places, queue.place)) } }];
}

function withoutEchoes(violations: MilkrunViolation[]): MilkrunViolation[] {
  const tooBig = violations.filter(({ rule }) => rule === 'deck-length' || rule === 'pallet-too-big');
  return violations.filter(
    ({ rule, route }) => !FOLLOWS_FROM_SIZE.includes(rule) || !tooBig.some((cause) => cause.route === route),
  );
}

function inWords(problem: MilkrunProblem, routes: Route[], { rule, route, stop, message }: MilkrunViolation): Message {
  if (!isWorded(rule) || route === undefined) return message;
  const { stops, vehicleType } = routes[route];
  const given = message.params ?? {};
  const params = {
    ...given,
    ...(stop !== undefined && { place: nameOf(lookUp(problem.places, stops[stop].place)) }),
    truck: nameOf(lookUp(problem.vehicleTypes, vehicleType)),
    minutes: roundedUp(given.minutes),
    over: roundedUp(given.over),
    metres: Number(given.needed ?? 0) - Number(given.deck ?? 0),
  };
  return { key: `milkrun.warning.${rule}`, params };
}

/** So that a limit is never missed by 0. */
const roundedUp = (value: string | number | undefined): number =>
  Math.max(1, Math.ceil(Number(value ?? 0) - TOLERANCE));

export function warningsOf(problem: MilkrunProblem, { plan, trucks }: PlanView): Warning[] {
  const routes = numberRoutes(plan);
  const spare = (type: VehicleType): number => spareCount(problem, type, plan);
  const fleet = [...groupBy(trucks, (truck) => truck.vehicleType)].flatMap(([type, { length: used }]): Warning[] => {
    const params = { truck: nameOf(type), used, limit: Math.max(0, used + spare(type)) };
    return used > params.limit ? [{ truck: null, message: { key: 'milkrun.warning.fleet-count', params } }] : [];
  });
  const broken = withoutEchoes(checkPlan(problem, plan)).flatMap((violation) => {
    const { rule, route, stop } = violation;
    if (route === undefined) return [];
    const { number, trip = 1 } = routes[route];
    const where = OF_WHOLE_DAY.includes(rule) ? {} : { trip, stop };
    return { truck: number, ...where, message: inWords(problem, routes, violation) };
  });
  const byNumber = groupBy<Warning, number | null>(broken, ({ truck }) => truck);
  const ofTruck = (truck: TruckView): Warning[] => {
    const warnings = [
      ...(byNumber.get(truck.number) ?? []),
      ...truck.trips.flatMap((trip) => [...axleWarnings(trip), ...doorWarnings(trip)]),
      ...crewWarnings(problem, plan, truck.trips[0]).map((message): Warning => ({ truck: truck.number, message })),
    ];
    return truck.trips.length > 1 ? warnings : warnings.map(({ trip: _only, ...warning }) => warning);
  };
  return [...fleet, ...trucks.flatMap(ofTruck)];
}

/** Each axle once, where it is worst. */
function axleWarnings({ number, trip, stops }: RouteView): Warning[] {
  return AXLES.flatMap((axle): Warning[] => {
    const overs = stops.map(({ axles }) => (axles ? kgOver(axles[axle]) : 0));
    const worst = Math.max(...overs);
    const message: Message = { key: `milkrun.warning.${axle}Axle`, params: { over: roundedUp(worst) } };
    return worst > 0 ? [{ truck: number, trip, stop: overs.indexOf(worst), message }] : [];
  });
}

/** What waiting for a door makes late. A limit that the route misses by itself has its own warning. */
function doorWarnings(route: RouteView): Warning[] {
  return route.stops.flatMap(({ door, begin, leave, latest }, index) => {
    if (!door) return [];
    const { start, end } = door;
    const missed = [
      { key: 'here' as const, stop: null, slack: (latest ?? Infinity) - begin, delay: start - begin },
      ...limitsAfter(route, index).map((limit) => ({
        ...limit,
        key: limit.stop ? ('later' as const) : ('shift' as const),
        delay: end - leave,
      })),
    ].filter(({ slack, delay }) => slack > -TOLERANCE && delay > slack + TOLERANCE);
    return missed.map(({ key, stop, slack, delay }): Warning => {
      const params = { start, end, minutes: roundedUp(delay - slack), place: stop ? nameOf(stop.place) : '' };
      return {
        truck: route.number,
        trip: route.trip,
        stop: index,
        message: { key: `milkrun.lateAtDoor.${key}`, params },
      };
    });
  });
}

function crewWarnings(
  problem: MilkrunProblem,
  plan: MilkrunPlan,
  { driver, fleetTruck, vehicleType, marks }: RouteView,
): Message[] {
  const params = {
    driver: driver?.name ?? marks.driver ?? '',
    plate: fleetTruck?.plate ?? marks.fleetTruck ?? '',
    truck: nameOf(vehicleType),
  };
  const findings = [
    ['driverAway', marks.driver !== undefined && !(driver && isAvailable(driver, problem.day))],
    ['driverType', driver && !mayDrive(driver, vehicleType.id)],
    ['truckAway', marks.fleetTruck !== undefined && !(fleetTruck && isInService(problem, plan, fleetTruck))],
    ['truckType', fleetTruck && fleetTruck.vehicle_type !== vehicleType.id],
  ] as const;
  return findings.filter(([, isFound]) => isFound).map(([name]) => ({ key: `milkrun.warning.${name}`, params }));
}

/** A truck's own warnings, and those of the fleet if it is of the type that is short. */
export function warningsFor(
  { number, vehicleType }: Pick<TruckView, 'number' | 'vehicleType'>,
  warnings: Warning[],
): Warning[] {
  return warnings.filter(({ truck, message }) =>
    truck === null ? message.params?.truck === nameOf(vehicleType) : truck === number,
  );
}

export function remarkOf({ truck, trip, stop, message }: Warning): Remark {
  if (truck === null) return { message };
  const ofTruck = stop === undefined ? 'milkrun.truckNumber' : 'milkrun.truckStop';
  const ofTrip = stop === undefined ? 'milkrun.truckTrip' : 'milkrun.truckTripStop';
  const params = { number: truck, stop: (stop ?? 0) + 1, ...(trip !== undefined && { trip }) };
  return { subject: { key: trip === undefined ? ofTruck : ofTrip, params }, message };
}
