import { declareTable, EVERY_ITEM, phrases } from './declare.ts';
import { goodsTicks, nameColumn, typeIdColumn } from './site.ts';
import { vehicleLimitColumns } from './vehicle-limits.ts';
import { vehiclePriceColumns } from './vehicle-prices.ts';

const deckSize = { kind: 'number', unit: 'm', above: 0, usual: [0.05, 99] } as const;

export const vehicleTypesTable = declareTable({
  name: 'vehicle_types',
  label: 'Vehicle types',
  help: 'The kinds of truck that can be sent. Milk runs use those that have a deck and a payload, the network those with a volume.',
  synonyms: phrases('fleet, vehicles, truck types, ناوگان, خودروها, نوع خودرو, انواع خودرو, نوع کامیون'),
  scope: 'site',
  key: ['id'],
  together: [
    ['length_m', 'width_m', 'height_m', 'payload_kg'],
    ['front_axle_m', 'rear_axle_m', 'front_axle_kg', 'rear_axle_kg'],
  ],
  requires: [
    ['break_after_min', 'break_min'],
    ['break_after_work_min', 'break_min'],
  ],
  serves: [
    ['break_min', 'break_after_min', 'break_after_work_min'],
    ['rest_while_waiting', 'break_after_min', 'break_after_work_min'],
    ['reload_min', 'max_trips'],
    ['overtime_per_hour', 'overtime_after_min'],
    ['overtime_after_min', 'overtime_per_hour'],
  ],
  groups: {
    trips: phrases('max_trips, reload_min, max_stops'),
    limits: phrases(
      'max_shift_min, max_driving_min, max_km, break_after_min, break_after_work_min, break_min, rest_while_waiting',
    ),
    prices: phrases(
      'carrier, pricing, cost_per_trip, cost_per_stop, free_stops, cost_per_hour, overtime_after_min, overtime_per_hour, min_charge',
    ),
    equipment: phrases('features, products'),
    axles: phrases('front_axle_m, rear_axle_m, front_axle_kg, rear_axle_kg, front_empty_kg, rear_empty_kg'),
  },
  mayBeForeign: phrases(
    'max_trips, reload_min, max_stops, max_driving_min, max_km, break_after_work_min, rest_while_waiting, features',
    'pricing, cost_per_trip, cost_per_stop, free_stops, cost_per_hour, overtime_after_min, overtime_per_hour, min_charge',
  ),
  ascending: [
    ['shift_start', 'shift_end'],
    ['front_axle_m', 'rear_axle_m'],
  ],
  windows: [['shift_start', 'shift_end']],
  sequences: [['shift_start', 'shift_end']],
  columns: {
    id: typeIdColumn,
    name: nameColumn,
    count: {
      kind: 'integer',
      label: 'Count',
      help: 'How many there are.',
      min: 0,
      default: Infinity,
      isOftenEmpty: true,
      synonyms: phrases('quantity, number available, number of trucks, number of vehicles, تعداد'),
      guesses: phrases('available'),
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
      synonyms: phrases('inner height, ارتفاع, ارتفاع بارگیر'),
      guesses: phrases('deck height'),
    },
    payload_kg: {
      kind: 'number',
      label: 'Payload (kg)',
      help: 'The most it may carry.',
      unit: 'kg',
      above: 0,
      usual: [50, 200_000],
      synonyms: phrases(
        'payload, max payload, capacity, load capacity, weight capacity, max load',
        'ظرفیت, ظرفیت بار, ظرفیت وزنی, حداکثر بار, بار مجاز',
      ),
      guesses: phrases('max weight, حداکثر وزن'),
    },
    ...vehiclePriceColumns,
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
      isOftenEmpty: true,
      synonyms: phrases('shift from, start, شروع شیفت'),
      guesses: phrases('shift, شیفت'),
    },
    shift_end: {
      kind: 'time',
      label: 'Shift end',
      help: 'A route ends no later.',
      synonyms: phrases('shift to, shift until, end, پایان شیفت'),
    },
    ...vehicleLimitColumns,
    features: {
      kind: 'text',
      label: 'Features',
      help: 'What it has that orders and places may need, such as tail-lift or chilled.',
      isList: true,
      words: 'features',
      ticks: goodsTicks,
      synonyms: phrases('feature, equipment, امکانات, تجهیزات, ویژگی‌ها'),
    },
    carrier: {
      kind: 'text',
      label: 'Carrier',
      help: 'The haulier that it is hired from.',
      synonyms: phrases('haulier, hauler, transport company, باربری, شرکت حمل, پیمانکار حمل'),
    },
    volume: {
      kind: 'number',
      label: 'Volume',
      help: "The most that it carries in the network, in the measure of the products' volume.",
      above: 0,
      synonyms: phrases('load volume, volume capacity, cargo volume, volume (m3), حجم, ظرفیت حجمی, حجم بارگیر'),
    },
    products: {
      kind: 'text',
      label: 'Products',
      help: 'Those that it may carry, such as chilled goods.',
      isList: true,
      references: 'products',
      default: EVERY_ITEM,
      synonyms: phrases('allowed products, goods, carries, may carry, کالاها, محصولات, کالاهای مجاز'),
    },
  },
});
