import { readFileSync } from 'node:fs';
import { button, expect, importFiles, setTimeLimit, test } from './fixtures.ts';
import { longNamesInTrips, longNamesSite } from './long-names.ts';

async function expectHeights(pages, millimetres) {
  const heights = () =>
    pages.evaluateAll(async (all) => {
      await document.fonts.ready;
      return all.map((each) => Math.round((each.getBoundingClientRect().height / 96) * 25.4));
    });
  await expect.poll(async () => [...new Set(await heights())]).toEqual([Math.round(millimetres - 1)]);
}

test('with long names and 12 stops, every page holds what was put on it', async ({ start }, info) => {
  const app = await start();
  const { page } = app;
  await importFiles(page, longNamesSite());
  await button(page, 'Continue').click();
  await setTimeLimit(page, 1);
  await button(page, 'Plan').click();
  await expect(page.locator('.truck-item')).toContainText(['12 stops']);
  await button(page, 'Print').click();
  await page.getByLabel('Which sheets').selectOption({ label: 'Everything' });
  const pages = page.frameLocator('iframe').locator('.page');

  for (const [paper, millimetres] of [
    ['A4', 297],
    ['Letter', 279.4],
  ] as const) {
    await page.getByLabel('Paper').selectOption(paper);
    await expect(page.locator('iframe')).toHaveAttribute('srcdoc', new RegExp(`size: ${paper}`, 'i'));
    await expect(pages.nth(1)).toContainText(/Truck 1.*DRAFT no\. \d+ · page 2 of \d/);
    await expect(pages.filter({ hasText: 'continued' })).toHaveCount(0);
    await expectHeights(pages, millimetres);
    if (!app.electron) continue;
    const file = info.outputPath(`${paper}.pdf`);
    await app.saveFile(file, () => button(page, 'Save as PDF').click());
    expect(readFileSync(file, 'latin1').match(/\/Type \/Page\b/g)).toHaveLength(await pages.count());
  }
});

test('with long names, several trips and empties, every page holds what was put on it', async ({ start }) => {
  const { page } = await start();
  await importFiles(page, longNamesInTrips());
  await button(page, 'Continue').click();
  await setTimeLimit(page, 1);
  await button(page, 'Plan').click();
  await button(page, 'Plan again').waitFor();
  await button(page, 'Print').click();
  await page.getByLabel('Which sheets').selectOption({ label: 'Everything' });
  await page.getByLabel('Paper').selectOption('Letter');
  await expect(page.locator('iframe')).toHaveAttribute('srcdoc', /size: letter[^]*Trip 2 of[^]*Empties notice/);
  await expectHeights(page.frameLocator('iframe').locator('.page'), 279.4);
});
