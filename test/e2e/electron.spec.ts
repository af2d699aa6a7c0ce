import { once } from 'node:events';
import { createServer } from 'node:http';
import { dockplan } from '../support/cli.ts';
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

test('the page can reach no server, open no window and go nowhere else', async ({ start }) => {
  const { page, electron } = await start();
  const asked = [];
  const server = createServer((request, response) => response.end(String(asked.push(request.url))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${server.address().port}/`;
  await expect(page.getByText('Welcome to Dockplan')).toBeVisible();
  const fromPage = await page.evaluate(
    (url) =>
      fetch(url).then(
        () => 'reached',
        () => 'refused',
      ),
    address,
  );
  // Past the page's own policy: a window that has none.
  const fromWindow = await electron.evaluate(async ({ BrowserWindow }, url) => {
    const window = new BrowserWindow({ show: false });
    const outcome = await window.loadURL(url).then(
      () => 'reached',
      () => 'refused',
    );
    window.destroy();
    return outcome;
  }, address);
  const isOpened = await page.evaluate((url) => window.open(url) !== null, address);
  await page.evaluate((url) => void (location.href = url), address);
  await expect.poll(() => page.evaluate(() => document.title)).toBe('Dockplan');
  server.close();
  expect([fromPage, fromWindow, isOpened, asked]).toEqual(['refused', 'refused', false, []]);
});

test('the menu opens About, a crashed page comes back, and the window keeps its size', async ({ start }) => {
  const { page, electron } = await start();
  await expect(page.getByText('Welcome to Dockplan')).toBeVisible();
  await electron.evaluate(({ Menu }) => Menu.getApplicationMenu().items.at(-1).submenu.items.at(-1).click());
  await expect(page.getByText(/better-sqlite3 [\d.]+ \(MIT\)[^]*papaparse[^]*three/)).toBeVisible();
  const title = await electron.evaluate(async ({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    window.setSize(1100, 700);
    process.kill(window.webContents.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) => window.webContents.once('did-finish-load', resolve));
    return window.webContents.getTitle();
  });
  expect(title).toBe('Dockplan');
  const again = await start();
  expect(await again.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())).toEqual([
    1100, 700,
  ]);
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

test('serve is refused the folder of an open window, after a restore too', async ({ start }) => {
  const { page } = await start();
  await expect(page.getByText('Welcome to Dockplan')).toBeVisible();
  const restored = await page.evaluate(async () => {
    await window.dockplan.call('backups.make', {});
    const { value } = await window.dockplan.call('backups.list', {});
    return window.dockplan.call('backups.restore', value.backups[0]);
  });
  expect(restored).toEqual({ value: null });
  expect(dockplan('serve', '--data-dir', test.info().outputPath('site')).stderr).toContain('already running');
});
