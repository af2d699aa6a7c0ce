import { expect, test } from 'vitest';
import { describeError } from '../../../../src/core/fault.ts';
import { productsTable } from '../../../../src/core/tables/products.ts';
import { inEnglish } from '../../../../src/planners/all/english.ts';
import { variantsOf } from '../../../../src/planners/all/what-if/sweep.ts';
import { milkrun } from '../../../../src/planners/milkrun/planner.ts';

const planner = { ...milkrun, tables: [...milkrun.tables, productsTable] };
const tables = {
  settings: [{ key: 'collect_first', value: 'no' }],
  vehicle_types: [
    { id: 'big.1', count: 5, speed_kmh: 50 },
    { id: 'van', count: null, speed_kmh: null },
  ],
  products: [{ id: 'P', load_min: 2, load_min_low: 1, load_min_high: 4 }],
};
const frozen = JSON.stringify(tables);
const varied = (name, value) => variantsOf(planner, tables, name, [value])[0].tables;
const column = (name, value) => varied(name, value).vehicle_types.map((row) => row[name.split('.').at(-1)]);

test.each([
  ['vehicle_types.count', '3', [3, 3]],
  // 5 × 1.1 is 5.5, and unlimited stays unlimited.
  ['vehicle_types.count', 'x1.1', [6, null]],
  ['vehicle_types.big.1.count', '+2', [7, null]],
  // The van's speed is the default, 60.
  ['vehicle_types.speed_kmh', 'x0.5', [25, 30]],
])('%s=%s', (name, value, expected) => {
  expect(column(name, value)).toEqual(expected);
  expect(JSON.stringify(tables)).toBe(frozen);
});

test('a setting is multiplied from its default, and the others stay', () => {
  expect(varied('metal_return_factor', 'x2').settings).toEqual([
    ...tables.settings,
    { key: 'metal_return_factor', value: '3' },
  ]);
  expect(varied('collect_first', 'yes').settings).toEqual([{ key: 'collect_first', value: 'yes' }]);
});

test('the ends of an uncertain time go with it', () => {
  expect(varied('products.load_min', 'x3').products[0]).toMatchObject({
    load_min: 6,
    load_min_low: 3,
    load_min_high: 12,
  });
  expect(varied('products.load_min', '9').products[0]).toMatchObject({
    load_min: 9,
    load_min_low: null,
    load_min_high: null,
  });
});

test.each([
  ['speed', '1', 'Cannot vary "speed"'],
  ['vehicle_types.id', 'a', 'no column "id" to vary'],
  ['vehicle_types.count', '1.5', 'vehicle_types.count=1.5: expected a whole number'],
  ['vehicle_types.lorry.count', '1', '"lorry"'],
  ['vehicle_types.start', 'nowhere', '"nowhere"'],
  ['distances.km', 'x2', 'no such value to change'],
  ['method', 'magic', 'magic'],
])('%s=%s is refused', (name, value, text) => {
  let message;
  try {
    varied(name, value);
  } catch (error) {
    message = describeError(error, inEnglish);
  }
  expect(message).toContain(text);
});
