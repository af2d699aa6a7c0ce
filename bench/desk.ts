/** How quickly the built app answers a dispatcher: hand edits on a 100-order day, and a table of 10,000 rows. */
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { range } from '../src/core/collections.ts';
import { startInBrowser } from '../test/e2e/hosts.ts';

const DAY = 'test/fixtures/cases/milkrun-100';
const ROWS = 10_000;
const REPEATS = 15;

type Note = (name: string, ms: number) => void;

export async function run(): Promise<void> {
  const site = mkdtempSync(path.join(tmpdir(), 'dockplan-bench-'));
  const app = await startInBrowser(site);
  const timings = new Map<string, number[]>();
  const record: Note = (name, ms) => timings.set(name, [...(timings.get(name) ?? []), ms]);
  try {
    await timeEdits(app.page, record);
    await timeTable(app.page, record);
  } finally {
    await app.close();
    rmSync(site, { recursive: true });
  }
  console.log('| Action | Times | Median (ms) | Slowest (ms) |\n| --- | --- | --- | --- |');
  for (const [name, all] of timings) {
    const sorted = all.toSorted((one, other) => one - other).map(Math.round);
    console.log(`| ${name} | ${all.length} | ${sorted[all.length >> 1]} | ${sorted.at(-1)} |`);
  }
}

const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true }).first();

/** From the first event of `action` until the frame that shows another text in `watched` has been drawn. */
async function timed(page: Page, watched: string, action: () => Promise<unknown>): Promise<number> {
  await page.waitForTimeout(250);
  const watch = await page.evaluateHandle((selector) => {
    const text = (): string => [...document.querySelectorAll(selector)].map((each) => each.textContent).join();
    const before = text();
    let began = 0;
    for (const type of ['click', 'keydown', 'paste', 'input']) {
      addEventListener(type, (event) => (began ||= event.timeStamp), { capture: true, once: true });
    }
    const ms = new Promise<number>((resolve) => {
      const look = (): void => {
        if (text() === before) requestAnimationFrame(look);
        else setTimeout(() => resolve(performance.now() - began));
      };
      look();
    });
    return { ms };
  }, watched);
  await action();
  return watch.evaluate(({ ms }) => ms);
}

async function timeEdits(page: Page, record: Note): Promise<void> {
  await button(page, 'Import').click();
  await page.locator('input[type=file]').setInputFiles(readdirSync(DAY).map((file) => `${DAY}/${file}`));
  for (const name of ['Import now', 'Continue', 'Advanced']) await button(page, name).click();
  await page.getByLabel('Time limit').fill('2');
  await button(page, 'Plan').click();
  for (const index of range(REPEATS)) {
    await page.locator('.truck-item').nth(index).dispatchEvent('click');
    await page.locator('.stop-table .order-mark').first().focus();
    record('Show the cost of every drop target', await timed(page, '.moving', () => page.keyboard.press('m')));
    await page.locator('.move-target:not([data-target=unplanned])').nth(index).focus();
    record(
      'Move an order: cost, times and map follow',
      await timed(page, '.stop-table', () => page.keyboard.press('Enter')),
    );
  }
}

async function timeTable(page: Page, record: Note): Promise<void> {
  const cell = (row: number, column: string): Locator =>
    page.locator(`.ag-row[row-index="${row}"] [col-id="${column}"]`);
  const count = 'main > p:last-of-type';
  await button(page, 'Site data').click();
  await cell(0, 'id').click();
  await page.keyboard.press('ControlOrMeta+ArrowDown');
  const lines = range(ROWS).map(
    (n) => `B${n}\tPlace ${(n * 7919) % ROWS}\tsupplier\tZone ${n % 40}\t${n} Long Road\t555 ${n}\t35.${n}\t51.${n}`,
  );
  const paste = (text: string): void => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  };
  record('Paste 10,000 rows and save them', await timed(page, count, () => page.evaluate(paste, lines.join('\n'))));
  await page.waitForTimeout(1000);
  await page.keyboard.press('ControlOrMeta+ArrowUp');

  for (const index of range(5)) {
    await cell(index, 'name').dblclick();
    await page.keyboard.type('x');
    record('Change a cell of 10,000 rows', await timed(page, '.ag-row', () => page.keyboard.press('Enter')));
    await page.waitForTimeout(500);
  }
  for (const _ of range(REPEATS))
    record('Page down', await timed(page, '.ag-row', () => page.keyboard.press('PageDown')));
  await page.locator('.ag-header-cell[col-id="name"]').focus();
  for (const _ of range(3)) record('Sort them', await timed(page, '.ag-row', () => page.keyboard.press('Enter')));
  for (const text of ['Zone 7', 'Place 12', '99 Long']) {
    record(
      'Search them',
      await timed(page, '.ag-row', () => page.getByRole('searchbox', { name: 'Search' }).fill(text)),
    );
  }
}
