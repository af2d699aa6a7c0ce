import { button, caseFiles, expect, figure, importFiles, setTimeLimit, test } from './fixtures.ts';

test('from import, through forcing a site closed, to the report', async ({ start }) => {
  const { page } = await start();
  await importFiles(page, caseFiles('network-paper'));
  await button(page, 'Continue').click();
  await button(page, 'Network').click();
  // Both runs end by proof.
  await setTimeLimit(page, 100);
  await button(page, 'Plan').click();
  await expect(figure(page, 'Cost')).toContainText('161,666proven the cheapest', { timeout: 60_000 });
  await expect(figure(page, 'Next best sites')).toContainText(/\+[\d,]+.*N[67]/);
  await expect(page.getByText('placed by their distances')).toBeVisible();

  const kinds = page.getByRole('table', { name: 'Routes' }).locator('td:nth-child(3)');
  await page.getByText('Pickups', { exact: true }).click();
  await expect.poll(async () => [...new Set(await kinds.allTextContents())]).toEqual(['Pickup']);
  await page.getByLabel('Product', { exact: true }).selectOption('R3');
  await expect(page.getByRole('table', { name: 'Routes' })).not.toContainText('K1');

  await page.locator('[data-site="N8"]').click();
  await page.getByText('Force closed').click();
  await button(page, 'Update the plan').click();
  const changes = page.getByRole('dialog');
  await expect(changes).toContainText(/costs [\d,]+ more.*N8 closes/, { timeout: 60_000 });
  await page.keyboard.press('Escape');

  await button(page, 'Print').click();
  const report = page.frameLocator('iframe').getByRole('region', { name: 'Network report' });
  await expect(report).toContainText('Open 1 of the 3 candidate sites');
  await expect(report).toContainText('Forced closed: N8.');
  await page.getByLabel('Which sheets').selectOption({ label: 'Route sheets' });
  await expect(page.frameLocator('iframe').getByRole('region', { name: 'Route 1' })).toContainText('Collect');
});
