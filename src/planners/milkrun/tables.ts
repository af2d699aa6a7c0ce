import { declareTable, phrases } from '../../core/tables/declare.ts';
import { dayColumn, goodsTicks, idColumn, nameColumn, needsColumn, typeIdColumn } from '../../core/tables/site.ts';

export { goodsConflictsTable, openingHoursTable, trafficTable } from './rule-tables.ts';

const size = { kind: 'number', required: true, unit: 'm', above: 0, usual: [0.001, 20] } as const;
const handling = { kind: 'number', unit: 'min', min: 0, default: 0, usual: [0, 40], help: 'For each pallet.' } as const;
const place = { kind: 'text', required: true, references: 'places' } as const;

export const palletTypesTable = declareTable({
  name: 'pallet_types',
  label: 'Pallet types',
  help: 'The pallets, cages and racks that orders come on.',
  synonyms: phrases('pallets, packaging, پالت‌ها, نوع پالت, انواع پالت'),
  scope: 'site',
  key: ['id'],
  groups: { empties: ['returns', 'empty_kg', 'empty_height_m'] },
  mayBeForeign: ['returns', 'empty_kg', 'empty_height_m'],
  columns: {
    id: typeIdColumn,
    name: nameColumn,
    length_m: { ...size, label: 'Length (m)', help: 'Lies across the truck.', synonyms: phrases('طول') },
    width_m: { ...size, label: 'Width (m)', help: "Uses up the deck's length.", synonyms: phrases('عرض') },
    height_m: { ...size, label: 'Height (m)', help: 'With its goods.', synonyms: phrases('loaded height, ارتفاع') },
    material: {
      kind: 'choice',
      label: 'Material',
      help: 'Metal pallets bring the metal return factor. Wooden ones never stack.',
      required: true,
      choices: ['metal', 'wood', 'plastic', 'other'],
      synonyms: phrases('made of, جنس'),
      choiceSynonyms: {
        metal: phrases('steel, iron, metallic, فلز, فلزی, آهنی'),
        wood: phrases('wooden, timber, چوب, چوبی'),
        plastic: phrases('پلاستیک, پلاستیکی'),
        other: phrases('سایر, دیگر, متفرقه'),
      },
    },
    max_stack: {
      kind: 'integer',
      label: 'Most in a stack',
      help: 'For all but wooden pallets.',
      min: 1,
      default: Infinity,
      isOftenEmpty: true,
      synonyms: phrases('stack limit, max stacking, maximum stack, حداکثر چیدمان, حداکثر طبقات, تعداد طبقات'),
      guesses: phrases('stack'),
    },
    load_min: {
      ...handling,
      label: 'Loading (min)',
      synonyms: phrases('load time, loading time, بارگیری, زمان بارگیری, مدت بارگیری'),
      guesses: phrases('load'),
    },
    unload_min: {
      ...handling,
      label: 'Unloading (min)',
      synonyms: phrases('unload time, unloading time, تخلیه, زمان تخلیه, مدت تخلیه'),
    },
    returns: {
      kind: 'flag',
      label: 'Goes back empty',
      help: "Each order's empty pallets are planned back to its supplier, and bring no metal factor.",
      default: false,
      synonyms: phrases('برگشت خالی'),
      guesses: phrases('returnable, return, برگشتی'),
    },
    empty_kg: {
      kind: 'number',
      label: 'Empty weight (kg)',
      help: 'Of one empty pallet.',
      unit: 'kg',
      min: 0,
      default: 0,
      usual: [0, 2000],
      isOftenEmpty: true,
      synonyms: phrases('tare, tare weight, وزن خالی'),
    },
    empty_height_m: {
      ...size,
      required: false,
      label: 'Empty height (m)',
      help: 'Empty or folded. If not given, its height with goods.',
      synonyms: phrases('folded height, collapsed height, ارتفاع خالی, ارتفاع تاشده'),
    },
  },
});

