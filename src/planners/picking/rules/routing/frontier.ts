/**
 * The states of Ratliff and Rosenthal's programme for any number of blocks, and the steps between them. A state tells,
 * for each cross aisle where it meets the present aisle, which piece of the tour is there and whether its degree is odd.
 */
import { range } from '../../../../core/collections.ts';

/** The ways to walk one aisle within one block. */
export const WAY = { skip: 0, fromFront: 1, fromBack: 2, fromBoth: 3, once: 4, twice: 5 } as const;
export const WAYS = 6;

/** `piece` is 0 where the tour does not come. */
type State = { piece: number; isOdd: boolean }[];

export interface Frontier {
  /** For each block: the state after it, at `state * WAYS + way`. */
  along: Int32Array[];
  /** How many states there are before each block, and after the last. State 0 is that of no tour yet. */
  sizes: number[];
  /** The steps to the next aisle, with how often each walks each cross aisle, and all of them together. */
  across: { from: Int32Array; to: Int32Array; walks: number[][]; total: Float64Array };
  /** The states after the last block that are one closed tour. */
  closed: number[];
}

const known = new Map<number, Frontier>();

export function frontierOf(blocks: number): Frontier {
  const frontier = known.get(blocks) ?? explore(blocks);
  known.set(blocks, frontier);
  return frontier;
}

function explore(blocks: number): Frontier {
  const layers = range(blocks + 1).map(() => new Map<string, number>());
  const along = range(blocks).map((): number[] => []);
  const steps: { from: number; to: number; walks: number[] }[] = [];
  const closed: number[] = [];
  const queue: [layer: number, index: number, state: State][] = [];
  function indexOf(layer: number, state: State): number {
    const pieces = [0, ...piecesOf(state)];
    const key = state.map(({ piece, isOdd }) => 2 * pieces.indexOf(piece) + Number(isOdd)).join();
    const index = layers[layer].get(key) ?? layers[layer].size;
    if (index === layers[layer].size) queue.push([layer, index, state]);
    layers[layer].set(key, index);
    return index;
  }
  indexOf(
    0,
    layers.map(() => ({ piece: 0, isOdd: false })),
  );
  for (const [layer, from, state] of queue) {
    if (layer < blocks) {
      for (const way of range(WAYS)) along[layer][from * WAYS + way] = indexOf(layer + 1, walkBlock(state, layer, way));
      continue;
    }
    const pieces = piecesOf(state).length;
    if (pieces === 1 && !state.some(({ isOdd }) => isOdd)) closed.push(from);
    for (const walks of crossings(state)) {
      const next = state.map((end, row) => (walks[row] > 0 ? end : { piece: 0, isOdd: false }));
      // A piece that is left behind can never be joined to the rest.
      if (pieces > 0 && piecesOf(next).length === pieces) steps.push({ from, to: indexOf(0, next), walks });
    }
  }
  return {
    along: along.map((next) => Int32Array.from(next)),
    sizes: layers.map((layer) => layer.size),
    across: {
      from: Int32Array.from(steps, ({ from }) => from),
      to: Int32Array.from(steps, ({ to }) => to),
      walks: steps.map(({ walks }) => walks),
      total: Float64Array.from(steps, ({ walks }) => walks.reduce((one, other) => one + other)),
    },
    closed,
  };
}

const piecesOf = (state: State): number[] => [...new Set(state.map(({ piece }) => piece))].filter(Boolean);

function walkBlock(state: State, block: number, way: number): State {
  const next = state.map((end) => ({ ...end }));
  const [front, back] = [next[block], next[block + 1]];
  const fresh = Math.max(...state.map(({ piece }) => piece)) + 1;
  if (way !== WAY.skip && way !== WAY.fromBack) front.piece ||= fresh;
  if (way !== WAY.skip && way !== WAY.fromFront) back.piece ||= fresh + 1;
  if (way === WAY.once) for (const end of [front, back]) end.isOdd = !end.isOdd;
  const absorbed = back.piece;
  if (way >= WAY.once) for (const end of next) if (end.piece === absorbed) end.piece = front.piece;
  return next;
}

/** Each choice of how often to walk each cross aisle that leaves every degree even. */
function crossings(state: State): number[][] {
  return state.reduce<number[][]>(
    (choices, { piece, isOdd }) =>
      choices.flatMap((walks) => (isOdd ? [1] : piece > 0 ? [0, 2] : [0]).map((times) => [...walks, times])),
    [[]],
  );
}
