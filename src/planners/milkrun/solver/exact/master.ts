/** The linear relaxation of choosing tours: carry every order, within the fleet. Its duals price the orders. */
import { range } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import { type Highs, limitTime, type Model } from '../../../../toolkit/highs.ts';
import type { Instance } from '../../rules/instance.ts';
import type { IndexedTour } from '../indexed-plan.ts';
import { type Objective, objectiveOf, penaltyFor } from './objective.ts';
import { breaksInto, type Prices, rankByReducedCost, type Triple, worthOf } from './prices.ts';

export interface Relaxed {
  value: number;
  prices: Prices;
  /** The tours that the optimum uses, and how much of each. */
  shares: { tour: IndexedTour; share: number }[];
}

const keyOf = ({ typeIndex, orders, cost }: IndexedTour): string =>
  `${typeIndex} ${Math.fround(cost)} ${Int32Array.from(orders).sort().join()}`;

const PRIMAL_SIMPLEX = 4;
const DUAL_SIMPLEX = 1;

/** Rows are the orders, the vehicle types, then the triples. Columns are each order left unplanned, then the tours. */
export class Master {
  private tours: IndexedTour[] = [];
  private readonly triples: Triple[] = [];
  private readonly instance: Instance;
  readonly objective: Objective;
  private readonly highs: Highs;
  private readonly model: Model;
  private readonly known = new Set<string>();

  constructor(highs: Highs, instance: Instance) {
    const objective = objectiveOf(instance);
    this.highs = highs;
    this.instance = instance;
    this.objective = objective;
    const { orders, types } = instance;
    const [numCols, numRows] = [orders.length, orders.length + types.length];
    const each = (value: number): number[] => orders.map(() => value);
    this.model = highs.createModel({
      numCols,
      numRows,
      colCost: orders.map((_, order) => penaltyFor(instance, objective, order) / objective.unit),
      colLower: each(0),
      colUpper: each(Infinity),
      // Covering an order twice is allowed here: it keeps prizes from going negative, and the bound stays valid.
      rowLower: [...each(1), ...types.map(() => -Infinity)],
      rowUpper: [...each(Infinity), ...types.map((type) => type.count)],
      matrix: { format: 'csc', numCols, numRows, starts: range(numCols + 1), indices: range(numCols), values: each(1) },
    });
    this.model.options.set({ output_flag: false, presolve: 'off' });
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Returns how many were new. */
  add(tours: readonly IndexedTour[]): number {
    const fresh = tours.filter((tour) => {
      const key = keyOf(tour);
      return !this.known.has(key) && this.known.add(key);
    });
    if (fresh.length === 0) return 0;
    const orderCount = this.instance.orders.length;
    const firstTriple = orderCount + this.instance.types.length;
    const rowsOf = ({ orders, typeIndex }: IndexedTour): number[] => {
      const rows = [...orders, orderCount + typeIndex];
      this.triples.forEach((triple, index) => breaksInto(orders, triple) && rows.push(firstTriple + index));
      return rows;
    };
    this.model.addCols({
      cost: Float64Array.from(fresh, (tour) => tour.cost / this.objective.unit),
      lower: new Float64Array(fresh.length),
      upper: new Float64Array(fresh.length).fill(Infinity),
      matrix: {
        format: 'csc',
        numCols: fresh.length,
        numRows: firstTriple + this.triples.length,
        ...sparseOnes(fresh.map(rowsOf)),
      },
    });
    this.tours = this.tours.concat(fresh);
    this.model.options.set('simplex_strategy', PRIMAL_SIMPLEX);
    return fresh.length;
  }

  addTriples(triples: readonly Triple[]): void {
    const orderCount = this.instance.orders.length;
    const columnsOf = (triple: Triple): number[] =>
      this.tours.flatMap(({ orders }, index) => (breaksInto(orders, triple) ? orderCount + index : []));
    this.model.addRows({
      lower: new Float64Array(triples.length).fill(-Infinity),
      upper: new Float64Array(triples.length).fill(1),
      matrix: {
        format: 'csr',
        numRows: triples.length,
        numCols: orderCount + this.tours.length,
        ...sparseOnes(triples.map(columnsOf)),
      },
    });
    this.triples.push(...triples);
    this.model.options.set('simplex_strategy', DUAL_SIMPLEX);
  }

  /** Past `most` tours, forgets the less promising half, but none that the optimum rests on. */
  keepCheapest(prices: Prices, most: number): void {
    if (this.tours.length <= most) return;
    const ranked = rankByReducedCost(this.tours, prices).slice(most / 2);
    const dropped = new Set(
      ranked.filter(({ reduced }) => reduced > this.objective.unit / 1000).map(({ load }) => load),
    );
    this.model.deleteCols({
      kind: 'mask',
      mask: [...this.instance.orders.map(() => false), ...this.tours.map((tour) => dropped.has(tour))],
    });
    for (const tour of dropped) this.known.delete(keyOf(tour));
    this.tours = this.tours.filter((tour) => !dropped.has(tour));
  }

  /** Asks only for the orders that are not carried yet, with the trucks that are left. */
  restrict(isCarried: Uint8Array, spare: readonly number[]): void {
    const lower = [...Array.from(isCarried, (carried) => (carried ? -Infinity : 1)), ...spare.map(() => -Infinity)];
    const upper = [...Array.from(isCarried, () => Infinity), ...spare];
    this.model.changeRowsBounds({ kind: 'range', from: 0, to: lower.length - 1 }, lower, upper);
    this.model.options.set('simplex_strategy', DUAL_SIMPLEX);
  }

  /** Null if HiGHS did not reach the optimum. */
  solve(budget: Budget): Relaxed | null {
    const { orders, types } = this.instance;
    const { unit } = this.objective;
    budget.spend(orders.length);
    this.model.zeroAllClocks();
    limitTime(this.model, budget);
    if (this.model.run().modelStatus !== this.highs.constants.modelStatus.optimal) return null;
    const { colValue, rowDual } = this.model.getSolution();
    const charge = (row: number): number => Math.max(0, -rowDual[row] * unit);
    const prices: Prices = {
      prizes: Float64Array.from(orders, (_, order) =>
        Math.min(penaltyFor(this.instance, this.objective, order), Math.max(0, rowDual[order] * unit)),
      ),
      typeDuals: Float64Array.from(types, (_, typeIndex) => charge(orders.length + typeIndex)),
      cutDuals: this.triples
        .map((triple, index) => ({ triple, dual: charge(orders.length + types.length + index) }))
        .filter(({ dual }) => dual > 0),
    };
    const shares = this.tours.flatMap((tour, index) =>
      colValue[orders.length + index] > 1e-7 ? { tour, share: colValue[orders.length + index] } : [],
    );
    return { value: worthOf(prices, this.instance), prices, shares };
  }
}

function sparseOnes(lines: number[][]): { starts: Int32Array; indices: Int32Array; values: Float64Array } {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach((line, index) => (starts[index + 1] = starts[index] + line.length));
  const indices = Int32Array.from(lines.flat());
  return { starts, indices, values: new Float64Array(indices.length).fill(1) };
}
