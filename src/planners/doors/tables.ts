import { declareTable, phrases } from '../../core/tables/declare.ts';
import { dayColumn, idColumn } from '../../core/tables/site.ts';

const position = { kind: 'number', unit: 'm', usual: [-1000, 1000] } as const;
const door = { kind: 'text', required: true, references: 'doors' } as const;
const inward = phrases('inbound, incoming, receiving, unload, unloading, ورودی, ورود, تخلیه, دریافت');
const outward = phrases('outbound, outgoing, shipping, load, loading, خروجی, خروج, بارگیری, ارسال');

export const doorsTable = declareTable({
  name: 'doors',
  label: 'Doors',
  help: "The cross-dock's doors. Each one that is in use needs a crew.",
  synonyms: phrases('dock doors, gates, bays, درها, درب‌ها, سکوها'),
  scope: 'site',
  key: ['id'],
  together: [['x_m', 'y_m']],
  columns: {
    id: { ...idColumn, label: 'Door', synonyms: phrases('dock door, gate, bay, در, درب, سکو') },
    mode: {
      kind: 'choice',
      label: 'Mode',
      help: 'Whether it takes inbound trucks, outbound ones or both.',
      choices: ['flexible', 'in', 'out'],
      default: 'flexible',
      synonyms: phrases('service mode, door type, usage, حالت, کاربری, نوع در, نوع درب'),
      guesses: phrases('type, direction, نوع'),
      choiceSynonyms: {
        flexible: phrases('both, mixed, any, flex, in/out, منعطف, دوطرفه, هر دو'),
        in: inward,
        out: outward,
      },
    },
    x_m: { ...position, label: 'X (m)', help: 'Along the building.', synonyms: phrases('x position, مختصات طولی') },
    y_m: { ...position, label: 'Y (m)', help: 'Across the building.', synonyms: phrases('y position, مختصات عرضی') },
  },
});

export const doorTimesTable = declareTable({
  name: 'door_times',
  label: 'Door times',
  help: "A forklift's time between two doors. A row serves both directions unless the other has its own; with neither, the doors' positions count.",
  synonyms: phrases('door distances, transfer times, forklift times, زمان بین درها, فاصله درها, زمان انتقال'),
  scope: 'site',
  key: ['from', 'to'],
  columns: {
    from: { ...door, label: 'From', help: 'One door.', synonyms: phrases('from door, از, از در, از درب, در مبدا') },
    to: { ...door, label: 'To', help: 'The other.', synonyms: phrases('to door, تا, تا در, تا درب, در مقصد') },
    minutes: {
      kind: 'number',
      label: 'Time (min)',
      help: 'From the end of unloading until the pallets can be loaded.',
      required: true,
      unit: 'min',
      min: 0,
      usual: [0, 60],
      synonyms: phrases('transfer time, forklift time, زمان انتقال, زمان جابجایی'),
      guesses: phrases('duration, زمان, مدت'),
    },
  },
});

export const dockTrucksTable = declareTable({
  name: 'dock_trucks',
  label: 'Dock trucks',
  help: 'The trucks that come to the cross-dock on one day.',
  synonyms: phrases('appointments, truck arrivals, کامیون‌های بارانداز, نوبت‌ها, ورود کامیون‌ها'),
  scope: 'day',
  key: ['id'],
  spreads: [['arrival_low', 'arrival', 'arrival_high']],
  sequences: [
    ['arrival_low', 'arrival'],
    ['arrival', 'arrival_high'],
    ['arrival', 'due'],
  ],
  ascending: [
    ['arrival_low', 'arrival'],
    ['arrival', 'arrival_high'],
  ],
  columns: {
    id: {
      ...idColumn,
      label: 'Truck',
      help: 'Unique within its day.',
      synonyms: phrases('trailer, vehicle, کامیون, خودرو'),
      guesses: phrases('plate, licence plate, number, پلاک, شماره'),
    },
    direction: {
      kind: 'choice',
      label: 'Direction',
      help: 'An inbound truck is unloaded, an outbound one loaded.',
      required: true,
      choices: ['in', 'out'],
      synonyms: phrases('in/out, inbound/outbound, flow, movement, جهت, ورودی/خروجی, نوع حرکت, نوع عملیات'),
      guesses: phrases('type, operation, نوع'),
      choiceSynonyms: { in: inward, out: outward },
    },
    arrival: {
      kind: 'time',
      label: 'Arrival',
      help: 'When it most likely reaches the gate.',
      default: 0,
      synonyms: phrases('eta, arrives, expected arrival, likely arrival, planned arrival, ورود, رسیدن'),
      guesses: phrases('appointment, slot, نوبت'),
    },
    arrival_low: {
      kind: 'time',
      label: 'Earliest arrival',
      help: 'If empty, the likely time.',
      synonyms: phrases('earliest, earliest eta, arrival from, زودترین ورود, زودترین'),
    },
    arrival_high: {
      kind: 'time',
      label: 'Latest arrival',
      help: 'If empty, the likely time.',
      synonyms: phrases('latest, latest eta, arrival until, دیرترین ورود, دیرترین'),
    },
    due: {
      kind: 'time',
      label: 'Due',
      help: 'When it should have left its door. Leaving later is allowed, and shown.',
      isDeadline: true,
      mayBeMissed: true,
      synonyms: phrases('due by, deadline, leave by, depart by, departure, cut-off, etd, مهلت, موعد, مهلت خروج, خروج'),
    },
    carrier: {
      kind: 'text',
      label: 'Carrier',
      help: 'Printed on the board and the gate slip.',
      synonyms: phrases('haulier, transporter, forwarder, carrier name, باربری, شرکت حمل, حمل کننده'),
    },
    day: dayColumn,
  },
});

