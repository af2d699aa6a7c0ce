/**
 * The paper's model for at most so many doors. Its variables for pairs of doors are folded into the rows that use them,
 * and each door's workload is added as a cut.
 */
import { range } from '../../../core/collections.ts';
import { MipBuilder, type Term } from '../../../toolkit/highs.ts';
import type { Bounds } from './bounds.ts';
import { type Instance, isAllowed, NOBODY } from './instance.ts';
import type { Flow, Goal, Schedule } from './schedule.ts';

export interface ModelOptions {
  doors: number;
  goal: Goal;
  /** Only schedules that end between these are looked at. */
  earliest: number;
  latest: number;
  /** The paper's model has `overlapped` only. */
  isSequential: boolean;
}

interface Lot {
  from: number;
  to: number;
  /** Its loading time. */
  work: Term[];
  mostWork: number;
  isUsed: number;
}

const minus = (terms: Term[]): Term[] => terms.map(([variable, factor]) => [variable, -factor]);

export class DoorModel {
  readonly mip = new MipBuilder();
  /** Times in the model count from here, which keeps its large constants small. */
  readonly origin: number;
  private readonly instance: Instance;
  private readonly span: number;
  private readonly makespan: number;
  /** By truck and door. */
  private readonly at: number[][];
  private readonly start: number[];
  private readonly end: number[];
  private readonly flows: [supply: number, demand: number, variable: number][] = [];

  constructor(instance: Instance, bounds: Bounds, options: ModelOptions) {
    const { trucks, doors, release, work, isOut, due } = (this.instance = instance);
    const { mip } = this;
    const origin = (this.origin = Math.min(...release));
    const span = (this.span = options.latest - origin);
    const upTo = (least: number, most: number): number => mip.continuous(0, least, Math.max(least, most));
    this.makespan = mip.continuous(
      Number(options.goal === 'makespan'),
      Math.min(span, options.earliest - origin),
      span,
    );
    this.at = trucks.map((_, truck) =>
      doors.map((_, door) => mip.integer(0, 0, Number(isAllowed(instance, truck, door)))),
    );
    this.start = trucks.map((_, truck) =>
      upTo(release[truck] - origin, span - bounds.tail[truck] - bounds.leastWork[truck]),
    );
    this.end = trucks.map((_, truck) => upTo(bounds.earliestEnd[truck] - origin, span - bounds.tail[truck]));

    const lots = this.addTransfers();
    for (const truck of trucks.keys()) {
      const stay: Term[] = [
        [this.end[truck], 1],
        [this.start[truck], -1],
      ];
      const own = lots.filter(({ to }) => to === truck);
      mip.equal(
        this.at[truck].map((variable) => [variable, 1]),
        1,
      );
      if (isOut[truck]) mip.atLeast([...stay, ...own.flatMap((lot) => minus(lot.work))], 0);
      else mip.equal(stay, work[truck]);
      mip.atLeast(
        [
          [this.makespan, 1],
          [this.end[truck], -1],
        ],
        bounds.tail[truck],
      );
      this.addLoading(truck, own, options.isSequential);
      if (options.goal === 'lateness' && due[truck] < options.latest)
        mip.atLeast(
          [
            [mip.continuous(1, 0, Infinity), 1],
            [this.end[truck], -1],
          ],
          origin - due[truck],
        );
    }
    this.addQueues(bounds);
    this.addWorkloads(bounds, options.doors);
  }

  layoutIn(values: Float64Array): Pick<Schedule, 'queues' | 'flows'> {
    const { trucks, doors, isOut } = this.instance;
    const middle = (truck: number): number => Math.round((values[this.start[truck]] + values[this.end[truck]]) * 1e5);
    const inOrder = range(trucks.length).sort((one, other) => middle(one) - middle(other) || isOut[one] - isOut[other]);
    return {
      queues: doors.map((_, door) => inOrder.filter((truck) => values[this.at[truck][door]] > 0.5)),
      flows: this.flows
        .map(([supply, demand, variable]): Flow => [supply, demand, Math.round(values[variable])])
        .filter(([, , pallets]) => pallets > 0),
    };
  }

