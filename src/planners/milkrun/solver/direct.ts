/** Direct shipping, the baseline of the saving: each truck collects from one supplier and delivers within one zone. */
import { groupBy, lookUp, range, sum } from '../../../core/collections.ts';
import { Budget } from '../../../toolkit/budget.ts';
import { loadHighs } from '../../../toolkit/highs.ts';
import { Random } from '../../../toolkit/random.ts';
import type { MilkrunProblem, Order } from '../model.ts';
import type { MilkrunPlan } from '../plan.ts';
import { compile, type Instance, isLarge } from '../rules/instance.ts';
import { withoutDocks } from '../rules/restrict.ts';
import { isBetter, type Score } from '../rules/score.ts';
import { isTimedExactly } from '../rules/vehicle-type.ts';
import { canProve, prove } from './exact/proof.ts';
import { Incumbent } from './incumbent.ts';
import { type IndexedPlan, indexedPlanOf, type IndexedTour, scoreAmong } from './indexed-plan.ts';
import { PARAMETERS } from './parameters.ts';
import { Annealing } from './search/annealing.ts';
import { relax, sequencerFor } from './sequencing/relaxation.ts';
import { canSequence, UNDECIDED } from './sequencing/sequencer.ts';

const DIRECT = PARAMETERS.direct;

interface Shipment {
  orders: Order[];
  cost: number;
}

/** Some of a lane's orders, and their cheapest plan so far. Its tours count the orders as `orders` does. */
interface Group extends IndexedPlan {
  orders: Order[];
  /** Until the cost is proven least: what a proof works on. */
  open?: Instance;
  /** There is no more to try, but a better time to set off may exist. */
  isGuess?: boolean;
}

export class DirectShipping {
  private readonly problem: MilkrunProblem;
  /** The orders that may share a truck. With no limit on the fleet, each lane is a problem of its own. */
  private readonly lanes: Order[][];
  private readonly hasCutLanes: boolean;
  private readonly groups = new Map<string, Group>();

  constructor(problem: MilkrunProblem) {
    this.problem = problem;
    const whole = lanesOf([...problem.orders.values()]);
    const most = DIRECT.mostInALane[problem.settings.collect_first ? 'collectFirst' : 'interleaved'];
    this.lanes = isLarge(problem.orders.size) ? whole.flatMap((lane) => inPieces(lane, most)) : whole;
    this.hasCutLanes = this.lanes.length > whole.length;
  }

  /** Of those that `costs` has been asked about. */
  get hasOpenGroups(): boolean {
    return [...this.groups.values()].some((group) => group.open);
  }

  /** `tours` are the plan's. Where they ship a lane directly themselves, the baseline is no dearer than they are. */
  costs(
    planned: ReadonlySet<Order>,
    tours: readonly Shipment[] = [],
  ): Pick<MilkrunPlan, 'directCost' | 'directProven' | 'plannedDirectCost'> {
    const startedBy = new Map(tours.map((tour) => [tour.orders[0], tour]));
    const cheapest = (orders: Order[]): Group => {
      const group = this.groupOf(orders);
      if (!group.open) return group;
      const members = new Set(orders);
      const within = orders
        .flatMap((order) => startedBy.get(order) ?? [])
        .filter((tour) => tour.orders.every((order) => members.has(order)));
      if (sum(within, (tour) => tour.orders.length) < orders.length) return group;
      const asPlanned = { left: group.left.map(() => 0), unplanned: 0, cost: sum(within, (tour) => tour.cost) };
      return isBetter(asPlanned, group) ? { ...group, ...asPlanned } : group;
    };
    const all = this.lanes.map(cheapest);
    const carried = this.lanes.map((lane) => cheapest(lane.filter((order) => planned.has(order))));
    return {
      directCost: sum(all, (group) => group.cost),
      directProven: !this.hasCutLanes && [...all, ...carried].every((group) => !group.open && !group.isGuess),
      plannedDirectCost: carried.some((group) => group.unplanned > 0) ? null : sum(carried, (group) => group.cost),
    };
  }

  /** As a plan for `instance`. Where its fleet is too small, the tours with the fewest orders are left out. */
  planFor(instance: Instance): IndexedPlan {
    const indexOf = new Map(instance.orders.map((order, index) => [order, index]));
    const types = [...this.problem.vehicleTypes.keys()];
    const typeIndexOf = types.map((id) => instance.types.findIndex(({ row }) => row.id === id));
    const spare = instance.types.map(({ count }) => count);
    const tours = this.lanes
      .map((lane) => this.groupOf(lane))
      .flatMap((group) =>
        group.tours.map((tour) => ({
          ...tour,
          typeIndex: typeIndexOf[tour.typeIndex],
          orders: tour.orders.map((order) => lookUp(indexOf, group.orders[order])),
        })),
      )
      .sort((one, other) => other.orders.length - one.orders.length);
    return indexedPlanOf(
      instance,
      tours.filter(({ typeIndex }) => typeIndex >= 0 && spare[typeIndex]-- > 0),
    );
  }

