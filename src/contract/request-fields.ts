/** The fields that many calls have. */
import { z } from 'zod';
import { isDay } from '../core/time.ts';
import { allTables } from '../planners/all/tables.ts';

export const day = z.string().refine(isDay);
export const table = z.enum(allTables.map(({ name }) => name));
/** Calls with the same one are one thing that the user did, and one step of undo. */
export const action = z.string().max(64).optional();
export const planner = z.string();
/** The call is about this copy of the input, and not the real one. */
export const scenario = z.int().optional();
