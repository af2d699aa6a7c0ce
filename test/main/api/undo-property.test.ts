import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY, startCore } from '../../support/core.ts';
import { filesOf, ORDERS } from '../../support/imports.ts';

const DAYS = [DAY, '2027-03-02'];
const day = fc.constantFrom(...DAYS);
const view = fc.record({ screen: fc.constantFrom('site', 'today', 'milkrun', 'whatif'), day });
const action = fc.record({
  kind: fc.constantFrom(
    'addPlace',
    'rename',
    'dropPlace',
    'addOrder',
    'dropOrder',
    'addTariff',
    'undo',
    'undo',
    'redo',
  ),
  // So few ids that they pass from row to row.
  id: fc.constantFrom('A', 'B', 'C'),
  nth: fc.nat(5),
  view,
});

test('whatever is undone and redone, in whichever view, every reference means the same place', async () => {
  const site = startCore();
  // A place's name never changes, and an order's note and a tariff's cost repeat it.
  await site.importFiles(
    filesOf({
      'places.csv': 'id,name\nP,0\nA,1\nB,2',
      'vehicle_types.csv': 'id\nvan',
      'pallet_types.csv': 'id,length_m,width_m,height_m,material\nbox,1,1,1,wood',
      'orders.csv': `${ORDERS},Note,Day\no,A,P,box,1,100,1,${DAYS[0]}\no,B,P,box,1,100,2,${DAYS[1]}`,
    }),
  );
  await site.close();
  const { call, rows } = startCore(site.folder);
  const state = async () => ({
    places: await rows('places'),
    tariffs: await rows('tariffs'),
    orders: (await Promise.all(DAYS.map((each) => rows('orders', each)))).flat(),
  });
  const start = await state();
  const outcomes = new Set();
  let made = 2;

  async function perform({ kind, id, nth, view: seen }) {
    const { places, orders } = await state();
    const [place, order] = [places[1 + (nth % (places.length - 1))], orders[nth % orders.length]];
    const save = (table, rowId, cells) => call('tables.save', { table, day: seen.day, rows: [{ rowId, cells }] });
    const drop = (table, { rowId }) => call('tables.delete', { table, rowIds: [rowId] });
    const load = { destination: 'P', pallet_type: 'box', pallets: '1', pallet_kg: '1' };
    if (kind === 'undo' || kind === 'redo') outcomes.add((await call(`history.${kind}`, { view: seen }))?.outcome);
    if (kind === 'addPlace') await save('places', null, { id, name: String(++made) });
    if (kind === 'dropOrder' && order) await drop('orders', order);
    if (!place) return;
    if (kind === 'rename') await save('places', place.rowId, { id });
    if (kind === 'dropPlace') await drop('places', place);
    if (kind === 'addOrder') await save('orders', null, { id, supplier: place.id, note: place.name, ...load });
    if (kind === 'addTariff')
      await save('tariffs', null, { vehicle_type: 'van', from: place.id, to: 'P', cost: place.name });
  }

  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 15, maxLength: 30 }), async (actions) => {
      for (const each of actions) {
        await perform(each).catch((error) =>
          expect(error.message).toMatch(/has this already|cannot be deleted|has taken/),
        );
        const { places, orders, tariffs } = await state();
        const nameOf = (id) => places.find((place) => place.id === id)?.name;
        expect(orders.map(({ supplier }) => nameOf(supplier))).toEqual(orders.map(({ note }) => note));
        expect(tariffs.map(({ from }) => nameOf(from))).toEqual(tariffs.map(({ cost }) => String(cost)));
      }
      while (await call('history.undo'));
      expect(await state()).toEqual(start);
    }),
    { seed: 1, numRuns: 60, endOnFailure: true },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['taken', 'blocked', 'elsewhere']));
});
