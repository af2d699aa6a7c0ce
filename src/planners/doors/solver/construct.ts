/** A first schedule: whenever a door is free, it takes an inbound truck that is there, else an outbound one that can load. */
import { range } from '../../../core/collections.ts';
import type { Dock } from './dock.ts';
import { isAllowed } from './instance.ts';
import { PARAMETERS } from './parameters.ts';
import type { Flow, Schedule } from './schedule.ts';
import type { Simulation } from './simulation.ts';

const { construction: CONSTRUCTION } = PARAMETERS;

/** Null if some truck has no door in `open`, or trucks that have begun block the doors that their pallets need. */
export function construct(dock: Dock, simulation: Simulation, open: number[]): Schedule | null {
  const { instance } = dock;
  const { trucks, doors, isOut, release, work, due, promised, changeover, begun } = instance;
  const { staging } = simulation;
  const queues = doors.map((): number[] => []);
  const free = doors.map(() => 0);
  dock.load({ open, queues, pins: [] });
  staging.clear();
  const flows: Flow[] = (staging.flows = []);
  const deadline = (truck: number): number => Math.min(due[truck], promised[truck], Number.MAX_VALUE);
  const isBegun = new Set(begun.flat());
  const waiting = range(trucks.length)
    .filter((truck) => !isBegun.has(truck))
    .sort((one, other) => isOut[one] - isOut[other] || deadline(one) - deadline(other) || work[other] - work[one]);

  /** The truck that leaves the door idle for the least time, and of those the first that is waiting. */
  function nextAt(door: number): number | undefined {
    const head = begun[door].at(queues[door].length);
    if (head !== undefined) return !isOut[head] || staging.canLoad(head) ? head : undefined;
    let [best, soonest] = [undefined as number | undefined, Infinity];
    let compared = 0;
    for (const truck of waiting) {
      if (release[truck] >= soonest || !isAllowed(instance, truck, door)) continue;
      if (isOut[truck] && !staging.canLoad(truck)) continue;
      const start = Math.max(release[truck], isOut[truck] ? staging.lastUnloaded(truck) : 0);
      if (start <= free[door]) return truck;
      if (start < soonest) [best, soonest] = [truck, start];
      if (isOut[truck] && ++compared === CONSTRUCTION.mostCompared) break;
    }
    return best;
  }

  const freeFirst = [...open];
  for (let placed = 0; placed < trucks.length; placed++) {
    let truck: number | undefined;
    const door = freeFirst
      .sort((one, other) => free[one] - free[other])
      .find((each) => (truck = nextAt(each)) !== undefined);
    if (door === undefined || truck === undefined) return (staging.flows = null);
    const start = Math.max(free[door], release[truck]);
    free[door] = (isOut[truck] ? staging.load(truck, door, start) : staging.unload(truck, door, start)) + changeover;
    queues[door].push(truck);
    if (!isBegun.has(truck)) waiting.splice(waiting.indexOf(truck), 1);
  }
  staging.flows = null;
  return { open, queues, pins: [], flows, ...simulation.score() };
}
