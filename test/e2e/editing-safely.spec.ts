import { button, expect, test } from './fixtures.ts';

const cell = (page, row, column) => page.locator(`.ag-row[row-index="${row}"] [col-id="${column}"]`);

async function type(page, row, column, text) {
  await cell(page, row, column).dblclick();
  await cell(page, row, column).locator('input').fill(text);
  await page.keyboard.press('Enter');
}

const paste = (page, text) =>
  page.evaluate((plain) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', plain);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);

async function openSiteData(start) {
  const { page } = await start();
  await button(page, 'Load the example site').click();
  await expect(page.getByText('Orders: 40')).toBeVisible();
  await button(page, 'Site data').click();
  return page;
}

test('a paste shows what it overwrites, hidden rows are not deleted, and what is not stored says so', async ({
  start,
}) => {
  const page = await openSiteData(start);
  await cell(page, 0, 'id').click();
  await paste(page, 'N1\tNorth one\nN2\tNorth two\nPLANT\tThe works\n');
  await expect(page.getByRole('dialog').getByRole('row').last()).toHaveText(/^PLANTName.+The works$/);
  await button(page, 'Paste').click();
  await expect(page.getByText('44 rows ·')).toBeVisible();
  await expect(cell(page, 0, 'id')).toHaveText('PLANT');

  const search = page.getByRole('searchbox');
  await search.fill('North two');
  await expect(cell(page, 0, 'id')).toHaveText('N2');
  await page.locator('.ag-row[row-index="0"]').getByRole('checkbox').check();
  await search.fill('North one');
  await expect(cell(page, 0, 'id')).toHaveText('N1');
  await page.locator('.ag-row[row-index="0"]').getByRole('checkbox').check();
  await button(page, 'Delete row').click();
  await expect(page.getByText('43 rows ·')).toBeVisible();

  await search.fill('North two');
  await expect(cell(page, 0, 'id')).toHaveText('N2');
  await page.route('**/api/tables.save*', (route) => route.abort());
  await type(page, 0, 'name', 'North two Ltd');
  await expect(page.locator('.row-unsaved [col-id="name"]')).toHaveText('North two Ltd');
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await expect(page.locator('.row-unsaved, .row-waiting')).toHaveCount(0);

  await button(page, 'Settings').click();
  const factor = page.getByLabel('Metal return factor');
  await page.route('**/api/tables.save*', (route) => route.abort());
  await factor.fill('1,2');
  await factor.blur();
  await expect(page.getByText(/^Not saved\./)).toBeVisible();
  await page.unrouteAll();
  await factor.press('Enter');
  await expect(factor).toHaveValue('1.2');
});

test('a double click and a double Enter act once, but on the day’s arrows', async ({ start }) => {
  const page = await openSiteData(start);
  await page.evaluate(() => {
    // A row that the next one replaces at once, as an unplanned order does.
    const next = () => {
      const row = Object.assign(document.createElement('button'), { textContent: 'Probe' });
      row.style.cssText = 'position: fixed; inset: 50% auto auto 50%; z-index: 999';
      row.addEventListener('click', () => {
        document.title += '+';
        row.remove();
        next().focus();
      });
      return document.body.appendChild(row);
    };
    document.title = '';
    next();
  });
  await button(page, 'Probe').dblclick();
  expect(await page.title()).toBe('+');
  // Its own clock, so that a slow machine does not make two presses of one.
  const keys = await page.context().newCDPSession(page);
  const now = Date.now() / 1000;
  for (const timestamp of [now, now + 0.2, now + 1])
    await keys.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key: 'Enter',
      text: '\r',
      windowsVirtualKeyCode: 13,
      timestamp,
    });
  expect(await page.title()).toBe('+++');

  await button(page, 'Today').click();
  const day = page.getByLabel('Day', { exact: true });
  const first = Date.parse(await day.inputValue());
  await button(page, 'Next day').dblclick();
  await expect(day).toHaveValue(new Date(first + 2 * 86_400_000).toISOString().slice(0, 10));
});

test('a Jalali date is edited and found as it is shown', async ({ start }) => {
  const page = await openSiteData(start);
  await button(page, 'Settings').click();
  await page.getByLabel('Calendar').selectOption('jalali');
  await button(page, 'Site data').click();
  await page.getByRole('tab', { name: 'Drivers' }).click();
  await type(page, 1, 'away_from', '21.03.2027');
  await expect(cell(page, 1, 'away_from')).toHaveText('1406/01/01');
  await cell(page, 1, 'away_from').dblclick();
  await expect(cell(page, 1, 'away_from').locator('input')).toHaveValue('1406/01/01');
  await page.keyboard.press('Escape');
  await page.locator('.ag-header-cell[col-id="away_from"] .ag-header-cell-filter-button').click();
  await page.locator('.ag-filter input[type=text]').first().fill('۱۴۰۶/۰۱');
  await expect(page.locator('.ag-cell[col-id="away_from"]')).toHaveText(['1406/01/01', '']);
});
