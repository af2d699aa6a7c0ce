/** A changed truck costs a new sheet and a few phone calls, so a change that saves next to nothing is taken back. */
import { lookUp, sum } from '../../../core/collections.ts';
import { stopWithoutDock } from '../desk/docks.ts';
import { costOf, ordersOn, type TruckRoutes } from '../desk/routes.ts';
import type { MilkrunProblem } from '../model.ts';
import { beside } from '../rules/trucks.ts';
import { PARAMETERS } from './parameters.ts';

/** Earlier trucks and the new ones that share out their orders. */
interface Exchange {
  earlier: TruckRoutes[];
  found: TruckRoutes[];
}

const loadOf = (trucks: TruckRoutes[]): Set<string> => new Set(trucks.flat().flatMap(ordersOn));

export function withoutIdleChanges(open: MilkrunProblem, start: TruckRoutes[], found: TruckRoutes[]): TruckRoutes[] {
  const fitsFleet = (trucks: TruckRoutes[]): boolean =>
    [...open.vehicleTypes.values()].every(
      ({ id, count }) => trucks.filter(([route]) => route.vehicleType === id).length <= count,
    );
  let kept = found;
  for (const exchange of exchangesOf(start, found)) {
    if (isWorthIt(open, exchange)) continue;
    const others = kept.filter((truck) => !exchange.found.includes(truck));
    const undone = [...others, ...exchange.earlier];
    const lacksDock = (truck: TruckRoutes): boolean =>
      stopWithoutDock(beside(open, undone.filter((other) => other !== truck).flat()), truck) !== undefined;
    if (fitsFleet(undone) && !exchange.earlier.some(lacksDock)) kept = undone;
  }
  return kept;
}

/** It carries an order that was unplanned, or saves enough with the couriers counted. */
function isWorthIt({ orders }: MilkrunProblem, { earlier, found }: Exchange): boolean {
  const [was, is] = [loadOf(earlier), loadOf(found)];
  const couriersFor = (ids: Set<string>, carried: Set<string>, ifNone: number): number =>
    sum(ids, (id) => (carried.has(id) ? 0 : (lookUp(orders, id).skip_cost ?? ifNone)));
  const before = costOf(earlier.flat()) + couriersFor(is, was, Infinity);
  const after = costOf(found.flat()) + couriersFor(was, is, 0);
  return after < before * (1 - PARAMETERS.revise.leastSaving);
}

function exchangesOf(earlier: TruckRoutes[], found: TruckRoutes[]): Exchange[] {
  let exchanges: Exchange[] = earlier.map((truck) => ({ earlier: [truck], found: [] }));
  for (const truck of found) {
    const aboard = loadOf([truck]);
    const touched = exchanges.filter((exchange) =>
      exchange.earlier
        .flat()
        .flatMap(ordersOn)
        .some((id) => aboard.has(id)),
    );
    const joined = {
      earlier: touched.flatMap((each) => each.earlier),
      found: [...touched.flatMap((each) => each.found), truck],
    };
    exchanges = [...exchanges.filter((exchange) => !touched.includes(exchange)), joined];
  }
  return exchanges;
}
