/** The tables that every planner shares. */
import { declareTable, EVERY_ITEM, phrases } from './declare.ts';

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
const liftTicks = {
  'tail-lift': phrases('tail lift, tail lift needed, needs tail lift, liftgate'),
  بالابر: phrases('بالابر, نیاز به بالابر'),
};
export const goodsTicks = {
  ...liftTicks,
  chilled: ['chilled'],
  frozen: ['frozen'],
  یخچالی: phrases('یخچالی, یخچال, یخچال دار'),
};
export const needsColumn = {
  kind: 'text',
  label: 'Needs',
  isList: true,
  words: 'features',
  ticks: liftTicks,
  synonyms: phrases('requires, required features, required equipment, نیازها, نیازمندی‌ها, امکانات لازم, تجهیزات لازم'),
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
  sequences: [['opens', 'closes']],
  groups: { access: ['vehicle_types', 'needs', 'docks'] },
  mayBeForeign: ['vehicle_types', 'needs', 'docks'],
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
      help: 'The area that tariffs, opening hours, traffic and direct shipping go by.',
      synonyms: phrases('region, tariff zone, منطقه, ناحیه, زون'),
      guesses: phrases('area'),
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
      usual: [-10_000, 10_000],
      synonyms: phrases('easting, x coordinate'),
    },
    y_km: {
      kind: 'number',
      label: 'Y (km)',
      help: 'North on a flat map.',
      unit: 'km',
      usual: [-10_000, 10_000],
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
      isAlwaysOvernight: true,
      synonyms: phrases('close, closing, open until, open to, بسته شدن, تعطیلی, پایان کار'),
    },
    stop_min: {
      kind: 'number',
      label: 'Stop (min)',
      help: 'The time that every stop takes, before handling pallets.',
      unit: 'min',
      min: 0,
      default: 0,
      usual: [0, 240],
      synonyms: phrases('stop time, stop duration, service time, dwell time, توقف, زمان توقف, مدت توقف'),
      guesses: phrases('stop, service'),
    },
    vehicle_types: {
      kind: 'text',
      label: 'Vehicle types',
      help: 'Those that may stop here.',
      isList: true,
      references: 'vehicle_types',
      default: EVERY_ITEM,
      synonyms: phrases('allowed vehicles, allowed vehicle types, allowed trucks, خودروهای مجاز, انواع خودرو'),
    },
    needs: { ...needsColumn, help: 'The features that a truck must have to stop here.' },
    docks: {
      kind: 'integer',
      label: 'Docks',
      help: 'How many trucks can be at work here at once.',
      min: 1,
      default: Infinity,
      isOftenEmpty: true,
      synonyms: phrases('number of docks, loading bays, bays, تعداد سکو, سکوها, تعداد سکوها'),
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
  synonyms: phrases('distance matrix, travel times, driving times, مسافت‌ها, فاصله‌ها, فواصل'),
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
      usual: [0, 3000],
      min: 0,
      synonyms: phrases('distance, road distance, مسافت, فاصله'),
    },
    minutes: {
      kind: 'number',
      label: 'Time (min)',
      help: 'If empty, length over speed.',
      unit: 'min',
      usual: [0, 2000],
      min: 0,
      synonyms: phrases('duration, travel time, drive time, driving time, زمان, مدت, زمان سفر, مدت سفر'),
    },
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
    from: { ...from, orZone: true, mayNameNothing: true },
    to: { ...to, orZone: true, mayNameNothing: true },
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
