import { readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { button, caseFiles, expect, figure, importFiles, setTimeLimit, test } from './fixtures.ts';

test('a milk-run day, from the import to the sheets and past a restart', async ({ start }, info) => {
  const app = await start();
  const { page } = app;
  const trucks = page.locator('.truck-item');

  await test.step('import', async () => {
    await page.getByLabel('Day', { exact: true }).fill('2027-03-01');
    await importFiles(page, caseFiles('milkrun-100'));
    await expect(page.getByRole('row', { name: /^Orders 100 0/ })).toBeVisible();
    await button(page, 'Continue').click();
  });

  await test.step('plan, and stop', async () => {
    await setTimeLimit(page, 3600);
    await button(page, 'Plan').click();
    await expect(page.getByText(/below the first plan/)).toBeVisible();
    await button(page, 'Stop').click();
    await expect(figure(page, 'Unplanned')).toContainText('all 100 orders are planned');
    await expect(figure(page, 'Saving')).toContainText(/\d%against [\d,]+ direct/);
  });
  const cost = await figure(page, 'Cost').textContent();
  const truckCount = await trucks.count();

  await test.step('map, stops and timeline', async () => {
    await expect(page.locator('.map-route')).toHaveCount(truckCount);
    await trucks.nth(1).click();
    const stops = Number(/(\d+) stops/.exec(await trucks.nth(1).innerText())[1]);
    await expect(page.getByRole('table', { name: 'Stops of truck 2' }).locator('tbody tr')).toHaveCount(stops);
    await page.getByRole('tab', { name: 'Timeline' }).click();
    await expect(page.locator('.timeline .timeWindow')).toHaveCount(stops);
  });

  await test.step('the load in 3D', async () => {
    await page.getByRole('tab', { name: 'Load' }).click();
    await expect(page.getByText(/Centre of gravity [\d.]+ m from the front/)).toBeVisible();
    const colouredPixels = async () => {
      const png = await page.locator('canvas').screenshot();
      return page.evaluate(async (base64) => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
        await image.decode();
        const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
        pen.drawImage(image, 0, 0);
        // The figures at the top are left out. The truck is grey, so strong colours are pallets.
        const { data } = pen.getImageData(0, 50, image.width, image.height - 50);
        return data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 80).length;
      }, png.toString('base64'));
    };
    for (const view of ['Top', 'Side', 'Orbit']) {
      await page.getByText(view, { exact: true }).click();
      await expect.poll(colouredPixels).toBeGreaterThan(500);
    }
    await page.getByRole('slider', { name: 'Stop' }).press('End');
    await expect(page.getByText(/^0 of [\d,]+ kg/)).toBeVisible();
    await expect.poll(colouredPixels).toBe(0);
  });

  await test.step('Excel', async () => {
    const file = info.outputPath('plan.xlsx');
    await app.saveFile(file, () => button(page, 'Export to Excel').click());
    expect(utils.sheet_to_json(read(readFileSync(file)).Sheets.Loads)).toHaveLength(100);
  });

  await test.step('sheets', async () => {
    await button(page, 'Print').click();
    await expect(page.frameLocator('iframe').locator('.sheet')).toHaveCount(truckCount);
    const savePdf = () => button(page, 'Save as PDF').click();
    if (app.electron) {
      const file = info.outputPath('sheets.pdf');
      await app.saveFile(file, savePdf);
      expect(readFileSync(file, 'latin1').match(/\/Type \/Page\b/g).length).toBeGreaterThanOrEqual(truckCount);
    } else {
      await page
        .locator('iframe')
        .evaluate((frame) => (frame.contentWindow.print = () => frame.setAttribute('data-printed', '')));
      await savePdf();
      await expect(page.locator('iframe[data-printed]')).toBeVisible();
    }
  });

  await test.step('restart', async () => {
    const { page: next } = await start();
    await next.getByLabel('Day', { exact: true }).fill('2027-03-01');
    await expect(next.getByText('Orders: 100')).toBeVisible();
    await button(next, 'Open Milk runs').click();
    await expect(figure(next, 'Cost')).toHaveText(cost);
  });
});
