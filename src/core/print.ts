import { z } from 'zod';

export const PAPERS = ['a4', 'letter'] as const;

export const printOptionsSchema = z.object({
  /** The ids of the sheets wanted; if absent, the planner's usual ones. */
  only: z.array(z.string()).optional(),
  paper: z.enum(PAPERS).optional(),
  /** Starts every sheet on a new leaf, by adding blank pages. */
  isTwoSided: z.boolean().optional(),
});

export type PrintOptions = z.infer<typeof printOptionsSchema>;
export type Paper = (typeof PAPERS)[number];
