/** The network plan, as it stands in a plan file. */
import { z } from 'zod';
import type { Message } from '../../core/text/message.ts';

/** `quantities` are units by product. */
const stopSchema = z.object({ place: z.string(), quantities: z.record(z.string(), z.number()) });

const routeSchema = z.object({
  crossdock: z.string(),
  vehicleType: z.string(),
  kind: z.enum(['pickup', 'delivery']),
  cost: z.number(),
  stops: z.array(stopSchema),
});

/** The best plan that was found for another set of sites. Its cost is the sum of the other three figures. */
const alternativeSchema = z.object({
  open: z.array(z.string()),
  cost: z.number(),
  opening: z.number(),
  vehicles: z.number(),
  driving: z.number(),
});

/** `reason` is `why` in English. One that is `proven` rules out every complete plan, and not just those searched. */
const shortageSchema = z.object({
  of: z.enum(['supply', 'capacity', 'vehicles', 'time']),
  /** In units of supply, volume or minutes. */
  by: z.number(),
  proven: z.boolean(),
  reason: z.string(),
  why: z.custom<Message>(),
});

export const planSchema = z.object({
  cost: z.number(),
  /** No complete plan costs less. */
  lowerBound: z.number().nullable().default(null),
  open: z.array(z.string()),
  routes: z.array(routeSchema),
  /** Demand that the plan does not meet. */
  unplanned: z.array(z.object({ customer: z.string(), product: z.string(), quantity: z.number() })).default([]),
  shortages: z.array(shortageSchema).default([]),
  /** Cheapest first. */
  alternatives: z.array(alternativeSchema).default([]),
});

export type Stop = z.infer<typeof stopSchema>;
export type Route = z.infer<typeof routeSchema>;
export type Alternative = z.infer<typeof alternativeSchema>;
export type Shortage = z.infer<typeof shortageSchema>;
export type NetworkPlan = z.infer<typeof planSchema>;

export const MOST_ALTERNATIVES = 8;
