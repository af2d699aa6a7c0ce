import { button, caseFiles, expect, importFiles, setTimeLimit, test } from './fixtures.ts';

test('another point of a chart names the lock that it has no room for, and an edit that is not stored goes', async ({
  start,
}) => {
  const { page } = await start();
  const point = (doors) => page.getByRole('radio', { name: new RegExp(`Doors in use: ${doors}`) });
  const dialog = page.getByRole('dialog');
  await importFiles(page, caseFiles('doors-6'));
  await button(page, 'Continue').click();
  await button(page, 'Doors').click();
  await setTimeLimit(page, 3);
  await button(page, 'Plan').click();
  await point(3).click();
  for (const door of ['D1', 'D2']) {
    await page
      .getByRole('group', { name: `Door ${door}` })
      .locator('[data-truck]')
      .first()
      .click();
    await page.getByRole('button', { name: /^Lock/ }).click();
  }

  await point(1).click();
  await expect(dialog).toContainText('is locked at door');
  await button(page, 'Keep this plan').click();
  await expect(point(3)).toBeChecked();

  await page.route('**/api/*', (route) => route.abort());
  await point(1).click();
  await button(page, 'Choose the other without them').click();
  await expect(page.getByText('That did not work').first()).toBeVisible();
  await expect(point(3)).toBeChecked();
});
