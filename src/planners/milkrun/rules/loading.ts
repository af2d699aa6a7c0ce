/** Places every pallet of a route, within the axles' limits and with the centre of gravity as near the deck's middle as it will go. */
import { leastBy, range, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { type Order, type VehicleType, weightOf } from '../model.ts';
import type { PlacedPallet, UntimedStop } from '../plan.ts';
import { balance, type Block, type Layout, OVERLOADED } from './balance.ts';
import { packDeck } from './deck-packing.ts';
import { deckTaken, stackingAsLaid } from './stacking.ts';

/** Trying every sequence of this many orders takes a few milliseconds. */
const MOST_BLOCKS_PERMUTED = 6;

/** `deckOrder` is a sequence from front to back that was set by hand. Orders that it lacks go to the rear. */
export function placePallets(
  type: VehicleType,
  orders: readonly Order[],
  stops: readonly UntimedStop[],
  deckOrder?: readonly string[],
): PlacedPallet[] {
  const rides = orders.map((order) => ({
    order,
    metres: deckTaken(order.pallet, order.pallets, type),
    from: stops.findIndex((stop) => stop.pickup.includes(order.id)),
    to: stops.findIndex((stop) => stop.deliver.includes(order.id)),
  }));
  const kgAt = (stop: number, ride: (typeof rides)[number]): number =>
    ride.from <= stop && stop < ride.to ? weightOf(ride.order) : 0;
  const heaviest = leastBy(range(stops.length), (stop) => -sum(rides, (ride) => kgAt(stop, ride)));
  const blocks = rides.map((ride) => ({ ...ride, kg: kgAt(heaviest, ride), centre: centreOf(ride.order, type) }));
  const layout = deckOrder ? inGivenOrder(blocks, deckOrder) : bestLayout(blocks, type);
  const { slide } = balance(layout, type);
  return layout.blocks.flatMap((block, index) => palletsOf(block.order, type, layout.starts[index] + slide));
}

function bestLayout(blocks: Block[], type: VehicleType): Layout {
  const fitsEndToEnd = sum(blocks, (block) => block.metres) <= type.length_m + TOLERANCE;
  const packed = fitsEndToEnd ? null : packDeck(blocks, type.length_m);
  // A load that cannot be packed is laid end to end all the same, for the checker to name.
  const layout = packed ? betterWayRound({ blocks, starts: packed }, type) : bestRowOrder(blocks, type);
  if (!fitsEndToEnd || blocks.length > MOST_BLOCKS_PERMUTED || balance(layout, type).score < OVERLOADED) return layout;
  const scored = [...sequencesOf(blocks)].map(endToEnd).map((each) => ({ each, score: balance(each, type).score }));
  return leastBy(scored, ({ score }) => score).each;
}

/** Row by row from `start`, each row from the floor up and centred across the deck. */
function palletsOf(order: Order, type: VehicleType, start: number): PlacedPallet[] {
  const { across, high } = stackingAsLaid(order.pallet, type);
  const { length_m, width_m, height_m } = order.pallet;
  return range(order.pallets).map((index) => {
    const row = Math.floor(index / (across * high));
    const inRow = index % (across * high);
    const stacks = Math.min(across, order.pallets - row * across * high);
    return {
      order: order.id,
      x: start + row * width_m,
      y: Math.max(0, type.width_m - stacks * length_m) / 2 + (inRow % across) * length_m,
      z: Math.floor(inRow / across) * height_m,
    };
  });
}

function centreOf(order: Order, type: VehicleType): number {
  return sum(palletsOf(order, type, 0), (pallet) => pallet.x) / order.pallets + order.pallet.width_m / 2;
}

function endToEnd(blocks: Block[]): Layout {
  const starts = [0];
  for (let index = 1; index < blocks.length; index++) starts.push(starts[index - 1] + blocks[index - 1].metres);
  return { blocks, starts };
}

/** Each block stands right behind the earlier ones that it shares the truck with. */
function inGivenOrder(unordered: Block[], deckOrder: readonly string[]): Layout {
  const rank = ({ order }: Block): number =>
    deckOrder.includes(order.id) ? deckOrder.indexOf(order.id) : deckOrder.length;
  const blocks = unordered.toSorted((one, other) => rank(one) - rank(other));
  const starts: number[] = [];
  for (const { from, to } of blocks) {
    const ends = starts.map((start, index) =>
      blocks[index].from < to && from < blocks[index].to ? start + blocks[index].metres : 0,
    );
    starts.push(Math.max(0, ...ends));
  }
  return { blocks, starts };
}

function* sequencesOf(blocks: Block[]): Generator<Block[]> {
  if (blocks.length === 0) yield [];
  for (const [index, first] of blocks.entries()) {
    for (const rest of sequencesOf(blocks.toSpliced(index, 1))) yield [first, ...rest];
  }
}

/** Moves one block at a time to another place in the line while that improves the balance. */
function bestRowOrder(blocks: Block[], type: VehicleType): Layout {
  let best = endToEnd(blocks);
  let bestScore = balance(best, type).score;
  for (let improved = true; improved;) {
    improved = false;
    for (let from = 0; from < blocks.length; from++) {
      for (let to = 0; to < blocks.length; to++) {
        const moved = endToEnd(best.blocks.toSpliced(from, 1).toSpliced(to, 0, best.blocks[from]));
        const { score } = balance(moved, type);
        if (score < bestScore - TOLERANCE) [best, bestScore, improved] = [moved, score, true];
      }
    }
  }
  return best;
}

function betterWayRound(layout: Layout, type: VehicleType): Layout {
  const ends = layout.blocks.map((block, index) => layout.starts[index] + block.metres);
  const rear = Math.max(...ends);
  const mirrored = { blocks: layout.blocks, starts: ends.map((end) => rear - end) };
  return leastBy([layout, mirrored], (candidate) => balance(candidate, type).score);
}
