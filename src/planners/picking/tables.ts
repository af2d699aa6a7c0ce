import { declareTable, phrases } from '../../core/tables/declare.ts';
import { dayColumn, idColumn, nameColumn } from '../../core/tables/site.ts';
import { locationCoding } from './codes.ts';

/** What `pick_distances` calls the place where every tour begins and ends. */
export const DEPOT = 'depot';

const metres = { kind: 'number', unit: 'm', min: 0, max: 100_000, usual: [-500, 500] } as const;
const minutes = { kind: 'number', unit: 'min', min: 0, max: 100_000, default: 0 } as const;
const money = { kind: 'number', min: 0, max: 1e15 } as const;
const warehouse = {
  kind: 'text',
  label: 'Warehouse',
  required: true,
  references: 'warehouses',
  synonyms: phrases('whs, wh, store, hall, انبار, سالن'),
} as const;
const SKU_HEADERS = phrases(
  'sku code, sku number, item, item code, item number, article, article number, product, product code',
  'part number, material, material number, کالا, کد کالا, کد محصول, کد قطعه, شماره فنی',
);
const LOCATION_HEADERS = phrases(
  'location code, bin, bin code, bin location, storage bin, storage location, pick location, slot',
  'جایگاه, مکان, کد مکان, محل, محل کالا, آدرس قفسه, لوکیشن, جانمایی',
);

export const warehousesTable = declareTable({
  name: 'warehouses',
  label: 'Warehouses',
  help: 'Where orders are picked: parallel aisles between cross aisles.',
  synonyms: phrases('انبار, انبارها'),
  scope: 'site',
  key: ['id'],
  columns: {
    id: idColumn,
    name: nameColumn,
    aisles: {
      kind: 'integer',
      label: 'Aisles',
      help: 'How many.',
      required: true,
      min: 1,
      max: 1000,
      synonyms: phrases('number of aisles, aisle count, تعداد راهرو, تعداد راهروها'),
    },
    aisle_pitch_m: {
      ...metres,
      label: 'Aisle pitch (m)',
      help: 'From the middle of one aisle to the middle of the next.',
      usual: [0, 50],
      required: true,
      synonyms: phrases('pitch, aisle spacing, aisle distance, فاصله راهرو, فاصله راهروها'),
    },
    aisle_length_m: {
      ...metres,
      label: 'Aisle length (m)',
      help: 'From the front cross aisle to the back one.',
      required: true,
      above: 0,
      synonyms: phrases('طول راهرو'),
    },
    blocks: {
      kind: 'integer',
      label: 'Blocks',
      help: 'Cross aisles cut the aisles into so many equal parts.',
      min: 1,
      max: 100,
      default: 1,
      synonyms: phrases('number of blocks, بلوک, تعداد بلوک'),
    },
    depot_x_m: {
      ...metres,
      label: 'Depot x (m)',
      help: 'Where tours begin and end, along the front cross aisle. Aisle 1 is at 0.',
      min: -100_000,
      default: 0,
      synonyms: phrases('depot position, محل دپو'),
    },
    depot_offset_m: {
      ...metres,
      label: 'Depot offset (m)',
      help: 'From the depot to the front cross aisle. Every tour walks it twice.',
      default: 0,
      synonyms: phrases('depot distance, فاصله دپو'),
    },
  },
});

export const storageLocationsTable = declareTable({
  name: 'storage_locations',
  coding: locationCoding,
  label: 'Storage locations',
  help: 'The places in the racks that goods are picked from.',
  synonyms: phrases('locations, bins, storage bins, slots, جایگاه‌ها, قفسه‌ها, مکان‌های انبار, جانمایی'),
  scope: 'site',
  key: ['id'],
  columns: {
    id: { ...idColumn, label: 'Location', help: 'Unique among all warehouses.', synonyms: LOCATION_HEADERS },
    warehouse: { ...warehouse, help: 'Where it is.' },
    aisle: {
      kind: 'integer',
      label: 'Aisle',
      help: 'Counted from 1.',
      required: true,
      min: 1,
      synonyms: phrases('aisle number, alley, alley number, راهرو, شماره راهرو'),
    },
    position_m: {
      ...metres,
      label: 'Position (m)',
      help: 'Along the aisle, from the front cross aisle.',
      required: true,
      synonyms: phrases('depth, موقعیت, فاصله از ابتدای راهرو'),
    },
    side: {
      kind: 'choice',
      label: 'Side',
      help: 'Seen from the front. It is drawn, and costs nothing.',
      choices: ['L', 'R'],
      synonyms: phrases('face, سمت, طرف'),
      choiceSynonyms: { L: phrases('left, چپ'), R: phrases('right, راست') },
    },
    sku: { kind: 'text', label: 'SKU', help: 'What is kept there.', isId: true, synonyms: SKU_HEADERS },
    x_m: {
      ...metres,
      label: 'Aisle x (m)',
      help: 'Where its aisle lies, if the aisles are unevenly spaced.',
      min: -100_000,
      synonyms: phrases('مختصات راهرو'),
    },
  },
});

const end = { kind: 'text', required: true, help: `A storage location, or "${DEPOT}".` } as const;

