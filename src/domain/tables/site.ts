/** The tables that every planner shares. */
import { declareTable, phrases } from './declare.ts';
import { vehicleLimitColumns, vehicleLimitGroups } from './vehicle-limits.ts';

export const idColumn = {
  kind: 'text',
  label: 'Id',
  help: 'Unique in the table.',
  required: true,
  synonyms: phrases('code, identifier, کد, شناسه'),
  guesses: phrases('number, شماره'),
} as const;
export const typeIdColumn = { ...idColumn, guesses: phrases('type, نوع') } as const;
export const nameColumn = {
  kind: 'text',
  label: 'Name',
  help: 'Shown beside the id.',
  synonyms: phrases('full name, نام, عنوان, نام و نام خانوادگی'),
  guesses: phrases('description, title, شرح'),
} as const;
export const dayColumn = {
  kind: 'date',
  label: 'Day',
  help: "The day that the row belongs to. If empty, that of the row's earliest date and time, else the day being planned.",
  synonyms: phrases(
    'date, plan date, planning date, planning day, planned date, run date, transport date, dispatch date',
    'تاریخ, روز, تاریخ برنامه, تاریخ حمل',
  ),
  guesses: phrases('ship date, shipping date, تاریخ ارسال'),
} as const;

export const settingsTable = declareTable({
  name: 'settings',
  label: 'Settings',
  help: 'Values that hold for the whole site.',
  synonyms: phrases('parameters, options, تنظیمات'),
  scope: 'site',
  key: ['key'],
  columns: {
    key: {
      kind: 'text',
      label: 'Key',
      help: "The setting's name.",
      required: true,
      synonyms: phrases('setting, parameter, option, کلید, پارامتر, تنظیم'),
      guesses: phrases('name, نام'),
    },
    value: { kind: 'text', label: 'Value', help: 'Its value.', required: true, synonyms: phrases('مقدار') },
  },
});

export const placesTable = declareTable({
  name: 'places',
  label: 'Places',
  help: 'Suppliers, plants, warehouses and every other place where a truck stops.',
  synonyms: phrases(
    'locations, sites, suppliers, vendors, plants, customers',
    'مکان‌ها, محل‌ها, تامین کننده, تامین کنندگان, سایت‌ها',
  ),
  scope: 'site',
  key: ['id'],
  together: [
    ['lat', 'lon'],
    ['x_km', 'y_km'],
  ],
  ascending: [['opens', 'closes']],
  windows: [['opens', 'closes']],
  columns: {
    id: idColumn,
    name: nameColumn,
    kind: {
      kind: 'choice',
      label: 'Kind',
      help: 'What the place is.',
      choices: ['supplier', 'plant', 'warehouse', 'crossdock', 'customer'],
      synonyms: phrases('type, category, role, نوع'),
      choiceSynonyms: {
        supplier: phrases('vendor, تامین کننده, سازنده, فروشنده'),
        plant: phrases('factory, کارخانه'),
        warehouse: phrases('depot, store, dc, انبار'),
        crossdock: phrases('xdock, hub, بارانداز, کراس داک'),
        customer: phrases('client, مشتری'),
      },
    },
    zone: {
      kind: 'text',
      label: 'Zone',
      help: 'The area that tariffs and direct shipping go by.',
      synonyms: phrases('region, area, tariff zone, منطقه, ناحیه, زون'),
    },
    address: {
      kind: 'text',
      label: 'Address',
      help: "Printed on the driver's sheet.",
      synonyms: phrases('street, street address, آدرس, نشانی'),
    },
    phone: {
      kind: 'text',
      label: 'Phone',
      help: "Printed on the driver's sheet.",
      synonyms: phrases('tel, telephone, phone number, mobile, تلفن, شماره تلفن, شماره تماس, همراه, موبایل'),
    },
    lat: {
      kind: 'number',
      label: 'Latitude',
      help: 'Degrees north.',
      min: -90,
      max: 90,
      synonyms: phrases('gps lat, عرض جغرافیایی'),
    },
    lon: {
      kind: 'number',
      label: 'Longitude',
      help: 'Degrees east.',
      min: -180,
      max: 180,
      synonyms: phrases('lng, long, gps lon, طول جغرافیایی'),
    },
    x_km: {
      kind: 'number',
      label: 'X (km)',
      help: 'East on a flat map, instead of lat and lon.',
      unit: 'km',
      synonyms: phrases('easting, x coordinate'),
    },
    y_km: {
      kind: 'number',
      label: 'Y (km)',
      help: 'North on a flat map.',
      unit: 'km',
      synonyms: phrases('northing, y coordinate'),
    },
    opens: {
      kind: 'time',
      label: 'Opens',
      help: 'Work at a stop begins no earlier.',
      synonyms: phrases(
        'open, opening, open from, opening hours, working hours',
        'بازگشایی, باز شدن, شروع کار, ساعت کاری, ساعات کاری',
      ),
    },
    closes: {
      kind: 'time',
      label: 'Closes',
      help: 'Work at a stop begins no later.',
      synonyms: phrases('close, closing, open until, open to, بسته شدن, تعطیلی, پایان کار'),
    },
    stop_min: {
      kind: 'number',
      label: 'Stop (min)',
      help: 'The time that every stop takes, before handling pallets.',
      unit: 'min',
      min: 0,
      default: 0,
      synonyms: phrases('stop time, stop duration, service, service time, dwell time, توقف, زمان توقف, مدت توقف'),
    },
  },
});

