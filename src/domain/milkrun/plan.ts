/** The milk-run plan, as it stands in a plan file. Times are minutes from midnight. */
import { z } from 'zod';
import type { Message } from '../text/message.ts';

const stopSchema = z.object({
  place: z.string(),
  arrive: z.number(),
  begin: z.number(),
  leave: z.number(),
  pickup: z.array(z.string()),
  deliver: z.array(z.string()),
});

/** Metres from the deck's front left floor corner to the pallet's nearest corner: along, across, up. */
const palletSchema = z.object({ order: z.string(), x: z.number(), y: z.number(), z: z.number() });

const routeSchema = z.object({
  vehicleType: z.string(),
  cost: z.number(),
  stops: z.array(stopSchema),
  pallets: z.array(palletSchema),
});

export const planSchema = z.object({
  cost: z.number(),
  /** The cost of shipping directly every order that can be shipped so. */
  directCost: z.number().nullable().default(null),
  /** No cheaper direct plan exists. */
  directProven: z.boolean().default(false),
  /** The same for just the orders that this plan carries: the baseline of its saving. */
  plannedDirectCost: z.number().nullable().default(null),
  /** No plan that carries as many orders costs less. */
  lowerBound: z.number().nullable().default(null),
  /** `reason` is `why` in English. */
  unplanned: z.array(z.object({ order: z.string(), reason: z.string(), why: z.custom<Message>().optional() })),
  routes: z.array(routeSchema),
});

export type Stop = z.infer<typeof stopSchema>;
export type PlacedPallet = z.infer<typeof palletSchema>;
export type Route = z.infer<typeof routeSchema>;
export type MilkrunPlan = z.infer<typeof planSchema>;

/** A stop before it is timed. */
export type Visit = Pick<Stop, 'place' | 'pickup' | 'deliver'>;
