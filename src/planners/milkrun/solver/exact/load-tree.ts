/**
 * Visits every load whose reduced cost is under a limit, by branch and bound over sets of orders.
 *
 * In the relaxed instance a load costs at least as much as any part of it. So an order can only join a load if what the
 * two would cost is less than the load could ever earn, which a fractional knapsack over the remaining orders bounds.
 * Dropping one such order lowers that bound and drops more.
 */
import { leastBy, range, sum } from '../../../../core/collections.ts';
import type { Instance } from '../../rules/instance.ts';
import type { CompiledType } from '../../rules/vehicle-type.ts';
import { UNDECIDED } from '../sequencing/sequencer.ts';
import type { LoadCosts } from './load-costs.ts';
import { type Load, type Prices, CutCounter } from './prices.ts';

/** The orders that may still join the load at one depth, the best earners for their size first. */
class Candidates {
  count = 0;
  readonly order: Int32Array;
  /** The least that the load costs with the order in it. */
  readonly cost: Float64Array;
  readonly isPriced: Uint8Array;

  constructor(size: number) {
    this.order = new Int32Array(size);
    this.cost = new Float64Array(size);
    this.isPriced = new Uint8Array(size);
  }
}

export interface TreeVisitor {
  /** Of the loads listed with `first` first, only those with a lower reduced cost are visited. It may fall at a visit. */
  limitUnder(first: number): number;
  /** Whether to try orders that earn nothing, which cannot make a load more profitable. */
  wantsEveryLoad: boolean;
  /** The search under one first order gives up after so many nodes, and goes on with the next. */
  nodesForAnOrder: number;
  visit(load: Load, reducedCost: number): void;
  /** Asked now and then. */
  shouldStop(): boolean;
}

const NODES_BETWEEN_LOOKS = 16;
/** Mixes of deck length and payload that may stand for an order's size. */
const DECK_WEIGHTS = [1, 0];

export class LoadTree {
  nodes = 0;
  private readonly instance: Instance;
  private readonly costs: LoadCosts;
  private readonly load: Int32Array;
  private readonly levels: Candidates[] = [];
  private size: Float64Array = new Float64Array(0);
  private prizes: Float64Array = new Float64Array(0);
  private cuts!: CutCounter;
  private visitor!: TreeVisitor;
  private typeIndex = 0;
  private limit = 0;
  private lastNodeOfOrder = Infinity;
  private isComplete = true;
  private isStopped = false;

  /** Both are of the relaxed instance. */
  constructor(instance: Instance, costs: LoadCosts) {
    this.instance = instance;
    this.costs = costs;
    this.load = new Int32Array(instance.orders.length);
  }

  /** Returns whether it saw every load: not if it was stopped, gave up on an order, or met one too long to sequence. */
  search(typeIndex: number, prices: Prices, visitor: TreeVisitor): boolean {
    const type = this.instance.types[typeIndex];
    const { prizes } = prices;
    const orders = range(prizes.length).filter(
      (order) => type.metres[order] < Infinity && (visitor.wantsEveryLoad || prizes[order] > 0),
    );
    // The mix under which the orders are largest is the limit that binds.
    const sizings = DECK_WEIGHTS.map((weight) => this.sizes(type, weight));
    const size = leastBy(sizings, (sizes) => -sum(orders, (order) => sizes[order]));
    const density = (order: number): number => prizes[order] / (size[order] + 1e-12);
    const ranked = orders.sort((one, other) => density(other) - density(one));
    this.size = size;
    this.prizes = prizes;
    this.cuts = new CutCounter(prices);
    this.visitor = visitor;
    this.typeIndex = typeIndex;
    this.isComplete = true;
    this.isStopped = false;
    this.limit = this.lastNodeOfOrder = Infinity;
    const root = this.level(0);
    root.count = ranked.length;
    root.order.set(ranked);
    root.cost.fill(0);
    root.isPriced.fill(0);
    this.expand(0, -prices.typeDuals[typeIndex], 0, type.deckMetres, type.payload, 1);
    return this.isComplete && !this.isStopped;
  }

  /** As shares of a truck. Where stops interleave, room is used again and again, so orders have no size. */
  private sizes(type: CompiledType, deckWeight: number): Float64Array {
    const { kg, collectFirst } = this.instance;
    if (!collectFirst) return new Float64Array(kg.length);
    return kg.map(
      (weight, order) =>
        (deckWeight * type.metres[order]) / type.deckMetres + ((1 - deckWeight) * weight) / type.payload,
    );
  }

