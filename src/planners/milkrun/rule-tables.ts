/** The tables that only some sites need: when places are open, when roads are slow, and which goods stay apart. */
import { declareTable, EVERY_ITEM, phrases } from '../../core/tables/declare.ts';

const weekdays = {
  kind: 'text',
  label: 'Weekdays',
  help: 'A list of mon … sun, or ranges such as sat-wed.',
  isList: true,
  isWeekdays: true,
  default: EVERY_ITEM,
  synonyms: phrases('weekday, days, day, days of week, day of week, روزهای هفته, روز هفته, روزها, روز, ایام هفته'),
} as const;

export const openingHoursTable = declareTable({
  name: 'opening_hours',
  label: 'Opening hours',
  help: 'When work may begin at a place or in a zone. A lunch break is two rows. On a weekday with none of its rows, a place is closed.',
  synonyms: phrases('opening times, working hours, business hours, time windows, ساعات کاری, ساعت کاری, ساعت‌های کاری'),
  scope: 'site',
  isRare: true,
  key: [],
  subject: ['place', 'vehicle_type'],
  ascending: [['opens', 'closes']],
  windows: [['opens', 'closes']],
  sequences: [['opens', 'closes']],
  columns: {
    place: {
      kind: 'text',
      label: 'Place or zone',
      help: 'A place, else a zone.',
      required: true,
      references: 'places',
      orZone: true,
      isOwned: true,
      guesses: phrases('id, code, کد, شناسه'),
      synonyms: phrases(
        'location, site, zone, supplier, customer, مکان, محل, منطقه, مکان یا منطقه, تامین کننده, مشتری',
      ),
    },
    opens: {
      kind: 'time',
      label: 'Opens',
      help: 'Work at a stop begins no earlier.',
      required: true,
      synonyms: phrases(
        'open, opening, open from, from, hours, opening hours, بازگشایی, باز شدن, شروع کار, از, ساعات کاری',
      ),
    },
    closes: {
      kind: 'time',
      label: 'Closes',
      help: "Work at a stop begins no later. A time before the opening is the next day's.",
      required: true,
      isAlwaysOvernight: true,
      synonyms: phrases('close, closing, open until, open to, to, until, بسته شدن, تعطیلی, پایان کار, تا'),
    },
    weekdays,
    vehicle_type: {
      kind: 'text',
      label: 'Vehicle type',
      help: 'The only type that the row binds.',
      references: 'vehicle_types',
      isOwned: true,
      default: EVERY_ITEM,
      synonyms: phrases('vehicle, truck type, خودرو, نوع خودرو, نوع کامیون'),
    },
  },
});

export const trafficTable = declareTable({
  name: 'traffic',
  label: 'Traffic',
  help: 'The hours in which driving is slower. Where rows overlap, the largest factor holds.',
  synonyms: phrases('rush hours, rush hour, peak hours, congestion, ترافیک, ساعات اوج, ساعات شلوغی'),
  scope: 'site',
  isRare: true,
  key: [],
  subject: ['zone'],
  ascending: [['starts', 'ends']],
  windows: [['starts', 'ends']],
  sequences: [['starts', 'ends']],
  columns: {
    starts: {
      kind: 'time',
      label: 'Starts',
      help: 'When the roads turn slow.',
      required: true,
      synonyms: phrases('start, from, begins, hours, period, شروع, آغاز, از, بازه'),
    },
    ends: {
      kind: 'time',
      label: 'Ends',
      help: "When they clear. A time before the start is the next day's.",
      required: true,
      isAlwaysOvernight: true,
      synonyms: phrases('end, to, until, پایان, تا'),
    },
    factor: {
      kind: 'number',
      label: 'Factor',
      help: 'Driving takes this many times as long: 1.5 is half as long again.',
      required: true,
      min: 1,
      synonyms: phrases('slowdown, slowdown factor, time factor, multiplier, ضریب, ضریب کندی'),
    },
    zone: {
      kind: 'text',
      label: 'Zone',
      help: 'Only legs that begin or end in it are slowed.',
      references: 'places',
      isZone: true,
      default: EVERY_ITEM,
      synonyms: phrases('region, area, منطقه, ناحیه, زون'),
    },
    weekdays,
  },
});

export const goodsConflictsTable = declareTable({
  name: 'goods_conflicts',
  label: 'Goods conflicts',
  help: 'Classes of goods that are never aboard together. A row holds either way round.',
  synonyms: phrases('conflicts, incompatible goods, segregation, کالاهای ناسازگار, ناسازگاری کالاها'),
  scope: 'site',
  isRare: true,
  key: ['goods_class', 'other'],
  columns: {
    goods_class: {
      kind: 'text',
      label: 'Goods class',
      help: 'As the orders name it.',
      words: 'goods_classes',
      required: true,
      synonyms: phrases('class, گروه کالا, رده کالا'),
    },
    other: {
      kind: 'text',
      label: 'Never with',
      help: 'The other class.',
      words: 'goods_classes',
      required: true,
      synonyms: phrases('other class, not with, conflicts with, incompatible with, ناسازگار با, گروه دیگر'),
    },
  },
});
