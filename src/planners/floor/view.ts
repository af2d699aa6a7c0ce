/** A layout as the screens, the sheets and the workbook show it. */
import { groupBy, lookUp, sum } from '../../core/collections.ts';
import { TOLERANCE } from '../../core/planner.ts';
import type { FloorPlan, Values } from './plan.ts';
import { type FloorProblem, type Location, type Retailer, type Runs, runsOf } from './problem.ts';
import { clusterWalks, scoreOf, valuesOf } from './rules/objectives.ts';
import { sharePallets } from './rules/runs.ts';
import { unplannedOf } from './rules/unplanned.ts';

export interface Stand {
  retailer: Retailer;
  run: readonly Location[];
  /** In each location of the run. */
  pallets: number[];
  score: number;
  isPinned: boolean;
}

export interface LocationView {
  location: Location;
  /** The longest run first. */
  shares: { stand: Stand; pallets: number }[];
  pallets: number;
  isOverfull: boolean;
  /** Its part of the layout's distance. A cluster's walk is divided among its locations in use. */
  metres: number;
}

export interface LayoutView {
  plan: FloorPlan;
  runs: Runs;
  stands: Map<string, Stand>;
  /** By the location's index. */
  locations: LocationView[];
  used: number;
  shared: number;
  free: number;
}

/** The plan of any runs, whatever rules they break. */
export function planOf(problem: FloorProblem, runs: Runs, pinned: string[] = [], values?: Values): FloorPlan {
  return {
    ...(values ?? valuesOf(problem, runs)),
    assignments: sharePallets(problem, runs),
    unplanned: unplannedOf(problem, runs),
    ...(pinned.length > 0 && { pinned }),
  };
}

export function viewLayout(problem: FloorProblem, plan: FloorPlan): LayoutView {
  const runs = runsOf(problem, plan.assignments);
  const byRetailer = groupBy(plan.assignments, (assignment) => assignment.retailer);
  const locations = problem.sequence.map((location): LocationView => ({
    location,
    shares: [],
    pallets: 0,
    isOverfull: false,
    metres: 0,
  }));
  const stands = new Map<string, Stand>();
  for (const [id, run] of runs) {
    const retailer = lookUp(problem.retailers, id);
    const pallets = run.map((location) =>
      sum(lookUp(byRetailer, id), (each) => (each.location === location.id ? each.pallets : 0)),
    );
    const stand = { retailer, run, pallets, score: scoreOf(retailer, run), isPinned: !!plan.pinned?.includes(id) };
    stands.set(id, stand);
    run.forEach(({ index, shipping_m, room }, at) => {
      const here = locations[index];
      here.shares.push({ stand, pallets: pallets[at] });
      here.pallets += pallets[at];
      here.isOverfull = here.pallets > room + TOLERANCE;
      here.metres += (retailer.shipped_pallets * shipping_m) / run.length;
    });
  }
  const inUse = locations.filter(({ shares }) => shares.length > 0);
  const walks = clusterWalks(problem, runs);
  for (const [cluster, members] of groupBy(inUse, ({ location }) => location.cluster))
    for (const member of members) member.metres += lookUp(walks, cluster) / members.length;
  for (const { shares } of inUse) shares.sort((one, other) => other.stand.run.length - one.stand.run.length);
  return {
    plan,
    runs,
    stands,
    locations,
    used: inUse.length,
    shared: inUse.filter(({ shares }) => shares.length > 1).length,
    free: locations.filter(({ location, shares }) => location.room > 0 && shares.length === 0).length,
  };
}

/** Null if none is recorded. */
export function viewToday(problem: FloorProblem): LayoutView | null {
  return problem.today.size > 0 ? viewLayout(problem, planOf(problem, problem.today)) : null;
}

/** Only layouts that place the same retailers can be compared in their objectives. */
export function isComparable(one: LayoutView, other: LayoutView): boolean {
  const listCounted = ({ stands }: LayoutView): string[] =>
    [...stands.values()].flatMap(({ retailer }) => (retailer.demand_pallets > 0 ? retailer.id : []));
  return listCounted(one).length === listCounted(other).length && listCounted(one).every((id) => other.stands.has(id));
}
