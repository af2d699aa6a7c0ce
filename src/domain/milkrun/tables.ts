import { declareTable } from '../tables/declare.ts';
import { dayColumn, idColumn, nameColumn } from '../tables/site.ts';

const size = { kind: 'number', required: true, unit: 'm', above: 0 } as const;
const handling = { kind: 'number', unit: 'min', min: 0, default: 0, help: 'For each pallet.' } as const;
const place = { kind: 'text', required: true, references: 'places' } as const;

export const palletTypesTable = declareTable({
  name: 'pallet_types',
  label: 'Pallet types',
  help: 'The pallets, cages and racks that orders come on.',
  scope: 'site',
  key: ['id'],
  columns: {
    id: idColumn,
    name: nameColumn,
    length_m: { ...size, label: 'Length (m)', help: 'Lies across the truck.' },
    width_m: { ...size, label: 'Width (m)', help: "Uses up the deck's length." },
    height_m: { ...size, label: 'Height (m)', help: 'With its goods.' },
    material: {
      kind: 'choice',
      label: 'Material',
      help: 'Metal pallets must go back empty. Wooden ones never stack.',
      required: true,
      choices: ['metal', 'wood'],
    },
    max_stack: { kind: 'integer', label: 'Most in a stack', help: 'For metal pallets.', min: 1, default: Infinity },
    load_min: { ...handling, label: 'Loading (min)' },
    unload_min: { ...handling, label: 'Unloading (min)' },
  },
});

export const ordersTable = declareTable({
  name: 'orders',
  label: 'Orders',
  help: 'What must be collected from a supplier and delivered on one day.',
  scope: 'day',
  key: ['id'],
  columns: {
    id: { ...idColumn, label: 'Order', help: 'Unique within its day.' },
    supplier: { ...place, label: 'Supplier', help: 'Where it is collected.' },
    destination: { ...place, label: 'Destination', help: 'Where it is delivered.' },
    part: { kind: 'text', label: 'Part', help: 'What is on the pallets.' },
    pallet_type: {
      kind: 'text',
      label: 'Pallet type',
      help: 'What it comes on.',
      required: true,
      references: 'pallet_types',
    },
    pallets: { kind: 'integer', label: 'Pallets', help: 'How many.', required: true, min: 1, max: 100_000 },
    pallet_kg: {
      kind: 'number',
      label: 'Kg per pallet',
      help: 'The weight of one loaded pallet.',
      required: true,
      unit: 'kg',
      min: 0,
    },
    ready: { kind: 'time', label: 'Ready', help: 'Loading begins no earlier.' },
    pickup_by: { kind: 'time', label: 'Pick up by', help: 'Loading begins no later.' },
    deliver_from: { kind: 'time', label: 'Deliver from', help: 'Unloading begins no earlier.' },
    due: { kind: 'time', label: 'Due', help: 'Unloading begins no later.' },
    note: { kind: 'text', label: 'Note', help: "Printed on the driver's sheet." },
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
