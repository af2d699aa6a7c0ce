/** A day at the dock as typed arrays. Trucks, doors, pools, supplies and demands are numbered from 0. */
import { byId, range, sum } from '../../../core/collections.ts';
import { type DockTruck, type Door, type DoorsProblem } from '../model.ts';
import { type Marks, NO_MARKS, queuesOf, type Stay } from '../plan.ts';
import { fits } from '../rules/door-mode.ts';
import { palletsIn, type Pool, poolsOf } from '../rules/pools.ts';
import { handlingTime, releaseOf } from '../rules/timing.ts';

/** The truck of the supply that stands for a pool's shortage: it is there at once, and takes no time to load. */
export const NOBODY = -1;

export interface Instance {
  problem: DoorsProblem;
  marks: Marks;
  /** Those that some open door takes, or that have begun. */
  trucks: DockTruck[];
  doors: Door[];
  changeover: number;
  isSequential: boolean;
  /** By `from * doors.length + to`. */
  travel: Float64Array;
  /** By `truck * doors.length + door`. */
  allowed: Uint8Array;
  /** The doors that some truck may use, and those that some truck must. */
  usable: number[];
  needed: number[];
  /** By door: the trucks that have begun there, which stay at the head of its queue. */
  begun: number[][];

  isOut: Uint8Array;
  release: Float64Array;
  /** Handling time; of an outbound truck, if it is not the one that goes short. */
  work: Float64Array;
  due: Float64Array;
  /** When a locked truck is to have left. */
  promised: Float64Array;
  /** The door that a truck leaves only for a gain, or -1. */
  home: Int32Array;
  /** By truck: its supplies or its demands. */
  lines: Int32Array[];

  pools: Pool[];
  /** Minutes to load a pallet. */
  minutesPerPallet: Float64Array;
  /** A pool's supplies are numbered from its entry up to the next pool's. Its shortage, if any, comes last. */
  firstSupply: Int32Array;
  demandsOf: number[][];
  supply: Lines;
  demand: Lines;
}

interface Lines {
  truck: Int32Array;
  pool: Int32Array;
  pallets: Int32Array;
}

/** With `keepsHomes`, the trucks of `marks` would rather stay at their doors. */
export function buildInstance(problem: DoorsProblem, marks: Marks = NO_MARKS, keepsHomes = false): Instance {
  const stays = byId(marks.trucks);
  const doors = [...problem.doors.values()];
  const isOpen = (door: Door, truck: DockTruck): boolean => fits(door, truck) && !marks.closedDoors?.includes(door.id);
  const heldStay = (truck: DockTruck): Stay | undefined => {
    const stay = stays.get(truck.id);
    const isHeld =
      stay?.begun ||
      ((stay?.locked || stay?.edited) && doors.some((door) => door.id === stay.door && isOpen(door, truck)));
    return isHeld ? stay : undefined;
  };
  const trucks = [...problem.trucks.values()].filter(
    (truck) => heldStay(truck) ?? doors.some((door) => isOpen(door, truck)),
  );
  const numbers = new Map(trucks.map(({ id }, index) => [id, index]));
  const numberOf = (id: string): number => numbers.get(id) ?? NOBODY;

  const pools = poolsOf(problem, new Set(numbers.keys()), marks);
  const [supplies, demands]: [truck: number, pool: number, pallets: number][][] = [[], []];
  const [firstSupply, demandsOf] = [[0], pools.map((): number[] => [])];
  const lines = trucks.map((): number[] => []);
  pools.forEach((each, pool) => {
    for (const { truck, pallets } of each.supplies)
      lines[numberOf(truck.id)].push(supplies.push([numberOf(truck.id), pool, pallets]) - 1);
    const shortage = palletsIn(each.demands) - palletsIn(each.supplies);
    if (shortage > 0) supplies.push([NOBODY, pool, shortage]);
    firstSupply.push(supplies.length);
    for (const { truck, pallets } of each.demands) {
      lines[numberOf(truck.id)].push(demands.length);
      demandsOf[pool].push(demands.push([numberOf(truck.id), pool, pallets]) - 1);
    }
  });
  const [supply, demand] = [supplies, demands].map((rows): Lines => {
    const [truck, pool, pallets] = range(3).map((field) => Int32Array.from(rows, (row) => row[field]));
    return { truck, pool, pallets };
  });
  const minutesPerPallet = Float64Array.from(pools, ({ product }) => product.handling.out.planned);
  const queues = queuesOf(marks);
  const allowed = trucks.map((truck) => {
    const held = heldStay(truck);
    return doors.map((door) => (held ? held.door === door.id : isOpen(door, truck)));
  });
  return {
    problem,
    marks,
    trucks,
    doors,
    changeover: problem.changeover.planned,
    isSequential: problem.settings.loading_rule === 'sequential',
    travel: Float64Array.from(doors.flatMap((from) => doors.map((to) => problem.travel(from, to) ?? 0))),
    allowed: Uint8Array.from(allowed.flat(), Number),
    usable: range(doors.length).filter((door) => allowed.some((row) => row[door])),
    needed: [
      ...new Set(allowed.flatMap((row) => (row.indexOf(true) === row.lastIndexOf(true) ? row.indexOf(true) : []))),
    ],
    begun: doors.map(({ id }) => (queues.get(id) ?? []).filter((truck) => stays.get(truck)?.begun).map(numberOf)),
    isOut: Uint8Array.from(trucks, ({ direction }) => Number(direction === 'out')),
    release: Float64Array.from(trucks, releaseOf(marks)),
    work: Float64Array.from(trucks, (truck, index) =>
      truck.direction === 'in'
        ? handlingTime(truck, truck.loads)
        : sum(lines[index], (line) => demand.pallets[line] * minutesPerPallet[demand.pool[line]]),
    ),
    due: Float64Array.from(trucks, ({ due }) => due ?? Infinity),
    promised: Float64Array.from(
      trucks,
      (truck) => (stays.get(truck.id)?.begun ? undefined : heldStay(truck)?.end) ?? Infinity,
    ),
    home: Int32Array.from(trucks, ({ id }) => doors.findIndex((door) => keepsHomes && door.id === stays.get(id)?.door)),
    lines: lines.map((each) => Int32Array.from(each)),
    pools,
    minutesPerPallet,
    firstSupply: Int32Array.from(firstSupply),
    demandsOf,
    supply,
    demand,
  };
}

export const isAllowed = ({ allowed, doors }: Instance, truck: number, door: number): boolean =>
  allowed[truck * doors.length + door] === 1;

/** Whether more than the earliest finish is asked for, so that bounds and proofs do not apply. */
export const hasHolds = ({ marks, home }: Instance): boolean =>
  marks.trucks.some(({ begun, locked, edited }) => begun || locked || edited) || home.some((door) => door >= 0);
