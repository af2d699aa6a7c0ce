/** The picking methods against their targets. It needs ../shared and about 6 minutes; name parts to run fewer. */
import { readFileSync } from 'node:fs';
import { groupBy, range, sum } from '../src/core/collections.ts';
import type { ExactDetails, PickingPlan } from '../src/planners/picking/plan.ts';
import { Random } from '../src/toolkit/random.ts';
import { type Part, percent, printParts, type Row } from './parts.ts';
import { seededWave, type WaveShape } from './picking-cases.ts';
import { measure, type Measured } from './plan-files.ts';
import { inFolder, readCsv, readFolder } from './table-files.ts';

const SHARED = '../shared';

const whole = (value: number): string => value.toLocaleString('en', { maximumFractionDigits: 0 });
const spreadOf = (values: number[]): number => Math.max(...values) / Math.min(...values) - 1;

function plan(input: string, seconds: number, ...flags: (string | number)[]): Promise<Measured<PickingPlan>> {
  return measure('picking', input, '--time-limit', seconds, '--threads', 2, ...flags);
}

/** Of the plans that beat the baseline in both objectives, the fastest. */
function againstBaseline({ plans }: Measured<PickingPlan>): { text: string; isBetter: boolean } {
  const { deliveryTime, cost } = plans[0].baseline ?? { deliveryTime: 0, cost: 0 };
  const better = plans.filter((each) => each.deliveryTime < deliveryTime && each.cost < cost);
  const [shown = plans[0]] = better;
  const savings = `${percent(1 - shown.deliveryTime / deliveryTime)} sooner and ${percent(1 - shown.cost / cost)} cheaper`;
  return {
    text: `${better.length} of ${plans.length} plans beat it; the fastest is ${savings}`,
    isBetter: better.length > 0,
  };
}

async function seven(): Promise<Row[]> {
  const expected = JSON.parse(readFileSync(`${SHARED}/cases/expected.json`, 'utf8')) as Record<
    string,
    { front: number[][] }
  >;
  const { front } = expected['picking-7'];
  const { plans, seconds } = await plan(`${SHARED}/cases/picking-7`, 10);
  const found = front.filter(([time, cost]) =>
    plans.some((each) => Math.abs(each.deliveryTime - time) + Math.abs(each.cost - cost) < 1e-4),
  );
  const measured = `${found.length} of ${front.length} points in ${plans.length} plans, in ${seconds.toFixed(1)} s`;
  return [
    [
      'picking-7',
      'The exact front within 5 s',
      measured,
      found.length === front.length && plans.length === front.length && seconds <= 5,
    ],
  ];
}

const SMALL: WaveShape[] = [
  { orders: 5, pickers: [1, 1], shuttles: 1 },
  { orders: 5, pickers: [2], shuttles: 2 },
  { orders: 5, pickers: [2, 1], shuttles: 0 },
  { orders: 5, pickers: [2, 1], shuttles: 1, settings: { delivery_sum: 'batches' } },
  { orders: 6, pickers: [1, 1], shuttles: 2, settings: { batch_orders: 2 } },
];

async function exact(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [index, shape] of SMALL.entries()) {
    const runs = await inFolder(seededWave(index + 11, shape), async (folder) => {
      const each: Measured<PickingPlan>[] = [];
      for (const method of ['auto', 'mip', 'benders', 'benders-pareto'])
        each.push(await plan(folder, 60, '--method', method));
      return each;
    });
    const proofs = runs.slice(1).map(({ details }) => details as ExactDetails);
    const isSame =
      spreadOf(runs.map((run) => run.plan.deliveryTime)) + spreadOf(runs.map((run) => run.plan.cost)) < 1e-6;
    const iterations = `${proofs[2].bounds?.length} iterations with Pareto cuts, ${proofs[1].bounds?.length} without`;
    rows.push([
      `${shape.orders} orders, ${sum(shape.pickers, (count) => count)} pickers, ${shape.shuttles} shuttles`,
      'One proven optimum by all methods',
      `${isSame ? 'The same' : 'Different'}; ${iterations}; ${runs.map(({ seconds }) => seconds.toFixed(1)).join(', ')} s`,
      isSame && proofs.every(({ isProven }) => isProven),
    ]);
  }
  return rows;
}

async function twoHundred(): Promise<Row[]> {
  const runs: Measured<PickingPlan>[] = [];
  for (const seed of [1, 2, 3, 4, 5]) runs.push(await plan(`${SHARED}/cases/picking-200`, 10, '--seed', seed));
  const ends = [runs.map(({ plans }) => plans[0].deliveryTime), runs.map(({ plans }) => plans[plans.length - 1].cost)];
  const [times, costs] = ends.map(
    (values) => `${whole(Math.min(...values))}–${whole(Math.max(...values))} (${percent(spreadOf(values))})`,
  );
  return [
    [
      'picking-200, 10 s, five seeds',
      'Beats the baseline in both; < 1% between seeds at each end',
      `${againstBaseline(runs[0]).text}. Least time ${times}, least cost ${costs}`,
      runs.every((run) => againstBaseline(run).isBetter) && ends.every((values) => spreadOf(values) < 0.01),
    ],
  ];
}

