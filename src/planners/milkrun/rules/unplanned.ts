/** Says why an order is on no truck, and what would mend it. */
import { groupBy, lookUp } from '../../../core/collections.ts';
import type { Message } from '../../../core/text/message.ts';
import type { MilkrunProblem, Order, VehicleType } from '../model.ts';
import type { Route, UntimedStop } from '../plan.ts';
import { BusyDay } from './unplanned-busy.ts';
import { explainGroup, groupTrips } from './unplanned-group.ts';
import { explainLoad, takes } from './unplanned-load.ts';
import { explainTimes, loneTrip, stopsFor } from './unplanned-times.ts';

/** On an empty day: why no truck can take it, or else the types that can, each with its trip. */
type Prospect = Message | Map<VehicleType, UntimedStop[]>;

class Prospects {
  private readonly problem: MilkrunProblem;
  private readonly groups: Map<string | null, Order[]>;
  private readonly known = new Map<Order | Order[], Prospect>();
  private readonly days = new WeakMap<readonly Route[], BusyDay>();

  constructor(problem: MilkrunProblem) {
    this.problem = problem;
    this.groups = groupBy(problem.orders.values(), (order) => order.together);
  }

  of(order: Order): Prospect {
    const alone = this.remember(order, () => this.alone(order));
    if (order.together === null || !(alone instanceof Map)) return alone;
    const group = lookUp(this.groups, order.together);
    return this.remember(group, () => this.together(group));
  }

  beside(routes: readonly Route[]): BusyDay {
    const day = this.days.get(routes) ?? new BusyDay(this.problem, routes);
    this.days.set(routes, day);
    return day;
  }

  private remember(key: Order | Order[], find: () => Prospect): Prospect {
    const prospect = this.known.get(key) ?? find();
    this.known.set(key, prospect);
    return prospect;
  }

  private alone(order: Order): Prospect {
    const { problem } = this;
    const types = [...problem.vehicleTypes.values()].filter((type) => takes(type, order));
    if (types.length === 0) return explainLoad(problem, order);
    const trips = types.map((type) => loneTrip(problem, type, order));
    const able = trips.filter(({ breaches }) => breaches.length === 0);
    if (able.length === 0) return explainTimes(problem, order, trips);
    return new Map(able.map(({ type }) => [type, stopsFor(order)]));
  }

  private together(group: Order[]): Prospect {
    const { problem } = this;
    const stuck = group.find((order) => !(this.remember(order, () => this.alone(order)) instanceof Map));
    if (stuck) return { key: 'milkrun.why.groupStuck', params: { order: stuck.id } };
    const types = [...problem.vehicleTypes.values()].filter((type) => group.every((order) => takes(type, order)));
    const able = groupTrips(problem, types, group);
    return able.size > 0 ? able : explainGroup(problem, types, group);
  }
}

/** A search reports plan after plan of one problem, and each has the same routes for all of its unplanned orders. */
const prospectsOf = new WeakMap<MilkrunProblem, Prospects>();

/** `routes` are the plan's, with their trucks' numbers. They tell whether docks, trips or priorities are in the way. */
export function explainUnplanned(problem: MilkrunProblem, order: Order, routes: readonly Route[] = []): Message {
  const prospects = prospectsOf.get(problem) ?? new Prospects(problem);
  prospectsOf.set(problem, prospects);
  const prospect = prospects.of(order);
  return prospect instanceof Map ? prospects.beside(routes).explain(order, prospect) : prospect;
}