export const dockLoadsTable = declareTable({
  name: 'dock_loads',
  label: 'Dock loads',
  help: 'What each inbound truck brings and each outbound truck is to take. Repeated rows add up.',
  synonyms: phrases('truck loads, manifests, بار کامیون‌ها, بارنامه‌ها, محموله‌ها'),
  scope: 'day',
  key: [],
  columns: {
    truck: {
      kind: 'text',
      label: 'Truck',
      help: 'One of the same day.',
      required: true,
      references: 'dock_trucks',
      synonyms: phrases('trailer, vehicle, کامیون, خودرو'),
    },
    product: {
      kind: 'text',
      label: 'Product',
      help: 'Pallets of one product are interchangeable.',
      required: true,
      references: 'products',
      synonyms: phrases('item, article, goods, sku, کالا, محصول'),
    },
    pallets: {
      kind: 'integer',
      label: 'Pallets',
      help: 'How many.',
      required: true,
      min: 0,
      max: 100_000,
      synonyms: phrases('number of pallets, pallet count, pallet quantity, پالت, تعداد پالت'),
      guesses: phrases('quantity, count, تعداد'),
    },
    to_truck: {
      kind: 'text',
      label: 'To truck',
      help: 'On an inbound line: the one outbound truck that may take these pallets.',
      references: 'dock_trucks',
      synonyms: phrases('outbound truck, destination truck, for truck, کامیون مقصد, کامیون خروجی'),
    },
    day: { ...dayColumn, help: "If empty, its truck's day where that is clear, else the day being planned." },
  },
});

const changeover = { kind: 'number', unit: 'min', min: 0 } as const;
const share = { kind: 'number', min: 0, max: 1, default: 0.5 } as const;

export const doorsSettings = {
  changeover_min: {
    ...changeover,
    label: 'Changeover (min)',
    help: 'From one truck leaving a door until work on the next begins.',
    default: 0,
  },
  changeover_min_low: { ...changeover, label: 'Changeover, at best (min)', help: 'If empty, the usual time.' },
  changeover_min_high: { ...changeover, label: 'Changeover, at worst (min)', help: 'If empty, the usual time.' },
  forklift_m_min: {
    kind: 'number',
    label: 'Forklift speed (m/min)',
    help: 'Between doors that have no row in door times.',
    unit: 'm/min',
    above: 0,
    default: 60,
  },
  alpha: { ...share, label: 'Caution', help: 'From 0, which plans for a good day, to 1, which plans for a bad one.' },
  loading_rule: {
    kind: 'choice',
    label: 'Loading rule',
    help: 'Sequential: a crew loads what comes from one truck at a time. Overlapped: from several at once.',
    choices: ['sequential', 'overlapped'],
    default: 'sequential',
  },
  compromise: {
    kind: 'choice',
    label: 'Recommendation',
    help: 'Topsis weighs finishing time and doors alike. Maxmin keeps the worse of the two as good as it can.',
    choices: ['topsis', 'maxmin'],
    default: 'topsis',
  },
  makespan_weight: {
    ...share,
    label: 'Weight of the finishing time',
    help: 'For maxmin: 1 counts only the finishing time, 0 only the doors.',
  },
} as const;
