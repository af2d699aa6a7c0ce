/** Remakes the manual's pictures from the built app and the example site. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { importFiles, setTimeLimit } from '../test/e2e/fixtures.ts';
import { startInBrowser } from '../test/e2e/hosts.ts';

const [header] = readFileSync('resources/example/orders.csv', 'utf8').trim().split('\n');
const site = mkdtempSync(path.join(tmpdir(), 'dockplan-pictures-'));
const app = await startInBrowser(site);
const { page } = app;
const press = (name: string | RegExp): Promise<void> => page.getByRole('button', { name, exact: true }).first().click();

async function shoot(name: string): Promise<void> {
  await page.mouse.move(0, 700);
  // Lets the 3D view and the map's outlines load.
  await page.waitForTimeout(2000);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

async function importOrders(lines: string[]): Promise<void> {
  await importFiles(page, {
    name: 'orders.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from([header, ...lines].join('\n')),
  });
  await press('Continue');
}

try {
  await page.getByLabel('Day', { exact: true }).fill('2027-03-01');
  for (const name of ['Load the example site', 'Open Milk runs']) await press(name);
  for (const name of ['Plan', 'Assign drivers and trucks to all']) await press(name);
  await shoot('map');

  await press(/Trailer/);
  await page.getByRole('tab', { name: 'Load' }).click();
  await shoot('load');
  await page.getByRole('tab', { name: 'Map' }).click();
  await page.locator('.stop-table .order-mark').nth(1).press('m');
  await shoot('move');
  await page.keyboard.press('Escape');

  for (const name of ['Release', 'Release and print']) await press(name);
  await shoot('sheets');
  await press('Close');
  await importOrders([
    '4141,S03,PLANT,Coil springs,BIN,3,290,09:00,16:00,,,',
    '4142,S07,SPARES,Air filters,EURO,2,400,08:00,16:00,,,',
  ]);
  await press('Add late orders');
  await page.getByRole('dialog').getByRole('button', { name: 'Add late orders' }).click();
  await page.getByText('To print again').waitFor();
  await shoot('changes');
  for (const name of ['Keep as draft', 'Today']) await press(name);
  await setTimeLimit(page, 3);
  await press(/^(Plan|Update) the day/);
  await page.getByRole('button', { name: 'Plan the day again' }).waitFor({ timeout: 60_000 });
  await shoot('whole-day');

  await press('Doors');
  await shoot('doors');

  await press('Picking');
  await shoot('picking');

  for (const name of ['Floor', 'Plan']) await press(name);
  await page.getByText('What matters most').waitFor();
  await shoot('floor');
  await page.getByText('Floor editor').click();
  await page.locator('[data-location=A03]').click();
  await shoot('floor-editor');

  for (const name of ['Network', 'Plan']) await press(name);
  await page.getByRole('tab', { name: 'Alternatives' }).waitFor();
  await shoot('network');
  await page.getByRole('tab', { name: 'Alternatives' }).click();
  await shoot('network-alternatives');

  await press('Settings');
  await page.getByLabel('Calendar').selectOption('jalali');
  await page.getByLabel('Digits').selectOption('persian');
  await page.getByLabel('Language · ').selectOption('fa');
  await page.locator('html[dir=rtl]').waitFor();
  await page.getByRole('navigation').getByRole('button').nth(1).click();
  await shoot('persian');
} finally {
  await app.close();
  rmSync(site, { recursive: true });
}
