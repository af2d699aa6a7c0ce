import { button, expect, figure, setTimeLimit, test } from './fixtures.ts';

const cell = (page, row, column) => page.locator(`.ag-row[row-index="${row}"] [col-id="${column}"]`);

async function type(page, row, column, text) {
  await cell(page, row, column).dblclick();
  await cell(page, row, column).locator('input').fill(text);
  await page.keyboard.press('Enter');
}

async function startWithExample(start) {
  const { page } = await start();
  await button(page, 'Load the example site').click();
  await expect(page.getByText('40 orders on this day')).toBeVisible();
  return page;
}

test('an edited order that cannot be planned is shown with its reason, and undo mends it', async ({ start }) => {
  const page = await startWithExample(start);
  await button(page, 'Milk runs').click();
  await page.getByText('Orders (40)').click();
  await type(page, 0, 'pallets', 'four');
  await expect(page.getByText('"four": expected a whole number')).toBeVisible();
  await type(page, 0, 'pallet_kg', '30000');
  await expect(cell(page, 0, 'pallet_kg')).toHaveText('30000');
  await setTimeLimit(page, 1);
  await button(page, 'Plan').click();
  await expect(page.getByRole('list', { name: 'Unplanned orders' })).toContainText(/4101.*One pallet weighs 30,000 kg/);
  await page.getByRole('button', { name: /Undo planning/ }).click();
  await page.getByRole('button', { name: /Undo the edit/ }).click();
  await button(page, 'Plan').click();
  await expect(figure(page, 'Unplanned')).toContainText('all 40 orders are planned');
});

test('site tables and settings can be edited', async ({ start }) => {
  const page = await startWithExample(start);
  await button(page, 'Site data').click();
  for (const [table, rows] of [
    ['Distances', 2],
    ['Fleet', 3],
    ['Tariffs', 2],
    ['Pallet types', 5],
    ['Places', 28],
  ]) {
    await page.getByRole('tab', { name: table }).click();
    await expect(page.getByText(`${rows} rows`)).toBeVisible();
  }
  await page.getByText('Warehouses', { exact: true }).click();
  await button(page, 'Add row').click();
  await page.getByRole('textbox', { name: 'Id' }).fill('PLANT');
  await button(page, 'Add').click();
  await expect(page.getByText('another row has this already')).toBeVisible();
  await page.getByRole('textbox', { name: 'Id' }).fill('NORTH');
  await button(page, 'Add').click();
  await expect(cell(page, 1, 'id')).toHaveText('NORTH');
  await page.locator('.ag-row[row-index="1"]').getByRole('checkbox').check();
  await button(page, 'Delete row').click();
  await expect(page.getByText('1 row ·')).toBeVisible();

  await button(page, 'Settings').click();
  await page.getByLabel('Metal return factor').fill('1.2');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: /Undo the edit/ })).toBeEnabled();
  await page.reload();
  await expect(page.getByLabel('Metal return factor')).toHaveValue('1.2');
});
