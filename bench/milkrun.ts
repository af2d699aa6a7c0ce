/** The milk-run methods against their targets. It needs ../shared and about 40 minutes; name parts to run fewer. */
import { readFileSync } from 'node:fs';
import { range } from '../src/core/collections.ts';
import type { MilkrunPlan } from '../src/planners/milkrun/plan.ts';
import { DAY_PARTS } from './milkrun-days.ts';
import { SET_PARTS } from './milkrun-sets.ts';
import { money, type Part, percent, printParts, type Row } from './parts.ts';
import { measure, type Measured } from './plan-files.ts';
import { inFolder, readFolder } from './table-files.ts';

const SHARED = '../shared';

const gapOf = ({ cost, lowerBound }: MilkrunPlan): number => cost / (lowerBound ?? 0) - 1;

function planCase(size: number, seconds: number, ...flags: (string | number)[]): Promise<Measured<MilkrunPlan>> {
  return measure('milkrun', `${SHARED}/cases/milkrun-${size}`, '--time-limit', seconds, '--threads', 2, ...flags);
}

async function small(): Promise<Row[]> {
  const expected = JSON.parse(readFileSync(`${SHARED}/cases/expected.json`, 'utf8')) as Record<
    string,
    { optimalCost: number; directCost: number }
  >;
  const rows: Row[] = [];
  for (const size of [10, 20, 30, 50]) {
    const { plan, seconds } = await planCase(size, 10);
    const { optimalCost, directCost } = expected[`milkrun-${size}`];
    const isRight = Math.abs(plan.cost - optimalCost) < 1e-3 && Math.abs((plan.directCost ?? 0) - directCost) < 1e-3;
    const measured = `${money(plan.cost)}, direct ${money(plan.directCost ?? 0)}, gap ${percent(gapOf(plan))}, in ${seconds.toFixed(1)} s`;
    rows.push([
      `milkrun-${size}, 10 s`,
      `${money(optimalCost)}, direct ${money(directCost)}, gap ≤ 3%`,
      measured,
      isRight && gapOf(plan) <= 0.03,
    ]);
  }
  return rows;
}

async function hundred(): Promise<Row[]> {
  const ges = await planCase(100, 600, '--method', 'ges');
  const runs: Measured<MilkrunPlan>[] = [];
  for (const seed of [1, 2, 3, 4, 5]) runs.push(await planCase(100, 10, '--seed', seed));
  const costs = runs.map(({ plan }) => plan.cost);
  const [worst, gap] = [Math.max(...costs), Math.max(...runs.map(({ plan }) => gapOf(plan)))];
  const spread = worst / Math.min(...costs) - 1;
  const proofs = runs.filter(({ plan }) => gapOf(plan) === 0).map(({ seconds }) => seconds.toFixed(1));
  const measured = `${money(worst)} at worst; ges ${money(ges.plan.cost)} in ${ges.seconds.toFixed(1)} s; spread ${percent(spread)}; gap ≤ ${percent(gap)}; ${proofs.length} proofs (${proofs.join(', ')} s)`;
  return [
    [
      'milkrun-100, 10 s, five seeds',
      'Under ges at 2,000 iterations; spread < 0.5%; gap ≤ 3%',
      measured,
      worst < ges.plan.cost && spread < 0.005 && gap <= 0.03,
    ],
  ];
}

async function thousand(): Promise<Row[]> {
  const ges = await planCase(1000, 20, '--method', 'ges');
  const { plan, firstPlanSeconds, megabytes } = await planCase(1000, 20);
  const ratio = plan.cost / ges.plan.cost;
  const measured = `${money(plan.cost)}, ${ratio.toFixed(2)} of ges; first plan in ${firstPlanSeconds.toFixed(1)} s; ${megabytes.toFixed(0)} MB`;
  return [
    [
      'milkrun-1000, 20 s',
      'Complete; ≤ 0.95 of ges; first plan ≤ 2 s; < 1 GB',
      measured,
      ratio <= 0.95 && firstPlanSeconds <= 2 && megabytes < 1000,
    ],
  ];
}

/** Ten copies of `milkrun-1000`'s orders and fleet. */
async function largest(): Promise<Row[]> {
  const day = readFolder(`${SHARED}/cases/milkrun-1000`);
  const orders = range(10).flatMap((copy) => day.orders.map((order) => ({ ...order, id: `${order.id}-${copy}` })));
  const vehicle_types = day.vehicle_types.map((type) => ({ ...type, count: type.count && 10 * Number(type.count) }));
  const { plan, seconds, megabytes } = await inFolder({ ...day, orders, vehicle_types }, (folder) =>
    measure<MilkrunPlan>('milkrun', folder, '--time-limit', 10, '--threads', 2),
  );
  const ratio = plan.cost / (plan.directCost ?? 0);
  const measured = `${ratio.toFixed(2)} of direct shipping, in ${seconds.toFixed(1)} s; ${megabytes.toFixed(0)} MB`;
  return [
    [
      '10,000 orders, 10 s',
      'Complete; no dearer than direct shipping; ends within 11 s',
      measured,
      ratio <= 1 && seconds <= 11,
    ],
  ];
}

const PARTS: Record<string, Part> = {
  small,
  hundred,
  thousand,
  largest,
  ...DAY_PARTS,
  ...SET_PARTS,
};

export const run = (names: string[]): Promise<void> => printParts(PARTS, names);
