import { button, expect, importFiles, test } from './fixtures.ts';

const FILES = Object.entries({
  floor_clusters: 'id,carton_m,crate_m\nA,10,13',
  floor_locations: 'id,lane,position,cluster,capacity,shipping_m\nA1,A,1,A,10,1\nA2,A,2,A,10,5\nA3,A,3,A,10,9',
  retailers: 'id,name,demand_pallets,shipped_pallets,picks\nN,North,8,10,5',
  preferences: 'retailer,location,score\nN,A3,100',
  current_layout: 'retailer,location\nN,A3',
}).map(([name, text]) => ({ name: `${name}.csv`, mimeType: 'text/csv', buffer: Buffer.from(text) }));

test('a gesture on the floor is one step of undo, and shows first what it deletes', async ({ start }) => {
  const { page } = await start();
  await importFiles(page, FILES);
  await button(page, 'Continue').click();
  await button(page, 'Floor').click();

  await test.step('a slider sets its weight and chooses a layout', async () => {
    await button(page, 'Plan').click();
    const slider = page.getByRole('slider', { name: 'Happy retailers' });
    const shortest = page.getByRole('button', { name: /^(Recommended|Shortest walks).*60/ });
    await expect(shortest).toHaveAttribute('aria-pressed', 'true');
    await slider.hover();
    await page.mouse.down();
    const { x, y } = await slider.boundingBox();
    await page.mouse.move(x + 300, y, { steps: 5 });
    await expect(slider).toHaveAttribute('aria-valuenow', '4');
    await page.mouse.up();
    await expect(page.getByRole('button', { name: /what matters most/ })).toBeVisible();
    await expect(shortest).toHaveAttribute('aria-pressed', 'false');
    await page.keyboard.press('Control+z');
    await expect(slider).toHaveAttribute('aria-valuenow', '1');
    await expect(shortest).toHaveAttribute('aria-pressed', 'true');
  });

  await test.step('clearing today’s layout lists it first', async () => {
    await page
      .getByText(/^Today’s (layout|floor)/)
      .first()
      .click();
    await button(page, 'Clear').click();
    await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText(['Today’s place of North in A3']);
    await button(page, 'Cancel').click();
  });

  await page.getByText('Floor editor').click();
  const facts = page.getByRole('status').filter({ hasText: 'room for' });
  await page.getByRole('button', { name: 'Lane A' }).focus();

  await test.step('an arrow key that is held moves a lane once', async () => {
    const x = page.getByLabel('X (m)');
    const before = await x.inputValue();
    for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down('ArrowRight');
    await page.keyboard.up('ArrowRight');
    await expect(x).toHaveValue(String(Number(before) + 2));
    await expect(facts).toHaveAttribute('aria-busy', 'false');
    await page.keyboard.press('Control+z');
    await expect(x).toHaveValue(before);
  });

  for (const [answer, left] of [
    ['Cancel', '3 locations'],
    ['Go ahead', '2 locations'],
  ]) {
    await page.getByLabel('Positions').fill('2');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog', { name: 'Delete A3' }).getByRole('listitem')).toHaveText([
      'Today’s place of North in A3',
      'The preferences of North for A3',
    ]);
    await button(page, answer).click();
    await expect(facts).toContainText(left);
  }
});
