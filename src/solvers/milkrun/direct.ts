/** Direct shipping, the baseline of the saving: each truck collects from one supplier and delivers within one zone. */
import { groupBy, range, sum } from '../../domain/collections.ts';
import type { MilkrunProblem, Order } from '../../domain/milkrun/model.ts';
import type { MilkrunPlan } from '../../domain/milkrun/plan.ts';
import { Budget } from '../toolkit/budget.ts';
import { loadHighs } from '../toolkit/highs.ts';
import { Random } from '../toolkit/random.ts';
import { type Draft, isBetter } from './draft.ts';
import { canProve, prove } from './exact/proof.ts';
import { Incumbent } from './incumbent.ts';
import { compile, type Instance } from './instance.ts';
import { Annealing } from './search/annealing.ts';
import { relax, sequencerFor } from './sequencing/relaxation.ts';
import { UNDECIDED } from './sequencing/sequencer.ts';

type Score = Pick<Draft, 'cost' | 'unplanned'>;

interface Shipment {
  orders: Order[];
  cost: number;
}

interface Group extends Score {
  /** Until the cost is proven least: what a proof can start from. */
  open?: { instance: Instance; draft: Draft };
}

/** Up to this many orders, every way to split a group is tried. */
const MOST_ENUMERATED = { collectFirst: 9, interleaved: 3 };
const FIRST_ITERATIONS = 256;
const ITERATIONS_FOR_AN_ORDER = 200;

export class DirectShipping {
  private readonly problem: MilkrunProblem;
  /** The orders that may share a truck. With no limit on vehicles, each lane is a problem of its own. */
  private readonly lanes: Order[][];
  private readonly groups = new Map<string, Group>();

  constructor(problem: MilkrunProblem) {
    this.problem = problem;
    const laneOf = ({ supplier, destination }: Order): string =>
      JSON.stringify([supplier.id, destination.zone ?? [destination.id]]);
    this.lanes = [...groupBy(problem.orders.values(), laneOf).values()];
  }

  /** Of those that `costs` has been asked about. */
  get hasOpenGroups(): boolean {
    return [...this.groups.values()].some((group) => group.open);
  }

  /** `routes` are the plan's. Where they ship a lane directly themselves, the baseline is no dearer than they are. */
  costs(
    planned: ReadonlySet<Order>,
    routes: readonly Shipment[] = [],
  ): Pick<MilkrunPlan, 'directCost' | 'directProven' | 'plannedDirectCost'> {
    const cheapest = (orders: Order[]): Group => {
      const group = this.groupOf(orders);
      const within = group.open ? routes.filter((route) => route.orders.every((order) => orders.includes(order))) : [];
      const asPlanned = {
        cost: sum(within, (route) => route.cost),
        unplanned: orders.length - sum(within, (route) => route.orders.length),
      };
      return isBetter(asPlanned, group) ? { ...group, ...asPlanned } : group;
    };
    const all = this.lanes.map(cheapest);
    const carried = this.lanes.map((lane) => cheapest(lane.filter((order) => planned.has(order))));
    return {
      directCost: sum(all, (group) => group.cost),
      directProven: [...all, ...carried].every((group) => !group.open),
      plannedDirectCost: carried.some((group) => group.unplanned > 0) ? null : sum(carried, (group) => group.cost),
    };
  }

  /** Improves the groups that were too large to enumerate, and proves those that it can. */
  async prove(budget: Budget): Promise<void> {
    const highs = await loadHighs();
    const open = [...this.groups].flatMap(([key, group]) => (group.open ? { key, ...group.open } : []));
    open.sort((one, other) => one.instance.orders.length - other.instance.orders.length);
    open.forEach(({ key, instance, draft }, index) => {
      const share = budget.part(Math.min(1, 2 / (open.length - index)));
      const searching = share.part(0.3, ITERATIONS_FOR_AN_ORDER * instance.orders.length);
      const best = new Incumbent(new Annealing(instance, new Random(1)).improve(draft, searching));
      if (canProve(instance, best.draft)) Array.from(prove(highs, instance, best, share));
      const { cost, unplanned } = best.draft;
      this.groups.set(key, { cost, unplanned, open: best.isProven ? undefined : { instance, draft: best.draft } });
    });
  }

  private groupOf(orders: Order[]): Group {
    const key = JSON.stringify(orders.map((order) => order.id));
    const group = this.groups.get(key) ?? this.solve(orders);
    this.groups.set(key, group);
    return group;
  }

  private solve(orders: Order[]): Group {
    const trucks = [...this.problem.trucks.values()].map((truck) => ({ ...truck, count: Infinity }));
    const instance = compile(this.problem, orders, trucks);
    const isSmall = orders.length <= MOST_ENUMERATED[instance.collectFirst ? 'collectFirst' : 'interleaved'];
    const exact = isSmall && enumerate(instance);
    if (exact) return exact;
    const search = new Annealing(instance, new Random(1));
    const draft = search.improve(search.construct(), new Budget(null, FIRST_ITERATIONS));
    return { cost: draft.cost, unplanned: draft.unplanned, open: { instance, draft } };
  }
}

/** A dynamic programme over subsets of the orders, as bits. Null if some load could not be sequenced. */
function enumerate(instance: Instance): Score | null {
  const sequencer = sequencerFor(instance, () => relax(instance));
  const positions = range(instance.orders.length);
  const oneTruck = [Infinity];
  const best: Score[] = [{ cost: 0, unplanned: 0 }];
  for (let set = 1; set < 1 << positions.length; set++) {
    const orders = positions.filter((order) => set & (1 << order));
    oneTruck[set] = Math.min(
      ...instance.vehicles.map((_, vehicle) => sequencer.cheapest(orders, orders.length, vehicle)),
    );
    if (oneTruck[set] === UNDECIDED) return null;
    const first = set & -set;
    best[set] = { ...best[set ^ first], unplanned: best[set ^ first].unplanned + 1 };
    for (let load = set; load > 0; load = (load - 1) & set) {
      if (!(load & first) || oneTruck[load] === Infinity) continue;
      const split = { ...best[set ^ load], cost: best[set ^ load].cost + oneTruck[load] };
      if (isBetter(split, best[set])) best[set] = split;
    }
  }
  return best[best.length - 1];
}