export const pickDistancesTable = declareTable({
  name: 'pick_distances',
  label: 'Walking distances',
  help: 'Overrides the aisles, for any other layout. A row serves both ways unless the opposite row exists.',
  synonyms: phrases('فواصل انبار, فاصله قفسه‌ها'),
  scope: 'site',
  key: ['warehouse', 'from', 'to'],
  columns: {
    warehouse: { ...warehouse, help: 'Where both ends are.' },
    from: { ...end, label: 'From', synonyms: phrases('from location, from bin, مبدا, از') },
    to: { ...end, label: 'To', synonyms: phrases('to location, to bin, مقصد, تا') },
    metres: {
      ...metres,
      label: 'Metres',
      help: 'The walk between them.',
      required: true,
      max: 1e9,
      usual: [0, 3000],
      synonyms: phrases('meters, walk, walking distance, متر'),
      guesses: phrases('distance, فاصله, مسافت'),
    },
  },
});

export const pickLinesTable = declareTable({
  name: 'pick_lines',
  label: 'Pick lines',
  help: 'What each order of one day needs from the racks. Rows of one order, SKU and location add up to one line.',
  synonyms: phrases('order lines, picks, pick list, picking, wave, اقلام سفارش, ردیف‌های سفارش, لیست برداشت'),
  scope: 'day',
  key: [],
  either: [['location', 'sku']],
  columns: {
    order: {
      kind: 'text',
      label: 'Order',
      help: 'All its lines go in one batch.',
      required: true,
      synonyms: phrases('sales order, customer order, سفارش, حواله, فاکتور'),
      guesses: phrases('delivery, document, invoice, سند'),
    },
    sku: {
      kind: 'text',
      label: 'SKU',
      help: 'Without a location, it is picked from the first location that holds it.',
      synonyms: SKU_HEADERS,
    },
    location: {
      kind: 'text',
      label: 'Location',
      help: 'Where it is picked.',
      references: 'storage_locations',
      synonyms: LOCATION_HEADERS,
    },
    quantity: {
      kind: 'number',
      label: 'Quantity',
      help: 'In the units that a cart is limited by.',
      above: 0,
      max: 1e12,
      default: 1,
      synonyms: phrases('pcs, pieces, units, order quantity, ordered quantity, pick quantity, تعداد, مقدار'),
    },
    day: dayColumn,
  },
});

export const pickersTable = declareTable({
  name: 'pickers',
  label: 'Pickers',
  help: 'Who walks the tours.',
  synonyms: phrases('order pickers, جمع‌آورها, برداشت‌کنندگان, انبارداران'),
  scope: 'site',
  key: ['id'],
  columns: {
    id: idColumn,
    name: nameColumn,
    warehouse: { ...warehouse, help: 'The one that they work in.' },
    speed_m_min: {
      kind: 'number',
      label: 'Speed (m/min)',
      help: 'With a cart.',
      unit: 'm/min',
      min: 0.001,
      default: 60,
      usual: [10, 500],
      synonyms: phrases('walking speed, سرعت, سرعت حرکت'),
    },
    cost_per_m: {
      ...money,
      label: 'Cost per metre',
      help: 'Of walking.',
      default: 1,
      synonyms: phrases('cost per meter, هزینه هر متر'),
    },
    count: {
      kind: 'integer',
      label: 'Count',
      help: 'Several alike are named ID/1, ID/2 and so on.',
      min: 0,
      max: 1000,
      default: 1,
      synonyms: phrases('headcount, تعداد, تعداد نفرات'),
    },
  },
});

export const shuttlesTable = declareTable({
  name: 'shuttles',
  label: 'Shuttles',
  help: 'The trucks that take picked batches away. Without any, a batch is delivered when it is picked.',
  synonyms: phrases('شاتل, شاتل‌ها'),
  scope: 'site',
  key: ['id'],
  columns: {
    id: idColumn,
    batches: {
      kind: 'integer',
      label: 'Batches',
      help: 'The most on one trip.',
      required: true,
      min: 1,
      synonyms: phrases('batches per trip, batch capacity, تعداد دسته, ظرفیت دسته'),
    },
    fixed_cost: {
      ...money,
      label: 'Fixed cost',
      help: 'Paid once if it makes any trip.',
      default: 0,
      synonyms: phrases('هزینه ثابت'),
    },
    batch_cost: {
      ...money,
      label: 'Cost per batch',
      help: 'For each batch that it carries.',
      default: 0,
      synonyms: phrases('هزینه هر دسته'),
    },
  },
});

export const pickingSettings = {
  batch_orders: {
    kind: 'integer',
    label: 'Orders in a batch',
    help: 'The most: the totes on a cart.',
    min: 1,
    default: Infinity,
  },
  batch_units: {
    kind: 'number',
    label: 'Units in a batch',
    help: 'The most that a cart takes, in any one warehouse.',
    above: 0,
    default: Infinity,
  },
  pick_min: { ...minutes, label: 'Picking a line (min)', help: 'Beside the walk.' },
  tour_setup_min: { ...minutes, label: 'Setting up a tour (min)', help: 'Fetching the cart and handing it in.' },
  truck_load_min: { ...minutes, label: 'Loading a shuttle (min)', help: 'For each trip.' },
  round_trip_min: { ...minutes, label: 'A shuttle’s round trip (min)', help: 'It delivers halfway.' },
  time_weight: {
    kind: 'number',
    label: 'Weight of delivery time',
    help: 'Which plan is recommended: 0 the cheapest, 1 the fastest.',
    min: 0,
    max: 1,
    default: 0.5,
  },
  delivery_sum: {
    kind: 'choice',
    label: 'Delivery time counts',
    help: 'Every order, or every batch once. Counting batches favours a few large ones.',
    choices: ['orders', 'batches'],
    default: 'orders',
  },
  wave_start: {
    kind: 'time',
    label: 'Picking starts at',
    help: 'Screens and sheets show times of day from here. A plan file always counts from 0.',
    default: 0,
  },
} as const;
