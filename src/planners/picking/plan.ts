/** The picking plan, as it stands in a plan file. Times are minutes from the start of picking. */
import { z } from 'zod';
import type { Message } from '../../core/text/message.ts';

/** Another program may number its batches. */
const batchId = z.union([z.string(), z.number().transform(String)]);

const batchSchema = z.object({
  id: batchId,
  /** Their places in this list are their totes. */
  orders: z.array(z.string()),
  /** It has begun: no search or edit changes it, nor what its pickers do before it. */
  locked: z.boolean().optional(),
  /** It was changed by hand, and searches keep its orders as they are. */
  edited: z.boolean().optional(),
  /** It was added to a finished plan, and searches keep it ahead of the others. */
  rush: z.boolean().optional(),
});

const tourSchema = z.object({
  batch: batchId,
  picker: z.string(),
  start: z.number(),
  end: z.number(),
  locations: z.array(z.string()),
  /** These were set by hand, and searches keep them. */
  keepsPicker: z.boolean().optional(),
  keepsSequence: z.boolean().optional(),
});

const tripSchema = z.object({ shuttle: z.string(), start: z.number(), batches: z.array(batchId) });

/** `reason` is `why` in English. */
const unplannedSchema = z.object({ order: z.string(), reason: z.string(), why: z.custom<Message>().optional() });

export const planSchema = z.object({
  deliveryTime: z.number(),
  cost: z.number(),
  distance: z.number(),
  /** First-come batches on S-shaped tours. */
  baseline: z.object({ deliveryTime: z.number(), cost: z.number(), distance: z.number().optional() }).optional(),
  batches: z.array(batchSchema),
  tours: z.array(tourSchema),
  trips: z.array(tripSchema).default([]),
  unplanned: z.array(unplannedSchema).default([]),
  /** When the plan was last revised. What had not begun by then begins no earlier. */
  notBefore: z.number().optional(),
  /** The highest number that a batch of the day has had. */
  highestNumber: z.int().optional(),
});

export type Batch = z.infer<typeof batchSchema>;
export type Tour = z.infer<typeof tourSchema>;
export type Trip = z.infer<typeof tripSchema>;
export type PickingPlan = z.infer<typeof planSchema>;

export type OutlineTour = Omit<Tour, 'start' | 'end'> & { start?: number };
export type OutlineTrip = Omit<Trip, 'start'> & { start?: number };

/** A plan's decisions without its times and figures. Each picker's tours and each shuttle's trips are in their order. */
export interface Outline extends Pick<PickingPlan, 'batches' | 'notBefore' | 'highestNumber'> {
  tours: OutlineTour[];
  trips: OutlineTrip[];
}

/** What a run of `mip` or of Benders' decomposition has proven. */
export interface ExactDetails {
  /** No plan has a greater max-min value than the recommended one. */
  isProven: boolean;
  /** On the max-min value, after each iteration of Benders. */
  bounds?: { iteration: number; lower: number; upper: number; cut: 'optimality' | 'feasibility' | null }[];
}

export const batchName = (number: number): string => `B${number}`;

export function highestNumber({ batches, highestNumber: before = 0 }: Outline): number {
  return batches.reduce((highest, { id }) => Math.max(highest, Number(/^B(\d{1,9})$/.exec(id)?.[1] ?? 0)), before);
}
