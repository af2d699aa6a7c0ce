import { button, caseFiles, expect, figure, importFiles, test } from './fixtures.ts';

test('a sweep and a scenario are planned on copies of the input', async ({ start }) => {
  const { page } = await start();
  await importFiles(page, caseFiles('milkrun-10'));
  await button(page, 'Continue').click();
  await button(page, 'What if').click();

  await test.step('sweep', async () => {
    await page.getByText('Sweeps').click();
    await page.getByLabel('What to vary').selectOption('vehicle_types.count');
    await page.getByLabel('Values').fill('many');
    await button(page, 'Run').click();
    await expect(page.getByText('expected a whole number')).toBeVisible();
    await page.getByLabel('Values').fill('99, 0');
    const started = [];
    page.on('request', (request) => request.url().endsWith('sweeps.start') && started.push(request));
    await button(page, 'Run').dblclick();
    const rows = page.getByRole('table', { name: 'Sweeps' }).locator('tbody tr');
    await expect(rows.first()).toContainText('4,292');
    await expect(rows.last()).toContainText('10 ▲ 10');
    await expect(page.getByRole('img', { name: 'Cost' }).locator('circle')).toHaveCount(2);
    expect(started).toHaveLength(1);
  });

  await test.step('scenario', async () => {
    await page.getByText('Scenarios').click();
    await button(page, 'New scenario').click();
    await page.getByLabel('Name of the scenario').fill('One order fewer');
    await page.locator('.ag-row[row-index="0"] input[type=checkbox]').check();
    await button(page, 'Delete row').click();
    await button(page, 'Back to the comparison').click();
    await button(page, 'Plan and compare').click();
    await expect(page.getByRole('columnheader', { name: 'One order fewer' })).toBeVisible();
    await expect(page.getByRole('row', { name: /^Orders/ }).getByRole('cell')).toHaveText(['10', '9 ▼ 1']);
  });

  await button(page, 'Milk runs').click();
  await expect(page.getByText('Orders (10)')).toBeVisible();

  await test.step('a proof is not shown for an input that has changed', async () => {
    await button(page, 'Plan').click();
    await expect(figure(page, 'Cost')).toContainText(/optimal/i);
    const dearer = {
      name: 'vehicle_types.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from('id,cost_per_stop\ntrailer,50'),
    };
    await importFiles(page, dearer);
    await button(page, 'Continue').click();
    await expect(figure(page, 'Cost')).toContainText('Out of date');
    await expect(figure(page, 'Cost')).not.toContainText(/optimal/i);
  });
});
