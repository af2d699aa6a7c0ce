/**
 * The paper's arc model (equations 1 to 27), for collect-first cases. Each truck has its own copy of the graph. A place
 * is one node for pickups and another for deliveries. The loads W and U at each node reduce to their totals, since
 * everything is aboard at once.
 */
import { groupBy, range, sum } from '../../../core/collections.ts';
import { MipBuilder, ones, type Term } from '../../../toolkit/highs.ts';
import type { Instance } from '../rules/instance.ts';
import type { Objective } from './exact/objective.ts';
import type { IndexedTour } from './indexed-plan.ts';
import { CollectFirstSequencer } from './sequencing/collect-first.ts';
import { relax } from './sequencing/relaxation.ts';
import type { Sequencer } from './sequencing/sequencer.ts';

interface Node {
  place: number;
  isPickup: boolean;
  orders: number[];
}

interface Arc {
  /** Null is the vehicle type's start, or its end. */
  from: Node | null;
  to: Node | null;
  variable: number;
}

interface TruckVariables {
  typeIndex: number;
  /** The paper's δ, by order. */
  carries: Map<number, number>;
  /** The paper's X. */
  arcs: Arc[];
}

export class ArcModel {
  readonly mip = new MipBuilder();
  private readonly instance: Instance;
  private readonly unit: number;
  private readonly relaxed: Sequencer;
  private readonly trucks: TruckVariables[] = [];

  /** `counts` is how many trucks of each type the model has. */
  constructor(instance: Instance, counts: readonly number[], { penalty, unit }: Objective) {
    this.instance = instance;
    this.unit = unit;
    this.relaxed = new CollectFirstSequencer(relax(instance, () => false));
    instance.types.forEach(({ metres }, typeIndex) => {
      const fitting = range(metres.length).filter((order) => metres[order] < Infinity);
      // Trucks of a type are alike, so they can be numbered by their first orders: truck k has none of the first k.
      for (let truck = 0; truck < Math.min(counts[typeIndex], fitting.length); truck++) {
        this.trucks.push(this.addTruck(typeIndex, fitting.slice(truck)));
        if (truck > 0)
          this.numberByFirstOrder(this.trucks[this.trucks.length - 2], this.trucks[this.trucks.length - 1]);
      }
    });
    // (9), but an order may be left out at a price.
    for (const order of range(instance.orders.length)) {
      this.mip.equal(
        ones([this.mip.binary(penalty / unit), ...this.trucks.flatMap(({ carries }) => carries.get(order) ?? [])]),
        1,
      );
    }
  }

  /** The tours of a solution, without their costs. */
  routesIn(values: Float64Array): IndexedTour[] {
    return this.trucks.flatMap(({ typeIndex, carries, arcs }) => {
      const orders = [...carries].filter(([, variable]) => values[variable] > 0.5).map(([order]) => order);
      const next = new Map(arcs.filter(({ variable }) => values[variable] > 0.5).map(({ from, to }) => [from, to]));
      const stops: Node[] = [];
      for (let node = next.get(null); node; node = next.get(node)) stops.push(node);
      const stopsOf = (isPickup: boolean): number[] =>
        orders.map((order) => 1 + stops.findIndex((node) => node.isPickup === isPickup && node.orders.includes(order)));
      return orders.length === 0
        ? []
        : { typeIndex, cost: 0, orders, pickupStop: stopsOf(true), deliveryStop: stopsOf(false) };
    });
  }

  private numberByFirstOrder(earlier: TruckVariables, later: TruckVariables): void {
    for (const [order, variable] of later.carries) {
      const before = [...earlier.carries].filter(([other]) => other < order).map(([, other]) => other);
      this.mip.atMost([[variable, 1], ...ones(before, -1)], 0);
    }
  }

