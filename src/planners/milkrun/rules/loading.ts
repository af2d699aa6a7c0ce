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
/** Looking for a sequence without gaps takes a few milliseconds for this many orders. */
const MOST_BLOCKS_CLOSED_UP = 16;
/** Against a metre of imbalance. Above 1, so that no gap is left for the sake of balance. */
const GAP_SCORE = 2;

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
  const layout = deckOrder ? inGivenOrder(blocks, deckOrder) : closedUp(bestLayout(blocks, type), type);
  const { slide } = balance(layout, type);
  return layout.blocks.flatMap((block, index) => palletsOf(block.order, type, layout.starts[index] + slide));
}

function bestLayout(blocks: Block[], type: VehicleType): Layout {
  const fitsEndToEnd = sum(blocks, (block) => block.metres) <= type.length_m + TOLERANCE;
  const packed = fitsEndToEnd ? null : packDeck(blocks, type.length_m);
  // A load that cannot be packed is laid end to end all the same, for the checker to name.
  const layout = packed
    ? betterWayRound({ blocks, starts: packed }, type)
    : bestSequence(blocks, endToEnd, (each) => balance(each, type).score);
  if (!fitsEndToEnd || blocks.length > MOST_BLOCKS_PERMUTED || balance(layout, type).score < OVERLOADED) return layout;
  const scored = [...sequencesOf(blocks)].map(endToEnd).map((each) => ({ each, score: balance(each, type).score }));
  return leastBy(scored, ({ score }) => score).each;
}

/** Orders that are never aboard together share a stretch of the deck, so that none stands apart from its load. */
function closedUp(layout: Layout, type: VehicleType): Layout {
  const { blocks, starts } = layout;
  const peaks = peakStops(blocks);
  if (peaks.length < 2) return layout;
  const scoreOf = (each: Layout): number =>
    each.blocks.some(({ metres }, index) => each.starts[index] + metres > type.length_m + TOLERANCE)
      ? Infinity
      : balance(each, type).score + GAP_SCORE * sum(peaks, (stop) => gapsAt(each, stop));
  const frontFirst = range(blocks.length)
    .sort((one, other) => starts[one] - starts[other])
    .map((index) => blocks[index]);
  const closed =
    blocks.length > MOST_BLOCKS_CLOSED_UP ? eachBehind(frontFirst) : bestSequence(frontFirst, eachBehind, scoreOf);
  return scoreOf(closed) < scoreOf(layout) ? closed : layout;
}

/** The stops after which something comes off before anything more goes on. */
function peakStops(blocks: Block[]): number[] {
  const loading = [...new Set(blocks.map(({ from }) => from))].sort((one, other) => one - other);
  return loading.filter((stop, index) => blocks.some(({ to }) => stop < to && to <= (loading[index + 1] ?? Infinity)));
}

/** Metres of bare deck between the orders that leave this stop. */
function gapsAt({ blocks, starts }: Layout, stop: number): number {
  let [front, rear, taken] = [Infinity, 0, 0];
  blocks.forEach(({ from, to, metres }, index) => {
    if (stop < from || to <= stop) return;
    front = Math.min(front, starts[index]);
    rear = Math.max(rear, starts[index] + metres);
    taken += metres;
  });
  return rear - front - taken;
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

function inGivenOrder(blocks: Block[], deckOrder: readonly string[]): Layout {
  const rank = ({ order }: Block): number =>
    deckOrder.includes(order.id) ? deckOrder.indexOf(order.id) : deckOrder.length;
  return eachBehind(blocks.toSorted((one, other) => rank(one) - rank(other)));
}

/** Each block stands right behind the earlier ones that it shares the truck with. */
function eachBehind(blocks: Block[]): Layout {
  const starts: number[] = [];
  for (const { from, to } of blocks) {
    let start = 0;
    for (let index = 0; index < starts.length; index++) {
      const earlier = blocks[index];
      if (earlier.from < to && from < earlier.to) start = Math.max(start, starts[index] + earlier.metres);
    }
    starts.push(start);
  }
  return { blocks, starts };
}

function* sequencesOf(blocks: Block[]): Generator<Block[]> {
  if (blocks.length === 0) yield [];
  for (const [index, first] of blocks.entries()) {
    for (const rest of sequencesOf(blocks.toSpliced(index, 1))) yield [first, ...rest];
  }
}

/** Moves one block at a time to another place in the line while that lowers the score. */
function bestSequence(blocks: Block[], lay: (blocks: Block[]) => Layout, scoreOf: (layout: Layout) => number): Layout {
  let best = lay(blocks);
  let bestScore = scoreOf(best);
  for (let improved = true; improved;) {
    improved = false;
    for (let from = 0; from < blocks.length; from++) {
      for (let to = 0; to < blocks.length; to++) {
        const moved = lay(best.blocks.toSpliced(from, 1).toSpliced(to, 0, best.blocks[from]));
        const score = scoreOf(moved);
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
