/** A solution, in a form that can be kept and sent to another process. */
import { TOLERANCE } from '../../../core/planner.ts';
import type { DoorsPlan } from '../plan.ts';
import { composePlan } from '../rules/compose.ts';
import { type Instance, NOBODY } from './instance.ts';

/** Lateness is only lowered among schedules that end equally soon. */
export type Goal = 'makespan' | 'lateness';

export type Flow = [supply: number, demand: number, pallets: number];

/** What a search changes. */
export interface Layout {
  /** The doors that may be used. */
  open: number[];
  /** By door. */
  queues: number[][];
  /** Pallets that a demand takes from a supply before it takes any in the order in which they came. */
  pins: Flow[];
}

export interface Score {
  /** The minutes by which locked trucks leave later than they did. */
  slip: number;
  makespan: number;
  /** How many trucks have left their home door. */
  moved: number;
  lateness: number;
}

export interface Schedule extends Layout, Score {
  flows: Flow[];
}

/** A truck is sent to another door than its slip says only if each such change ends the day this much sooner. */
export const MINUTES_A_MOVE = 1;

export function isBetter(one: Score, other: Score): boolean {
  if (Math.abs(one.slip - other.slip) > TOLERANCE) return one.slip < other.slip;
  const gain = other.makespan - one.makespan + MINUTES_A_MOVE * (other.moved - one.moved);
  return gain > TOLERANCE || (gain > -TOLERANCE && one.lateness < other.lateness - TOLERANCE);
}

export function toPlan(instance: Instance, { queues, flows }: Pick<Schedule, 'queues' | 'flows'>): DoorsPlan {
  const { problem, marks, trucks, doors, pools, supply, demand } = instance;
  const transfers = flows
    .filter(([from]) => supply.truck[from] !== NOBODY)
    .map(([from, to, pallets]) => ({
      from: trucks[supply.truck[from]].id,
      to: trucks[demand.truck[to]].id,
      product: pools[supply.pool[from]].product.id,
      pallets,
    }));
  const named = new Map(queues.map((queue, door) => [doors[door].id, queue.map((truck) => trucks[truck].id)]));
  return composePlan(problem, named, transfers, marks);
}
