import { button, expect, figure, importFiles, setTimeLimit, test } from './fixtures.ts';

const FILES = {
  'doors.csv': 'id,x_m,y_m\nD1,0,0\nD2,120,60\nD3,120,0',
  'products.csv': 'id,name,unload_min,load_min\nA,Tyres,1,1',
  'settings.csv': 'key,value\nchangeover_min,2',
  'dock_trucks.csv':
    'id,direction,arrival,arrival_high,due,carrier\nI1,in,6:00,,,Acme\nI2,in,6:16,6:32,,\nO1,out,6:00,,,\nO2,out,6:00,,6:10,',
  'dock_loads.csv': 'truck,product,pallets\nI1,A,10\nI2,A,10\nO1,A,10\nO2,A,12',
};

test('a shift leader goes from the import to the printed board', async ({ start }) => {
  const { page } = await start();
  const bar = (truck) => page.locator(`[data-truck=${truck}]`);
  const doorOf = async (truck) => /at (D\d)/.exec(await bar(truck).getAttribute('aria-label'))[1];
  const row = (door) => page.getByRole('group', { name: `Door ${door}` });
  const dialog = page.getByRole('dialog');
  await importFiles(
    page,
    Object.entries(FILES).map(([name, text]) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) })),
  );
  await button(page, 'Continue').click();
  await button(page, 'Doors').click();
  await setTimeLimit(page, 120);
  await button(page, 'Plan').click();

  await test.step('the front, and the shortage', async () => {
    await expect(page.getByRole('note')).toContainText('Staff 2 doors.');
    await expect(page.getByText(/2 pallets of Tyres short: inbound trucks bring 20/)).toBeVisible();
    // One door: 40 pallets and 3 changeovers from 6:00.
    await page.getByRole('radio', { name: /Doors in use: 1/ }).click();
    await expect(figure(page, 'Finishing time')).toContainText('06:46');
    await expect(figure(page, 'Late trucks')).toContainText('1');
  });

  const door = await doorOf('I1');
  await test.step('a drag that breaks a rule is warned of and undone', async () => {
    await bar('O2').dragTo(row(door).locator('.track'), { targetPosition: { x: 2, y: 10 } });
    await expect(page.getByRole('alert')).toContainText('too soon to load the pallets from I1');
    await page.getByRole('button', { name: /^Undo moving O2/ }).click();
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(page.getByRole('region', { name: 'Truck O2' })).toContainText('Gets fromDoorPalletsReadyI1');
  });

  await test.step('a delay and a closed door, then the rest again', async () => {
    await bar('I2').click();
    await button(page, 'Delayed…').click();
    await dialog.getByLabel('Now expected at').fill('7:00');
    await button(page, 'Mark as delayed').click();
    await expect(bar('I2')).toHaveAttribute('aria-label', /07:00–07:10/);
    await button(page, `Close ${door}`).click();
    await button(page, 'Plan the rest again').click();
    await dialog.getByLabel('Time now').fill('6:05');
    await expect(dialog).toContainText('At their doors now: I1.');
    await dialog.getByRole('button', { name: 'Plan the rest again' }).click();
    await button(page, 'Keep as draft').click();
    await expect(row(door).locator('[data-truck]')).toHaveCount(1);
    await expect(bar('I1')).toHaveAttribute('aria-label', new RegExp(`${door}, 06:00–06:10`));
    await bar('O1').click();
    await button(page, 'Lock to this door and time').click();
    await expect(button(page, 'Unlock')).toBeVisible();
    await button(page, 'Show all trucks').click();
    await page.getByRole('tab', { name: 'Terminal' }).click();
    await expect(page.locator('.door-flow').first()).toBeAttached();
    await expect(page.locator('.map-door[data-state=closed]')).toContainText(door);
  });

  await test.step('the sheets', async () => {
    await button(page, 'Release').click();
    await button(page, 'Release and print').click();
    const pages = page.frameLocator('iframe').locator('.page');
    await expect(pages.first()).toContainText(/Door board.*Revision 1.*Closed: D\d.*I1 · Acme.*06:00–06:10/);
    await page.getByLabel('Which sheets').selectOption({ label: 'Everything' });
    await expect(pages.last()).toContainText(/Gate slips.*Be at door D\d at 07:00/);
    const heights = await pages.evaluateAll((all) =>
      all.map((each) => Math.round((each.getBoundingClientRect().height / 96) * 25.4)),
    );
    expect(new Set(heights)).toEqual(new Set([296]));
  });
});
