/** The tables that every planner shares. */
import { declareTable } from './declare.ts';
import { vehicleLimitColumns, vehicleLimitGroups } from './vehicle-limits.ts';

export const idColumn = { kind: 'text', label: 'Id', help: 'Unique in the table.', required: true } as const;
export const nameColumn = { kind: 'text', label: 'Name', help: 'Shown beside the id.' } as const;
export const dayColumn = {
  kind: 'date',
  label: 'Day',
  help: "The day that the row belongs to. If empty, that of the row's earliest date and time, else the day being planned.",
} as const;

export const settingsTable = declareTable({
  name: 'settings',
  label: 'Settings',
  help: 'Values that hold for the whole site.',
  scope: 'site',
  key: ['key'],
  columns: {
    key: { kind: 'text', label: 'Key', help: "The setting's name.", required: true },
    value: { kind: 'text', label: 'Value', help: 'Its value.', required: true },
  },
});

export const placesTable = declareTable({
  name: 'places',
  label: 'Places',
  help: 'Suppliers, plants, warehouses and every other place where a truck stops.',
  scope: 'site',
  key: ['id'],
  together: [
    ['lat', 'lon'],
    ['x_km', 'y_km'],
  ],
  ascending: [['opens', 'closes']],
  columns: {
    id: idColumn,
    name: nameColumn,
    kind: {
      kind: 'choice',
      label: 'Kind',
      help: 'What the place is.',
      choices: ['supplier', 'plant', 'warehouse', 'crossdock', 'customer'],
    },
    zone: { kind: 'text', label: 'Zone', help: 'The area that tariffs and direct shipping go by.' },
    address: { kind: 'text', label: 'Address', help: "Printed on the driver's sheet." },
    phone: { kind: 'text', label: 'Phone', help: "Printed on the driver's sheet." },
    lat: { kind: 'number', label: 'Latitude', help: 'Degrees north.', min: -90, max: 90 },
    lon: { kind: 'number', label: 'Longitude', help: 'Degrees east.', min: -180, max: 180 },
    x_km: { kind: 'number', label: 'X (km)', help: 'East on a flat map, instead of lat and lon.', unit: 'km' },
    y_km: { kind: 'number', label: 'Y (km)', help: 'North on a flat map.', unit: 'km' },
    opens: { kind: 'time', label: 'Opens', help: 'Work at a stop begins no earlier.' },
    closes: { kind: 'time', label: 'Closes', help: 'Work at a stop begins no later.' },
    stop_min: {
      kind: 'number',
      label: 'Stop (min)',
      help: 'The time that every stop takes, before handling pallets.',
      unit: 'min',
      min: 0,
      default: 0,
    },
  },
});

const place = { kind: 'text', required: true, references: 'places' } as const;

export const distancesTable = declareTable({
  name: 'distances',
  label: 'Distances',
  help: 'Known road distances and times. A row serves both directions unless the other has its own.',
  scope: 'site',
  key: ['from', 'to'],
  columns: {
    from: { ...place, label: 'From', help: 'Where the leg starts.' },
    to: { ...place, label: 'To', help: 'Where it ends.' },
    km: { kind: 'number', label: 'Length (km)', help: 'If empty, from the coordinates.', unit: 'km', min: 0 },
    minutes: { kind: 'number', label: 'Time (min)', help: 'If empty, length over speed.', unit: 'min', min: 0 },
  },
});

const deckSize = { kind: 'number', unit: 'm', above: 0 } as const;

export const vehicleTypesTable = declareTable({
  name: 'vehicle_types',
  label: 'Fleet',
  help: 'The kinds of truck that can be sent. Milk runs use those that have a deck and a payload.',
  scope: 'site',
  key: ['id'],
  together: [['length_m', 'width_m', 'height_m', 'payload_kg'], ...vehicleLimitGroups],
  ascending: [
    ['shift_start', 'shift_end'],
    ['front_axle_m', 'rear_axle_m'],
  ],
  columns: {
    id: idColumn,
    name: nameColumn,
    count: { kind: 'integer', label: 'Count', help: 'How many there are.', min: 0, default: Infinity },
    length_m: { ...deckSize, label: 'Deck length (m)', help: 'From the front wall to the rear.' },
    width_m: { ...deckSize, label: 'Deck width (m)', help: 'From side to side.' },
    height_m: { ...deckSize, label: 'Load height (m)', help: 'From the deck up.' },
    payload_kg: { kind: 'number', label: 'Payload (kg)', help: 'The most it may carry.', unit: 'kg', above: 0 },
    fixed_cost: { kind: 'number', label: 'Fixed cost', help: 'The cost of sending one.', min: 0, default: 0 },
    cost_per_km: { kind: 'number', label: 'Cost per km', help: 'For legs without a tariff.', min: 0, default: 0 },
    speed_kmh: {
      kind: 'number',
      label: 'Speed (km/h)',
      help: 'For legs without a known time.',
      unit: 'km/h',
      above: 0,
      default: 60,
    },
    start: { kind: 'text', label: 'Starts at', help: 'If empty, at its first stop.', references: 'places' },
    end: { kind: 'text', label: 'Ends at', help: 'If empty, at its last stop.', references: 'places' },
    shift_start: { kind: 'time', label: 'Shift start', help: 'A route starts no earlier.', default: 0 },
    shift_end: { kind: 'time', label: 'Shift end', help: 'A route ends no later.' },
    ...vehicleLimitColumns,
  },
});

export const tariffsTable = declareTable({
  name: 'tariffs',
  label: 'Tariffs',
  help: 'Agreed prices of legs, between two places or two zones. A row serves both directions unless the other has its own.',
  scope: 'site',
  key: ['vehicle_type', 'from', 'to'],
  columns: {
    vehicle_type: {
      kind: 'text',
      label: 'Vehicle type',
      help: 'The truck that the price is for.',
      required: true,
      references: 'vehicle_types',
    },
    from: { ...place, label: 'From', help: 'Where the leg starts.', orZone: true },
    to: { ...place, label: 'To', help: 'Where it ends.', orZone: true },
    cost: { kind: 'number', label: 'Cost', help: 'The price of the leg.', required: true, min: 0 },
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
