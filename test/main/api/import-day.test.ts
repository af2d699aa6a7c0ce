import { expect, test } from 'vitest';
import { startCore } from '../../support/core.ts';
import { textFile } from '../../support/files.ts';

const ROWS = 'Order,Supplier,Destination,Pallet type,Pallets,Kg per pallet\nO0001,S001,P1,M1,1,100';

test('a file for another day, or one in doubt, leaves today’s orders as they are', async () => {
  const site = startCore();
  await site.importCase('milkrun-10');
  const today = await site.rows('orders');
  const report = await site.importFiles([textFile('export.csv', `Orders for 2027-03-05\n${ROWS}`)], 'replaceDay');
  expect(report.days).toEqual(['2027-03-05']);
  expect(await site.rows('orders', '2027-03-05')).toMatchObject([{ id: 'O0001', pallets: 1 }]);
  await expect(site.importFiles([textFile('orders 2027-02-28.csv', ROWS)])).rejects.toThrow(
    'may or may not be the day',
  );
  expect(await site.rows('orders')).toEqual(today);
});
