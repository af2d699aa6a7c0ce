import { inCodePage, workbookFile } from '../support/sheet-files.ts';
import { button, caseFiles, chooseFiles, expect, figure, importFiles, test } from './fixtures.ts';

const upload = ({ name, bytes }) => ({ name, mimeType: 'application/octet-stream', buffer: bytes });
const HEADER = ['Order No.', 'Vendor', 'Ship To', 'Packaging', 'HU', 'Weight (t)', 'Due By'];
const report = (...rows) =>
  upload(
    workbookFile('call-off.xlsx', {
      Notes: [['For dispatch']],
      Sheet1: [['Daily call-off'], [], HEADER, ...rows, ['Total', null, null, null, 9]],
    }),
  );

async function startWithSite(start) {
  const { page } = await start();
  await importFiles(
    page,
    caseFiles('milkrun-10').filter((file) => !file.endsWith('orders.csv')),
  );
  await button(page, 'Continue').click();
  return page;
}

test('a messy file with two bad cells goes through correction to a plan', async ({ start }) => {
  const page = await startWithSite(start);
  await chooseFiles(
    page,
    report(
      ['A1', 'SUPPLIER 003', 'Tehran plant', 'm1', '۴', '1,44', '2:00 PM'],
      ['A2', 'Suplier 004', 'P1', 'W1', 3, '1,2', '2:00 PM'],
      ['A3', 'S001', 'P1', 'W2', { t: 'e', v: 42 }, '0,7', '3:30 PM'],
    ),
  );
  await page.getByLabel('What "HU" holds').selectOption('Pallets');
  await button(page, 'The row’s total').click();
  await expect(page.getByText('2 things to settle')).toBeVisible();
  await expect(button(page, 'Import now')).toBeDisabled();

  await button(page, 'Use S004 (Supplier 004)').click();
  await expect(page.getByText('1 thing to settle')).toBeVisible();
  const cell = page.getByLabel('HU, row 6');
  await expect(cell).toHaveValue('#N/A');
  await cell.fill('2');
  await cell.press('Enter');
  await expect(page.getByRole('row', { name: /A3.*0,7\s*→ 350/ })).toBeVisible();
  await button(page, 'Import now').click();
  await button(page, 'Continue').click();
  await button(page, 'Plan').click();
  await expect(figure(page, 'Unplanned')).toContainText('all 3 orders are planned');

  await test.step('the next such file needs no matching, and its new supplier is created on the spot', async () => {
    await chooseFiles(page, report(['A4', 'Acme', 'P1', 'M1', 2, '0,5']));
    await button(page, 'Create "Acme"').click();
    await page.getByRole('combobox', { name: 'Latitude' }).fill('35.7');
    await page.getByRole('combobox', { name: 'Longitude' }).fill('51.1');
    await button(page, 'Create').click();
    await button(page, 'Import now').click();
    await expect(page.getByRole('row', { name: /^Places 1 0/ })).toBeVisible();
    await expect(page.getByRole('row', { name: /^Orders 1 0/ })).toBeVisible();
  });
});

test('a wrong kind of file is refused, and a Persian code page is read', async ({ start }) => {
  const { page } = await start();
  await chooseFiles(page, upload({ name: 'orders.xlsx', bytes: Buffer.from('%PDF-1.7') }));
  await expect(page.getByRole('alert')).toContainText('orders.xlsx: is a PDF file');
  const bytes = inCodePage('کد,نام\nA,کابل یزد', 'windows-1256');
  await page.locator('input[type=file]').setInputFiles(upload({ name: 'places.csv', bytes }));
  await expect(page.getByRole('cell', { name: 'کابل یزد' })).toBeVisible();
});

test('a file that is dropped on the window is previewed and imported', async ({ start }) => {
  const page = await startWithSite(start);
  const dataTransfer = await page.evaluateHandle(() => {
    const dropped = new DataTransfer();
    dropped.items.add(
      new File(['id;supplier;destination;pallet_type;pallets;pallet_kg\nD1;S001;P1;M1;2;90,5'], 'late.txt'),
    );
    return dropped;
  });
  await page.locator('main').dispatchEvent('drop', { dataTransfer });
  await button(page, 'Import now').click();
  await button(page, 'Continue').click();
  await expect(page.getByText('1 order to collect')).toBeVisible();
});
