/** What is wrong with a plan, in a dispatcher's words: the checker's findings, and the axles, doors and crew besides. */
import { lookUp, nameOf } from '../../../core/collections.ts';
import type { Remark } from '../../../core/desk.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { isAvailable } from '../../../core/tables/crew.ts';
import type { Message } from '../../../core/text/message.ts';
import { checkOneRoute } from '../check/index.ts';
import type { Rule } from '../check/violation.ts';
import type { MilkrunProblem } from '../model.ts';
import type { MilkrunPlan, Route } from '../plan.ts';
import { AXLES, kgOver } from '../rules/axles.ts';
import { limitsAfter } from '../slack.ts';
import { milkrunText } from '../text/en.ts';
import type { PlanView, RouteView } from '../view.ts';
import { isInService, mayDrive } from './crew.ts';
import { spareCount } from './routes.ts';

export interface Warning {
  /** The truck's number; null for the fleet as a whole. */
  truck: number | null;
  stop?: number;
  message: Message;
}

type Worded = Extract<Rule, keyof typeof milkrunText.warning>;

/** The rules that an edit or a changed input can break have a dispatcher's words. Any other keeps the checker's. */
const isWorded = (rule: Rule): rule is Worded => rule in milkrunText.warning;

const FOLLOWS_FROM_SIZE: Rule[] = ['outside-deck', 'stack-height', 'floor-first', 'rows-together'];

export function ruleWarnings(problem: MilkrunProblem, route: Route & { number: number }): Warning[] {
  const violations = checkOneRoute(problem, route);
  const isTooBig = violations.some(({ rule }) => rule === 'deck-length' || rule === 'pallet-too-big');
  return violations
    .filter(({ rule }) => !isTooBig || !FOLLOWS_FROM_SIZE.includes(rule))
    .map(({ rule, stop, message }) => {
      if (!isWorded(rule)) return { truck: route.number, stop, message };
      const given = message.params ?? {};
      const params = {
        ...given,
        ...(stop !== undefined && { place: nameOf(lookUp(problem.places, route.stops[stop].place)) }),
        minutes: roundedUp(given.minutes),
        over: roundedUp(given.over),
        metres: Number(given.needed ?? 0) - Number(given.deck ?? 0),
      };
      return { truck: route.number, stop, message: { key: `milkrun.warning.${rule}`, params } };
    });
}

/** So that a limit is never missed by 0. */
const roundedUp = (value: string | number | undefined): number =>
  Math.max(1, Math.ceil(Number(value ?? 0) - TOLERANCE));

export function warningsOf(problem: MilkrunProblem, { plan, routes }: PlanView): Warning[] {
  const fleet = [...problem.vehicleTypes.values()].flatMap((type): Warning[] => {
    const used = routes.filter((route) => route.vehicleType === type).length;
    const limit = Math.max(0, used + spareCount(problem, type, plan));
    const params = { truck: nameOf(type), used, limit };
    return used > limit ? [{ truck: null, message: { key: 'milkrun.warning.fleet-count', params } }] : [];
  });
  return [
    ...fleet,
    ...routes.flatMap((view, index) => [
      ...ruleWarnings(problem, { ...plan.routes[index], number: view.number }),
      ...axleWarnings(view),
      ...doorWarnings(view),
      ...crewWarnings(problem, plan, view).map((message) => ({ truck: view.number, message })),
    ]),
  ];
}

/** Each axle once, where it is worst. */
function axleWarnings({ number, stops }: RouteView): Warning[] {
  return AXLES.flatMap((axle): Warning[] => {
    const overs = stops.map(({ axles }) => (axles ? kgOver(axles[axle]) : 0));
    const worst = Math.max(...overs);
    const message: Message = { key: `milkrun.warning.${axle}Axle`, params: { over: roundedUp(worst) } };
    return worst > 0 ? [{ truck: number, stop: overs.indexOf(worst), message }] : [];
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
      return { truck: route.number, stop: index, message: { key: `milkrun.lateAtDoor.${key}`, params } };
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
export function warningsFor(route: RouteView, warnings: Warning[]): Warning[] {
  return warnings.filter(({ truck, message }) =>
    truck === null ? message.params?.truck === nameOf(route.vehicleType) : truck === route.number,
  );
}

export function remarkOf({ truck, stop, message }: Warning): Remark {
  if (truck === null) return { message };
  const key = stop === undefined ? 'milkrun.truckNumber' : 'milkrun.truckStop';
  return { subject: { key, params: { number: truck, stop: (stop ?? 0) + 1 } }, message };
}
