/** The floor planner against its targets. Parts: exact, paper, large, tight, map. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { range } from '../src/core/collections.ts';
import { coverage, measureFronts } from '../src/core/front-measures.ts';
import type { FloorDetails } from '../src/planners/floor/front.ts';
import { type FloorPlan, objectiveVectorOf } from '../src/planners/floor/plan.ts';
import { startInBrowser } from '../test/e2e/hosts.ts';
import { plantedFloor } from '../test/support/floor-cases.ts';
import { measure, type Measured } from './plan-files.ts';

const CASES = '../shared/cases';

const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);
const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

function heading(title: string, ...cells: string[]): void {
  console.log(`\n${title}\n`);
  row(...cells);
  row(...cells.map(() => '---'));
}

async function inScratch(action: (folder: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'dockplan-bench-'));
  await action(folder).finally(() => rmSync(folder, { recursive: true }));
}

async function exact(): Promise<void> {
  const expected = JSON.parse(readFileSync(`${CASES}/expected.json`, 'utf8')) as Record<string, { front: number[][] }>;
  heading('floor-6: the exact front within 2 s', 'Method', 'Layouts', 'Exact', 'Seconds', 'Target');
  for (const method of ['auto', 'mip']) {
    const { plans, seconds } = await measure<FloorPlan>('floor', `${CASES}/floor-6`, '--method', method);
    const front = plans.map(({ distance, emptyPercent, satisfaction }) => [distance, emptyPercent, satisfaction]);
    const isExact = String(front) === String(expected['floor-6'].front);
    row(method, plans.length, isExact ? 'yes' : 'no', seconds.toFixed(2), verdict(isExact && seconds <= 2));
  }
}

/** Returns the run of `auto`, the least share of another's front that it covers, and whether its hypervolume is the largest. */
async function compare(name: string, limit: number): Promise<[Measured<FloorPlan>, number, boolean]> {
  const methods = ['auto', 'mogwo', 'nsga2'];
  const runs: Measured<FloorPlan>[] = [];
  for (const method of methods)
    runs.push(await measure('floor', `${CASES}/${name}`, '--method', method, '--time-limit', limit));
  const fronts = runs.map(({ plans }) => plans.map(objectiveVectorOf));
  const measures = measureFronts(fronts);
  heading(
    `${name}, ${limit} s`,
    'Method',
    'Layouts',
    'Mean ideal distance',
    'Spacing',
    'Diversification',
    'Hypervolume',
    'Covered by auto',
    'Shortest walk',
    'Seconds',
    'MB',
  );
  measures.forEach(({ size, meanIdealDistance, spacing, diversification, hypervolume }, at) => {
    const { plans, seconds, megabytes } = runs[at];
    const figures = [meanIdealDistance, spacing, diversification, hypervolume].map((value) => value.toFixed(3));
    const covered = `${(100 * coverage(fronts[0], fronts[at])).toFixed(0)}%`;
    row(methods[at], size, ...figures, covered, plans[0].distance.toFixed(0), seconds.toFixed(1), megabytes.toFixed(0));
  });
  const isLargest = measures.slice(1).every(({ hypervolume }) => hypervolume < measures[0].hypervolume);
  return [runs[0], Math.min(...fronts.map((front) => coverage(fronts[0], front))), isLargest];
}

async function paper(): Promise<void> {
  const [{ plans, details }, covered, isLargest] = await compare('floor-27', 10);
  console.log(`\nCovers 95% of both: ${verdict(covered >= 0.95)}. The largest hypervolume: ${verdict(isLargest)}.`);
  heading('Its ends', 'Objective', 'Best found', 'Bound');
  for (const [name, bound] of Object.entries((details as FloorDetails).bounds)) {
    const values = plans.map((plan) => plan[name as keyof FloorDetails['bounds']]);
    row(name, (name === 'satisfaction' ? Math.max(...values) : Math.min(...values)).toFixed(2), bound.toFixed(2));
  }
}

async function large(): Promise<void> {
  const [{ megabytes }, , isLargest] = await compare('floor-270', 15);
  console.log(`\nThe largest hypervolume: ${verdict(isLargest)}. Under 1 GB: ${verdict(megabytes < 1000)}.`);
}

