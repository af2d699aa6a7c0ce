/** The milk runs on public sets, against their best-known values and other solvers. */
import { sum } from '../src/core/collections.ts';
import type { MilkrunPlan } from '../src/planners/milkrun/plan.ts';
import { type Part, percent, type Row } from './parts.ts';
import { measure } from './plan-files.ts';
import { readCsv } from './table-files.ts';

const SETS = '../shared/benchmarks';
/** The pickup-and-delivery sets give every vehicle this fixed cost, so that fewer routes come first. */
const FIXED_COST = 10_000;

const instancesOf = (set: string): Record<string, string>[] =>
  readCsv(`${SETS}/best-known.csv`).filter((row) => row.set === set);

async function planInstance(set: string, name: string, seconds: number, threads: number): Promise<MilkrunPlan> {
  const flags = ['--time-limit', seconds, '--threads', threads, '--seed', process.env.DOCKPLAN_SEED ?? 1];
  return (await measure<MilkrunPlan>('milkrun', `${SETS}/${set}/${name}`, ...flags)).plan;
}

interface Totals {
  text: string;
  vehicles: number;
  bestVehicles: number;
  /** Mean over the instances that have the best-known fleet, since only there are distances comparable. */
  excess: number;
  /** Of the summed distance, over all instances. */
  totalExcess: number;
}

async function planSet(set: string, names: RegExp, seconds: number, threads: number): Promise<Totals> {
  const results = [];
  for (const { instance: name, vehicles, best } of instancesOf(set).filter(({ instance }) => names.test(instance))) {
    const plan = await planInstance(set, name, seconds, threads);
    const result = {
      name,
      vehicles: plan.routes.length,
      bestVehicles: Number(vehicles),
      distance: plan.cost - FIXED_COST * plan.routes.length,
      best: Number(best),
    };
    console.error(
      `${name}: ${result.vehicles} vehicles (best ${vehicles}), ${percent(result.distance / result.best - 1)} over`,
    );
    results.push(result);
  }
  const equal = results.filter((result) => result.vehicles === result.bestVehicles);
  const over = results.filter((result) => result.vehicles > result.bestVehicles).map((result) => result.name);
  const [vehicles, bestVehicles] = [
    sum(results, (result) => result.vehicles),
    sum(results, (result) => result.bestVehicles),
  ];
  const excess = sum(equal, (result) => result.distance / result.best - 1) / equal.length;
  const totalExcess = sum(results, (result) => result.distance) / sum(results, (result) => result.best) - 1;
  const text = `${vehicles} vehicles (best known ${bestVehicles}${over.length > 0 ? `; more on ${over.join(', ')}` : ''}); ${percent(excess)} over`;
  return { text, vehicles, bestVehicles, excess, totalExcess };
}

const SIZE_100 = /^[^_]+$/;
const hasBestFleet = ({ vehicles, bestVehicles }: Totals): boolean => vehicles <= bestVehicles;

function setPart(
  work: string,
  target: string,
  settings: Parameters<typeof planSet>,
  isMet: (totals: Totals) => boolean,
): Part {
  return async () => {
    const totals = await planSet(...settings);
    return [[work, target, totals.text, isMet(totals)]];
  };
}

/** On one thread no dearer than PyVRP, and on two at half its distance from the best known. */
async function againstPyVrp(set: string): Promise<Row[]> {
  const instances = instancesOf(set);
  const theirs = sum(instances, ({ best, pyvrp_cost }) => Number(pyvrp_cost) / Number(best) - 1) / instances.length;
  const rows: Row[] = [];
  for (const threads of [1, 2]) {
    const gaps: number[] = [];
    for (const { instance, best } of instances) {
      gaps.push((await planInstance(set, instance, 10, threads)).cost / Number(best) - 1);
      console.error(`${instance}: ${percent(gaps[gaps.length - 1])} over`);
    }
    const ours = sum(gaps, Number) / gaps.length;
    rows.push([
      `${set}, 10 s, ${threads === 1 ? 'one thread' : 'two threads'}`,
      `≤ ${percent(theirs / threads)} over the best known`,
      `${percent(ours)}, and ${percent(Math.max(...gaps))} at worst`,
      ours <= theirs / threads,
    ]);
  }
  return rows;
}

export const SET_PARTS: Record<string, Part> = {
  'li-lim-1s': setPart(
    'Li and Lim, size 100, 1 s, one thread',
    "Fewer vehicles than VROOM's 224; ≤ 0.75% over",
    ['li-lim', SIZE_100, 1, 1],
    (totals) => totals.vehicles < 224 && totals.excess <= 0.0075,
  ),
  'li-lim-10s': setPart(
    'Li and Lim, size 100, 10 s, one thread',
    'Best-known fleet on each; ≤ 0.3% over',
    ['li-lim', SIZE_100, 10, 1],
    (totals) => hasBestFleet(totals) && totals.excess <= 0.003,
  ),
  'li-lim-large': setPart(
    'Li and Lim, sizes 200 and 400, 60 s',
    '≤ 2% more vehicles; ≤ 2% over',
    ['li-lim', /_[24]_/, 60, 2],
    (totals) => totals.vehicles <= 1.02 * totals.bestVehicles && Math.max(totals.excess, totals.totalExcess) <= 0.02,
  ),
  sartori: setPart(
    'Sartori and Buriol, 10 s',
    'Best-known fleet on each; ≤ 1% over',
    ['sartori-buriol', /./, 10, 2],
    (totals) => hasBestFleet(totals) && totals.excess <= 0.01,
  ),
  'multi-trip': () => againstPyVrp('multi-trip'),
  'mixed-fleet': () => againstPyVrp('mixed-fleet'),
  'site-access': () => againstPyVrp('site-access'),
};
