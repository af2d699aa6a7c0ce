/** Turns the doors' queues and the transfers into times: everything happens as early as it can. */
import { groupBy, lookUp, sum } from '../../../core/collections.ts';
import type { DockTruck, Door, DoorsProblem, Product } from '../model.ts';
import type { Marks, Queues, Transfer } from '../plan.ts';
import type { Uncertain } from './uncertain.ts';

/** All that goes from one truck to another. */
export interface Lot {
  from: string;
  items: [product: Product, pallets: number][];
}

export interface Step {
  truck: DockTruck;
  door: Door;
  lots: Lot[];
}

export interface Span {
  start: number;
  end: number;
}

/** A time's value on the day that is being worked out. `truck` is the one whose handling it is. */
export type Reading = (time: Uncertain, truck?: DockTruck) => number;

export const asPlanned: Reading = (time) => time.planned;

/** By outbound truck. */
export function lotsOf({ products }: DoorsProblem, transfers: readonly Transfer[]): Map<string, Lot[]> {
  const lots = (incoming: Transfer[]): Lot[] =>
    [...groupBy(incoming, ({ from }) => from)].map(([from, lines]) => ({
      from,
      items: lines.map(({ product, pallets }) => [lookUp(products, product), pallets]),
    }));
  return new Map([...groupBy(transfers, ({ to }) => to)].map(([to, incoming]) => [to, lots(incoming)]));
}

export function handlingTime(truck: DockTruck, items: Iterable<[Product, number]>, read = asPlanned): number {
  return sum(items, ([{ handling }, pallets]) => pallets * read(handling[truck.direction], truck));
}

/**
 * Every truck after the one before it at its door and after those that feed it. Where queues wait for each other in a
 * circle, one truck goes ahead without its pallets: `isStuck`, and the checker will say which.
 */
export function orderOfWork(
  problem: DoorsProblem,
  queues: Queues,
  transfers: readonly Transfer[],
): { steps: Step[]; isStuck: boolean } {
  const lots = lotsOf(problem, transfers);
  const waiting = [...queues].map(([door, ids]) =>
    ids
      .map((id) => ({ truck: lookUp(problem.trucks, id), door: lookUp(problem.doors, door), lots: lots.get(id) ?? [] }))
      .reverse(),
  );
  const done = new Map<string, Step>();
  const isFed = (step: Step | undefined): boolean => step?.lots.every(({ from }) => done.has(from)) ?? false;
  const advance = (queue: Step[]): void => queue.splice(-1).forEach((step) => done.set(step.truck.id, step));
  let isStuck = false;
  while (waiting.some((queue) => queue.length > 0)) {
    const before = done.size;
    for (const queue of waiting) while (isFed(queue.at(-1))) advance(queue);
    if (done.size > before) continue;
    isStuck = true;
    advance(findCircle(waiting, done));
  }
  return { steps: [...done.values()], isStuck };
}

/** Follows who waits for whom until it comes round, so that a queue that merely waits for the circle is spared. */
function findCircle(waiting: Step[][], done: Map<string, Step>): Step[] {
  const seen = new Set<Step[]>();
  let [queue] = waiting.filter(({ length }) => length > 0);
  while (!seen.has(queue)) {
    seen.add(queue);
    const feeder = queue.at(-1)?.lots.find(({ from }) => !done.has(from))?.from;
    queue = waiting.find((other) => other.some(({ truck }) => truck.id === feeder)) ?? queue;
  }
  return queue;
}

/** Returns when a truck may start at the earliest, by its arrival and by what the day has brought. */
export function releaseOf(marks: Marks, read = asPlanned): (truck: DockTruck) => number {
  const reported = new Map(marks.arrivals?.map(({ truck, time }) => [truck, time]));
  const begun = new Map(marks.trucks.flatMap(({ id, start, begun }) => (begun ? [[id, start]] : [])));
  return ({ id, arrival }) => begun.get(id) ?? Math.max(reported.get(id) ?? read(arrival), marks.notBefore ?? 0);
}

export function timeSteps(problem: DoorsProblem, steps: Step[], marks: Marks, read = asPlanned): Map<string, Span> {
  const release = releaseOf(marks, read);
  const begun = new Set(marks.trucks.flatMap((stay) => (stay.begun ? stay.id : [])));
  const isSequential = problem.settings.loading_rule === 'sequential';
  const free = new Map<Door, number>();
  const spans = new Map<string, Span & { door: Door }>();
  for (const { truck, door, lots } of steps) {
    let start = Math.max(release(truck), free.get(door) ?? 0);
    const jobs = lots
      .map(({ from, items }) => {
        const feeder = spans.get(from);
        const ready = feeder ? feeder.end + (problem.travel(feeder.door, door) ?? 0) : 0;
        return { ready, minutes: handlingTime(truck, items, read) };
      })
      .sort((one, other) => other.ready - one.ready);
    let [work, end] = [truck.direction === 'in' ? handlingTime(truck, truck.loads, read) : 0, 0];
    for (const { ready, minutes } of jobs) {
      work += minutes;
      end = Math.max(end, ready + (isSequential ? work : minutes));
    }
    end = Math.max(end, start + work);
    // It is not called to the door before there is something to load.
    if (!begun.has(truck.id)) start = Math.max(start, Math.min(jobs.at(-1)?.ready ?? 0, end - work));
    spans.set(truck.id, { start, end, door });
    free.set(door, end + read(problem.changeover));
  }
  return spans;
}
