import { declareTable, phrases } from '../../core/tables/declare.ts';

const place = { kind: 'text', required: true, references: 'places' } as const;
const CROSSDOCK_WORDS = phrases('cross dock, site, hub, depot, بارانداز, انبار عبوری, کراس داک');

const product = {
  kind: 'text',
  label: 'Product',
  help: 'The goods.',
  required: true,
  references: 'products',
  synonyms: phrases('item, article, sku, goods, کالا, محصول'),
} as const;

const quantity = { kind: 'integer', label: 'Quantity', required: true, min: 0, max: 1e9 } as const;
const QUANTITY_WORDS = phrases('units, amount, مقدار, تعداد');

export const crossdocksTable = declareTable({
  name: 'crossdocks',
  label: 'Candidate sites',
  help: 'The places where a cross-dock could be opened.',
  synonyms: phrases('cross docks, candidates, depots, hubs, باراندازها, انبارهای عبوری, انبار عبوری'),
  scope: 'site',
  key: ['place'],
  columns: {
    place: {
      ...place,
      label: 'Place',
      help: 'Where it is.',
      synonyms: [...CROSSDOCK_WORDS, ...phrases('candidate, مکان, محل')],
    },
    open_cost: {
      kind: 'number',
      label: 'Opening cost',
      help: 'Of having it open, for the period that the demand covers.',
      min: 0,
      default: 0,
      synonyms: phrases('fixed cost, lease, rent, setup cost, هزینه بازگشایی, هزینه احداث, هزینه ثابت, اجاره'),
    },
    capacity: {
      kind: 'number',
      label: 'Capacity',
      help: 'The most volume that can pass through it.',
      min: 0,
      default: Infinity,
      synonyms: phrases('throughput, max volume, capacity (m3), ظرفیت'),
    },
    status: {
      kind: 'choice',
      label: 'Status',
      help: 'Forces it open or closed. If empty, the planner decides.',
      choices: ['open', 'closed'],
      synonyms: phrases('forced, وضعیت'),
      choiceSynonyms: { open: phrases('opened, باز'), closed: phrases('close, shut, بسته') },
    },
  },
});

export const demandTable = declareTable({
  name: 'demand',
  label: 'Demand',
  help: 'What each customer needs. Rows of one customer and product add up.',
  synonyms: phrases('customer demand, تقاضا'),
  scope: 'site',
  key: [],
  columns: {
    customer: {
      ...place,
      label: 'Customer',
      help: 'Who needs it.',
      synonyms: phrases('client, dealer, shop, مشتری, نمایندگی'),
    },
    product,
    quantity: { ...quantity, help: 'In whole units.', synonyms: [...QUANTITY_WORDS, ...phrases('demand, تقاضا')] },
  },
});

export const supplyTable = declareTable({
  name: 'supply',
  label: 'Supply',
  help: 'What each supplier can give. Rows add up. Without any, the goods are at the cross-docks already.',
  synonyms: phrases('supplies, supplier capacity, عرضه'),
  scope: 'site',
  key: [],
  columns: {
    supplier: {
      ...place,
      label: 'Supplier',
      help: 'Who has it.',
      synonyms: phrases('vendor, تامین کننده, سازنده'),
    },
    product,
    quantity: {
      ...quantity,
      help: 'The most it can give, in whole units.',
      synonyms: [...QUANTITY_WORDS, ...phrases('supply, available, capacity, عرضه, ظرفیت')],
    },
  },
});

export const fleetTable = declareTable({
  name: 'fleet',
  label: 'Vehicles by site',
  help: 'The vehicles that each cross-dock would have. Without any rows there is no limit; with some, a missing row is 0.',
  synonyms: phrases('site fleet, crossdock fleet, ناوگان بارانداز'),
  scope: 'site',
  key: ['crossdock', 'vehicle_type'],
  columns: {
    crossdock: { ...place, label: 'Cross-dock', help: 'Where they stand.', synonyms: CROSSDOCK_WORDS },
    vehicle_type: {
      kind: 'text',
      label: 'Vehicle type',
      help: 'What they are.',
      required: true,
      references: 'vehicle_types',
      synonyms: phrases('vehicle, truck type, type, خودرو, نوع خودرو, نوع کامیون'),
    },
    count: {
      kind: 'integer',
      label: 'Count',
      help: 'For pickups and deliveries together: each drives one route.',
      required: true,
      min: 0,
      synonyms: phrases('quantity, number of vehicles, number of trucks, تعداد'),
    },
  },
});

export const networkSettings = {
  max_crossdocks: {
    kind: 'integer',
    label: 'Most cross-docks',
    help: 'How many may be open.',
    min: 0,
    default: Infinity,
  },
  split_deliveries: {
    kind: 'flag',
    label: 'Split deliveries',
    help: 'Several vehicles may bring a customer one product.',
    default: true,
  },
  single_supplier: {
    kind: 'flag',
    label: 'Single supplier',
    help: 'A cross-dock gets each product from one supplier.',
    default: true,
  },
  max_route_min: {
    kind: 'number',
    label: 'Longest route (min)',
    help: 'Driving and the time at the stops, from the cross-dock and back.',
    unit: 'min',
    min: 0,
    default: Infinity,
  },
} as const;