  /** Equations 5, 6 and 13. A shortage is a supply like any other, so every demand is met. */
  private addTransfers(): Lot[] {
    const { mip } = this;
    const { supply, demand, demandsOf, minutesPerPallet } = this.instance;
    const lots = new Map<string, Lot>();
    const taken = [...demand.pool].map((): Term[] => []);
    supply.pool.forEach((pool, source) => {
      const given = demandsOf[pool].map((line): Term => {
        const most = Math.min(supply.pallets[source], demand.pallets[line]);
        const pallets = mip.integer(0, 0, most);
        this.flows.push([source, line, pallets]);
        taken[line].push([pallets, 1]);
        const [from, to] = [supply.truck[source], demand.truck[line]];
        if (from === NOBODY) return [pallets, 1];
        const lot = lots.get(`${from} ${to}`) ?? { from, to, work: [], mostWork: 0, isUsed: mip.binary() };
        lots.set(`${from} ${to}`, lot);
        lot.work.push([pallets, minutesPerPallet[pool]]);
        lot.mostWork += most * minutesPerPallet[pool];
        mip.atMost(
          [
            [pallets, 1],
            [lot.isUsed, -most],
          ],
          0,
        );
        return [pallets, 1];
      });
      mip.atMost(given, supply.pallets[source]);
    });
    taken.forEach((terms, line) => mip.equal(terms, demand.pallets[line]));
    return [...lots.values()];
  }

  /** Equations 14 and 15, and for `sequential` an order among the truck's lots. */
  private addLoading(truck: number, lots: Lot[], isSequential: boolean): void {
    const { mip, span } = this;
    const { doors, travel } = this.instance;
    const begins = lots.map((lot) => {
      const begin = mip.continuous(0, 0, span);
      mip.atLeast([[this.end[truck], 1], [begin, -1], ...minus(lot.work)], 0);
      const longest = Math.max(...travel);
      const trip = mip.continuous(0, 0, longest);
      for (const from of doors.keys()) {
        if (!isAllowed(this.instance, lot.from, from)) continue;
        const minutes = doors.map((_, to) => travel[from * doors.length + to]);
        const most = Math.max(...minutes);
        const there = minutes.map((time, to): Term => [this.at[truck][to], -time]);
        mip.atLeast([[trip, 1], [this.at[lot.from][from], -most], ...there], -most);
      }
      const slack = span + longest;
      mip.atLeast(
        [
          [begin, 1],
          [this.end[lot.from], -1],
          [trip, -1],
          [lot.isUsed, -slack],
        ],
        -slack,
      );
      return begin;
    });
    if (!isSequential) return;
    lots.forEach((lot, one) =>
      lots.slice(0, one).forEach((rival, other) => {
        const isFirst = mip.binary();
        mip.atLeast([[begins[other], 1], [begins[one], -1], ...minus(lot.work), [isFirst, -span]], -span);
        mip.atLeast([[begins[one], 1], [begins[other], -1], ...minus(rival.work), [isFirst, span]], 0);
      }),
    );
  }

  /** Equations 11 and 12. */
  private addQueues(bounds: Bounds): void {
    const { mip, at } = this;
    const { trucks, doors, changeover, release } = this.instance;
    const precedes = (first: number, second: number): number => {
      const isBefore = mip.binary();
      const slack = Math.max(0, this.span - bounds.tail[first] + changeover - (release[second] - this.origin));
      mip.atLeast(
        [
          [this.start[second], 1],
          [this.end[first], -1],
          [isBefore, -slack],
        ],
        changeover - slack,
      );
      return isBefore;
    };
    for (const one of trucks.keys())
      for (const other of range(one)) {
        const either: Term[] = [
          [precedes(one, other), 1],
          [precedes(other, one), 1],
        ];
        mip.atMost(either, 1);
        for (const door of doors.keys()) mip.atLeast([...either, [at[one][door], -1], [at[other][door], -1]], -1);
      }
  }

  /** Equation 16, and for each door: the day lasts from its first truck's arrival through all its work. */
  private addWorkloads(bounds: Bounds, count: number): void {
    const { mip, at, origin } = this;
    const { trucks, doors, changeover, release, work } = this.instance;
    const head = (truck: number): number => Math.max(release[truck], bounds.earliestEnd[truck] - work[truck]) - origin;
    const used = doors.map((_, door): Term => {
      const isUsed = mip.binary();
      const load = trucks.map((_, truck): Term => [at[truck][door], -bounds.leastWork[truck] - changeover]);
      const firsts = trucks.map((_, truck) => {
        const isFirst = mip.continuous(0, 0, 1);
        mip.atMost(
          [
            [isFirst, 1],
            [at[truck][door], -1],
          ],
          0,
        );
        mip.atMost(
          [
            [at[truck][door], 1],
            [isUsed, -1],
          ],
          0,
        );
        return isFirst;
      });
      mip.equal([...firsts.map((isFirst): Term => [isFirst, 1]), [isUsed, -1]], 0);
      const wait = firsts.map((isFirst, truck): Term => [isFirst, -head(truck)]);
      mip.atLeast([[this.makespan, 1], ...wait, ...load, [isUsed, changeover]], 0);
      return [isUsed, 1];
    });
    mip.atMost(used, count);
  }
}
