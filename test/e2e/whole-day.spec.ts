import { button, expect, setTimeLimit, test } from './fixtures.ts';

test('the example’s whole day is planned, a late supplier outdates the doors, and the pack is printed', async ({
  start,
}) => {
  const { page } = await start();
  const status = (planner) => page.getByRole('region', { name: planner, exact: true }).getByRole('status');
  const untilPlanned = async () => {
    await expect(button(page, 'Plan the day again')).toBeVisible({ timeout: 90_000 });
    for (const planner of ['Milk runs', 'Picking', 'Doors']) await expect(status(planner)).toHaveText('Draft');
  };
  await button(page, 'Load the example site').click();
  await setTimeLimit(page, 1);
  await button(page, 'Plan the day').click();
  await untilPlanned();
  await expect(page.getByRole('region', { name: 'The site’s day' }).getByTitle(/^MR-/).first()).toBeVisible();

  await test.step('the supplier of order 4109, which goes to the cross-dock, rings', async () => {
    await button(page, 'Open Milk runs').click();
    await page.getByText('Orders (40)').click();
    await page.locator('.ag-row[row-index="8"] [col-id="ready"]').click();
    await page.keyboard.type('13:45\n');
    await expect(page.getByText('Orders: 1 changed')).toBeVisible();
    await button(page, 'Today').click();
    await expect(status('Doors')).toHaveText('Out of date');
    await expect(status('Picking')).toHaveText('Draft');
    await expect(page.getByText('It builds on Milk runs, which is out of date.')).toBeVisible();
  });

  await setTimeLimit(page, 1);
  await button(page, 'Update the day').click();
  await untilPlanned();
  await button(page, 'Print the day’s pack').click();
  const pack = page.frameLocator('iframe');
  await expect(pack.getByText(/^Door D\d, 1[4-9]:\d\d–/).first()).toBeAttached();
  for (const title of [/^Truck 1/, /^Pick list/, /^Door board/])
    await expect(pack.getByRole('heading', { name: title }).first()).toBeAttached();
});
