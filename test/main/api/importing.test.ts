import { expect, test } from 'vitest';
import { allTables } from '../../../src/planners/all/tables.ts';
import { startCore } from '../../support/core.ts';
import { textFile } from '../../support/files.ts';

const HEADER = 'Order,Supplier,Destination,Pallet type,Pallets,Kg per pallet';

async function siteWithTen() {
  const site = startCore();
  await site.importCase('milkrun-10');
  return site;
}

async function open(site, text) {
  const { draft } = await site.call('import.open', {
    files: [{ name: 'day.csv', base64: Buffer.from(text).toString('base64') }],
  });
  const step =
    (method) =>
    (correction = {}, created = []) =>
      site.call(method, { draft, mode: 'merge', corrections: { sheets: { 0: correction }, created } });
  return { preview: step('import.preview'), commit: step('import.commit') };
}

test('the preview says what would become of each row, and changes nothing', async () => {
  const site = await siteWithTen();
  const lines = [
    HEADER,
    'O0001,S003,P1,M1,7,360',
    'o0002,S004,W1,W1,5,430',
    'new,Supplier 001,P1,M1,1,100',
    'bad,S001,P1,M1,x,100',
    'Total,,,,13,',
  ];
  const { sheets, faultCount } = await (await open(site, lines.join('\n'))).preview();
  const [{ rows }] = sheets;
  expect(rows.map(({ state }) => state)).toEqual(['unchanged', 'changed', 'added', 'faulty', 'skipped']);
  expect([rows[1].cells[4].was, rows[2].cells[1].read, rows[3].faults[0].at, faultCount]).toEqual(['4', 'S001', 4, 1]);
  expect(await site.rows('orders')).toHaveLength(10);
});

test('mends and a created supplier go in with the import, and one undo takes it all back', async () => {
  const site = await siteWithTen();
  const draft = await open(site, `${HEADER}\na,Acme,P1,M1,six,100`);
  await expect(draft.commit()).rejects.toThrow('"six"');
  await draft.commit({ mends: [{ row: 2, column: 4, text: '6' }] }, [
    { table: 'places', cells: { id: 'S900', name: 'Acme' } },
  ]);
  expect((await site.rows('orders')).at(-1)).toMatchObject({ id: 'a', supplier: 'S900', pallets: 6 });
  await site.call('history.undo');
  expect((await site.call('site.status')).rowCounts).toMatchObject({ places: 14, orders: 10 });
});

test('a corrected match holds for the next file with those headers, in any order and past a restart', async () => {
  const site = await siteWithTen();
  const columns = {
    EBELN: 'id',
    LIFNR: 'supplier',
    WERKS: 'destination',
    LHM: 'pallet_type',
    ANZ: 'pallets',
    BRGEW: 'pallet_kg:total:t',
  };
  await (await open(site, 'EBELN,LIFNR,WERKS,LHM,ANZ,BRGEW\na,S001,P1,M1,2,1')).commit({ table: 'orders', columns });
  await site.close();
  const again = startCore(site.folder);
  await again.importFiles([textFile('next.csv', 'Tuesday\nBRGEW,EBELN,LIFNR,WERKS,LHM,ANZ\n3,b,S001,P1,M1,4')]);
  expect((await again.rows('orders')).slice(10)).toMatchObject([{ pallet_kg: 500 }, { id: 'b', pallet_kg: 750 }]);
});

test('a file of several days is imported by day', async () => {
  const site = await siteWithTen();
  const text = `${HEADER},Due\na,S001,P1,M1,1,100,21/03/2027 9:00\na,S001,P1,M1,2,100,22/03/2027 9:00`;
  expect((await site.importFiles([textFile('week.csv', text)])).days).toEqual(['2027-03-21', '2027-03-22']);
  expect(await site.rows('orders', '2027-03-22')).toMatchObject([{ pallets: 2, due: 540 }]);
});

test('every exported table of the example imports again with nothing changed', async () => {
  const site = startCore();
  await site.call('import.example');
  const { rowCounts } = await site.call('site.status');
  const files = await Promise.all(allTables.map(({ name }) => site.call('export.table', { table: name })));
  expect(await site.call('import.files', { mode: 'replaceDay', files })).toMatchObject({
    warnings: [],
    tables: allTables.map(({ name }) => ({
      table: name,
      added: 0,
      changed: 0,
      removed: 0,
      unchanged: rowCounts[name],
    })),
  });
});

test('a draft that was closed or replaced imports nothing', async () => {
  const site = await siteWithTen();
  const first = await open(site, `${HEADER}\na,S001,P1,M1,1,100`);
  const second = await open(site, `${HEADER}\nb,S001,P1,M1,1,100`);
  await site.call('import.close');
  for (const draft of [first, second]) await expect(draft.commit()).rejects.toThrow('no longer open');
});