export const ordersTable = declareTable({
  name: 'orders',
  label: 'Orders',
  help: 'What must be collected from a supplier and delivered on one day.',
  synonyms: phrases('call-offs, shipments, سفارش‌ها, سفارشات, حواله‌ها'),
  scope: 'day',
  key: ['id'],
  groups: { goods: ['needs', 'goods_class', 'direct', 'together', 'empties'], urgency: ['priority', 'skip_cost'] },
  mayBeForeign: ['needs', 'direct', 'empties', 'priority', 'skip_cost'],
  windows: [
    ['ready', 'pickup_by'],
    ['deliver_from', 'due'],
  ],
  sequences: [
    ['ready', 'pickup_by'],
    ['deliver_from', 'due'],
    ['ready', 'due'],
    ['ready', 'deliver_from'],
  ],
  columns: {
    id: {
      ...idColumn,
      label: 'Order',
      help: 'Unique within its day.',
      synonyms: phrases('po, purchase order, purchasing document, call-off, shipment, سفارش, حواله, درخواست'),
      guesses: phrases('reference, ref, document, document number, delivery number, asn, شماره سند, شماره'),
    },
    supplier: {
      ...place,
      label: 'Supplier',
      help: 'Where it is collected.',
      synonyms: phrases(
        'vendor, shipper, consignor, ship from, origin, from, pickup from, collect from, pickup location',
        'تامین کننده, فروشنده, سازنده, فرستنده, مبدا, محل بارگیری',
      ),
      guesses: phrases('source, pickup, sender'),
    },
    destination: {
      ...place,
      label: 'Destination',
      help: 'Where it is delivered.',
      synonyms: phrases(
        'ship to, ship-to party, deliver to, to, consignee, receiver, delivery location, delivery point',
        'unloading point, مقصد, گیرنده, محل تحویل, محل تخلیه, انبار مقصد, تحویل گیرنده',
      ),
      guesses: phrases('plant, receiving plant, customer, warehouse, site, drop-off, کارخانه, انبار, مشتری'),
    },
    part: {
      kind: 'text',
      label: 'Part',
      help: 'What is on the pallets.',
      synonyms: phrases(
        'part name, part description, item, item name, item description, material description, product, goods',
        'قطعه, نام قطعه, شرح قطعه, کالا, نام کالا, شرح کالا',
      ),
      guesses: phrases(
        'part number, material, material number, article, sku, description, کد قطعه, کد کالا, شماره فنی, شرح',
      ),
    },
    pallet_type: {
      kind: 'text',
      label: 'Pallet type',
      help: 'What it comes on.',
      required: true,
      references: 'pallet_types',
      synonyms: phrases(
        'pallet code, packaging, packaging type, package type, container type, load carrier, handling unit type',
        'نوع پالت, کد پالت, بسته بندی, نوع بسته بندی',
      ),
      guesses: phrases('pallet, container, پالت'),
    },
    pallets: {
      kind: 'integer',
      label: 'Pallets',
      help: 'How many.',
      required: true,
      min: 1,
      max: 100_000,
      synonyms: phrases(
        'number of pallets, pallet count, pallet quantity, quantity of pallets, total pallets, handling units',
        'تعداد پالت, تعداد پالت‌ها',
      ),
      guesses: phrases('quantity, count, order quantity, تعداد'),
    },
    pallet_kg: {
      kind: 'number',
      label: 'Kg per pallet',
      help: 'The weight of one loaded pallet.',
      required: true,
      unit: 'kg',
      min: 0,
      usual: [5, 50_000],
      synonyms: phrases(
        'weight per pallet, gross weight per pallet, loaded pallet weight, وزن هر پالت, وزن یک پالت',
        'وزن ناخالص هر پالت',
      ),
      guesses: phrases('unit weight, وزن واحد'),
      total: {
        per: 'pallets',
        synonyms: phrases(
          'total weight, total gross weight, order weight, shipment weight, line weight, total order weight',
          'وزن کل, جمع وزن, مجموع وزن, وزن سفارش, وزن محموله, وزن ناخالص کل',
        ),
        unsure: phrases('weight, gross weight, load weight, mass, وزن, وزن ناخالص, وزن بار'),
      },
    },
    ready: {
      kind: 'time',
      label: 'Ready',
      help: 'Loading begins no earlier.',
      synonyms: phrases(
        'ready from, ready for pickup, available, available from, earliest pickup, pickup from, pickup start',
        'loading from, pickup window, pickup window start, آماده, آمادگی, آماده بارگیری, آماده حمل, شروع بارگیری, بازه بارگیری',
      ),
      guesses: phrases('pickup, collection, loading, earliest, بارگیری'),
    },
    pickup_by: {
      kind: 'time',
      label: 'Pick up by',
      help: 'Loading begins no later.',
      isDeadline: true,
      synonyms: phrases(
        'latest pickup, pickup until, pickup to, pickup end, pickup deadline, pickup window end, collect by',
        'loading until, load by, مهلت بارگیری, پایان بارگیری',
      ),
    },
    deliver_from: {
      kind: 'time',
      label: 'Deliver from',
      help: 'Unloading begins no earlier.',
      synonyms: phrases(
        'delivery from, unloading from, earliest delivery, delivery start, delivery window start, شروع تحویل, تحویل از',
      ),
    },
    due: {
      kind: 'time',
      label: 'Due',
      help: 'Unloading begins no later.',
      isDeadline: true,
      synonyms: phrases(
        'due by, deadline, deliver by, delivery by, delivery due, delivery deadline, latest delivery, need by',
        'needed by, required by, delivery until, delivery to, delivery end, delivery window, delivery window end',
        'latest arrival, unloading until, مهلت, مهلت تحویل, موعد, موعد تحویل, سررسید, پایان تحویل, تحویل تا, بازه تحویل',
      ),
      guesses: phrases('delivery, arrival, need, latest, unloading, تحویل'),
    },
    note: {
      kind: 'text',
      label: 'Note',
      help: "Printed on the driver's sheet.",
      synonyms: phrases('notes, remark, remarks, comment, comments, instructions, توضیح, توضیحات, یادداشت, ملاحظات'),
    },
    needs: { ...needsColumn, ticks: goodsTicks, help: 'The features that its truck must have.' },
    goods_class: {
      kind: 'text',
      label: 'Goods class',
      help: 'Goods conflicts keep classes apart.',
      words: 'goods_classes',
      synonyms: phrases('class of goods, گروه کالا, رده کالا'),
    },
    priority: {
      kind: 'number',
      label: 'Priority',
      help: 'When trucks are short, the higher number goes first.',
      default: 0,
      isOftenEmpty: true,
      synonyms: phrases('اولویت'),
      numberWords: {
        2: phrases('urgent, critical, فوری, اضطراری'),
        1: phrases('high, بالا, زیاد'),
        0: phrases('normal, medium, standard, عادی, معمولی, متوسط'),
        '-1': phrases('low, پایین, کم'),
      },
    },
    skip_cost: {
      kind: 'number',
      label: 'Courier price',
      help: 'The order may be left to a courier or groupage at this price.',
      min: 0,
      synonyms: phrases('courier cost, groupage cost, groupage price, کرایه پیک, هزینه پیک, کرایه خرده بار'),
    },
    direct: {
      kind: 'flag',
      label: 'Direct',
      help: 'It shares its trip only with orders of the same supplier and destination.',
      default: false,
      synonyms: phrases('direct only, مستقیم, حمل مستقیم, دربست'),
    },
    together: {
      kind: 'text',
      label: 'Together',
      help: 'Orders with the same word here ride on one trip.',
      isId: true,
      synonyms: phrases('keep together, ship together, با هم, حمل با هم'),
    },
    empties: {
      kind: 'flag',
      label: 'Empties',
      help: 'Empty pallets, which may be loaded and unloaded at any stop.',
      default: false,
      synonyms: phrases('پالت خالی, ظروف خالی'),
    },
    day: dayColumn,
  },
});

export const milkrunSettings = {
  metal_return_factor: {
    kind: 'number',
    label: 'Metal return factor',
    help: "Multiplies a route's cost if it carries any metal pallet, since the empties must go back.",
    min: 1,
    default: 1.5,
  },
  collect_first: {
    kind: 'flag',
    label: 'Collect first',
    help: 'A truck makes every pickup before its first delivery.',
    default: true,
  },
  split_oversize: {
    kind: 'flag',
    label: 'Split oversize orders',
    help: 'An order that no truck can take alone is cut into the fewest even parts.',
    default: true,
  },
} as const;
