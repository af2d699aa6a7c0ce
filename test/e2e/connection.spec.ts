import { button, caseFiles, expect, figure, importFiles, test } from './fixtures.ts';

const notice = (page) => page.getByRole('alert').filter({ hasText: 'so nothing can be saved' });
const locks = (page) => page.locator('.truck-item').getByLabel('Locked');

async function newTab(page, address = page.url()) {
  const tab = await page.context().newPage();
  await tab.goto(address);
  return tab;
}

const isLockStored = (page) =>
  page.evaluate(async () => {
    const body = JSON.stringify({ planner: 'milkrun', day: JSON.parse(sessionStorage.day) });
    const { value } = await (await fetch('/api/plans.latest', { method: 'POST', body })).json();
    return /ocked":true/.test(JSON.stringify(value.file));
  });

test('with seven tabs open, an import goes through and all hear of it, though the first is closed', async ({
  start,
}) => {
  const { page } = await start();
  const tabs = [];
  while (tabs.length < 6) tabs.push(await newTab(page));
  for (const tab of tabs) await expect(tab.getByText('Welcome to Dockplan')).toBeVisible();
  await page.close();
  await importFiles(tabs[5], caseFiles('milkrun-10'));
  for (const tab of tabs.slice(0, 5)) await expect(button(tab, 'Plan the day')).toBeVisible();
});

test('an edit of a plan is taken back while the server hangs or is gone, and the page goes on after', async ({
  start,
}) => {
  const { page, server } = await start();
  await importFiles(page, caseFiles('milkrun-10'));
  await button(page, 'Continue').click();
  await button(page, 'Plan').click();
  await expect(figure(page, 'Unplanned')).toContainText('all 10 orders are planned');
  await page.locator('.truck-item').first().click();

  server.signal('SIGKILL');
  await expect(notice(page)).toBeVisible();
  await button(page, 'Lock the route').click();
  await expect(page.getByText('Dockplan is not answering. If')).toBeVisible();
  await expect(locks(page)).toHaveCount(0);
  await newTab(page, await server.restart());
  await expect(notice(page)).toBeHidden();

  // Windows cannot suspend a process by a signal.
  if (process.platform === 'win32') return;
  server.signal('SIGSTOP');
  try {
    await button(page, 'Lock the route').click();
    await expect(locks(page)).toHaveCount(1);
    await expect(notice(page)).toBeVisible();
    await expect(locks(page)).toHaveCount(0);
  } finally {
    server.signal('SIGCONT');
  }
  await expect(notice(page)).toBeHidden();
  // The call that was under way may or may not be carried out after all.
  if (!(await isLockStored(page))) await button(page, 'Lock the route').click();
  await expect.poll(() => isLockStored(page)).toBe(true);
  await expect(locks(page)).toHaveCount(1);
});
