/** Every thing and every row that names one has a serial number in a cell of its own, which tells what it really is. */
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/collections.ts';
import { persianDigits } from '../../../src/core/text/digits.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { DAY } from '../../support/core.ts';
import { siteToEdit } from '../../support/editing.ts';

/** By table: the column of the serial number, and what a new row needs besides. */
const THINGS = {
  places: { serial: 'stop_min', rest: {} },
  vehicle_types: { serial: 'fixed_cost', rest: {} },
  products: { serial: 'volume', rest: {} },
  storage_locations: { serial: 'position_m', rest: { warehouse: 'W', aisle: '1' } },
  dock_trucks: { serial: 'carrier', rest: { direction: 'in' } },
};
const NAMERS = {
  orders: { serial: 'pallet_kg', names: { supplier: 'places', destination: 'places', part: 'products' } },
  distances: { serial: 'km', names: { from: 'places', to: 'places' } },
  tariffs: { serial: 'cost', names: { vehicle_type: 'vehicle_types', from: 'places', to: 'places' } },
  vehicle_types: { serial: 'fixed_cost', names: { start: 'places', products: 'products' } },
  pick_distances: { serial: 'metres', names: { from: 'storage_locations', to: 'storage_locations' } },
  pick_lines: { serial: 'quantity', names: { location: 'storage_locations' } },
  dock_loads: { serial: 'pallets', names: { truck: 'dock_trucks', product: 'products' } },
  settings: { serial: 'key', names: { value: 'places' } },
};
const LINES = { pick_distances: ['from', 'to'], dock_loads: ['truck'] };
const TABLES = [...new Set([...Object.keys(THINGS), ...Object.keys(NAMERS)])];
// All tables draw on the same few ids, so that they collide.
const IDS = range(8).map((index) => String(index + 1));
const SITE = {
  places: 'id,stop_min\n1,11\n2,12\n3,13\n4,14\n5,15\n6,16\n7,17',
  products: 'id,volume\n1,21\n2,22\n3,23',
  vehicle_types: 'id,fixed_cost,start,products\n1,31,2,1|2\n2,32,,2',
  pallet_types: 'id,length_m,width_m,height_m,material\nM,1,1,1,wood',
  warehouses: 'id,aisles,aisle_length_m,aisle_pitch_m\nW,1,900,4',
  storage_locations: 'id,warehouse,aisle,position_m\n1,W,1,41\n2,W,1,42\n3,W,1,43',
  dock_trucks: 'id,direction,carrier\n1,in,51\n2,out,52',
  orders: 'id,supplier,destination,pallet_type,pallets,pallet_kg,part\nA,1,2,M,1,101,1\nB,2,1,M,1,102,2',
  distances: 'from,to,km\n1,2,1\n2,1,2',
  tariffs: 'vehicle_type,from,to,cost\n1,1,3,1\n2,3,1,2',
  pick_distances: 'warehouse,from,to,metres\nW,1,2,1\nW,2,3,2\nW,3,1,3',
  pick_lines: 'order,location,quantity\nO,1,1',
  dock_loads: 'truck,product,pallets\n1,1,1\n2,2,2',
  settings: 'key,value\nsite,4',
};

const stateOf = async (site) =>
  Object.fromEntries(await Promise.all(TABLES.map(async (name) => [name, await site.rows(name)])));
const serialOf = (state, table, id) => String(state[table].find((row) => row.id === id)?.[THINGS[table].serial]);

/** For each naming cell, the serial numbers of what it names. */
function meanings(state) {
  return new Map<string, string>(
    Object.entries(NAMERS).flatMap(([table, { serial, names }]) =>
      state[table].flatMap((row) =>
        Object.entries(names).flatMap(([column, target]) => {
          const meant = row[column]?.split('|').map((id) => `${target} ${serialOf(state, target, id)}`);
          return meant ? [[`${table} ${row[serial]} ${column}`, meant.join()] as const] : [];
        }),
      ),
    ),
  );
}

const KINDS = 'paste paste paste rename rename rename delete delete refer refer undo undo undo redo import'.split(' ');
const action = fc.record({
  kind: fc.constantFrom(...KINDS),
  table: fc.constantFrom(...Object.keys(THINGS)),
  ids: fc.shuffledSubarray(IDS, { minLength: 2 }),
  at: fc.nat(7),
  inPersian: fc.boolean(),
  screen: fc.constantFrom('site', 'milkrun', 'picking', 'doors'),
});