async function twoThousand(): Promise<Row[]> {
  const run = await plan(`${SHARED}/cases/picking-2000`, 20);
  const { text, isBetter } = againstBaseline(run);
  const ends = `least time ${whole(run.plans[0].deliveryTime)}, least cost ${whole(run.plans[run.plans.length - 1].cost)}`;
  return [
    [
      'picking-2000, 20 s',
      'Complete; beats the baseline in both; first plan ≤ 3 s; < 1 GB',
      `${text}; ${ends}; first plan in ${run.firstPlanSeconds.toFixed(1)} s, last in ${run.seconds.toFixed(1)} s; ${whole(run.megabytes)} MB`,
      isBetter && run.firstPlanSeconds <= 3 && run.megabytes < 1024,
    ],
  ];
}

async function largest(): Promise<Row[]> {
  const site = readFolder(`${SHARED}/cases/picking-2000`);
  const random = new Random(1);
  const pick_lines = range(60_000).map((line) => ({
    order: `C${line % 10_000}`,
    location: random.pick(site.storage_locations).id,
    quantity: 1,
  }));
  const { seconds, megabytes } = await inFolder({ ...site, pick_lines }, (folder) => plan(folder, 3));
  return [
    [
      '10,000 orders, 60,000 lines, 3 s',
      'Ends within 4 s',
      `${seconds.toFixed(1)} s; ${whole(megabytes)} MB`,
      seconds <= 4,
    ],
  ];
}

async function hennWaescher(): Promise<Row[]> {
  const results: { excess: number; isProven: boolean }[] = [];
  for (const { set, instance, best, proven } of readCsv(`${SHARED}/benchmarks/best-known.csv`)) {
    if (set !== 'henn-waescher') continue;
    const { plans } = await plan(`${SHARED}/benchmarks/${set}/${instance}`, 10);
    const shortest = Math.min(...plans.map(({ distance }) => distance));
    console.error(`${instance}: ${shortest} against ${best}`);
    results.push({ excess: shortest / Number(best) - 1, isProven: proven === 'yes' });
  }
  const [proven, others] = [true, false].map((kind) =>
    results.flatMap(({ excess, isProven }) => (isProven === kind ? excess : [])),
  );
  const mean = sum(proven, (excess) => excess) / proven.length;
  const reached = `${proven.filter((excess) => excess < 1e-9).length} of ${proven.length} optima reached, ${percent(mean)} over on average`;
  const rest = `the other ${others.length} from ${percent(Math.min(...others))} to ${percent(Math.max(...others))}`;
  return [
    [
      'Henn and Wäscher, 10 s',
      '≤ 0.3% over the proven optima; no worse than the others',
      `${reached}; ${rest}`,
      mean <= 0.003 && Math.max(...others) < 1e-9,
    ],
  ];
}

/** The sample's front cross aisle lies at y = 5.5 and its back one at 50. An aisle runs between its two faces. */
async function real(): Promise<Row[]> {
  const file = `${SHARED}/sheets/order-lines/df_lines.csv`;
  const places = [...groupBy(readCsv(file), (line) => line.Location).values()].map(([line]) => {
    const [x, y] = JSON.parse(line.Coord) as [number, number];
    return { id: line.Location, aisle: Number(line.Alley_Number.slice(1)), x, y };
  });
  const middle = (aisle: number): number => {
    const faces = places.flatMap((place) => (place.aisle === aisle ? place.x : []));
    return (Math.min(...faces) + Math.max(...faces)) / 2;
  };
  const site = {
    warehouses: [{ id: 'DC', aisles: 11, aisle_pitch_m: 3.25, aisle_length_m: 44.5 }],
    storage_locations: places.map(({ id, aisle, y }) => ({
      id,
      warehouse: 'DC',
      aisle,
      position_m: y - 5.5,
      x_m: middle(aisle),
    })),
    pickers: [{ id: 'P', warehouse: 'DC', count: 5 }],
    settings: Object.entries({ batch_orders: 12, pick_min: 0.3, tour_setup_min: 2 }).map(([key, value]) => ({
      key,
      value,
    })),
  };
  const lines = readCsv(file).filter(({ DATE }) => DATE === '12/4/2018');
  const pick_lines = lines.map((line) => ({ order: line.OrderNumber, location: line.Location, quantity: line.PCS }));
  const { text, isBetter } = againstBaseline(await inFolder({ ...site, pick_lines }, (folder) => plan(folder, 10)));
  return [
    [
      `The busiest real day: ${lines.length} lines, 5 pickers, 12 orders a cart, 10 s`,
      'Beats the baseline in both',
      text,
      isBetter,
    ],
  ];
}

const PARTS: Record<string, Part> = {
  seven,
  exact,
  200: twoHundred,
  2000: twoThousand,
  largest,
  'henn-waescher': hennWaescher,
  real,
};

export const run = (parts: string[]): Promise<void> => printParts(PARTS, parts);
