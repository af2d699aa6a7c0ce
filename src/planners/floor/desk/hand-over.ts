/** A pinned retailer keeps its place in another layout, if that one has room for it there. */
import type { Handover } from '../../../core/desk.ts';
import type { FloorPlan } from '../plan.ts';
import { type FloorProblem, runsOf } from '../problem.ts';
import { isSameRun, runName } from '../rules/runs.ts';
import { planOf } from '../view.ts';
import { checkRevised } from './check-revised.ts';

export function handOver(problem: FloorProblem, from: FloorPlan, wanted: FloorPlan): Handover<FloorPlan> {
  const faults = (plan: FloorPlan): number => checkRevised(problem, plan).length;
  const pins = [...runsOf(problem, from.assignments)].filter(([id]) => from.pinned?.includes(id));
  const withPins = (plan: FloorPlan, some: typeof pins): FloorPlan => {
    const runs = runsOf(problem, plan.assignments);
    const pinned = [...new Set([...(plan.pinned ?? []), ...some.map(([id]) => id)])];
    if (some.every(([id, run]) => isSameRun(run, runs.get(id)))) return { ...plan, pinned };
    return { ...planOf(problem, new Map([...runs, ...some]), pinned), edited: true };
  };
  if (pins.length === 0) return { from, to: wanted, leftBehind: [] };

  // All at once first, since two that have changed places fit only together.
  let to = wanted;
  let left = pins;
  for (const some of [pins, ...pins.map((pin) => [pin])]) {
    const next = left.length > 0 && withPins(to, some);
    if (next && faults(next) <= faults(to)) [to, left] = [next, left.filter((pin) => !some.includes(pin))];
  }
  return {
    from: { ...from, pinned: left.map(([id]) => id) },
    to,
    leftBehind: left.map(([id, run]) => ({
      subject: { key: 'verbatim', params: { text: id } },
      message: { key: 'floor.choice.pinnedAt', params: { run: runName(run) } },
    })),
  };
}
