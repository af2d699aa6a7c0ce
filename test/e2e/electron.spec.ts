import { button, caseFiles, expect, importFiles, setTimeLimit, test } from './fixtures.ts';

test('the page has no Node, only the bridge', async ({ start }) => {
  const { page, electron } = await start();
  await expect(page.getByText('Welcome to Dockplan')).toBeVisible();
  expect(await page.evaluate(() => [typeof require, typeof process, Object.keys(window.dockplan)])).toEqual([
    'undefined',
    'undefined',
    ['call', 'subscribe'],
  ]);
  const preferences = await electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
});

test('solvers run in utility processes, and their death keeps the best plan so far', async ({ start }) => {
  const { page, electron } = await start();
  await importFiles(page, caseFiles('milkrun-100'));
  await button(page, 'Continue').click();
  await setTimeLimit(page, 3600);
  await button(page, 'Plan').click();
  await expect(page.getByText('Cost of the best plan so far')).toBeVisible();
  const killSolvers = () =>
    electron.evaluate(({ app }) => {
      const solvers = app
        .getAppMetrics()
        .filter(({ type, serviceName }) => type === 'Utility' && serviceName.includes('NodeService'));
      for (const { pid } of solvers) process.kill(pid, 'SIGKILL');
    });
  // One may still be starting.
  await expect(async () => {
    await killSolvers();
    await expect(page.getByText(/A solver process failed/).first()).toBeVisible({ timeout: 2000 });
  }).toPass();
  await expect(page.getByText('all 100 orders are planned')).toBeVisible();
});