const place = { kind: 'text', required: true, references: 'places' } as const;
const from = {
  ...place,
  label: 'From',
  help: 'Where the leg starts.',
  synonyms: phrases('origin, source, start, from place, from location, from zone, origin zone, از, مبدا'),
} as const;
const to = {
  ...place,
  label: 'To',
  help: 'Where it ends.',
  synonyms: phrases('destination, end, to place, to location, to zone, destination zone, تا, مقصد'),
} as const;

export const distancesTable = declareTable({
  name: 'distances',
  label: 'Distances',
  help: 'Known road distances and times. A row serves both directions unless the other has its own.',
  synonyms: phrases('distance matrix, مسافت‌ها, فاصله‌ها, فواصل'),
  scope: 'site',
  key: ['from', 'to'],
  columns: {
    from,
    to,
    km: {
      kind: 'number',
      label: 'Length (km)',
      help: 'If empty, from the coordinates.',
      unit: 'km',
      min: 0,
      synonyms: phrases('distance, road distance, مسافت, فاصله'),
    },
    minutes: {
      kind: 'number',
      label: 'Time (min)',
      help: 'If empty, length over speed.',
      unit: 'min',
      min: 0,
      synonyms: phrases('duration, travel time, drive time, driving time, زمان, مدت, زمان سفر, مدت سفر'),
    },
  },
});

const deckSize = { kind: 'number', unit: 'm', above: 0, usual: [0.05, 99] } as const;

