/** Places every pallet of a route, with the centre of gravity as near the deck's middle as it will go. */
import { leastBy, range, sum } from '../collections.ts';
import { TOLERANCE } from '../planner.ts';
import { packDeck, type Ride } from './deck-packing.ts';
import { type Order, type Truck, weightOf } from './model.ts';
import type { PlacedPallet, Visit } from './plan.ts';
import { deckNeeded, stackingOf } from './stacking.ts';

/** Metres. Nobody sets a pallet down more exactly than this. */
const SLIDE_STEP = 0.1;

/** One order's rows. */
interface Block extends Ride {
  order: Order;
  /** Its weight when the truck is at its heaviest, which is when balance matters most. */
  kg: number;
  /** From the block's front to its centre of gravity. */
  centre: number;
}

interface Layout {
  blocks: Block[];
  starts: number[];
}

export function placePallets(truck: Truck, orders: readonly Order[], visits: readonly Visit[]): PlacedPallet[] {
  const rides = orders.map((order) => ({
    order,
    metres: deckNeeded(order.pallet, order.pallets, truck),
    from: visits.findIndex((visit) => visit.pickup.includes(order.id)),
    to: visits.findIndex((visit) => visit.deliver.includes(order.id)),
  }));
  const kgAt = (stop: number, ride: (typeof rides)[number]): number =>
    ride.from <= stop && stop < ride.to ? weightOf(ride.order) : 0;
  const heaviest = leastBy(range(visits.length), (stop) => -sum(rides, (ride) => kgAt(stop, ride)));
  const blocks = rides.map((ride) => ({ ...ride, kg: kgAt(heaviest, ride), centre: centreOf(ride.order, truck) }));
  const fitsEndToEnd = sum(blocks, (block) => block.metres) <= truck.length_m + TOLERANCE;
  const packed = fitsEndToEnd ? null : packDeck(blocks, truck.length_m);
  // A load that cannot be packed is laid end to end all the same, for the checker to name.
  const layout = packed ? betterWayRound({ blocks, starts: packed }, truck) : bestRowOrder(blocks, truck);
  const { slide } = balance(layout, truck);
  return layout.blocks.flatMap((block, index) => palletsOf(block.order, truck, layout.starts[index] + slide));
}

/** Row by row from `start`, each row from the floor up and centred across the deck. */
function palletsOf(order: Order, truck: Truck, start: number): PlacedPallet[] {
  const { across, high } = stackingOf(order.pallet, truck);
  const { length_m, width_m, height_m } = order.pallet;
  return range(order.pallets).map((index) => {
    const row = Math.floor(index / (across * high));
    const inRow = index % (across * high);
    const stacks = Math.min(across, order.pallets - row * across * high);
    return {
      order: order.id,
      x: start + row * width_m,
      y: Math.max(0, truck.width_m - stacks * length_m) / 2 + (inRow % across) * length_m,
      z: Math.floor(inRow / across) * height_m,
    };
  });
}

function centreOf(order: Order, truck: Truck): number {
  return sum(palletsOf(order, truck, 0), (pallet) => pallet.x) / order.pallets + order.pallet.width_m / 2;
}

/** How far to slide the whole load back, and a score that prefers balance first and a short slide second. */
function balance({ blocks, starts }: Layout, truck: Truck): { slide: number; score: number } {
  let [moment, weight, end] = [0, 0, 0];
  blocks.forEach((block, index) => {
    moment += block.kg * (starts[index] + block.centre);
    weight += block.kg;
    end = Math.max(end, starts[index] + block.metres);
  });
  const aheadOfMiddle = weight > 0 ? truck.length_m / 2 - moment / weight : 0;
  const steps = Math.min(
    Math.round(aheadOfMiddle / SLIDE_STEP),
    Math.floor((truck.length_m - end + TOLERANCE / 2) / SLIDE_STEP),
  );
  const slide = Math.max(0, steps) * SLIDE_STEP;
  return { slide, score: Math.max(SLIDE_STEP / 2, Math.abs(aheadOfMiddle - slide)) + slide / 1000 };
}

function endToEnd(blocks: Block[]): Layout {
  const starts = [0];
  for (let index = 1; index < blocks.length; index++) starts.push(starts[index - 1] + blocks[index - 1].metres);
  return { blocks, starts };
}

/** Moves one block at a time to another place in the line while that improves the balance. */
function bestRowOrder(blocks: Block[], truck: Truck): Layout {
  let best = endToEnd(blocks);
  let bestScore = balance(best, truck).score;
  for (let improved = true; improved;) {
    improved = false;
    for (let from = 0; from < blocks.length; from++) {
      for (let to = 0; to < blocks.length; to++) {
        const moved = endToEnd(best.blocks.toSpliced(from, 1).toSpliced(to, 0, best.blocks[from]));
        const { score } = balance(moved, truck);
        if (score < bestScore - TOLERANCE) [best, bestScore, improved] = [moved, score, true];
      }
    }
  }
  return best;
}

function betterWayRound(layout: Layout, truck: Truck): Layout {
  const ends = layout.blocks.map((block, index) => layout.starts[index] + block.metres);
  const rear = Math.max(...ends);
  const mirrored = { blocks: layout.blocks, starts: ends.map((end) => rear - end) };
  return leastBy([layout, mirrored], (candidate) => balance(candidate, truck).score);
}
