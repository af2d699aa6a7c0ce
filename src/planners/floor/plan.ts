/** The floor plan, as it stands in a plan file. */
import { z } from 'zod';
import type { Objectives } from '../../core/front.ts';
import type { Message } from '../../core/text/message.ts';

const assignmentSchema = z.object({ retailer: z.string(), location: z.string(), pallets: z.number() });

/** `reason` is `why` in English. */
const unplannedSchema = z.object({
  retailer: z.string(),
  pallets: z.number().optional(),
  reason: z.string().optional(),
  why: z.custom<Message>().optional(),
});

export const planSchema = z.object({
  distance: z.number(),
  emptyPercent: z.number(),
  satisfaction: z.number(),
  assignments: z.array(assignmentSchema),
  /** The retailers that got no room. The objectives leave them out. */
  unplanned: z.array(unplannedSchema).default([]),
  /** No search moves these retailers. */
  pinned: z.array(z.string()).optional(),
  /** A retailer was moved or unpinned by hand, so that what the search proved no longer holds. */
  edited: z.boolean().optional(),
});

export type Assignment = z.infer<typeof assignmentSchema>;
export type Unplanned = z.infer<typeof unplannedSchema>;
export type FloorPlan = z.infer<typeof planSchema>;

export const OBJECTIVES = ['distance', 'emptyPercent', 'satisfaction'] as const;
export type Objective = (typeof OBJECTIVES)[number];
export type Values = Record<Objective, number>;

export const objectiveVectorOf = ({ distance, emptyPercent, satisfaction }: Values): Objectives => [
  distance,
  emptyPercent,
  -satisfaction,
];
