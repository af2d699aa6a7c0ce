/** The door planner against its targets. It needs ../shared and about a minute. */
import { readFileSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { sum } from '../src/core/collections.ts';
import { readInput, rowsByTable } from '../src/main/import/read-input.ts';
import type { DoorsPlan } from '../src/planners/doors/plan.ts';
import { buildProblem } from '../src/planners/doors/problem.ts';
import { handlingTime } from '../src/planners/doors/rules/timing.ts';
import { percent, printParts, type Row } from './parts.ts';
import { measure, type Measured } from './plan-files.ts';

const CASES = '../shared/cases';
const PUBLISHED = new Map([
  [1, 278],
  [3, 99.5],
  [6, 64.75],
]);

const planCase = (name: string, seconds: number, ...flags: string[]): Promise<Measured<DoorsPlan>> =>
  measure('doors', `${CASES}/${name}`, '--time-limit', seconds, '--threads', 2, ...flags);
const on = (plans: DoorsPlan[], doors: number): DoorsPlan =>
  plans.findLast(({ doorsUsed }) => doorsUsed <= doors) ?? plans[0];

async function exact(): Promise<Row[]> {
  const expected = JSON.parse(readFileSync(`${CASES}/expected.json`, 'utf8')) as Record<string, { front: number[][] }>;
  const target = expected['doors-6'].front.map((point) => point.join(' on ')).join(', ');
  const rows: Row[] = [];
  for (const method of ['auto', 'mip']) {
    const { plans, seconds } = await planCase('doors-6', 10, '--method', method);
    const front = plans.map(({ makespan, doorsUsed }) => `${makespan} on ${doorsUsed}`).join(', ');
    const proven = plans.filter(({ makespan, lowerBound }) => makespan === lowerBound).length;
    const measured = `${front}; ${proven} proven; ${seconds.toFixed(1)} s`;
    rows.push([`doors-6, ${method}`, `${target}; 2 s`, measured, front === target && seconds <= 2]);
  }
  return rows;
}

async function paper(): Promise<Row[]> {
  // The run must have ended by 5 s.
  const { plans, seconds } = await planCase('doors-paper', 4.5);
  return [1, 2, 3, 4, 5, 6].map((doors) => {
    const { makespan, lowerBound } = on(plans, doors);
    const published = PUBLISHED.has(doors) ? `Published: ${PUBLISHED.get(doors)}` : '';
    const target = doors === 3 ? 'At most the published 99.5; 5 s' : published;
    const measured = `${makespan}, bound ${lowerBound}${doors === 3 ? `; ${seconds.toFixed(1)} s` : ''}`;
    return [`doors-paper, ${doors} of 6 doors`, target, measured, doors !== 3 || (makespan <= 99.5 && seconds <= 5)];
  });
}

/** The doors open as the first trucks arrive, and share all handling and changeovers evenly. `length` is from the first. */
async function workload(name: string, doors: number): Promise<{ opening: number; length: number }> {
  const names = await readdir(`${CASES}/${name}`);
  const files = await Promise.all(
    names.map(async (file) => ({ name: file, bytes: await readFile(`${CASES}/${name}/${file}`) })),
  );
  const { trucks, changeover } = buildProblem(rowsByTable((await readInput(name, files)).tables));
  const work =
    sum(trucks.values(), (truck) => handlingTime(truck, truck.loads)) + (trucks.size - doors) * changeover.planned;
  const arrivals = [...trucks.values()].map(({ arrival }) => arrival.planned).sort((one, other) => one - other);
  return { opening: arrivals[0], length: (work + sum(arrivals.slice(0, doors), Number)) / doors - arrivals[0] };
}

async function wholeFront(name: string, limit: number, most: number): Promise<Row[]> {
  const { plans, seconds, megabytes } = await planCase(name, limit);
  const { opening, length } = await workload(name, 6);
  const six = on(plans, 6);
  const [excess, least] = [six.makespan, six.lowerBound ?? NaN].map((time) => (time - opening) / length - 1);
  const gaps = plans.map(({ makespan, lowerBound }) => (makespan - opening) / ((lowerBound ?? NaN) - opening) - 1);
  const front = `${plans.length} plans, up to ${plans.at(-1)?.doorsUsed} doors; ${percent(sum(gaps, Number) / gaps.length)} over their bounds on average, ${percent(Math.max(...gaps))} at worst`;
  return [
    [
      `${name}, ${limit} s`,
      'The whole front; under 1 GB',
      `${front}; ${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`,
      megabytes < 1000 && seconds <= limit + 1,
    ],
    [
      `${name}, 6 doors`,
      `At most ${percent(most)} over the workload bound`,
      `${six.makespan}: ${percent(excess)}; proven at least ${six.lowerBound}: ${percent(least)}`,
      excess <= most,
    ],
  ];
}

export function run(parts: string[]): Promise<void> {
  return printParts(
    { exact, paper, medium: () => wholeFront('doors-60', 10, 0.05), large: () => wholeFront('doors-210', 25, 0.005) },
    parts,
  );
}
