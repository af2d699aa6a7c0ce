import { button, expect, test } from './fixtures.ts';

const cell = (page, row, column) => page.locator(`.ag-row[row-index="${row}"] [col-id="${column}"]`);
const files = Object.entries({
  'places.csv': 'id,zone\nS,North\nP,City',
  'vehicle_types.csv': 'id,features\nvan,tail-lift\nsemi,',
}).map(([name, text]) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) }));

test('optional columns and tables wait until they are wanted', async ({ start }) => {
  const { page } = await start();
  await button(page, 'Import').click();
  await page.locator('input[type=file]').setInputFiles(files);
  await button(page, 'Import now').click();
  await expect(button(page, 'Import now')).toBeHidden();
  await page.keyboard.press('Escape');
  await button(page, 'Site data').click();

  await cell(page, 0, 'id').click();
  await button(page, 'Form').click();
  await button(page, 'Access and docks').click();
  await page.getByRole('textbox', { name: 'Docks' }).fill('0');
  for (const type of ['van', 'semi']) {
    await page.getByRole('combobox', { name: 'Vehicle types' }).click();
    await page.getByRole('option', { name: type }).click();
  }
  await button(page, 'Save').click();
  await expect(page.getByText('expected 1 or more')).toBeVisible();
  await page.getByRole('textbox', { name: 'Docks' }).fill('2');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await button(page, 'More columns').click();
  await expect(page.getByRole('checkbox', { name: 'Access and docks' })).toHaveAccessibleDescription('Needs');
  await page.getByRole('checkbox', { name: 'Access and docks' }).check();
  await expect(cell(page, 0, 'needs')).toBeVisible();
  await expect(cell(page, 0, 'vehicle_types')).toHaveText('van|semi');
  await page.keyboard.press('Escape');

  await expect(page.getByRole('tab', { name: 'Opening hours' })).toBeHidden();
  await button(page, 'More tables').click();
  await page.getByRole('menuitem', { name: /^Opening hours/ }).click();
  await button(page, 'Add row').click();
  await page.getByRole('combobox', { name: 'Place or zone' }).fill('city');
  await page.getByRole('textbox', { name: 'Opens' }).fill('22:00-06:00');
  await page.keyboard.press('Enter');
  await expect(cell(page, 0, 'closes')).toHaveText('30:00');
  await cell(page, 0, 'weekdays').dblclick();
  await page.getByRole('combobox', { name: 'Weekdays' }).fill('saturday to wednesday, fri');
  await page.keyboard.press('Enter');
  await expect(cell(page, 0, 'weekdays')).toHaveText('Sat–Wed, Fri');
  await page.getByRole('tab', { name: 'Places' }).click();
  await expect(page.getByRole('tab', { name: 'Opening hours' })).toBeVisible();
});