  /** Improves the groups that were too large to enumerate, and proves those that it can, unless the day is large. */
  async prove(budget: Budget): Promise<void> {
    const highs = isLarge(this.problem.orders.size) ? null : await loadHighs();
    const open = [...this.groups].flatMap(([key, group]) => (group.open ? { key, group, instance: group.open } : []));
    open.sort((one, other) => one.instance.orders.length - other.instance.orders.length);
    for (const [index, { key, group, instance }] of open.entries()) {
      if (budget.isOver()) return;
      const share = budget.part(Math.min(1, (highs ? 2 : 1) / (open.length - index)));
      const searching = share.part(
        highs ? DIRECT.annealingShare : 1,
        DIRECT.iterationsPerOrder * instance.orders.length,
      );
      const best = new Incumbent(new Annealing(instance, new Random(1)).improve(group, searching));
      if (highs && !share.isOver() && canProve(instance, best.plan)) Array.from(prove(highs, instance, best, share));
      this.groups.set(key, { ...best.plan, orders: group.orders, open: best.isProven ? undefined : instance });
    }
  }

  private groupOf(orders: Order[]): Group {
    const key = JSON.stringify(orders.map((order) => order.id));
    const group = this.groups.get(key) ?? this.solve(orders);
    this.groups.set(key, group);
    return group;
  }

  private solve(orders: Order[]): Group {
    const types = [...this.problem.vehicleTypes.values()].map((type) => ({ ...type, count: Infinity }));
    const instance = withoutDocks(compile(this.problem, orders, types));
    const isSmall = orders.length <= DIRECT.mostEnumerated[instance.collectFirst ? 'collectFirst' : 'interleaved'];
    // One order makes one trip, whatever the rules.
    const isExact = isSmall && (orders.length === 1 || canSequence(instance)) && instance.types.every(isTimedExactly);
    const exact = (isExact || orders.length <= 1) && enumerate(instance);
    if (exact) return { ...exact, orders, isGuess: !isExact && orders.length > 0 };
    const search = new Annealing(instance, new Random(1));
    const iterations = isLarge(this.problem.orders.size) ? 0 : Math.min(DIRECT.firstIterations, orders.length ** 3);
    return { ...search.improve(search.construct(), new Budget(null, iterations)), orders, open: instance };
  }
}

/** Orders that must ride together across lanes have no direct way, and make a lane of their own. */
function lanesOf(orders: Order[]): Order[][] {
  const laneOf = ({ supplier, destination }: Order): string =>
    JSON.stringify([supplier.id, destination.zone ?? [destination.id]]);
  const groups = [...groupBy(orders, (order) => order.together)].filter(([name]) => name !== null);
  const spanning = new Set(groups.filter(([, group]) => new Set(group.map(laneOf)).size > 1).map(([name]) => name));
  return [
    ...groupBy(orders, (order) =>
      spanning.has(order.together) ? JSON.stringify(order.together) : laneOf(order),
    ).values(),
  ];
}

function inPieces(lane: Order[], most: number): Order[][] {
  const pieces = Math.ceil(lane.length / most);
  if (pieces === 1) return [lane];
  const byDestination = [...groupBy(lane, (order) => order.destination).values()].flat();
  const size = Math.ceil(lane.length / pieces);
  return range(pieces).map((piece) => byDestination.slice(piece * size, (piece + 1) * size));
}

/** A dynamic programme over subsets of the orders, as bits. Null if some load could not be sequenced. */
function enumerate(instance: Instance): IndexedPlan | null {
  const sequencer = sequencerFor(instance, () => relax(instance));
  const ordersIn = (set: number): number[] => range(instance.orders.length).filter((order) => set & (1 << order));
  const costsOf = (orders: number[]): number[] =>
    instance.types.map((_, typeIndex) => sequencer.cheapest(orders, orders.length, typeIndex));
  const oneTruck = [Infinity];
  /** `load` is the truck that takes the set's first order, or 0 if none does. */
  const best: (Score & { load: number })[] = [{ ...scoreAmong(instance, [], []), load: 0 }];
  for (let set = 1; set < 1 << instance.orders.length; set++) {
    oneTruck[set] = Math.min(...costsOf(ordersIn(set)));
    if (oneTruck[set] === UNDECIDED) return null;
    const first = set & -set;
    const [rest, out] = [best[set ^ first], scoreAmong(instance, ordersIn(first), [])];
    best[set] = { left: rest.left.map((count, rank) => count + out.left[rank]), cost: rest.cost + out.cost, load: 0 };
    for (let load = set; load > 0; load = (load - 1) & set) {
      if (!(load & first) || oneTruck[load] === Infinity) continue;
      const split = { left: best[set ^ load].left, cost: best[set ^ load].cost + oneTruck[load] };
      if (isBetter(split, best[set])) best[set] = { ...split, load };
    }
  }
  const tours: IndexedTour[] = [];
  for (let set = best.length - 1; set > 0; set ^= best[set].load || set & -set) {
    const orders = ordersIn(best[set].load);
    if (orders.length === 0) continue;
    sequencer.cheapest(orders, orders.length, costsOf(orders).indexOf(oneTruck[best[set].load]));
    tours.push(sequencer.tour());
  }
  return indexedPlanOf(instance, tours);
}