const FULL_FLOORS = {
  'small retailers': { lanes: 12, positions: 24, capacities: [10], smallest: 3, largest: 14, fill: 1 },
  'long runs, uneven capacities': {
    lanes: 10,
    positions: 24,
    capacities: [6, 8, 10, 12],
    smallest: 8,
    largest: 35,
    fill: 1,
  },
  'three to a location': { lanes: 8, positions: 12, capacities: [100], smallest: 25, largest: 50, fill: 1 },
};

/** `measure` fails if anyone is left out. */
async function tight(): Promise<void> {
  heading(
    'Floors that their retailers fill to the last pallet, 3 s',
    'Floor',
    'Retailers',
    'Locations',
    'Layouts',
    'Best satisfaction',
  );
  for (const [name, shape] of Object.entries(FULL_FLOORS))
    await inScratch(async (folder) => {
      const { tables } = plantedFloor(1, shape);
      for (const [table, rows = []] of Object.entries(tables))
        writeFileSync(path.join(folder, `${table}.csv`), [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n'));
      const { plans } = await measure<FloorPlan>('floor', folder, '--time-limit', 3);
      const best = Math.max(...plans.map((plan) => plan.satisfaction));
      row(name, tables.retailers?.length ?? 0, shape.lanes * shape.positions, plans.length, best.toFixed(1));
    });
}

/** Milliseconds between frames while `step` is repeated, once a frame. */
async function frames(page: Page, name: string, step: (count: number) => Promise<void>): Promise<void> {
  const watch = await page.evaluateHandle(() => {
    const state = { times: [] as number[], isOn: true };
    const note = (time: number): void => {
      state.times.push(time);
      if (state.isOn) requestAnimationFrame(note);
    };
    requestAnimationFrame(note);
    return state;
  });
  for (const count of range(40)) await step(count);
  const times = await watch.evaluate((state) => Object.assign(state, { isOn: false }).times);
  const gaps = times
    .slice(1)
    .map((time, at) => time - times[at])
    .sort((one, other) => one - other);
  row(name, ...[0.5, 0.95].map((share) => gaps[Math.floor(share * gaps.length)].toFixed(0)));
}

function map(): Promise<void> {
  return inScratch(async (site) => {
    const app = await startInBrowser(site);
    const { page } = app;
    const press = (name: string): Promise<void> => page.getByRole('button', { name, exact: true }).first().click();
    try {
      await press('Import');
      const folder = `${CASES}/floor-270`;
      await page.locator('input[type=file]').setInputFiles(readdirSync(folder).map((file) => `${folder}/${file}`));
      for (const name of ['Import now', 'Continue', 'Floor', 'Advanced']) await press(name);
      await page.getByLabel('Time limit').fill('3');
      await page.keyboard.press('Escape');
      await press('Plan');
      const bar = await page.locator('[data-location=F04] .ground').boundingBox();
      const [x, y] = bar ? [bar.x + bar.width / 2, bar.y + bar.height - 2] : [0, 0];
      heading('The map of floor-270, in ms between frames', 'Gesture', 'Median', '95th percentile');
      const dragFrom = async (name: string, left: number, top: number): Promise<void> => {
        await page.mouse.move(left, top);
        await page.mouse.down();
        await frames(page, name, (count) => page.mouse.move(left + 8 * count, top));
        await page.keyboard.press('Escape');
        await page.mouse.up();
      };
      await dragFrom('Dragging a retailer', x, y);
      await frames(page, 'Zooming', (count) => page.mouse.wheel(0, count < 20 ? -50 : 50));
      await dragFrom('Panning', 530, 400);
    } finally {
      await app.close();
    }
  });
}

const PARTS: Record<string, () => Promise<void>> = { exact, paper, large, tight, map };

export async function run(names: string[]): Promise<void> {
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
    if (!Object.hasOwn(PARTS, name)) throw new Error(`Name a part: ${Object.keys(PARTS).join(', ')}`);
    await PARTS[name]();
  }
}
