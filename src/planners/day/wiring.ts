/** How the daily plans feed each other. The app and the command line differ only in where they keep a day. */
import type { Planned, Planner } from '../../core/planner.ts';
import type { Tables } from '../../core/tables/declare.ts';
import { withDoorTimes } from './door-times.ts';
import { feedersOf, isFed, withFeeds } from './feeds.ts';

export interface Day<Kept extends Planned = Planned> {
  /** Without what other plans feed in. */
  tablesOf(planner: Planner): Tables;
  planOf(planner: string): Kept | null;
  put(planned: Kept): void;
}

export const hasWork = ({ tables: [work] }: Planner, input: Tables): boolean => Boolean(input[work.name]?.length);

/** Also if it has none yet, but the plans before it may bring some. */
export const mayGetWork = (planner: Planner, tables: Tables): boolean =>
  hasWork(planner, tables) || (isFed(planner.name) && Boolean(tables.doors?.length));

/** The planner's own rows, and those that come from the day's other plans. */
export function inputOn(day: Day, planner: Planner): Tables {
  const tables = day.tablesOf(planner);
  const feeders = feedersOf(planner.name, tables).map((name) => [name, day.planOf(name)] as const);
  return withFeeds(planner.name, tables, Object.fromEntries(feeders));
}

/** The milk runs' plan always says what the doors' plan gives each truck. */
export function keep<Kept extends Planned>(day: Day<Kept>, planned: Kept): void {
  const doors = planned.file.planner === 'milkrun' ? day.planOf('doors') : null;
  day.put(doors ? { ...planned, file: withDoorTimes(planned, doors) } : planned);
  feedBack(day, planned.file.planner);
}

/** Tells the plans that fed this planner's that it has changed, or is gone. */
export function feedBack<Kept extends Planned>(day: Day<Kept>, planner: string): void {
  const milkrun = isFed(planner) ? day.planOf('milkrun') : null;
  const file = milkrun && withDoorTimes(milkrun, day.planOf(planner));
  if (milkrun && file && file !== milkrun.file) day.put({ ...milkrun, file });
}
