/** Whether three years of 100-order days slow the start and the history. It goes through the browser host. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { range } from '../src/core/collections.ts';
import { addDays } from '../src/core/time.ts';

const CASE = 'test/fixtures/cases/milkrun-100';
const DAY = '2027-03-01';
const DAYS = 1096;
const RUNS = 5;
const planner = 'milkrun';

type Call = (method: string, request?: object) => Promise<unknown>;

async function withApp(folder: string, work: (call: Call) => Promise<void>): Promise<void> {
  const child = spawn(process.execPath, ['bin/dockplan.js', 'serve', '--data-dir', folder]);
  const [line] = (await once(createInterface(child.stdout), 'line')) as [string];
  const { origin, searchParams } = new URL(line.slice(line.indexOf('http')));
  const headers = { authorization: `Bearer ${searchParams.get('token')}` };
  await work(async (method, request) => {
    const response = await fetch(`${origin}/api/${method}`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ day: DAY, planner, ...request }),
    });
    const reply = (await response.json()) as { value?: unknown };
    if (!('value' in reply)) throw new Error(JSON.stringify(reply));
    return reply.value;
  });
  child.kill();
  await once(child, 'exit');
}

async function planFirstDay(call: Call): Promise<void> {
  const files = readdirSync(CASE).map((name) => ({ name, base64: readFileSync(`${CASE}/${name}`, 'base64') }));
  await call('import.files', { mode: 'merge', files });
  await call('job.start', { options: { timeLimit: 1 } });
  while (await call('job.state')) await sleep(100);
  await call('plans.release');
}

/** Each earlier day gets the first one's orders, its own snapshot of them, its plan and its release. */
function addYears(file: string): void {
  const database = new Sqlite(file);
  const columns =
    'id, supplier, destination, part, pallet_type, pallets, pallet_kg, ready, pickup_by, deliver_from, due, note';
  const statements = [
    `INSERT INTO orders (day, ${columns}) SELECT :day, ${columns} FROM orders WHERE day = '${DAY}'`,
    `INSERT INTO plans (id, planner, day, created_at, warnings, file, figures, sheets_sha256)
     SELECT :id, planner, :day, created_at, warnings, file, figures, sheets_sha256 FROM plans WHERE id = 1`,
    `INSERT INTO snapshots SELECT :day, rows FROM snapshots JOIN plan_inputs ON snapshot = sha256 WHERE plan = 1 AND table_name = 'orders'`,
    `INSERT INTO plan_inputs SELECT :id, table_name, iif(table_name = 'orders', :day, snapshot) FROM plan_inputs WHERE plan = 1`,
    `INSERT INTO drafts (planner, day, plan) VALUES ('${planner}', :day, :id)`,
    `INSERT INTO releases VALUES ('${planner}', :day, 1, :id, :day)`,
  ].map((sql) => database.prepare(sql));
  database.transaction(() => {
    for (const back of range(DAYS - 1))
      for (const statement of statements) statement.run({ id: back + 2, day: addDays(DAY, -1 - back) });
  })();
  database.close();
}

async function printTimes(name: string, folder: string): Promise<void> {
  const times: number[][] = [[], [], []];
  for (const _ of range(RUNS)) {
    let mark = performance.now();
    const lap = (column: number): void => void times[column].push(-mark + (mark = performance.now()));
    await withApp(folder, async (call) => {
      await call('site.status');
      lap(0);
      await call('plans.latest');
      lap(1);
      await call('plans.history');
      lap(2);
    });
  }
  const medians = times.map((all) => Math.round(all.sort((one, other) => one - other)[RUNS >> 1]));
  console.log(
    `| ${name} | ${(statSync(path.join(folder, 'site.sqlite')).size / 1e6).toFixed(1)} | ${medians.join(' | ')} |`,
  );
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'dockplan-bench-'));
  console.log(
    '| Site | File (MB) | Start to first answer (ms) | The day’s plan (ms) | History (ms) |\n| --- | --- | --- | --- | --- |',
  );
  await withApp(folder, planFirstDay);
  await printTimes('One day', folder);
  addYears(path.join(folder, 'site.sqlite'));
  await printTimes('Three years', folder);
  rmSync(folder, { recursive: true });
}
