import { readdirSync } from 'node:fs';
import { test as base, expect, type Page } from '@playwright/test';
import { type RunningApp, startInBrowser, startInElectron } from './hosts.ts';

export { expect };

/** `start` opens the app on the test's own site, and restarts it when called again. A page error, or a request to the network, fails the test. */
export const test = base.extend<{ start: () => Promise<RunningApp> }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  start: async ({}, provide, info) => {
    let app: RunningApp | undefined;
    const errors = [];
    await provide(async () => {
      await app?.close();
      app = await (info.project.name === 'electron' ? startInElectron : startInBrowser)(info.outputPath('site'));
      app.page.on('pageerror', (error) => errors.push(error.message));
      app.page.on('request', (request) => {
        if (!/^(file:|data:|blob:|about:|http:\/\/127\.0\.0\.1:)/.test(request.url()))
          errors.push(`asked for ${request.url()}`);
      });
      app.page.setDefaultTimeout(30_000);
      return app;
    });
    await app?.close();
    expect(errors).toEqual([]);
  },
});

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const figure = (page: Page, name: string) => page.getByRole('group', { name, exact: true }).first();

/** A new map is measured a frame after it appears, and only then are things in their places. */
export const expectMeasured = (map) => expect(map).toHaveAttribute('width', /^[1-9]/);

export function caseFiles(name: string) {
  const folder = `test/fixtures/cases/${name}`;
  return readdirSync(folder).map((file) => `${folder}/${file}`);
}

export async function chooseFiles(page: Page, files) {
  await button(page, 'Import').click();
  await page.locator('input[type=file]').setInputFiles(files);
}

export async function importFiles(page: Page, files) {
  await chooseFiles(page, files);
  await button(page, 'Import now').click();
}

export async function setTimeLimit(page: Page, seconds: number) {
  await button(page, 'Advanced').click();
  await page.getByLabel('Time limit').fill(String(seconds));
  await page.keyboard.press('Escape');
}
