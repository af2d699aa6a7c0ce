/** Shortest tours along the aisles of one block or several. Aisles without a stop are never needed, and are left out. */
import { groupBy, leastBy, range } from '../../../../core/collections.ts';
import { blockLength } from '../geometry.ts';
import { type Frontier, frontierOf, WAY, WAYS } from './frontier.ts';
import type { Points, TourFinder } from './points.ts';

export class AisleProgramme implements TourFinder {
  private readonly points: Points;
  private readonly frontier: Frontier;
  private readonly blocks: number;
  private readonly stride: number;
  /** A layer of `stride` least lengths before each block of each aisle, and one after its last block. */
  private readonly least: Float64Array;
  /** By layer: what each way of walking its block costs, and where its stops begin. */
  private readonly costs: Float64Array;
  private readonly firstStop: Int32Array;
  private lastLayer = 0;

  constructor(points: Points) {
    this.points = points;
    this.blocks = points.warehouse.blocks;
    this.frontier = frontierOf(this.blocks);
    this.stride = Math.max(...this.frontier.sizes);
    const layers = new Set(points.aisle).size * (this.blocks + 1);
    this.least = new Float64Array(layers * this.stride);
    this.costs = new Float64Array(layers * WAYS);
    this.firstStop = new Int32Array(layers);
  }

  length(stops: Int32Array, count: number): number {
    const { least, stride, blocks, firstStop } = this;
    const { aisle, block, x } = this.points;
    least.fill(Infinity, 0, stride)[0] = 0;
    let layer = 0;
    for (let at = 0; ; layer++) {
      const first = stops[at];
      for (let part = 0; part < blocks; part++, layer++) {
        firstStop[layer] = at;
        while (at < count && aisle[stops[at]] === aisle[first] && block[stops[at]] === part) at++;
        this.price(layer, part, stops, at);
        this.stepAlong(layer, part, at === firstStop[layer]);
      }
      firstStop[layer] = at;
      if (at === count) break;
      this.stepAcross(layer, x[stops[at]] - x[first]);
    }
    this.lastLayer = layer;
    let shortest = Infinity;
    for (const state of this.frontier.closed) shortest = Math.min(shortest, least[layer * stride + state]);
    return shortest;
  }

  private price(layer: number, part: number, stops: Int32Array, end: number): void {
    const { costs } = this;
    const { y, warehouse } = this.points;
    const whole = blockLength(warehouse);
    const first = this.firstStop[layer];
    const isEmpty = first === end;
    let gap = -Infinity;
    for (let at = first + 1; at < end; at++) gap = Math.max(gap, y[stops[at]] - y[stops[at - 1]]);
    costs[layer * WAYS + WAY.skip] = isEmpty ? 0 : Infinity;
    costs[layer * WAYS + WAY.fromFront] = isEmpty ? Infinity : 2 * (y[stops[end - 1]] - part * whole);
    costs[layer * WAYS + WAY.fromBack] = isEmpty ? Infinity : 2 * ((part + 1) * whole - y[stops[first]]);
    costs[layer * WAYS + WAY.fromBoth] = 2 * (whole - gap);
    costs[layer * WAYS + WAY.once] = whole;
    costs[layer * WAYS + WAY.twice] = 2 * whole;
  }

  private stepAlong(layer: number, part: number, isEmpty: boolean): void {
    const { least, costs, stride } = this;
    const next = this.frontier.along[part];
    const states = this.frontier.sizes[part];
    const from = layer * stride;
    const to = from + stride;
    for (let state = 0; state < stride; state++) least[to + state] = Infinity;
    for (let way = isEmpty ? WAY.skip : WAY.fromFront; way < WAYS; way++) {
      const cost = costs[layer * WAYS + way];
      if (cost === Infinity) continue;
      for (let state = 0; state < states; state++) {
        const length = least[from + state] + cost;
        const target = to + next[state * WAYS + way];
        if (length < least[target]) least[target] = length;
      }
    }
  }

  private stepAcross(layer: number, metres: number): void {
    const { least, stride } = this;
    const { from, to, total } = this.frontier.across;
    const here = layer * stride;
    for (let state = 0; state < stride; state++) least[here + stride + state] = Infinity;
    for (let step = 0; step < from.length; step++) {
      const length = least[here + from[step]] + total[step] * metres;
      const target = here + stride + to[step];
      if (length < least[target]) least[target] = length;
    }
  }

  /** Retraces the steps into a graph in which every degree is even. A corner is numbered -1 less the layer above it. */
  cycle(stops: Int32Array, count: number): number[] {
    const shortest = this.length(stops, count);
    const { least, costs, stride, blocks, firstStop, frontier } = this;
    const edges: Edge[] = [];
    let state = frontier.closed.find((each) => least[this.lastLayer * stride + each] === shortest) ?? 0;
    for (let layer = this.lastLayer - 1; layer >= 0; layer--) {
      const part = layer % (blocks + 1);
      const reached = least[(layer + 1) * stride + state];
      const before = (earlier: number): number => least[layer * stride + earlier];
      if (part < blocks) {
        const step = frontier.along[part].findIndex(
          (next, at) => next === state && before(Math.floor(at / WAYS)) + costs[layer * WAYS + (at % WAYS)] === reached,
        );
        const chain = [-1 - layer, ...stops.subarray(firstStop[layer], firstStop[layer + 1]), -2 - layer];
        for (const edge of edgesAlong(chain, step % WAYS, this.points.y)) edges.push(edge);
        state = Math.floor(step / WAYS);
        continue;
      }
      const { from, to, total, walks } = frontier.across;
      const metres = this.points.x[stops[firstStop[layer]]] - this.points.x[stops[firstStop[layer] - 1]];
      const step = to.findIndex((next, at) => next === state && before(from[at]) + total[at] * metres === reached);
      walks[step].forEach((times, row) =>
        edges.push(...range(times).map((): Edge => [-1 - (layer - blocks + row), -2 - layer - row])),
      );
      state = from[step];
    }
    const depot = this.points.numberOf.get(null) ?? 0;
    return [...new Set(eulerWalk(edges, depot))].filter((node) => node >= 0);
  }
}

type Edge = [number, number];

/** `chain` is a block's front corner, its stops, and its back corner. */
function edgesAlong(chain: number[], way: number, y: Float64Array): Edge[] {
  const links = chain.slice(1).map((node, index): Edge => [chain[index], node]);
  if (way === WAY.skip) return [];
  if (way === WAY.once) return links;
  const span = ([from, to]: Edge): number => (from < 0 || to < 0 ? -1 : y[to] - y[from]);
  if (way === WAY.fromFront) links.pop();
  if (way === WAY.fromBack) links.shift();
  if (way === WAY.fromBoth) links.splice(links.indexOf(leastBy(links, (link) => -span(link))), 1);
  return [...links, ...links];
}

/** Hierholzer's algorithm. */
function eulerWalk(edges: Edge[], start: number): number[] {
  const exits = groupBy(range(2 * edges.length), (end) => edges[end >> 1][end & 1]);
  const isWalked = new Uint8Array(edges.length);
  const [path, walk]: number[][] = [[start], []];
  while (path.length > 0) {
    const end = exits.get(path[path.length - 1])?.pop();
    if (end === undefined) walk.push(...path.splice(-1));
    else if (isWalked[end >> 1]++ === 0) path.push(edges[end >> 1][1 - (end & 1)]);
  }
  return walk;
}
