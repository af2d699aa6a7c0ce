/** The linear relaxation of choosing trips: carry every order, within the fleet. Its duals price the orders. */
import { range } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import { type Highs, limitTime, type Model } from '../../../../toolkit/highs.ts';
import type { Instance } from '../../rules/instance.ts';
import type { IndexedTrip } from '../indexed-plan.ts';
import { type Objective, objectiveOf } from './objective.ts';
import { breaksInto, type Prices, rankByReducedCost, type Triple, worthOf } from './prices.ts';

export interface Relaxed {
  value: number;
  prices: Prices;
  /** The trips that the optimum uses, and how much of each. */
  shares: { trip: IndexedTrip; share: number }[];
}

const keyOf = ({ typeIndex, orders, cost }: IndexedTrip): string =>
  `${typeIndex} ${Math.fround(cost)} ${Int32Array.from(orders).sort().join()}`;

const PRIMAL_SIMPLEX = 4;
const DUAL_SIMPLEX = 1;

/** Rows are the orders, the vehicle types, then the triples. Columns are each order left unplanned, then the trips. */
export class Master {
  private trips: IndexedTrip[] = [];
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
      colCost: each(objective.penalty / objective.unit),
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
  add(trips: readonly IndexedTrip[]): number {
    const fresh = trips.filter((trip) => {
      const key = keyOf(trip);
      return !this.known.has(key) && this.known.add(key);
    });
    if (fresh.length === 0) return 0;
    const orderCount = this.instance.orders.length;
    const firstTriple = orderCount + this.instance.types.length;
    const rowsOf = ({ orders, typeIndex }: IndexedTrip): number[] => {
      const rows = [...orders, orderCount + typeIndex];
      this.triples.forEach((triple, index) => breaksInto(orders, triple) && rows.push(firstTriple + index));
      return rows;
    };
    this.model.addCols({
      cost: Float64Array.from(fresh, (trip) => trip.cost / this.objective.unit),
      lower: new Float64Array(fresh.length),
      upper: new Float64Array(fresh.length).fill(Infinity),
      matrix: {
        format: 'csc',
        numCols: fresh.length,
        numRows: firstTriple + this.triples.length,
        ...sparseOnes(fresh.map(rowsOf)),
      },
    });
    this.trips = this.trips.concat(fresh);
    this.model.options.set('simplex_strategy', PRIMAL_SIMPLEX);
    return fresh.length;
  }

  addTriples(triples: readonly Triple[]): void {
    const orderCount = this.instance.orders.length;
    const columnsOf = (triple: Triple): number[] =>
      this.trips.flatMap(({ orders }, index) => (breaksInto(orders, triple) ? orderCount + index : []));
    this.model.addRows({
      lower: new Float64Array(triples.length).fill(-Infinity),
      upper: new Float64Array(triples.length).fill(1),
      matrix: {
        format: 'csr',
        numRows: triples.length,
        numCols: orderCount + this.trips.length,
        ...sparseOnes(triples.map(columnsOf)),
      },
    });
    this.triples.push(...triples);
    this.model.options.set('simplex_strategy', DUAL_SIMPLEX);
  }

  /** Past `most` trips, forgets the less promising half, but none that the optimum rests on. */
  keepCheapest(prices: Prices, most: number): void {
    if (this.trips.length <= most) return;
    const ranked = rankByReducedCost(this.trips, prices).slice(most / 2);
    const dropped = new Set(
      ranked.filter(({ reduced }) => reduced > this.objective.unit / 1000).map(({ load }) => load),
    );
    this.model.deleteCols({
      kind: 'mask',
      mask: [...this.instance.orders.map(() => false), ...this.trips.map((trip) => dropped.has(trip))],
    });
    for (const trip of dropped) this.known.delete(keyOf(trip));
    this.trips = this.trips.filter((trip) => !dropped.has(trip));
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
    const { unit, penalty } = this.objective;
    budget.spend(orders.length);
    this.model.zeroAllClocks();
    limitTime(this.model, budget);
    if (this.model.run().modelStatus !== this.highs.constants.modelStatus.optimal) return null;
    const { colValue, rowDual } = this.model.getSolution();
    const charge = (row: number): number => Math.max(0, -rowDual[row] * unit);
    const prices: Prices = {
      prizes: Float64Array.from(orders, (_, order) => Math.min(penalty, Math.max(0, rowDual[order] * unit))),
      typeDuals: Float64Array.from(types, (_, typeIndex) => charge(orders.length + typeIndex)),
      cutDuals: this.triples
        .map((triple, index) => ({ triple, dual: charge(orders.length + types.length + index) }))
        .filter(({ dual }) => dual > 0),
    };
    const shares = this.trips.flatMap((trip, index) =>
      colValue[orders.length + index] > 1e-7 ? { trip, share: colValue[orders.length + index] } : [],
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
