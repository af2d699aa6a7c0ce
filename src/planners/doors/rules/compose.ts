/** Makes a whole plan of queues and transfers. */
import { byId, lookUp, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Message } from '../../../core/text/message.ts';
import { type Direction, type DockTruck, type DoorsProblem, Tally } from '../model.ts';
import type { DoorsPlan, Marks, Queues, Remainder, Stay, Transfer } from '../plan.ts';
import { inEnglish } from '../text/reasons.ts';
import { fits } from './door-mode.ts';
import { orderOfWork, timeSteps } from './timing.ts';

export function composePlan(problem: DoorsProblem, queues: Queues, given: Transfer[], marks: Marks): DoorsPlan {
  const transfers = mergeTransfers(given);
  const spans = timeSteps(problem, orderOfWork(problem, queues, transfers).steps, marks);
  const earlier = byId(marks.trucks);
  const trucks = [...problem.doors.keys()].flatMap((door) =>
    (queues.get(door) ?? []).map((id): Stay => {
      const { start, end } = lookUp(spans, id);
      return { ...earlier.get(id), id, door, start, end };
    }),
  );
  const moved = new Tally();
  for (const { from, to, product, pallets } of transfers) for (const id of [from, to]) moved.add(pallets, id, product);
  const remainders = (side: Direction): Remainder[] =>
    [...problem.trucks.values()]
      .filter(({ id, direction }) => direction === side && spans.has(id))
      .flatMap(({ id: truck, loads }) =>
        [...loads].map(([{ id: product }, pallets]) => ({
          truck,
          product,
          pallets: pallets - moved.get(truck, product),
        })),
      )
      .filter(({ pallets }) => pallets > 0);
  const { arrivals, closedDoors, notBefore } = marks;
  return {
    makespan: Math.max(0, ...trucks.map(({ end }) => end)),
    doorsUsed: new Set(trucks.map(({ door }) => door)).size,
    lowerBound: null,
    lateness: sum(trucks, ({ id, end }) => minutesLate(lookUp(problem.trucks, id), end)),
    trucks,
    transfers,
    shortages: remainders('out'),
    surplus: remainders('in'),
    unplanned: [...problem.trucks.values()]
      .filter(({ id }) => !spans.has(id))
      .map((truck) => ({ truck: truck.id, reason: inEnglish(whyNoDoor(problem, truck).key) })),
    arrivals,
    closedDoors,
    notBefore,
  };
}

export const minutesLate = ({ due }: DockTruck, end: number): number =>
  due !== null && end > due + TOLERANCE ? end - due : 0;

export function whyNoDoor({ doors }: DoorsProblem, truck: DockTruck): Message {
  const hasFitting = [...doors.values()].some((door) => fits(door, truck));
  return { key: hasFitting ? 'doors.why.closed' : `doors.why.${truck.direction}` };
}

function mergeTransfers(transfers: Transfer[]): Transfer[] {
  const tally = new Tally();
  for (const { from, to, product, pallets } of transfers) if (pallets > 0) tally.add(pallets, from, to, product);
  return tally.entries().map(([[from, to, product], pallets]) => ({ from, to, product, pallets }));
}
