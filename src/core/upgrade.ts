/** A saved plan is shown through today's code. Where that would read it differently, it is upgraded first. */
import { PLAN_FORMAT, type Planned, type Planner } from './planner.ts';

/**
 * Of a saved plan together with its input. Raise it, with a migration so that an older Dockplan refuses the site,
 * whenever the same tables would make another problem, a plan's field changes its meaning, or a stored text key goes.
 */
export const STORED_VERSION = 2;

/** Step by step, and in memory only: what is stored never changes. Throws for what no version of ours has written. */
export function upgrade(planner: Planner, saved: Planned, version: number): Planned {
  if (saved.file.format !== PLAN_FORMAT || version > STORED_VERSION)
    throw new TypeError('a plan of an unknown version');
  let current = saved;
  for (let next = version + 1; next <= STORED_VERSION; next++) current = planner.upgrades?.[next]?.(current) ?? current;
  return current;
}