export const vehicleTypesTable = declareTable({
  name: 'vehicle_types',
  label: 'Fleet',
  help: 'The kinds of truck that can be sent. Milk runs use those that have a deck and a payload.',
  synonyms: phrases('vehicles, truck types, ناوگان, خودروها, نوع خودرو, انواع خودرو, نوع کامیون'),
  scope: 'site',
  key: ['id'],
  together: [['length_m', 'width_m', 'height_m', 'payload_kg'], ...vehicleLimitGroups],
  ascending: [
    ['shift_start', 'shift_end'],
    ['front_axle_m', 'rear_axle_m'],
  ],
  windows: [['shift_start', 'shift_end']],
  columns: {
    id: typeIdColumn,
    name: nameColumn,
    count: {
      kind: 'integer',
      label: 'Count',
      help: 'How many there are.',
      min: 0,
      default: Infinity,
      synonyms: phrases('quantity, available, number available, number of trucks, number of vehicles, تعداد'),
    },
    length_m: {
      ...deckSize,
      label: 'Deck length (m)',
      help: 'From the front wall to the rear.',
      synonyms: phrases('inner length, load length, bed length, طول, طول بارگیر'),
    },
    width_m: {
      ...deckSize,
      label: 'Deck width (m)',
      help: 'From side to side.',
      synonyms: phrases('inner width, load width, bed width, عرض, عرض بارگیر'),
    },
    height_m: {
      ...deckSize,
      label: 'Load height (m)',
      help: 'From the deck up.',
      synonyms: phrases('inner height, deck height, ارتفاع, ارتفاع بارگیر'),
    },
    payload_kg: {
      kind: 'number',
      label: 'Payload (kg)',
      help: 'The most it may carry.',
      unit: 'kg',
      above: 0,
      usual: [50, 200_000],
      synonyms: phrases(
        'payload, max payload, capacity, load capacity, weight capacity, max load, max weight',
        'ظرفیت, ظرفیت بار, ظرفیت وزنی, حداکثر بار, حداکثر وزن, بار مجاز',
      ),
    },
    fixed_cost: {
      kind: 'number',
      label: 'Fixed cost',
      help: 'The cost of sending one.',
      min: 0,
      default: 0,
      synonyms: phrases('cost per trip, base cost, هزینه ثابت, کرایه ثابت'),
    },
    cost_per_km: {
      kind: 'number',
      label: 'Cost per km',
      help: 'For legs without a tariff.',
      min: 0,
      default: 0,
      synonyms: phrases('rate per km, price per km, variable cost, هزینه هر کیلومتر, کرایه هر کیلومتر, نرخ هر کیلومتر'),
    },
    speed_kmh: {
      kind: 'number',
      label: 'Speed (km/h)',
      help: 'For legs without a known time.',
      unit: 'km/h',
      above: 0,
      default: 60,
      usual: [1, 200],
      synonyms: phrases('average speed, avg speed, سرعت, سرعت متوسط, میانگین سرعت'),
    },
    start: {
      kind: 'text',
      label: 'Starts at',
      help: 'If empty, at its first stop.',
      references: 'places',
      synonyms: phrases('start place, start location, start depot, مبدا, محل شروع'),
    },
    end: {
      kind: 'text',
      label: 'Ends at',
      help: 'If empty, at its last stop.',
      references: 'places',
      synonyms: phrases('end place, end location, end depot, مقصد, محل پایان'),
    },
    shift_start: {
      kind: 'time',
      label: 'Shift start',
      help: 'A route starts no earlier.',
      default: 0,
      synonyms: phrases('shift, shift from, start, شیفت, شروع شیفت'),
    },
    shift_end: {
      kind: 'time',
      label: 'Shift end',
      help: 'A route ends no later.',
      synonyms: phrases('shift to, shift until, end, پایان شیفت'),
    },
    ...vehicleLimitColumns,
  },
});

export const tariffsTable = declareTable({
  name: 'tariffs',
  label: 'Tariffs',
  help: 'Agreed prices of legs, between two places or two zones. A row serves both directions unless the other has its own.',
  synonyms: phrases('rates, prices, تعرفه‌ها, کرایه‌ها'),
  scope: 'site',
  key: ['vehicle_type', 'from', 'to'],
  columns: {
    vehicle_type: {
      kind: 'text',
      label: 'Vehicle type',
      help: 'The truck that the price is for.',
      required: true,
      references: 'vehicle_types',
      synonyms: phrases('vehicle, truck, truck type, خودرو, نوع خودرو, کامیون, نوع کامیون'),
    },
    from: { ...from, orZone: true },
    to: { ...to, orZone: true },
    cost: {
      kind: 'number',
      label: 'Cost',
      help: 'The price of the leg.',
      required: true,
      min: 0,
      synonyms: phrases('price, rate, tariff, freight, amount, هزینه, کرایه, مبلغ, نرخ, قیمت'),
    },
  },
});

export const siteSettings = {
  site_name: { kind: 'text', label: 'Site name', help: 'Printed at the top of every sheet.' },
  detour_factor: {
    kind: 'number',
    label: 'Detour factor',
    help: 'How much longer the road is than the great circle, where no distance is known.',
    above: 0,
    default: 1.3,
  },
} as const;
