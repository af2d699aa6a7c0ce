import { button, expect, expectMeasured, figure, setTimeLimit, test } from './fixtures.ts';

const cell = (page, row, column) => page.locator(`.ag-row[row-index="${row}"] [col-id="${column}"]`);

async function type(page, row, column, text) {
  await cell(page, row, column).dblclick();
  await cell(page, row, column).locator('input').fill(text);
  await page.keyboard.press('Enter');
}

async function startWithExample(start) {
  const { page } = await start();
  await button(page, 'Load the example site').click();
  await expect(page.getByText('Orders: 40')).toBeVisible();
  return page;
}

test('an edited order that cannot be planned is shown with its reason, and undo mends it', async ({ start }) => {
  const page = await startWithExample(start);
  await button(page, 'Milk runs').click();
  await page.getByText('Orders (40)').click();
  await type(page, 0, 'pallets', 'four');
  await expect(page.getByText('"four": expected a whole number')).toBeVisible();
  await type(page, 0, 'pallet_kg', '30000');
  await expect(page.locator('.cell-fault')).toHaveText('four');
  await type(page, 0, 'pallets', '4');
  await page.getByRole('button', { name: /Undo the edit/ }).waitFor();
  await setTimeLimit(page, 1);
  await button(page, 'Plan').click();
  await expect(page.getByRole('list', { name: 'Unplanned orders' })).toContainText(/4101.*One pallet weighs 30,000 kg/);
  await page.getByRole('button', { name: /Undo planning/ }).click();
  await page.getByRole('button', { name: /Undo the edit/ }).click();
  await button(page, 'Plan').click();
  await expect(figure(page, 'Unplanned')).toContainText('all 40 orders and their empties are planned');
});

test('site tables and settings can be edited', async ({ start }) => {
  const page = await startWithExample(start);
  await button(page, 'Site data').click();
  for (const [table, rows] of [
    ['Distances', 2],
    ['Vehicle types', 3],
    ['Tariffs', 21],
    ['Pallet types', 5],
    ['Places', 42],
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

const paste = (page, text) =>
  page.evaluate((plain) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', plain);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);

test('a table takes a pasted block, keeps a bad cell in sight, fills down and picks references', async ({ start }) => {
  const page = await startWithExample(start);
  await button(page, 'Site data').click();
  await page.getByRole('tab', { name: 'Distances' }).click();

  await cell(page, 1, 'from').click();
  await paste(page, 'S02\tPLANT\tfar\r\nS03\tPLANT\t33\r\n');
  await expect(page.getByText('3 rows ·')).toBeVisible();
  await expect(page.locator('.cell-fault')).toHaveText('far');
  await type(page, 3, 'km', '22');
  await expect(page.getByText('4 rows ·')).toBeVisible();
  await expect(page.locator('.cell-fault')).toHaveCount(0);

  await cell(page, 0, 'minutes').click();
  for (const keys of ['Shift+ArrowDown', 'Shift+ArrowDown']) await page.keyboard.press(keys);
  await expect(page.locator('.cell-lit')).toHaveCount(3);
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('ControlOrMeta+d');
  await expect(cell(page, 2, 'minutes')).toHaveText('10');
  await expect(cell(page, 3, 'minutes')).toHaveText('');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell(page, 1, 'minutes')).toHaveText('80');
  await cell(page, 2, 'minutes').click();
  await expect(page.locator('.cell-lit')).toHaveCount(0);
  await cell(page, 1, 'km').click();
  await page.keyboard.press('ControlOrMeta+v');
  await button(page, 'Paste').click();
  await expect(cell(page, 2, 'km')).toHaveText('80');

  await page.getByRole('tab', { name: 'Vehicle types' }).click();
  await page.getByRole('tab', { name: 'Distances' }).click();
  await cell(page, 0, 'to').click();
  await page.keyboard.type('spare p', { delay: 100 });
  await page.getByRole('option', { name: /SPARES/ }).waitFor();
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(cell(page, 0, 'to')).toHaveText('SPARES');
  await cell(page, 0, 'to').dblclick();
  await page.getByRole('option', { name: /XDOCK/ }).click();
  await expect(cell(page, 0, 'to')).toHaveText('XDOCK');
});

test('a click on the map gives a place its coordinates', async ({ start }) => {
  const page = await startWithExample(start);
  await button(page, 'Site data').click();
  await cell(page, 0, 'name').click();
  await button(page, 'Map').click();
  await expectMeasured(page.locator('.map > svg'));
  const label = await page.locator('.map-label', { hasText: 'Shams Wheels' }).boundingBox();
  await page.mouse.click(label.x + label.width / 2, label.y + label.height / 2);
  await page.getByRole('button', { name: /Undo the edit/ }).waitFor();
  await button(page, 'Map').click();
  // The plant was at 35.716; that supplier is the southernmost, some 40 km away.
  await expect(cell(page, 0, 'lat')).toHaveText(/^35\.[23]\d+$/);
});

test('a column can be filtered', async ({ start }) => {
  const page = await startWithExample(start);
  await button(page, 'Site data').click();
  await page.locator('.ag-header-cell[col-id="zone"] .ag-header-cell-filter-button').click();
  await page.locator('.ag-filter input[type=text]').first().fill('Hashtgerd');
  await expect(page.locator('.ag-cell[col-id="id"]').filter({ hasText: /\S/ })).toHaveText(['S05', 'S06', 'S07']);
});
