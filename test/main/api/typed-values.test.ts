import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { readTyped } from '../../../src/main/editing/read-typed.ts';
import { siteFile } from '../../../src/main/store/site-file.ts';
import { persian } from '../../../src/planners/all/persian.ts';
import { allSettings, allTables } from '../../../src/planners/all/tables.ts';
import { DAY } from '../../support/core.ts';
import { siteToEdit, SMALL_SITE } from '../../support/editing.ts';

const SITE = { ...SMALL_SITE, drivers: 'id,name\nD,Dara' };

test('an editor reads what an import reads', async () => {
  const site = await siteToEdit(SITE);
  for (const [table, id, column, text, value] of [
    ['orders', 'A', 'ready', '7:30 PM', 1170],
    ['orders', 'A', 'ready', '۷:۳۰ صبح', 450],
    ['orders', 'A', 'due', '02.03.2027 06:00', 1800],
    ['orders', 'A', 'pallet_kg', '12,5', 12.5],
    ['orders', 'A', 'pallet_kg', '1.125', 1.125],
    ['orders', 'A', 'pallet_kg', '0.4 t', 400],
    ['orders', 'A', 'supplier', 'bolt', 'S2'],
    ['orders', 'A', 'supplier', '۹۰۰۱', '9001'],
    ['places', 'P', 'kind', 'کارخانه', 'plant'],
    ['places', 'P', 'phone', '۰۲۱', '۰۲۱'],
    ['drivers', 'D', 'away_from', '24.12.2026', '2026-12-24'],
    ['drivers', 'D', 'away_until', '۱۴۰۶/۰۱/۰۱', '2027-03-21'],
    ['drivers', 'D', 'available', 'نه', false],
  ] as const) {
    expect((await site.edit(table, id, { [column]: text })).faults).toEqual([]);
    expect((await site.rows(table)).find((row) => row.id === id)[column]).toBe(value);
  }
});

test('what has two meanings is refused with both', async () => {
  const site = await siteToEdit(SITE);
  await expect(site.add('distances', { from: 'S1', to: 'P', km: '1,250' })).rejects.toThrow('may mean 1250 or 1.25');
  await expect(site.add('drivers', { id: 'E', name: 'E', away_from: '03/04/2027' })).rejects.toThrow(
    '2027-04-03 or 2027-03-04',
  );
  await expect(site.add('places', { id: 'E', opens: '1.30' })).rejects.toThrow('expected a time');
  await site.add('places', { id: 'S3', name: 'Acme' });
  await expect(site.add('distances', { from: 'Acme', to: 'P' })).rejects.toThrow('S1, S3');
});

test('an id is the same in any digits, also one that an older site stored in Persian ones', async () => {
  const site = await siteToEdit(SITE);
  await expect(site.add('places', { id: '۹۰۰۱' })).rejects.toThrow('another row has this already');
  new Sqlite(siteFile(site.folder)).exec("INSERT INTO places (id) VALUES ('۷۷')").close();
  await expect(site.add('places', { id: '77' })).rejects.toThrow('another row has this already');
  await site.paste('places', '77\tOld');
  await site.edit('orders', 'A', { supplier: '77' });
  expect((await site.lines('places', 'id', 'name')).slice(4)).toEqual(['۷۷ Old']);
  expect(await site.lines('orders', 'supplier')).toEqual(['۷۷', 'S2']);
});

test('a setting is read as its own kind, and stored plainly', async () => {
  const site = await siteToEdit(SITE);
  const typed = { detour_factor: '۱,۵', wave_start: '2:15 pm', max_moves: 'نامحدود', site_name: '12,5' };
  for (const [key, value] of Object.entries(typed)) await site.add('settings', { key, value });
  expect(await site.lines('settings', 'value')).toEqual(['1.5', '14:15', 'unlimited', '12,5']);
});

test('every choice is understood in the Persian word that the screen shows', () => {
  for (const table of [...allTables, { ...allTables[1], columns: allSettings }])
    for (const [name, { choices = [] }] of Object.entries(table.columns)) {
      const rows = choices.map((choice) => ({ [name]: persian.choice[choice] ?? choice }));
      expect(readTyped(table, rows, { day: DAY }).map(({ cells }) => cells[name])).toEqual(choices);
    }
});
