/** The milk-run plan, as it stands in a plan file. Times are minutes from midnight. */
import { z } from 'zod';
import type { Message } from '../../core/text/message.ts';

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
  /** The truck's number on screen and on paper. If absent, its place in the list, from 1. */
  number: z.int().min(1).optional(),
  /** Which of its truck's trips it is, from 1. If absent, the first. */
  trip: z.int().min(1).optional(),
  /** On a first trip, where the time was chosen for wages, traffic or docks. Else it follows from the first stop. */
  setOff: z.number().optional(),
  /** No search changes a route that is locked, or whose truck has gone. */
  locked: z.boolean().optional(),
  departed: z.boolean().optional(),
  /** No search takes these off the truck. */
  lockedOrders: z.array(z.string()).optional(),
  /** It was changed by hand. */
  edited: z.boolean().optional(),
  /** Its orders from front to back, where that was set by hand. */
  deckOrder: z.array(z.string()).optional(),
  /** Ids in `drivers` and `fleet_trucks`. */
  driver: z.string().optional(),
  fleetTruck: z.string().optional(),
});

/** A truck's whole day. It follows from the routes. */
const truckSchema = z.object({
  number: z.int().min(1),
  vehicleType: z.string(),
  setOff: z.number(),
  finish: z.number(),
  km: z.number().nullable(),
  cost: z.number(),
});

/** Left to a courier, at its `skip_cost`. One that is `held` was left so by hand, and searches leave it there. */
const skippedSchema = z.object({ order: z.string(), cost: z.number(), held: z.boolean().optional() });

/** `reason` is `why` in English. An order that is `held` was taken off by hand, and searches leave it off. */
const unplannedSchema = z.object({
  order: z.string(),
  reason: z.string(),
  why: z.custom<Message>().optional(),
  held: z.boolean().optional(),
});

/** When a truck has a door at the site, as the door plan says. It holds while the stop begins at `arrival`. */
const doorTimeSchema = z.object({
  truck: z.int(),
  trip: z.int().optional(),
  stop: z.int(),
  arrival: z.number(),
  door: z.string(),
  start: z.number(),
  end: z.number(),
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
  unplanned: z.array(unplannedSchema),
  /** One for each trip. A truck's first carries its costs for the day. */
  routes: z.array(routeSchema),
  /** Plans of earlier releases lack these two. */
  trucks: z.array(truckSchema).optional(),
  skipped: z.array(skippedSchema).optional(),
  /** Trucks that have dropped out for the day. Each lowers its type's count. */
  outOfService: z
    .array(z.object({ number: z.int(), vehicleType: z.string(), fleetTruck: z.string().optional() }))
    .optional(),
  /** When the plan was last revised during its day. A route that is made or changed sets off no earlier. */
  notBefore: z.number().optional(),
  /** The highest truck number that the day has had. */
  highestNumber: z.int().optional(),
  doors: z.array(doorTimeSchema).optional(),
});

export type DoorTime = z.infer<typeof doorTimeSchema>;
export type Stop = z.infer<typeof stopSchema>;
export type PlacedPallet = z.infer<typeof palletSchema>;
export type Route = z.infer<typeof routeSchema>;
export type Truck = z.infer<typeof truckSchema>;
export type Skipped = z.infer<typeof skippedSchema>;
export type Unplanned = z.infer<typeof unplannedSchema>;
export type MilkrunPlan = z.infer<typeof planSchema>;

/** A stop before it is timed. */
export type UntimedStop = Pick<Stop, 'place' | 'pickup' | 'deliver'>;