  private addTruck(typeIndex: number, orders: number[]): TruckVariables {
    const { mip, instance } = this;
    const type = instance.types[typeIndex];
    const nodesAt = (placeOf: Int32Array, isPickup: boolean): Node[] =>
      [...groupBy(orders, (order) => placeOf[order])].map(([place, there]) => ({ place, isPickup, orders: there }));
    const nodes = [...nodesAt(instance.supplier, true), ...nodesAt(instance.destination, false)];
    const carries = new Map(orders.map((order) => [order, mip.binary()]));
    const carrying = (some: number[], weight: (order: number) => number): Term[] =>
      some.map((order) => [carries.get(order) as number, weight(order)]);

    // (14), (15): no arc leads from a delivery back to a pickup.
    const arcs: Arc[] = [null, ...nodes].flatMap((from) =>
      [...nodes, null]
        .filter((to) => to !== from && (from === null ? to?.isPickup : from.isPickup ? to !== null : !to?.isPickup))
        .map((to) => ({ from, to, variable: mip.binary(this.arcCost(typeIndex, from, to)) })),
    );
    const truck = { typeIndex, carries, arcs };
    const leaving = (node: Node | null): number[] => arcs.filter((arc) => arc.from === node).map((arc) => arc.variable);
    const entering = (node: Node): number[] => arcs.filter((arc) => arc.to === node).map((arc) => arc.variable);

    mip.atMost(ones(leaving(null)), 1); // (10)
    for (const node of nodes) {
      const visits = mip.binary();
      mip.equal([...ones(entering(node)), [visits, -1]], 0); // (11), (12)
      mip.equal([...ones(leaving(node)), [visits, -1]], 0);
      mip.atMost([[visits, 1], ...ones(leaving(null), -1)], 0);
      mip.atLeast([...carrying(node.orders, () => 1), [visits, -1]], 0); // (6)
      for (const term of carrying(node.orders, () => 1)) mip.atMost([term, [visits, -1]], 0); // (7), (8)
    }
    mip.atMost([...carrying(orders, (order) => instance.kg[order] / type.payload), ...ones(leaving(null), -1)], 0); // (16), (17)
    mip.atMost([...carrying(orders, (order) => type.metres[order]), ...ones(leaving(null), -type.deckMetres)], 0); // (22) to (26)
    const cost: Term[] = arcs.map(({ from, to, variable }) => [variable, this.arcCost(typeIndex, from, to)]);
    this.addCostFloors(truck, [...cost, ...this.addMetalReturn(truck, nodes)]);
    this.addTimes(truck, nodes);
    return truck;
  }

  private legOf(from: Node | null, to: Node | null): number {
    const { start, end, stride } = this.instance;
    return (from?.place ?? start) * stride + (to?.place ?? end);
  }

  private arcCost(typeIndex: number, from: Node | null, to: Node | null): number {
    const { legCost, fixedCost } = this.instance.types[typeIndex];
    return (legCost[this.legOf(from, to)] + (from === null ? fixedCost : 0)) / this.unit;
  }

  /** (2) to (5). Z is X on a truck that carries metal, and flows as X does. Returns what it costs. */
  private addMetalReturn({ typeIndex, carries, arcs }: TruckVariables, nodes: Node[]): Term[] {
    const { mip } = this;
    const { costFactor } = this.instance;
    const metalFactor = Math.max(...[...carries.keys()].map((order) => costFactor[order]));
    if (metalFactor === 1) return [];
    const metalArcs = arcs.map(({ from, to }) => {
      const cost = (metalFactor - 1) * this.arcCost(typeIndex, from, to);
      return { from, to, cost, variable: mip.continuous(cost, 0, 1) };
    });
    const at = (end: 'from' | 'to', node: Node | null): number[] =>
      metalArcs.filter((arc) => arc[end] === node).map((arc) => arc.variable);
    arcs.forEach((arc, index) =>
      mip.atMost(
        [
          [metalArcs[index].variable, 1],
          [arc.variable, -1],
        ],
        0,
      ),
    );
    for (const node of nodes) {
      mip.equal([...ones(at('to', node)), ...ones(at('from', node), -1)], 0);
      for (const order of node.orders.filter((each) => costFactor[each] > 1))
        mip.atLeast([...ones(at('to', node)), [carries.get(order) as number, -1]], 0);
    }
    return metalArcs.map(({ variable, cost }) => [variable, cost]);
  }

