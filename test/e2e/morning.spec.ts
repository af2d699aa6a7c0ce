import { button, caseFiles, expect, figure, importFiles, setTimeLimit, test } from './fixtures.ts';

const LATE = 'id,supplier,destination,pallet_type,pallets,pallet_kg\nL1,S006,W1,M3,2,70\nL2,S009,P1,M1,1,300';

async function planned(start) {
  const { page } = await start();
  await page.getByLabel('Day', { exact: true }).fill('2027-03-01');
  await importFiles(page, caseFiles('milkrun-30'));
  await button(page, 'Continue').click();
  // It ends with a proof long before this, so every run has the same plan.
  await setTimeLimit(page, 60);
  await button(page, 'Plan').click();
  await expect(figure(page, 'Unplanned')).toContainText('all 30 orders are planned');
  return page;
}

test('a morning: move, undo, lock, release, late orders, and only the changed sheets again', async ({ start }) => {
  const page = await planned(start);
  const trucks = page.locator('.truck-item');
  const stops = page.locator('.stop-table tbody');
  const dialog = page.getByRole('dialog');
  const sheets = page.frameLocator('iframe').locator('.sheet');
  const cost = await figure(page, 'Cost').locator('p').nth(1).innerText();

  await test.step('drag an order to a truck that has no room, see the warning, and undo', async () => {
    await trucks.filter({ hasText: 'Trailer' }).first().click();
    await stops.locator('.order-mark').first().hover();
    await page.mouse.down();
    await page.mouse.move(600, 400, { steps: 4 });
    const target = page
      .locator('.move-target:not([data-target=new])')
      .filter({ has: page.locator('.broken') })
      .first();
    const warning = await target.locator('.broken').innerText();
    await expect(target).toContainText(/[+-]\d|0/);
    await target.hover();
    await target.hover();
    await page.mouse.up();
    await expect(stops.getByRole('alert').filter({ hasText: warning })).toBeVisible();
    await page.keyboard.press('ControlOrMeta+z');
    await expect(page.locator('.truck-item .broken')).toHaveCount(0);
    await expect(figure(page, 'Cost')).toContainText(cost);
  });

  let locked;
  await test.step('lock the route that the first late order would ride on', async () => {
    for (const truck of await trucks.all()) {
      await truck.click();
      if (await stops.getByText('O0001').count()) break;
    }
    await button(page, 'Lock the route').click();
    const number = await page.locator('.truck-bar .truck-mark').innerText();
    locked = { name: `Truck ${number}`, stops: await stops.innerText() };
  });

  await test.step('release', async () => {
    await button(page, 'Release').click();
    await button(page, 'Release and print').click();
    await expect(sheets).toHaveCount(await trucks.count());
    await expect(sheets.first()).toContainText('Revision 1 · page 1 of');
    await button(page, 'Close').click();
    await expect(page.getByText('Released, revision 1')).toBeVisible();
  });

  let changed;
  await test.step('two late orders', async () => {
    await importFiles(page, { name: 'orders.csv', mimeType: 'text/csv', buffer: Buffer.from(LATE) });
    await button(page, 'Continue').click();
    await expect(page.getByText('Orders: 2 new.')).toBeVisible();
    await button(page, 'Add late orders').click();
    await dialog.getByRole('button', { name: 'Add late orders' }).click();
    const changes = page.getByRole('list', { name: 'What changed' });
    await expect(changes).toContainText('takes L1');
    await expect(changes).toContainText('takes L2');
    changed = await changes.locator('b').allInnerTexts();
    expect(changed.length).toBeLessThanOrEqual(2);
    expect(changed).not.toContain(locked.name);
  });

  await test.step('reprint only what changed', async () => {
    await button(page, 'Release…').click();
    await button(page, 'Release and print the changed sheets').click();
    await expect(sheets.first()).toContainText('Revision 2');
    const titles = await sheets.evaluateAll((all) => all.map((sheet) => sheet.getAttribute('aria-label')));
    expect(titles.filter((title) => title.startsWith('Truck'))).toEqual(changed);
    await button(page, 'Close').click();
  });

  await test.step('the locked route is as it was, and both revisions are kept', async () => {
    await trucks.filter({ has: page.getByLabel('Locked') }).click();
    expect(await stops.innerText()).toBe(locked.stops);
    await button(page, 'History').click();
    for (const revision of [1, 2]) await page.getByRole('checkbox', { name: `Revision ${revision}` }).check();
    await button(page, 'Compare').click();
    await expect(dialog).toContainText('takes L1');
  });
});

test('a plan can be changed by keyboard alone, and planning again asks before it drops the changes', async ({
  start,
}) => {
  const page = await planned(start);
  const stops = page.locator('.stop-table tbody');
  await page
    .locator('.truck-item')
    .filter({ hasText: /Trailer.*([5-9]|\d\d) stops/ })
    .first()
    .press('Enter');

  const first = await stops.locator('tr td:nth-child(2)').first().innerText();
  await button(page, 'Move stop 1 later').press('Enter');
  await expect(stops.locator('tr[aria-current=true] td').nth(1)).toHaveText(first);
  await expect(stops.locator('tr[aria-current=true] td').first()).toHaveText('2');

  await page.getByRole('tab', { name: 'Load' }).press('Enter');
  const rows = page.getByRole('group', { name: 'Rows, front to back' }).locator('.order-mark');
  const front = await rows.first().innerText();
  await rows.first().press('ArrowRight');
  await expect(rows.nth(1)).toHaveText(front);
  await expect(rows.nth(1)).toBeFocused();

  const order = await stops.locator('.order-mark bdi').first().innerText();
  await stops.locator('.order-mark').first().press('m');
  await expect(page.locator('.move-target').first()).toBeFocused();
  while (!(await page.locator('[data-target=unplanned]:focus').count())) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Unplanned orders' })).toContainText(order);

  await button(page, 'Plan again').press('Enter');
  await button(page, 'Keep my edits').press('Enter');
  await page.getByRole('button', { name: /Undo planning/ }).waitFor();
  await button(page, 'Move to tomorrow').press('Enter');
  await expect(figure(page, 'Unplanned')).toContainText('all 29 orders are planned');
});

test('stops and rows are dragged into another order, and a truck changes its type', async ({ start }) => {
  const page = await planned(start);
  await expect(figure(page, 'Cost')).toContainText('26,028optimal');
  await page
    .locator('.truck-item')
    .filter({ hasText: /Trailer.*([5-9]|\d\d) stops/ })
    .first()
    .click();
  const places = page.locator('.stop-table .stop-place');
  const firstPlace = await places.first().innerText();
  await places.first().dragTo(places.nth(1));
  await expect(places.nth(1)).toHaveText(firstPlace);

  await page.getByRole('tab', { name: 'Load' }).click();
  const rows = page.getByRole('group', { name: 'Rows, front to back' }).locator('.order-mark');
  const front = await rows.first().innerText();
  await rows.first().dragTo(rows.nth(2));
  await expect(rows.nth(2)).toHaveText(front);

  await page.locator('.truck-bar select').first().selectOption('truck');
  await expect(page.locator('.truck-item[aria-pressed=true]')).toContainText(/Light truck.*(kg over|too long)/);
});
