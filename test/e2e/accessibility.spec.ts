import AxeBuilder from '@axe-core/playwright';
import { button, expect, setTimeLimit, test } from './fixtures.ts';

test('axe finds nothing serious on any screen, in English and light or in Persian and dark', async ({ start }) => {
  test.setTimeout(400_000);
  const { page } = await start();
  await button(page, 'Load the example site').click();
  for (const [screen, plan] of [
    ['Today', 'Plan the day'],
    ['Floor', 'Plan'],
    ['Network', 'Plan'],
  ]) {
    await button(page, screen).click();
    await setTimeLimit(page, 0.5);
    await button(page, plan).click();
    await expect(button(page, `${plan} again`)).toBeVisible({ timeout: 90_000 });
  }

  async function findings(look) {
    const found = [];
    for (const link of await page.locator('.sidebar > button').all()) {
      await link.click();
      await expect(page.locator('main > *').first()).toBeVisible();
      await expect(page.locator('main .mantine-Loader-root')).toHaveCount(0);
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      for (const { id, impact, nodes } of violations)
        if (impact === 'serious' || impact === 'critical')
          found.push(
            `${look}, ${await link.textContent()}: ${id} at ${nodes[0].html.slice(0, 120)} ${nodes[0].any[0]?.message}`,
          );
    }
    return found;
  }

  // A colour that is still changing has any contrast.
  await page.addStyleTag({ content: '* { transition: none !important; }' });
  const inEnglish = await findings('light');
  await button(page, 'Settings').click();
  await page.getByText('Dark', { exact: true }).click();
  await page.getByLabel('Language · ').selectOption('fa');
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await expect(button(page, 'تنظیمات')).toBeVisible();
  await button(page, 'تنظیمات').press('Control+y');
  await page.locator('.mantine-Notification-root').hover();
  const toast = await new AxeBuilder({ page }).setLegacyMode().include('.mantine-Notification-root').analyze();
  expect(toast.violations).toEqual([]);
  expect([...inEnglish, ...(await findings('dark'))]).toEqual([]);
});
