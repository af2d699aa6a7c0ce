import { expect, test } from 'vitest';
import { seededWave } from '../../../bench/picking-cases.ts';
import { remarkText } from '../../../src/core/desk.ts';
import { inEnglish } from '../../../src/planners/all/english.ts';
import { picking } from '../../../src/planners/picking/planner.ts';
import { Random } from '../../../src/toolkit/random.ts';
import { reprinted } from '../../support/documents.ts';
import { faultsOf } from '../../support/files.ts';
import { planWave, tinyPlan, tinyWave } from '../../support/picking.ts';

const { desk, editing } = picking;
const problem = picking.buildProblem(tinyWave());
const edited = (...edits) => edits.reduce((plan, edit) => editing.edit(problem, plan, edit), tinyPlan());
const said = (remarks) => remarks.map((remark) => remarkText(remark, inEnglish));
const B2 = { batch: 'B2', warehouse: 'H' };

test('a moved order is routed in its new batch, and the times follow', () => {
  const plan = edited({ kind: 'moveOrder', order: 'o3', to: 'B1' });
  // B1 walks 4 + 24 + 20 m and is picked at 6.8; B2 walks 42 m. The shuttle starts at 6.8 and 18.8.
  expect(plan).toMatchObject({ distance: 90, cost: 200, deliveryTime: expect.closeTo(2 * 13.8 + 25.8) });
  expect(said(desk.changes(tinyPlan(), plan))).toEqual(['Batch B1: takes o3', 'Batch B2: loses o3']);
});

test('an emptied batch goes with its trip, an overfull one is warned of, and a new one gets a number never used', () => {
  const merged = edited({ kind: 'moveOrder', order: 'o1', to: 'B2' });
  expect(merged.trips).toHaveLength(1);
  expect(said(desk.warnings(problem, merged))).toEqual(['Batch B2 has 3 orders; a cart takes 2.']);
  const parted = editing.edit(problem, merged, { kind: 'moveOrder', order: 'o1', to: null });
  expect(parted.batches.map(({ id }) => id)).toEqual(['B2', 'B3']);
  expect(picking.check(problem, parted)).toEqual([]);
});

test('another picker starts at once, and only the changed sheet is printed again', () => {
  const plan = edited({ kind: 'setPicker', ...B2, picker: 'P/2' });
  expect(plan.tours[1]).toMatchObject({ picker: 'P/2', start: 0, end: 8 });
  expect(reprinted('picking', tinyWave(), tinyPlan(), plan)).toEqual(['tour B2 H']);
});

test('a locked batch refuses edits, and so does what its picker does first', () => {
  const lock = { kind: 'lock', batch: 'B2', isLocked: true };
  expect(faultsOf(() => edited(lock, { kind: 'moveStop', ...B2, from: 0, to: 1 }))[0]).toMatch(/^Batch B2 has begun/);
  expect(faultsOf(() => edited(lock, { kind: 'moveOrder', order: 'o1', to: 'B2' }))[0]).toMatch(/^Batch B1 has begun/);
});

const WAVE = { orders: 30, pickers: [3, 2], shuttles: 2 };
const quickly = (tables, request) => planWave(tables, 'auto', { iterations: 1500, request });

test('planning again keeps every kind of edit, and planning afresh keeps only the lock', async () => {
  const tables = seededWave(1, WAVE);
  const { problem: day, plan: first } = await quickly(tables);
  const locked = first.tours[0].batch;
  const [sorted, handed] = first.tours
    .filter((tour) => tour.picker.startsWith('H1') && tour.locations.length > 2)
    .slice(-2);
  const picker = handed.picker === 'H1-P1' ? 'H1-P2' : 'H1-P1';
  const order = first.batches.findLast(({ id }) => ![sorted.batch, handed.batch].includes(id)).orders[0];
  const from = [
    { kind: 'moveStop', batch: sorted.batch, warehouse: 'H1', from: 0, to: 1 },
    { kind: 'setPicker', batch: handed.batch, warehouse: 'H1', picker },
    { kind: 'moveOrder', order, to: handed.batch },
    { kind: 'lock', batch: locked, isLocked: true },
  ].reduce((plan, edit) => editing.edit(day, plan, edit), first);
  const toursOf = ({ tours }, batch) =>
    tours.filter((tour) => tour.batch === batch).sort((one, other) => (one.picker < other.picker ? -1 : 1));

  for (const plan of (await quickly(tables, { goal: 'again', from })).plans) {
    expect(toursOf(plan, locked)).toEqual(toursOf(from, locked));
    expect(toursOf(plan, sorted.batch)[0].locations).toEqual(toursOf(from, sorted.batch)[0].locations);
    expect(toursOf(plan, handed.batch)[0].picker).toBe(picker);
    expect(plan.batches.find(({ id }) => id === handed.batch).orders).toContain(order);
  }
  const { plan } = await quickly(tables, { goal: 'afresh', from });
  expect(toursOf(plan, locked)).toEqual(toursOf(from, locked));
  expect(editing.hasHandEdits(plan)).toBe(false);
  expect(picking.check(day, plan)).toEqual([]);
});

test('a rush order goes ahead of all that has not begun, and stays ahead when the rest is planned again', async () => {
  const tables = seededWave(2, { ...WAVE, settings: { wave_start: '7:00' } });
  const { plan: from } = await quickly(tables);
  tables.pick_lines.push({ order: 'RUSH', location: 'H1-3' });
  const { plan: added } = await quickly(tables, { goal: 'add', from, now: 7 * 60 + 5 });
  const { plan: rest } = await quickly(tables, { goal: 'rest', from: added });
  const begun = from.tours.filter(({ start }) => start < 5);
  const rush = added.batches.at(-1);
  expect(added.batches).toEqual([...from.batches, { id: rush.id, orders: ['RUSH'], rush: true }]);
  for (const plan of [added, rest]) {
    expect(plan.tours.filter(({ start }) => start < 5)).toEqual(expect.arrayContaining(begun));
    const { picker, start } = plan.tours.find(({ batch }) => batch === rush.id);
    expect(start).toBe(Math.max(5, ...begun.filter((tour) => tour.picker === picker).map(({ end }) => end)));
  }
});

test('any run of edits and changes to the input leaves a plan that breaks no rule but the cart’s size', async () => {
  const tables = seededWave(3, WAVE);
  const random = new Random(1);
  let { plan } = await quickly(tables);
  for (let step = 0; step < 60; step++) {
    if (step % 6 === 5)
      tables.pick_lines.splice(random.below(tables.pick_lines.length), 2, { order: `N${step}`, location: 'H2-1' });
    if (step === 30) [tables.pickers, tables.shuttles] = [tables.pickers.slice(1), tables.shuttles.slice(1)];
    const day = picking.buildProblem(tables);
    plan = editing.adopt(day, plan);
    const to = random.chance(0.3) ? null : random.pick(plan.batches).id;
    plan = editing.edit(day, plan, { kind: 'moveOrder', order: random.pick(random.pick(plan.batches).orders), to });
    expect(picking.check(day, plan).filter(({ rule }) => rule !== 'batch-orders')).toEqual([]);
  }
});
