import { button, expect, expectMeasured, figure, importFiles, test } from './fixtures.ts';

const RETAILERS = 'id,name,demand_pallets,shipped_pallets,picks\nN,North,12,10,5\nS,South,6,1,1';

test('a floor is drawn, planned, changed by hand and printed', async ({ start }) => {
  const { page } = await start();
  const choose = (name: string) => page.getByRole('radiogroup').getByText(name, { exact: true }).click();
  const location = (id: string) => page.locator(`[data-editable] [data-location=${id}]`);
  const facts = page.getByRole('status').filter({ hasText: 'room for' });
  const centre = async (target): Promise<[number, number]> => {
    const { x, y, width, height } = await target.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  async function dragTo(from, to): Promise<void> {
    await expectMeasured(page.locator('svg:has([data-editable])'));
    await page.mouse.move(...(await centre(from)));
    await page.mouse.down();
    await page.mouse.move(...(await centre(to)), { steps: 4 });
  }

  await button(page, 'Floor').click();
  for (const refused of ['0', 'abc']) {
    await page.getByLabel('Lanes', { exact: true }).fill(refused);
    await page.keyboard.press('Tab');
    await expect(page.getByLabel('Lanes', { exact: true })).toHaveAttribute('aria-invalid', 'true');
    await expect(button(page, 'Draw the floor')).toBeDisabled();
  }
  await page.getByLabel('Lanes', { exact: true }).fill('2');
  await page.getByLabel('Positions in a lane').fill('4');
  await page.getByLabel('Locations in a cluster').fill('2');
  await button(page, 'Draw the floor').click();
  await expect(facts).toContainText('20 × 17 m · 8 locations');

  // Shortening a lane drops locations and a cluster, and is one step of undo.
  await dragTo(page.locator('.floor-handle[data-lane=B]'), location('B03'));
  await page.mouse.move(...(await centre(location('B02'))).map((value, axis) => value + (axis === 0 ? 50 : 0)));
  await page.mouse.up();
  await expect(facts).toContainText('6 locations');
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(facts).toContainText('8 locations');
  await page.keyboard.press('Control+y');
  await expect(facts).toContainText('6 locations');
  await choose('Pillars');
  await location('B01').click();
  await expect(facts).toContainText('5 locations');

  await importFiles(page, { name: 'retailers.csv', mimeType: 'text/csv', buffer: Buffer.from(RETAILERS) });
  await button(page, 'Continue').click();
  await choose('Preferences');
  await page.getByLabel('Retailer', { exact: true }).selectOption('S');
  await location('A04').click();
  await expect(location('A04')).toContainText('100');

  await choose('Today’s layout');
  for (const [name, id] of [
    ['North', 'A03'],
    ['South', 'B02'],
  ]) {
    await dragTo(page.getByRole('button', { name }), location(id));
    await page.mouse.up();
    await expect(location(id)).toContainText(name);
  }
  // North in A03 and A04: 5 × 15.5 m and 10 × 9 m. South in B02: 7.5 m and 7 m.
  await expect(figure(page, 'Walking')).toContainText('182 m');

  // Both in A01 and A02: 5 × 7.5 m, 10 × 9 m and 7 m.
  await button(page, 'Plan').click();
  await expect(figure(page, 'Walking')).toContainText('135 m26.1% less');
  await expect(figure(page, 'Retailers to move')).toContainText('2');
  await expect(page.getByRole('group', { name: 'Today', exact: true })).toBeVisible();

  await dragTo(page.locator('[data-editable] [data-retailer=S] rect'), location('A04'));
  await expect(figure(page, 'Empty space')).toContainText('40.0%');
  await page.mouse.up();
  await button(page, 'Plan the rest again').click();
  await button(page, 'Keep as draft').click();
  await expect(location('A04')).toContainText('South');
  await expect(location('A04').locator('.pin')).toHaveCount(1);

  await button(page, 'Print').click();
  const pages = page.frameLocator('iframe').locator('.page');
  await expect(pages.first()).toContainText(/Floor plan.*A04.*Receiving/);
  await page.getByLabel('Which sheets').selectOption({ label: 'Everything' });
  await expect(pages.filter({ hasText: 'Floor location' })).toHaveCount(5);
  await expect(pages.filter({ hasText: 'List of moves' })).toContainText(/South6B02A04/);
  const heights = await pages.evaluateAll((all) =>
    all.map((each) => Math.round((each.getBoundingClientRect().height / 96) * 25.4)),
  );
  expect(new Set(heights)).toEqual(new Set([296]));
});
