import { button, caseFiles, expect, importFiles, test } from './fixtures.ts';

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
    await button(page, 'Run').click();
    const rows = page.getByRole('table', { name: 'Sweeps' }).locator('tbody tr');
    await expect(rows.first()).toContainText('4,292');
    await expect(rows.last()).toContainText('10 ▲ 10');
    await expect(page.getByRole('img', { name: 'Cost' }).locator('circle')).toHaveCount(2);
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
});
