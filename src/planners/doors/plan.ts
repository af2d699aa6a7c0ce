/** The door plan, as it stands in a plan file. Times are minutes from midnight. */
import { z } from 'zod';

const staySchema = z.object({
  id: z.string(),
  door: z.string(),
  start: z.number(),
  end: z.number(),
  /** A search keeps it at its door, and lets it leave no later if that can be done. */
  locked: z.boolean().optional(),
  /** It was moved by hand. */
  edited: z.boolean().optional(),
  /** It was at its door when the plan was last revised, so its door and its start are facts. */
  begun: z.boolean().optional(),
});

const transferSchema = z.object({ from: z.string(), to: z.string(), product: z.string(), pallets: z.number() });
const remainderSchema = z.object({ truck: z.string(), product: z.string(), pallets: z.number() });

export const planSchema = z.object({
  makespan: z.number(),
  doorsUsed: z.number(),
  /** No schedule on this many doors or fewer ends sooner. */
  lowerBound: z.number().nullable().default(null),
  /** The minutes by which trucks leave after they are due, added up. */
  lateness: z.number().default(0),
  /** Door by door, in the order of each queue. */
  trucks: z.array(staySchema),
  transfers: z.array(transferSchema),
  /** What outbound trucks leave without, and what inbound trucks leave on the floor. */
  shortages: z.array(remainderSchema).default([]),
  surplus: z.array(remainderSchema).default([]),
  /** Trucks that no door takes. */
  unplanned: z.array(z.object({ truck: z.string(), reason: z.string() })).default([]),
  /** Word from the gate, which overrides the table: the truck is here since `time`, or expected then. */
  arrivals: z.array(z.object({ truck: z.string(), time: z.number(), isHere: z.boolean() })).optional(),
  closedDoors: z.array(z.string()).optional(),
  /** When the plan was last revised during its day. What had not begun by then starts no earlier. */
  notBefore: z.number().optional(),
});

export type Stay = z.infer<typeof staySchema>;
export type Transfer = z.infer<typeof transferSchema>;
export type Remainder = z.infer<typeof remainderSchema>;
export type DoorsPlan = z.infer<typeof planSchema>;

/** What the day and the dispatcher have added to the input. A new schedule inherits it. */
export type Marks = Pick<DoorsPlan, 'trucks' | 'transfers' | 'arrivals' | 'closedDoors' | 'notBefore'>;

export const NO_MARKS: Marks = { trucks: [], transfers: [] };

/** Those that had left when the plan was last revised. */
export function goneTrucks({ trucks, notBefore = 0 }: Marks): Set<string> {
  return new Set(trucks.flatMap(({ id, end, begun }) => (begun && end <= notBefore ? id : [])));
}

/** By door: its trucks in order. */
export type Queues = Map<string, string[]>;

export function queuesOf({ trucks }: Marks): Queues {
  const queues: Queues = new Map();
  for (const { id, door } of trucks.toSorted((one, other) => one.start - other.start || one.end - other.end))
    if (!queues.get(door)?.push(id)) queues.set(door, [id]);
  return queues;
}
