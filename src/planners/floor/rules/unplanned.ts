/** Whose demand does not fit, why, and how much is missing. */
import { sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Message } from '../../../core/text/message.ts';
import type { FloorPlan, Unplanned } from '../plan.ts';
import type { FloorProblem, Retailer, Runs } from '../problem.ts';
import { inEnglish } from '../text/reasons.ts';
import { leastShare, movedFromToday, runEnd } from './runs.ts';

export function unplannedOf(problem: FloorProblem, runs: Runs): Unplanned[] {
  const left = [...problem.retailers.values()].filter(({ id, demand_pallets }) => demand_pallets > 0 && !runs.has(id));
  if (left.length === 0) return [];
  const isOutOfMoves = movedFromToday(problem, runs).length >= problem.settings.max_moves;
  return left.map((retailer) => {
    const why = reasonFor(problem, retailer, isOutOfMoves);
    return { retailer: retailer.id, pallets: retailer.demand_pallets, reason: inEnglish(why.key, why.params), why };
  });
}

export function missingPallets({ retailers }: FloorProblem, { unplanned }: FloorPlan): number {
  return sum(unplanned, ({ retailer }) => retailers.get(retailer)?.demand_pallets ?? 0);
}

function reasonFor(problem: FloorProblem, { demand_pallets: demand }: Retailer, isOutOfMoves: boolean): Message {
  const { sequence, settings } = problem;
  const hasRun = (pallets: number): boolean => sequence.some(({ index }) => runEnd(sequence, index, pallets) >= 0);
  if (!hasRun(demand)) {
    let [stretch, longest] = [0, 0];
    for (const { room, followsOn } of sequence) {
      stretch = room < leastShare(demand) ? 0 : room + (followsOn ? stretch : 0);
      longest = Math.max(longest, stretch);
    }
    return { key: 'floor.why.noLane', params: { demand, longest, missing: Math.max(0, demand - longest) } };
  }
  const room = sum(sequence, (location) => location.room);
  const needed = sum(problem.retailers.values(), ({ demand_pallets }) => (hasRun(demand_pallets) ? demand_pallets : 0));
  if (needed > room + TOLERANCE)
    return { key: 'floor.why.floorFull', params: { demand, needed, room, missing: needed - room } };
  if (isOutOfMoves && problem.today.size > 0)
    return { key: 'floor.why.moves', params: { demand, limit: settings.max_moves } };
  return { key: 'floor.why.scattered', params: { demand } };
}
