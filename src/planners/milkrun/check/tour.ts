/** A truck's whole day: its times, limits and cost. */
import { leastBy, lookUp, sum } from '../../../core/collections.ts';
import { agrees, TOLERANCE } from '../../../core/planner.ts';
import type { MilkrunProblem, VehicleType } from '../model.ts';
import type { Route, Truck } from '../plan.ts';
import { type DrivenTrip, routeCosts } from './cost.ts';
import { driveOf, Driver, setOffsFor } from './driver.ts';
import { type Report, within } from './violation.ts';
import { checkWork, ROUNDING, workAt } from './work.ts';

/** `listed` is the truck's entry in the plan's `trucks`. */
export function checkTour(
  problem: MilkrunProblem,
  type: VehicleType,
  routes: Route[],
  listed: Truck | undefined,
  report: Report,
): void {
  const readings = possibleSetOffs(problem, type, routes[0]).map((setOff) => {
    const findings: Parameters<Report>[] = [];
    const note: Report = (...finding) => void findings.push(finding);
    const day = follow(problem, type, routes, setOff, note);
    checkLimits(type, day, within(note, { route: routes.length - 1 }));
    checkCosts(problem, type, routes, day, note);
    if (listed) checkListed(listed, routes, day, within(note, { route: 0 }));
    return findings;
  });
  for (const finding of leastBy(readings, (findings) => findings.length)) report(...finding);
}

/** A truck may set off later than its shift starts, and its first stop tells when. It does not dawdle after that. */
function possibleSetOffs(problem: MilkrunProblem, type: VehicleType, { stops: [first] }: Route): number[] {
  if (type.start === null) return [Math.max(type.shift_start, first.begin)];
  const [from, to] = [lookUp(problem.places, type.start), lookUp(problem.places, first.place)];
  const drive = driveOf(problem, from, to, problem.roads.findLeg(type, from, to)?.minutes ?? 0);
  const setOffs = setOffsFor(problem, type, drive, first.arrive);
  return setOffs.length > 0 ? setOffs : [type.shift_start];
}

interface Day {
  setOff: number;
  finish: number;
  /** How far those two may be off, where the plan's times are rounded. */
  slack: number;
  driven: number;
  /** Of the legs whose length is known. */
  km: number;
  trips: DrivenTrip[];
}

function follow(problem: MilkrunProblem, type: VehicleType, routes: Route[], setOff: number, report: Report): Day {
  const driver = new Driver(problem, type, setOff);
  const setOffSlack = setOff > type.shift_start ? ROUNDING : TOLERANCE;
  let slack = setOffSlack;
  let here = type.start;
  let km = 0;
  const trips = routes.map(({ stops }, route) => {
    let legs = 0;
    const driveTo = (place: string | null): void => {
      if (here !== null && place !== null) {
        const [from, to] = [lookUp(problem.places, here), lookUp(problem.places, place)];
        const leg = problem.roads.findLeg(type, from, to);
        if (!leg) report('no-road', { route }, { from: here, to: place });
        driver.drive(driveOf(problem, from, to, leg?.minutes ?? 0));
        legs += leg?.cost ?? 0;
        km += leg?.km ?? 0;
      }
      here = place;
    };
    if (route > 0) driver.time += type.reload_min;
    stops.forEach((stop, index) => {
      const reportHere = within(report, { route, stop: index }, { place: stop.place, truck: type.id });
      driveTo(stop.place);
      if (!agrees(stop.arrive, driver.time))
        reportHere('arrive-time', {}, { stated: stop.arrive, actual: driver.time });
      slack = checkWork(workAt(problem, type, stop), stop, driver, slack, reportHere);
    });
    if (route === routes.length - 1) driveTo(type.end);
    return { stops, legs };
  });
  return { setOff, finish: driver.time, slack: Math.max(slack, setOffSlack), driven: driver.driven, km, trips };
}

function checkLimits(type: VehicleType, { setOff, finish, slack, driven, km }: Day, report: Report): void {
  const limits = [
    ['shift-end', finish, type.shift_end],
    ['shift-length', finish - setOff, type.max_shift_min],
    ['max-driving', driven, type.max_driving_min],
  ] as const;
  for (const [rule, minutes, limit] of limits) {
    if (limit !== null && minutes > limit + slack) report(rule, {}, { minutes: minutes - limit, limit });
  }
  const limit = type.max_km;
  if (limit !== null && km > limit + TOLERANCE) report('max-km', {}, { km, over: km - limit, limit });
}

function checkCosts(problem: MilkrunProblem, type: VehicleType, routes: Route[], day: Day, report: Report): void {
  const wageSlack = (day.slack * (type.cost_per_hour + type.overtime_per_hour)) / 60;
  routeCosts(problem, type, day.trips, day.finish - day.setOff).forEach((actual, route) => {
    const stated = routes[route].cost;
    const isRight = agrees(stated, actual) || (route === 0 && Math.abs(stated - actual) <= wageSlack);
    if (!isRight) report('route-cost', { route }, { stated, actual });
  });
}

function checkListed(listed: Truck, routes: Route[], day: Day, report: Report): void {
  const figures = [
    ['truck-set-off', listed.setOff, day.setOff],
    ['truck-finish', listed.finish, day.finish],
    ['truck-km', listed.km, day.km],
    ['truck-cost', listed.cost, sum(routes, (route) => route.cost)],
  ] as const;
  for (const [rule, stated, actual] of figures) {
    if (stated !== null && !agrees(stated, actual)) report(rule, {}, { stated, actual });
  }
}
