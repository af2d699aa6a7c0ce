/** The columns and tables of a truck's whole day, as people write them. */
import { describe, expect, test } from 'vitest';
import { textFile } from '../../support/files.ts';
import { ordersWith, readOne } from '../../support/sheets.ts';

const TRUCK = ['id,length_m,width_m,height_m,payload_kg', 'T,7,2.4,2.4,9000'];
const truckWith = (headers, cells) => readOne(`${TRUCK[0]},${headers}\n${TRUCK[1]},${cells}`);
const lines = (rows) =>
  rows.map((row) =>
    ['place', 'opens', 'closes', 'weekdays']
      .map((name) => row[name])
      .join(' ')
      .trim(),
  );

test.each([
  ['opening_hours', 'Site,From,To,Days\nS1,8:00,12:00,Mon-Fri'],
  ['opening_hours', 'Supplier code,Opens,Closes\nS1,8:00,12:00\nS1,14:00,18:00'],
  ['opening_hours', 'مکان,از ساعت,تا ساعت,روزهای هفته\nS1,8:00,12:00,شنبه'],
  ['places', 'Supplier code,Opens,Closes\nS1,8:00,12:00\nS2,14:00,18:00'],
  ['places', 'Id,Name,Zone,Opens,Closes\nS1,Acme,North,8:00,12:00'],
  ['traffic', 'From,To,Factor\n7:00,9:00,1.5'],
  ['traffic', 'شروع,پایان,ضریب,منطقه\n۷:۰۰,۹:۰۰,۱٫۵,تهران'],
  ['distances', 'From,To,Km,Zone\nA,B,7,North'],
  ['goods_conflicts', 'Class,Not with\nacid,food'],
  ['goods_conflicts', 'گروه کالا,ناسازگار با\nاسید,خوراکی'],
  [undefined, 'Starts,Ends,Zone,Days\n7:00,9:00,North,Mon'],
])('%s is known by its headers: %j', async (table, text) => {
  const read = await readOne(text);
  expect(read.table).toBe(table);
  if (table) expect(read.faults).toEqual([]);
});

describe('hours', () => {
  test('may stand in one cell, run past midnight, and hold for all', async () => {
    const text = 'Zone,Hours,Weekdays,Vehicle type\nCity,22:00-06:00,Sat to Wed,semi\nCity,06:00-00:00,all,ALL';
    expect(await readOne(textFile('Opening times.csv', text))).toMatchObject({
      faults: [],
      rows: [
        { place: 'City', opens: 1320, closes: 1800, weekdays: 'sat-wed', vehicle_type: 'semi' },
        { place: 'City', opens: 360, closes: 1440, weekdays: null, vehicle_type: null },
      ],
    });
    expect((await readOne('Period,Factor,Zone\n23:00-01:00,2,همه')).rows).toEqual([
      { starts: 1380, ends: 1500, factor: 2, zone: null, weekdays: null },
    ]);
  });

  test('for every day are no heading of the rows under them', async () => {
    expect((await readOne('place,opens,closes,weekdays\nP,8:00,12:00,\nP,14:00,18:00,mon')).rows).toHaveLength(2);
    expect((await readOne('starts,ends,factor,zone\n7:00,9:00,2,\n7:00,10:00,2,North')).rows).toHaveLength(2);
  });

  test('with a bad weekday or a factor below 1 are refused at their cell', async () => {
    expect((await readOne('starts,ends,factor,weekdays\n7:00,9:00,0.5,mon\n7:00,9:00,2,mon-fry')).faults).toEqual([
      'export.csv, row 2, column factor: "0.5": expected 1 or more',
      'export.csv, row 3, column weekdays: "mon-fry": expected weekdays, such as mon, wed or sat-wed',
    ]);
  });

  test('of a place become rows where its cell has several windows or weekdays', async () => {
    const { rows, input, faults, warnings } = await readOne(
      'Id;Name;Opening hours\nA;a;06:00-18:00\nB;b;08:00-12:00, 14:00-18:00\nC;c;"Mo-Fr 8:00-12:00 / 22:00-2:00; Sa: 9:00-13:00"\nD;d;شنبه تا چهارشنبه ۸:۰۰ تا ۱۶:۰۰',
    );
    expect(faults).toEqual([]);
    expect(rows.map(({ opens, closes }) => [opens, closes])).toEqual([
      [360, 1080],
      [null, null],
      [null, null],
      [null, null],
    ]);
    expect(lines(input.tables.get('opening_hours').rows)).toEqual([
      'B 480 720',
      'B 840 1080',
      'C 480 720 mon-fri',
      'C 1320 1560 mon-fri',
      'C 540 780 sat',
      'D 480 960 sat-wed',
    ]);
    expect(warnings).toEqual([expect.stringContaining('in 3 rows: 3, 4, 5')]);
  });

  test('in their own table may have several windows too', async () => {
    const { rows } = await readOne(textFile('opening_hours.csv', 'Place;Hours;Days\nB;8:00-12:00 and 14:00-18:00;mon'));
    expect(lines(rows)).toEqual(['B 480 720 mon', 'B 840 1080 mon']);
  });

  test.each([
    '8:00-12:00, 14:00-18:00 (summer)',
    'holidays 8:00-12:00, 14:00-18:00',
    '8-12, 14:00-18:00',
    '8:00-12:00, 14-18',
  ])('that are only partly understood are refused: %s', async (cell) => {
    expect((await readOne(`Id;Name;Opening hours\nA;a;${cell}`)).faults).toEqual([
      expect.stringContaining('row 2, column opens'),
    ]);
  });
});