let serials = 200;

async function edit(site, state, { kind, table, ids, at, inPersian }) {
  const { serial, rest } = THINGS[table];
  const idIn = (name, offset = 0) => state[name][(at + offset) % state[name].length]?.id;
  const written = (id) => (inPersian ? persianDigits(id) : id);
  const list = (separator) => {
    const serialFor = (id) => state[table].find((each) => each.id === id)?.[serial] ?? serials++;
    const lines = ids.map((id) => [written(id), serialFor(id), ...Object.values(rest)]);
    return [['id', serial, ...Object.keys(rest)], ...lines].map((line) => line.join(separator)).join('\n');
  };
  const id = idIn(table);
  const free = ids.find((each) => state[table].every((row) => row.id !== each)) ?? String(serials++);
  if (kind === 'paste') await site.paste(table, list('\t'), { top: at % 3 });
  else if (kind === 'import') await site.load({ [table]: list(',') });
  else if (kind === 'refer') {
    const order = [`N${++serials}`, written(idIn('places')), idIn('places', 1), 'M', 1, serials];
    await site.paste('orders', `id\tsupplier\tdestination\tpallet_type\tpallets\tpallet_kg\n${order.join('\t')}`);
  } else if (id && kind === 'rename') await site.edit(table, id, { id: written(at < 2 ? ids[0] : free) });
  // A product that only parts name may be deleted, with a warning.
  else if (id && !(table === 'products' && state.orders.some(({ part }) => part === id)))
    await site.remove(table, id).catch((error) => expect(error.message).toContain('cannot be deleted'));
}

/** A row that names something is there as long as what it belongs to is. */
function isDue(state, first, cell) {
  const [namer, number] = cell.split(' ');
  const owners =
    namer in THINGS
      ? [`${namer} ${number}`]
      : (LINES[namer] ?? []).map((column) => first.get(`${namer} ${number} ${column}`));
  return owners.every((owner) => {
    const [table, serial] = owner.split(' ');
    return state[table].some((row) => String(row[THINGS[table].serial]) === serial);
  });
}

test.each([
  ['in order', false],
  ['screen by screen', true],
])(
  'pastes, renames, deletes, imports and undo %s keep every reference pointing at the same thing',
  async (_, hasViews) => {
    const seen = new Set();
    const runs = await fc.sample(fc.array(action, { minLength: 50, maxLength: 50 }), {
      seed: 14 + Number(hasViews),
      numRuns: 5,
    });
    for (const actions of runs) {
      const site = await siteToEdit(SITE);
      const first = meanings(await stateOf(site));
      const known = new Map(first);
      const states = { undo: [], redo: [] };
      for (const each of actions) {
        const { kind, table, ids, screen } = each;
        const before = await stateOf(site);
        const isStep = kind === 'undo' || kind === 'redo';
        if (isStep && states[kind].length === 0) continue;
        const view = hasViews ? { screen, day: DAY } : undefined;
        // The site's own first import is not taken back.
        if (
          kind === 'undo' &&
          hasViews &&
          (await site.call('history.labels', { view })).undo?.key === 'app.step.import'
        )
          continue;
        if (isStep)
          await site
            .call(`history.${kind}`, { view })
            .catch((error) => expect([hasViews, error.message]).toEqual([true, inEnglish('undo.clash')]));
        else await edit(site, before, each);

        const after = await stateOf(site);
        if (kind === 'paste' || kind === 'import')
          expect(after[table].map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
        if (isStep && !hasViews) expect(after).toEqual(states[kind].at(-1));
        if (JSON.stringify(after) === JSON.stringify(before)) continue;
        seen.add(`${kind} ${table}`).add(kind);
        if (isStep) states[kind].pop();
        else states.redo = [];
        states[kind === 'undo' ? 'redo' : 'undo'].push(before);

        const now = meanings(after);
        for (const [cell, meant] of now) {
          if (!known.has(cell)) known.set(cell, meant);
          expect(meant, `${cell} after ${kind} in ${table}`).toBe(known.get(cell));
          expect(meant).not.toContain('undefined');
        }
        for (const cell of first.keys()) expect(now.has(cell), cell).toBe(isDue(after, first, cell));
      }
    }
    const wanted = [...KINDS, ...Object.keys(THINGS).flatMap((table) => [`paste ${table}`, `rename ${table}`])];
    expect(wanted.filter((each) => !seen.has(each))).toEqual([]);
  },
  120_000,
);