  /** Not in the paper, and they cut off no plan: a truck costs at least what any one or two of its orders would alone. */
  private addCostFloors({ typeIndex, carries }: TruckVariables, costTerms: Term[]): void {
    const { mip } = this;
    const least = (...orders: number[]): number => this.relaxed.cheapest(orders, orders.length, typeIndex) / this.unit;
    const cost = mip.continuous(0, 0, Infinity);
    mip.equal([...costTerms, [cost, -1]], 0);
    for (const [order, variable] of carries) {
      const alone = least(order);
      if (alone === Infinity) mip.atMost([[variable, 1]], 0);
      else
        mip.atLeast(
          [
            [cost, 1],
            [variable, -alone],
          ],
          0,
        );
      for (const [other, otherVariable] of alone < Infinity ? carries : []) {
        const extra = other === order ? 0 : least(order, other) - alone;
        if (extra === Infinity) mip.atMost(ones([variable, otherVariable]), 1);
        else if (extra > 1e-6)
          mip.atLeast(
            [
              [cost, 1],
              [variable, -alone - extra],
              [otherVariable, -extra],
            ],
            -extra,
          );
      }
    }
  }

  /** (18) to (21), with opening hours and shifts. */
  private addTimes({ typeIndex, carries, arcs }: TruckVariables, nodes: Node[]): void {
    const { mip, instance } = this;
    const { legMinutes, shiftStart, shiftEnd } = instance.types[typeIndex];
    const limitsAt = ({ isPickup }: Node): Float64Array[] =>
      isPickup
        ? [instance.pickupFrom, instance.pickupBy, instance.loadMinutes]
        : [instance.deliverFrom, instance.deliverBy, instance.unloadMinutes];
    const mostWork = (node: Node): number =>
      instance.stopMinutes[node.place] + sum(node.orders, (order) => limitsAt(node)[2][order]);
    const longestLeg = Math.max(...arcs.map(({ from, to }) => legMinutes[this.legOf(from, to)]));
    const lastOpening = Math.max(
      shiftStart,
      ...nodes.flatMap((node) => node.orders.map((order) => limitsAt(node)[0][order])),
    );
    const horizon = lastOpening + sum(nodes, (node) => mostWork(node) + longestLeg);

    const timed = new Map(
      nodes.map((node) => {
        const [from, by, minutes] = limitsAt(node);
        const latest = Math.max(shiftStart, Math.min(horizon, Math.max(...node.orders.map((order) => by[order]))));
        const begin = mip.continuous(0, shiftStart, latest);
        for (const order of node.orders) {
          const carried = carries.get(order) as number;
          if (from[order] > shiftStart)
            mip.atLeast(
              [
                [begin, 1],
                [carried, shiftStart - from[order]],
              ],
              shiftStart,
            );
          if (by[order] < latest)
            mip.atMost(
              [
                [begin, 1],
                [carried, latest - by[order]],
              ],
              latest,
            );
        }
        const leave: Term[] = [
          [begin, 1],
          ...node.orders.map((order): Term => [carries.get(order) as number, minutes[order]]),
        ];
        return [
          node,
          { begin, leave, latestLeave: latest + mostWork(node), rank: mip.continuous(0, 0, nodes.length - 1) },
        ];
      }),
    );

    for (const { from, to, variable } of arcs) {
      const [origin, target] = [from && timed.get(from), to && timed.get(to)];
      const minutes = legMinutes[this.legOf(from, to)];
      if (!from || !origin) {
        if (target)
          mip.atLeast(
            [
              [target.begin, 1],
              [variable, -minutes],
            ],
            shiftStart,
          );
        continue;
      }
      const fixedMinutes = minutes + instance.stopMinutes[from.place];
      const earliestNext = target ? shiftStart : shiftEnd;
      const big = origin.latestLeave + minutes - earliestNext;
      if (big > 0)
        mip.atMost(
          [...origin.leave, ...ones(target ? [target.begin] : [], -1), [variable, big]],
          big - fixedMinutes + (target ? 0 : shiftEnd),
        );
      // Times alone do not rule out a loop that takes no time.
      if (target && fixedMinutes < 0.1 && from.isPickup === to?.isPickup) {
        mip.atMost(
          [
            [origin.rank, 1],
            [target.rank, -1],
            [variable, nodes.length],
          ],
          nodes.length - 1,
        );
      }
    }
  }
}
