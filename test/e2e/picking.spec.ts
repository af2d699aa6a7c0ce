import { button, caseFiles, chooseFiles, expect, figure, importFiles, setTimeLimit, test } from './fixtures.ts';

const csv = (name, ...lines) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });
const HEADER = 'Order No.,Item code,Bin,Qty';

test('from a new warehouse and an export with bare location codes, through edits and a rush order, to pick lists', async ({
  start,
}) => {
  const { page } = await start();
  await button(page, 'Picking').click();
  await page.getByText('Floor plans').click();
  await button(page, 'New warehouse').click();
  await page.getByLabel('Id', { exact: true }).fill('DC');
  await page.getByLabel('A location every').fill('');
  await button(page, 'Add').click();
  await expect(page.getByText('2 pickers')).toBeVisible();

  await chooseFiles(page, [
    csv(
      'export.csv',
      HEADER,
      'S1,nut,A-01-10,2',
      'S1,cog,A-03-05,1',
      'S1,pin,A-05-20,1',
      'S2,nut,A-01-10,5',
      'S3,rod,A-07-21,1',
      'S4,widget,,1',
    ),
    csv('settings.csv', 'key,value', 'batch_orders,2', 'time_weight,0'),
    csv('shuttles.csv', 'id,batches', 'VAN,2'),
  ]);
  await button(page, 'Add from the codes…').click();
  await expect(page.getByLabel('Pattern', { exact: true })).toHaveValue('?-AA-PP');
  await button(page, 'Use this pattern').click();
  await button(page, 'Import now').click();
  await button(page, 'Continue').click();
  await setTimeLimit(page, 5);
  await button(page, 'Plan').click();
  // S1 with S3: aisles 1 and 5 whole (30 m), 5 m into 3 and 9 m into 7 and back, 48 m across. S2 alone: 20 m.
  await expect(figure(page, 'Walked')).toContainText('156 m');
  await expect(page.getByLabel('Unplanned orders')).toContainText('S4 No location holds the SKU widget');

  await page.getByLabel('Find an order or a batch').fill('S3');
  await page.getByRole('group', { name: 'Batches' }).getByRole('button').click();
  await button(page, 'Move to…: order S3').click();
  await page.getByRole('menuitem', { name: /has room/ }).click();
  const stops = page.getByLabel('Stops, in walking order').getByRole('listitem');
  await expect(stops).toHaveCount(2);
  const last = await stops.last().locator('bdi').innerText();
  await button(page, `Pick ${last} earlier`).click();
  await expect(stops.first()).toContainText(last);
  await page.getByLabel('Picker', { exact: true }).selectOption('DC-P/2');
  await button(page, 'Lock').click();
  await expect(button(page, 'Move to…: order S3')).toBeDisabled();

  await importFiles(page, csv('late.csv', HEADER, 'S5,cog,A-03-05,4'));
  await button(page, 'Continue').click();
  await button(page, 'Add rush orders').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Add rush orders' }).click();
  await expect(page.getByRole('dialog')).toContainText('is new, with S5');
  await button(page, 'Keep as draft').click();

  await button(page, 'Print').click();
  const sheets = page.frameLocator('iframe').locator('.sheet');
  await expect(sheets).toHaveCount(3);
  await expect(sheets.filter({ hasText: 'RUSH pick list' })).toContainText(/A-03-05cog4AS5/);
  const edited = sheets.filter({ hasText: 'S3' });
  await expect(edited).toContainText(new RegExp(`DC-P/2.*Done1${last}`));
  await expect(edited.locator('.barcode path')).toHaveAttribute('d', /^M10 0h2/);
  await page.getByLabel('Which sheets').selectOption({ index: 1 });
  await expect(sheets.first()).toContainText(/Manifest.*VAN, trip 1/);
});

test('Benders draws its bounds, and another plan of the front can be chosen', async ({ start }) => {
  const { page } = await start();
  const lines = csv('pick_lines.csv', 'order,location', 'A,H1-01-41L', 'B,H1-03-19R', 'C,H1-03-41R');
  const site = caseFiles('picking-7').filter((file) => !/pick_lines|shuttles/.test(file));
  await importFiles(page, site);
  await button(page, 'Continue').click();
  await importFiles(page, lines);
  await button(page, 'Continue').click();
  await button(page, 'Advanced').click();
  await page.getByLabel('Method').selectOption('benders-pareto');
  await page.getByLabel('Time limit').fill('60');
  await page.keyboard.press('Escape');
  await button(page, 'Plan').click();
  await page.getByRole('tab', { name: 'Bounds' }).click();
  await expect(page.getByRole('img', { name: /bounds of Benders/ })).toBeVisible();
  await expect(page.getByText('The recommended plan is proven best.')).toBeVisible();
  await page.getByRole('radiogroup', { name: 'Trade-off' }).getByRole('radio').last().click();
  // All in one batch: two whole aisles of 48 m, 20 m across, and 4 m to the depot and back.
  await expect(figure(page, 'Walked')).toContainText('120 m');
});
