/** A plan with its ids looked up and its waits worked out, for screens, sheets and workbooks. */
import { groupBy, lookUp, sum } from '../../core/collections.ts';
import { TOLERANCE } from '../../core/planner.ts';
import type { Message } from '../../core/text/message.ts';
import type { DockTruck, Door, DoorsProblem, Product } from './model.ts';
import { type DoorsPlan, queuesOf, type Remainder, type Stay } from './plan.ts';
import { minutesLate, whyNoDoor } from './rules/compose.ts';
import { handlingTime, type Lot, lotsOf, type Span } from './rules/timing.ts';

export interface LotView {
  from: StayView;
  to: StayView;
  items: Lot['items'];
  pallets: number;
  /** When it can be loaded. */
  ready: number;
  /** Its outbound truck stands idle until it is ready. */
  isAwaited: boolean;
}

export interface StayView extends Omit<Stay, 'door'> {
  truck: DockTruck;
  door: Door;
  /** In its door's queue, from 0. */
  place: number;
  arrival: number;
  /** What the gate has reported. */
  word: 'here' | 'expected' | null;
  /** Unloaded or loaded. */
  pallets: number;
  late: number;
  /** Those that it gives or takes, earliest first. */
  lots: LotView[];
  /** When it stands at its door with nothing to load. */
  idle: Span[];
  /** What it leaves without, or leaves on the floor. */
  remainders: RemainderView[];
}

export interface RemainderView {
  truck: DockTruck;
  product: Product;
  pallets: number;
}

export interface DoorView {
  door: Door;
  isClosed: boolean;
  stays: StayView[];
}

export interface PlanView {
  problem: DoorsProblem;
  plan: DoorsPlan;
  /** Every door, used or not. */
  doors: DoorView[];
  /** Earliest first, as are the lots. */
  stays: StayView[];
  lots: LotView[];
  shortages: (RemainderView & { why: Message })[];
  surplus: RemainderView[];
  unplanned: { truck: DockTruck; why: Message }[];
  /** When the first truck arrives. */
  opening: number;
  /** The share of the time from `opening` in which the doors in use are at work. */
  busy: number;
}

export function viewPlan(problem: DoorsProblem, plan: DoorsPlan): PlanView {
  const resolve = ({ truck, product, pallets }: Remainder): RemainderView => ({
    truck: lookUp(problem.trucks, truck),
    product: lookUp(problem.products, product),
    pallets,
  });
  const [shortages, surplus] = [plan.shortages.map(resolve), plan.surplus.map(resolve)];
  const remainders = groupBy([...shortages, ...surplus], ({ truck }) => truck);
  const reported = new Map(plan.arrivals?.map((word) => [word.truck, word]));
  const queues = queuesOf(plan);
  const stays = new Map(
    plan.trucks.map((stay): [string, StayView] => {
      const [truck, word] = [lookUp(problem.trucks, stay.id), reported.get(stay.id)];
      const view: StayView = {
        ...stay,
        truck,
        door: lookUp(problem.doors, stay.door),
        place: lookUp(queues, stay.door).indexOf(stay.id),
        arrival: word?.time ?? truck.arrival.planned,
        word: word ? (word.isHere ? 'here' : 'expected') : null,
        pallets: truck.direction === 'in' ? sum(truck.loads.values(), Number) : 0,
        late: minutesLate(truck, stay.end),
        lots: [],
        idle: [],
        remainders: remainders.get(truck) ?? [],
      };
      return [stay.id, view];
    }),
  );
  const lots = [...lotsOf(problem, plan.transfers)]
    .flatMap(([id, incoming]) =>
      incoming.map(({ from: feeder, items }): LotView => {
        const [from, to] = [lookUp(stays, feeder), lookUp(stays, id)];
        const ready = from.end + (problem.travel(from.door, to.door) ?? 0);
        return { from, to, items, pallets: sum(items, ([, pallets]) => pallets), ready, isAwaited: false };
      }),
    )
    .sort((one, other) => one.ready - other.ready);
  for (const lot of lots) {
    lot.from.lots.push(lot);
    lot.to.lots.push(lot);
    lot.to.pallets += lot.pallets;
  }
  for (const stay of stays.values()) if (stay.truck.direction === 'out') findWaits(stay);

  const all = [...stays.values()].sort((one, other) => one.start - other.start);
  const opening = Math.min(plan.makespan, ...all.map(({ arrival, start }) => Math.min(arrival, start)));
  const worked = sum(all, (stay) => lengthOf(stay) - sum(stay.idle, lengthOf));
  return {
    problem,
    plan,
    doors: [...problem.doors.values()].map((door) => ({
      door,
      isClosed: plan.closedDoors?.includes(door.id) ?? false,
      stays: (queues.get(door.id) ?? []).map((id) => lookUp(stays, id)),
    })),
    stays: all,
    lots,
    shortages: shortages.map((shortage) => ({ ...shortage, why: whyShort(problem, all, shortage.product) })),
    surplus,
    unplanned: plan.unplanned
      .map(({ truck }) => lookUp(problem.trucks, truck))
      .map((truck) => ({ truck, why: whyNoDoor(problem, truck) })),
    opening,
    busy: plan.makespan > opening ? worked / (plan.doorsUsed * (plan.makespan - opening)) : 0,
  };
}

const lengthOf = ({ start, end }: Span): number => end - start;

function findWaits(stay: StayView): void {
  let time = stay.start;
  for (const lot of stay.lots) {
    const end = Math.min(lot.ready, stay.end);
    if (end > time + TOLERANCE) {
      stay.idle.push({ start: time, end });
      lot.isAwaited = true;
    }
    time = Math.max(time, lot.ready) + handlingTime(stay.truck, lot.items);
  }
}

function whyShort(problem: DoorsProblem, stays: StayView[], product: Product): Message {
  const total = (trucks: DockTruck[], side: string): number =>
    sum(trucks, ({ direction, loads }) => (direction === side ? (loads.get(product) ?? 0) : 0));
  const [all, docked] = [[...problem.trucks.values()], stays.map(({ truck }) => truck)];
  const params = { brought: total(all, 'in'), wanted: total(all, 'out') };
  if (params.brought === 0) return { key: 'doors.why.noneBrought' };
  if (params.brought < params.wanted) return { key: 'doors.why.tooFew', params };
  if (total(docked, 'in') < params.wanted) return { key: 'doors.why.notUnloaded' };
  return { key: problem.bindings.some((line) => line.product === product) ? 'doors.why.bound' : 'doors.why.begun' };
}
