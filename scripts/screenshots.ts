/** Remakes the manual's pictures from the built app and the example site. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startInBrowser } from '../test/e2e/hosts.ts';

const site = mkdtempSync(path.join(tmpdir(), 'dockplan-pictures-'));
const app = await startInBrowser(site);
const { page } = app;
const press = (name: string | RegExp): Promise<void> => page.getByRole('button', { name, exact: true }).first().click();

async function shoot(name: string): Promise<void> {
  await page.mouse.move(0, 700);
  // Lets the 3D view and the map's outlines load.
  await page.waitForTimeout(2500);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

try {
  await page.getByLabel('Day', { exact: true }).fill('2027-03-01');
  for (const name of ['Load the example site', 'Open milk runs', 'Plan']) await press(name);
  await page.getByText('All trucks').waitFor();
  await shoot('map');
  await press(/Trailer/);
  await page.getByRole('tab', { name: 'Load' }).click();
  await shoot('load');
} finally {
  await app.close();
  rmSync(site, { recursive: true });
}
