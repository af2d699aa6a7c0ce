import { button, caseFiles, chooseFiles, expect, importFiles, test } from './fixtures.ts';

const HEADER = 'Order,Supplier,Destination,Pallet type,Pallets,Kg per pallet';
const orders = (rows) => ({ name: 'day.csv', mimeType: 'text/csv', buffer: Buffer.from(`${HEADER}\n${rows}`) });

test('Undo and Import act on what is in view', async ({ start }) => {
  const { page } = await start();
  await importFiles(page, caseFiles('milkrun-10'));
  await button(page, 'Continue').waitFor();
  await page.keyboard.press('Control+z');
  await button(page, 'Continue').click();

  await test.step('in the preview', async () => {
    await chooseFiles(page, orders('O0001,S003,P1,M1,9,360\nnew,S04,P1,M1,1,100'));
    await button(page, 'Create "S04"').click();
    await page.getByRole('combobox', { name: /^Id/ }).fill('S001');
    await button(page, 'Create').click();
    await expect(page.getByText('another row has this already')).toBeVisible();
    await button(page, 'Cancel').click();
    await page.getByRole('button', { name: /^Use S004/ }).click();
    await expect(page.getByText('1 to add, 1 to change')).toBeVisible();
    await page.getByLabel('Remove the day’s rows').check();
    await expect(page.getByRole('row', { name: /^Removed/ })).toHaveCount(9);
    for (let press = 0; press < 3; press++) await page.keyboard.press('Control+z');
    await expect(page.getByText('Nothing to undo here')).toBeVisible();
    await expect(page.getByText('1 thing to settle')).toBeVisible();
    await button(page, 'Close').click();
    await expect(page.getByText('Orders (10)')).toBeVisible();
  });

  await test.step('in a scenario', async () => {
    await button(page, 'What if').click();
    await button(page, 'New scenario').click();
    await expect(page.getByText('10 rows')).toBeVisible();
    await page.keyboard.press('Control+i');
    await expect(page.getByText('Only this scenario changes')).toBeVisible();
    await page.locator('input[type=file]').setInputFiles(orders('new,S004,P1,M1,1,100'));
    await button(page, 'Import now').click();
    await button(page, 'Continue').click();
    await expect(page.getByText('11 rows')).toBeVisible();
    await page.keyboard.press('Control+z');
    await expect(page.getByText('Undone: the import')).toBeVisible();
    await expect(page.getByText('10 rows')).toBeVisible();
    await page.keyboard.press('Control+z');
    await expect(page.getByText('Nothing to undo here')).toBeVisible();
  });

  await button(page, 'Milk runs').click();
  await expect(page.getByText('Orders (10)')).toBeVisible();
});