describe('a header does not take another meaning silently', () => {
  test.each([
    ['Max driving', '540', { max_driving_min: 540 }],
    ['Max driving (h)', '9', { max_driving_min: 540 }],
    ['Cost per trip', '90', { cost_per_trip: 90 }],
    ['Cost/hour', '28', { cost_per_hour: 28 }],
    ['Max km', '500', { max_km: 500 }],
    ['Break after work (h),Break', '6,30', { break_after_work_min: 360, break_min: 30 }],
    [
      'روش قیمت‌گذاری,حداکثر سفر,استراحت هنگام انتظار',
      'گران‌ترین مسیر,۳,بله',
      { pricing: 'dearest', max_trips: 3, rest_while_waiting: true },
    ],
    ['Max', '500', {}],
    ['Shift', '8', {}],
  ])('%s', async (headers, cells, meant) => {
    const { rows, faults } = await truckWith(headers, cells);
    expect(faults).toEqual([]);
    expect(rows).toEqual([{ id: 'T', length_m: 7, width_m: 2.4, height_m: 2.4, payload_kg: 9000, ...meant }]);
  });

  test.each([
    ['Available', '1', 'count'],
    ['Variable cost', '2', 'cost_per_km'],
    ['Base cost', '50', 'fixed_cost'],
    ['Rest', '45', 'break_min'],
    ['Turnaround', '90', 'reload_min'],
  ])('%s is only a guess', async (header, cell, column) => {
    expect((await truckWith(header, cell)).warnings).toEqual([expect.stringContaining(`was taken for ${column}`)]);
  });

  test('a priority in figures is said to rise, and one in words needs no remark', async () => {
    expect((await readOne(ordersWith('Priority', ['1', '2']))).warnings).toEqual([
      expect.stringContaining('higher number goes first'),
    ]);
    expect((await readOne(ordersWith('priority', ['1', '-2']))).warnings).toEqual([]);
    const words = await readOne(ordersWith('Priority', ['High', 'فوری', 'normal', 'LOW']));
    expect([words.column('priority'), words.warnings]).toEqual([[1, 2, 0, -1], []]);
  });
});

describe('a column that holds something else under one of our headers', () => {
  test.each([
    [
      'Priority',
      ['A', 'B', ''],
      'column priority (Priority): "A": this column is not read, since none of its values is a number',
    ],
    [
      'Direct',
      ['', 'DSD', 'XD'],
      'row 3, column direct (Direct): "DSD": this column is not read, since none of its values is yes or no',
    ],
    ['empties', ['12', '4'], 'column empties: "12": this column is not read'],
  ])('%s is left unread, with a warning', async (header, cells, warning) => {
    const { rows, faults, warnings } = await readOne(ordersWith(header, cells));
    expect(faults).toEqual([]);
    expect(rows).toEqual((await readOne(ordersWith('Xyz', cells))).rows);
    expect(warnings).toContainEqual(expect.stringContaining(warning));
  });

  test('Pricing says what it can hold', async () => {
    const { faults, warnings } = await truckWith('Pricing,Carrier', 'contract,Acme');
    expect([faults, warnings]).toEqual([[], [expect.stringContaining('none of its values is one of: legs, dearest')]]);
  });

  test('a bad cell among good ones stays a fault, and so does one of a column that is never foreign', async () => {
    expect((await readOne(ordersWith('Priority', ['1', 'B']))).faults).toEqual([expect.stringContaining('row 3')]);
    expect((await truckWith('max_shift_min', 'long')).faults).toHaveLength(1);
  });
});

test('a break interval needs the length of the break', async () => {
  expect((await truckWith('break_after_work_min', '360')).faults).toEqual([
    'export.csv, row 2, column break_min: is empty; expected a value, because break_after_work_min has one',
  ]);
  expect((await truckWith('break_after_min,break_after_work_min', '270,360')).faults).toHaveLength(1);
});

test('a column of ticks is an item of a list', async () => {
  const text = 'Id,Name,Needs,Tail lift,Crane\nA,a,,X,\nB,b,adr,yes,x\nC,c,,no,';
  const read = await readOne(text);
  expect(read.column('needs')).toEqual(['tail-lift', 'adr|tail-lift', null]);
  expect(read.warnings[0]).toContain('"Tail lift": was taken for needs:item');
  const mapped = await readOne(text, { correction: { columns: { Crane: 'needs:item' } } });
  expect(mapped.column('needs')).toEqual(['tail-lift', 'adr|tail-lift|Crane', null]);
  expect((await truckWith('Chilled,Liftgate', 'x,x')).column('features')).toEqual(['chilled|tail-lift']);
  expect((await truckWith('Tail lift', '1500')).rows[0]).not.toHaveProperty('features');
});

test('pallets may be of plastic or another material, and go back', async () => {
  const { rows } = await readOne(
    'کد,طول,عرض,ارتفاع,جنس,برگشت خالی,وزن پالت خالی\nA,1.2,1,1,پلاستیکی,بله,22\nB,1.2,1,1,Other,خیر,',
  );
  expect(rows).toMatchObject([
    { material: 'plastic', returns: true, empty_kg: 22 },
    { material: 'other', returns: false, empty_kg: null },
  ]);
});

test('a name that a rule would miss gets a warning', async () => {
  expect((await readOne('id,name,zone\nA,a,East\nB,b,EAST\nC,c,West')).warnings).toEqual([
    'export.csv, row 3, column zone: "EAST": is another zone than East, though only their spelling differs',
  ]);
  expect((await readOne(ordersWith('goods_class', ['acid', 'food|trim']))).warnings).toEqual([
    expect.stringContaining('one class'),
  ]);
});