  private level(depth: number): Candidates {
    return (this.levels[depth] ??= new Candidates(this.load.length));
  }

  /** The load has `depth` orders, earns `earned` net of the duals, and has the given room left. */
  private expand(depth: number, earned: number, cost: number, metres: number, kg: number, room: number): void {
    if (++this.nodes % NODES_BETWEEN_LOOKS === 0 && this.visitor.shouldStop()) this.isStopped = true;
    const here = this.levels[depth];
    this.narrow(here, depth, earned, cost, room);
    if (here.count === 0) return;
    const { instance, load, prizes, size, cuts, visitor } = this;
    const type = instance.types[this.typeIndex];
    const below = this.level(depth + 1);
    for (let at = 0; at < here.count && !this.isStopped; at++) {
      if (depth === 0) this.lastNodeOfOrder = this.nodes + visitor.nodesForAnOrder;
      else if (this.nodes > this.lastNodeOfOrder) {
        this.isComplete = false;
        return;
      }
      const order = (load[depth] = here.order[at]);
      const loadCost = here.cost[at];
      const loadEarns = earned + prizes[order] - cuts.cutDualFor(order);
      if (depth === 0) this.limit = visitor.limitUnder(order);
      if (loadCost - loadEarns < this.limit) {
        visitor.visit(
          { typeIndex: this.typeIndex, cost: loadCost, orders: Array.from(load.subarray(0, depth + 1)) },
          loadCost - loadEarns,
        );
        this.limit = visitor.limitUnder(load[0]);
      }
      const metresLeft = instance.collectFirst ? metres - type.metres[order] : metres;
      const kgLeft = instance.collectFirst ? kg - instance.kg[order] : kg;
      let count = 0;
      for (let later = at + 1; later < here.count; later++) {
        const other = here.order[later];
        if (type.metres[other] > metresLeft || instance.kg[other] > kgLeft) continue;
        below.order[count] = other;
        below.cost[count] = here.cost[later] > loadCost ? here.cost[later] : loadCost;
        below.isPriced[count++] = 0;
      }
      if (count === 0) continue;
      below.count = count;
      cuts.add(order);
      this.expand(depth + 1, loadEarns, loadCost, metresLeft, kgLeft, room - size[order]);
      cuts.add(order, -1);
    }
  }

  /** Drops the candidates that are in no load under the limit, and leaves the others with their exact costs. */
  private narrow(candidates: Candidates, depth: number, earned: number, cost: number, room: number): void {
    const { order, cost: costWith, isPriced } = candidates;
    const { prizes, size, load, limit } = this;
    for (let isSettled = false; !isSettled && candidates.count > 0;) {
      const { count } = candidates;
      let most = earned;
      let left = room;
      let packed = 0;
      for (; packed < count && size[order[packed]] <= left; packed++) {
        left -= size[order[packed]];
        most += prizes[order[packed]];
      }
      const worthOfRoom = packed < count ? prizes[order[packed]] / size[order[packed]] : 0;
      most += worthOfRoom * left;
      if (cost - most >= limit) {
        candidates.count = 0;
        return;
      }

      // Sequencing is the slow part, so it is done first for the orders that the bound counts on.
      let kept = 0;
      let hasLostPacked = false;
      for (let at = 0; at < count; at++) {
        const candidate = order[at];
        const forgone = at < packed ? 0 : worthOfRoom * size[candidate] - prizes[candidate];
        const dearest = most - forgone - this.cuts.cutDualFor(candidate) + limit;
        if (!isPriced[at] && costWith[at] < dearest && !hasLostPacked) {
          load[depth] = candidate;
          costWith[at] = this.costs.of(load, depth + 1, this.typeIndex);
          isPriced[at] = 1;
          if (costWith[at] === UNDECIDED) {
            this.isStopped = true;
            return;
          }
        }
        if (costWith[at] < dearest) {
          order[kept] = candidate;
          costWith[kept] = costWith[at];
          isPriced[kept++] = isPriced[at];
        } else if (at <= packed) hasLostPacked = true;
      }
      candidates.count = kept;
      isSettled = !hasLostPacked;
    }
  }
}
