/** The network methods against their targets. It needs ../shared and about 9 minutes; name parts to run fewer. */
import { readFileSync } from 'node:fs';
import { sum } from '../src/core/collections.ts';
import type { NetworkPlan } from '../src/planners/network/plan.ts';
import { money, type Part, percent, printParts, type Row } from './parts.ts';
import { measure, type Measured } from './plan-files.ts';

const SHARED = '../shared';

const gapOf = ({ cost, lowerBound }: NetworkPlan): string => percent(1 - (lowerBound ?? 0) / cost);

/** An incomplete plan ends with status 3, which fails the benchmark. */
function planFolder(folder: string, seconds: number, ...flags: (string | number)[]): Promise<Measured<NetworkPlan>> {
  return measure('network', `${SHARED}/${folder}`, '--time-limit', seconds, '--threads', 2, ...flags);
}

async function small(): Promise<Row[]> {
  const expected = JSON.parse(readFileSync(`${SHARED}/cases/expected.json`, 'utf8')) as Record<
    string,
    { optimalCost: number }
  >;
  const rows: Row[] = [];
  for (const name of ['network-7', 'network-paper']) {
    const { plan, seconds } = await planFolder(`cases/${name}`, 5);
    const { optimalCost } = expected[name];
    const measured = `${money(plan.cost)}, gap ${gapOf(plan)}, in ${seconds.toFixed(1)} s`;
    rows.push([
      name,
      `${money(optimalCost)} within 5 s`,
      measured,
      Math.abs(plan.cost - optimalCost) < 1e-3 && seconds <= 5,
    ]);
  }
  return rows;
}

async function hundred(): Promise<Row[]> {
  const swarm = await planFolder('cases/network-100', 20, '--method', 'pso');
  const plans: NetworkPlan[] = [];
  for (const seed of [1, 2, 3]) plans.push((await planFolder('cases/network-100', 20, '--seed', seed)).plan);
  const costs = plans.map(({ cost }) => cost);
  const [share, spread] = [Math.max(...costs) / swarm.plan.cost, Math.max(...costs) / Math.min(...costs) - 1];
  const measured = `${costs.map(money).join(', ')}: ${share.toFixed(2)} of pso's ${money(swarm.plan.cost)}; spread ${percent(spread)}; gap ${gapOf(plans[0])}`;
  return [['network-100, 20 s, seeds 1–3', '≤ 0.9 of pso; spread < 1%', measured, share <= 0.9 && spread < 0.01]];
}

async function thousand(): Promise<Row[]> {
  const { plan, seconds, firstPlanSeconds, megabytes } = await planFolder('cases/network-1000', 60);
  const measured = `${money(plan.cost)} in ${seconds.toFixed(1)} s, gap ${gapOf(plan)}; first plan ${firstPlanSeconds.toFixed(1)} s; ${megabytes.toFixed(0)} MB`;
  return [
    ['network-1000, 60 s', 'Complete; first plan ≤ 5 s; < 1 GB', measured, firstPlanSeconds <= 5 && megabytes < 1024],
  ];
}

function prodhon(work: string, names: RegExp, seconds: number, target: number): Part {
  return async () => {
    const instances = readFileSync(`${SHARED}/benchmarks/best-known.csv`, 'utf8')
      .split('\n')
      .map((line) => line.split(','))
      .filter(([set, name]) => set === 'prodhon' && names.test(name));
    const excesses: number[] = [];
    for (const [, name, , best] of instances) {
      const { plan } = await planFolder(`benchmarks/prodhon/${name}`, seconds);
      if ((plan.lowerBound ?? 0) > Number(best)) throw new Error(`${name}: the bound is above the best known cost`);
      excesses.push(plan.cost / Number(best) - 1);
      console.error(`${name}: ${money(plan.cost)}, ${percent(plan.cost / Number(best) - 1)} over, gap ${gapOf(plan)}`);
    }
    const mean = sum(excesses, (excess) => excess) / excesses.length;
    const matched = excesses.filter((excess) => excess < 1e-9).length;
    const measured = `${percent(mean)} on average, ${percent(Math.max(...excesses))} at worst; best known on ${matched} of ${excesses.length}`;
    return [[`${work}, ${seconds} s`, `≤ ${percent(target)} over best known`, measured, mean <= target]];
  };
}

const PARTS: Record<string, Part> = {
  small,
  hundred,
  thousand,
  prodhon: prodhon('Prodhon, up to 100 customers', /^coord(20|50|100)-/, 15, 0.007),
  'prodhon-200': prodhon('Prodhon, 200 customers', /^coord200-/, 60, 0.015),
};

export const run = (parts: string[]): Promise<void> => printParts(PARTS, parts);
