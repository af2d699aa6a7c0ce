/** Judges where the orders stand along the deck: first by the axles' limits, then by the centre of gravity. */
import { leastBy, range, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { type Order, type VehicleType, weightOf } from '../model.ts';
import { axleLoads, kgOver } from './axles.ts';
import type { Ride } from './deck-packing.ts';

/** Metres. Nobody sets a pallet down more exactly than this. */
const SLIDE_STEP = 0.1;
/** More than any imbalance scores. */
export const OVERLOADED = 1000;

/** One order's rows. */
export interface Block extends Ride {
  order: Order;
  /** Its weight when the truck is at its heaviest, which is when balance matters most. */
  kg: number;
  /** From the block's front to its centre of gravity. */
  centre: number;
}

export interface Layout {
  blocks: Block[];
  starts: number[];
}

/** How far to slide the whole load back, and a score that prefers the axles' limits, then balance, then a short slide. */
export function balance(layout: Layout, type: VehicleType): { slide: number; score: number } {
  let [moment, weight, end] = [0, 0, 0];
  layout.blocks.forEach((block, index) => {
    moment += block.kg * (layout.starts[index] + block.centre);
    weight += block.kg;
    end = Math.max(end, layout.starts[index] + block.metres);
  });
  const aheadOfMiddle = weight > 0 ? type.length_m / 2 - moment / weight : 0;
  const mostSteps = Math.max(0, Math.floor((type.length_m - end + TOLERANCE / 2) / SLIDE_STEP));
  const moments = type.rear_axle_m === null ? [] : momentsByStop(layout);
  const judge = (steps: number): { slide: number; score: number } => {
    const slide = steps * SLIDE_STEP;
    const over = worstOverload(type, moments, slide);
    const imbalance = Math.max(SLIDE_STEP / 2, Math.abs(aheadOfMiddle - slide));
    return { slide, score: (over > 0 ? OVERLOADED + over : 0) + imbalance + slide / 1000 };
  };
  const centred = judge(Math.max(0, Math.min(Math.round(aheadOfMiddle / SLIDE_STEP), mostSteps)));
  return centred.score < OVERLOADED ? centred : leastBy(range(mostSteps + 1).map(judge), ({ score }) => score);
}

function momentsByStop({ blocks, starts }: Layout): { kg: number; moment: number }[] {
  return range(Math.max(...blocks.map((block) => block.to))).map((stop) => {
    const kg = (index: number): number =>
      blocks[index].from <= stop && stop < blocks[index].to ? weightOf(blocks[index].order) : 0;
    return {
      kg: sum(blocks.keys(), kg),
      moment: sum(blocks.keys(), (index) => kg(index) * (starts[index] + blocks[index].centre)),
    };
  });
}

function worstOverload(type: VehicleType, moments: { kg: number; moment: number }[], slide: number): number {
  let worst = 0;
  for (const { kg, moment } of moments) {
    const loads = axleLoads(type, kg, moment + kg * slide);
    if (loads) worst = Math.max(worst, kgOver(loads.front), kgOver(loads.rear));
  }
  return worst;
}
