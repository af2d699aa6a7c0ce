/** Direct shipping, the baseline of the saving: each truck collects from one supplier and delivers within one zone. */
import { groupBy, sum } from '../../domain/collections.ts';
import type { MilkrunProblem, Order } from '../../domain/milkrun/model.ts';
import type { MilkrunPlan } from '../../domain/milkrun/plan.ts';
import { Budget } from '../toolkit/budget.ts';
import { Random } from '../toolkit/random.ts';
import { compile } from './instance.ts';
import { Annealing } from './search/annealing.ts';

interface GroupCost {
  cost: number;
  unplanned: number;
  proven: boolean;
}

export class DirectShipping {
  private readonly problem: MilkrunProblem;
  /** The orders that may share a truck. With no limit on vehicles, each group is a problem of its own. */
  private readonly groups: Order[][];
  private readonly known = new Map<string, GroupCost>();

  constructor(problem: MilkrunProblem) {
    this.problem = problem;
    const laneOf = ({ supplier, destination }: Order): string =>
      JSON.stringify([supplier.id, destination.zone ?? [destination.id]]);
    this.groups = [...groupBy(problem.orders.values(), laneOf).values()];
  }

  costs(planned: ReadonlySet<Order>): Pick<MilkrunPlan, 'directCost' | 'directProven' | 'plannedDirectCost'> {
    const all = this.groups.map((group) => this.costOf(group));
    const carried = this.groups.map((group) => this.costOf(group.filter((order) => planned.has(order))));
    return {
      directCost: sum(all, (group) => group.cost),
      directProven: [...all, ...carried].every((group) => group.proven),
      plannedDirectCost: carried.some((group) => group.unplanned > 0) ? null : sum(carried, (group) => group.cost),
    };
  }

  private costOf(orders: Order[]): GroupCost {
    const key = JSON.stringify(orders.map((order) => order.id));
    const cost = this.known.get(key) ?? this.solve(orders);
    this.known.set(key, cost);
    return cost;
  }

  private solve(orders: Order[]): GroupCost {
    if (orders.length === 0) return { cost: 0, unplanned: 0, proven: true };
    const trucks = [...this.problem.trucks.values()].map((truck) => ({ ...truck, count: Infinity }));
    const search = new Annealing(compile(this.problem, orders, trucks), new Random(1));
    const { cost, unplanned } = search.improve(search.construct(), new Budget(null, 64 * orders.length));
    return { cost, unplanned, proven: orders.length === 1 };
  }
}
