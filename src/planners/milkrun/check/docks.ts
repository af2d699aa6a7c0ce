/** How many trucks are at work at a place at once. */
import { groupBy, lookUp } from '../../../core/collections.ts';
import { agrees } from '../../../core/planner.ts';
import { firstFew } from '../../../core/text/first-few.ts';
import type { MilkrunProblem } from '../model.ts';
import type { Route } from '../plan.ts';
import { numberOf, type Report } from './violation.ts';

const isBefore = (one: number, other: number): boolean => one < other && !agrees(one, other);

export function checkDocks({ places }: MilkrunProblem, routes: Route[], report: Report): void {
  const visits = routes.flatMap(({ stops }, route) =>
    stops
      .map(({ place, begin, leave }, stop) => ({ place, begin, leave, route, stop }))
      .filter(({ place, begin, leave }) => Number.isFinite(places.get(place)?.docks) && isBefore(begin, leave)),
  );
  for (const [place, here] of groupBy(visits, (visit) => visit.place)) {
    const limit = lookUp(places, place).docks;
    let atWork: typeof here = [];
    for (const visit of here.sort((one, other) => one.begin - other.begin)) {
      const { route, stop, begin } = visit;
      atWork = atWork.filter(({ leave }) => isBefore(begin, leave));
      atWork.push(visit);
      if (atWork.length <= limit) continue;
      const trucks = firstFew(atWork.map((each) => String(numberOf(routes, each.route))));
      report('docks', { route, stop }, { place, time: begin, trucks, used: atWork.length, limit });
    }
  }
}
