import { expect, test } from 'vitest';
import { startCore } from '../../support/core.ts';
import { textFile } from '../../support/files.ts';

const files = (texts) => Object.entries(texts).map(([name, text]) => textFile(`${name}.csv`, text));

test('the floor takes its retailers’ figures from past outbound trucks', async () => {
  const core = startCore();
  await core.importFiles(
    files({
      products: 'id\nA\nB',
      retailers: 'id,name,demand_pallets,shipped_pallets,picks\nR1,North,1,1,1\nR2,South,1,1,1',
      dock_trucks:
        'day,id,direction,carrier\n2027-02-27,NORTH,out,\n2027-02-28,T9,out,R1\n2027-02-28,South,in,\n2026-01-01,North,out,',
      dock_loads:
        'day,truck,product,pallets\n2027-02-27,NORTH,A,4\n2027-02-27,NORTH,B,5\n2027-02-28,T9,A,3\n2027-02-28,South,A,8\n2026-01-01,North,A,99',
    }),
  );
  const [overwritten, ...others] = await core.call('site.previewBorrow', { planner: 'floor' });
  expect([overwritten.cells[0], others]).toEqual([{ column: 'demand_pallets', before: 1, after: 9 }, []]);
  await core.call('site.borrow', { planner: 'floor', kept: [overwritten.name] });
  expect(await core.rows('retailers')).toMatchObject([{ demand_pallets: 1 }, { demand_pallets: 1 }]);
  expect(await core.call('site.borrow', { planner: 'floor' })).toBe(1);
  // Nine pallets on the busier day; 12 pallets and 3 lines in two days are 42 and 10.5 a week.
  expect(await core.rows('retailers')).toMatchObject([
    { name: 'North', demand_pallets: 9, shipped_pallets: 42, picks: 11 },
    { demand_pallets: 1 },
  ]);
});

test('the network takes candidates and fleets from site data, once', async () => {
  const core = startCore();
  await core.importFiles(
    files({
      places: 'id,kind\nX,crossdock\nY,crossdock\nC,customer',
      crossdocks: 'place,open_cost\nX,5',
      vehicle_types: 'id,count,volume\nvan,3,10\nother,,',
    }),
  );
  expect([
    await core.call('site.borrow', { planner: 'network' }),
    await core.call('site.borrow', { planner: 'network' }),
  ]).toEqual([3, 0]);
  expect(await core.rows('crossdocks')).toMatchObject([{ place: 'X', open_cost: 5 }, { place: 'Y' }]);
  expect(await core.rows('fleet')).toMatchObject(
    ['X', 'Y'].map((crossdock) => ({ crossdock, vehicle_type: 'van', count: 3 })),
  );
});
