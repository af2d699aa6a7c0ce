/** The drivers and the single trucks that routes are given to. */
import { declareTable, type RowOf } from './declare.ts';
import { idColumn } from './site.ts';

const vehicleType = {
  kind: 'text',
  label: 'Vehicle type',
  references: 'vehicle_types',
  synonyms: ['type', 'truck type', 'نوع خودرو', 'نوع کامیون'],
} as const;

const availability = {
  available: {
    kind: 'flag',
    label: 'Available',
    help: 'No means away until further notice.',
    default: true,
    synonyms: ['active', 'in service', 'فعال', 'در دسترس'],
  },
  away_from: {
    kind: 'date',
    label: 'Away from',
    help: 'The first day away.',
    synonyms: ['unavailable from', 'شروع غیبت'],
  },
  away_until: {
    kind: 'date',
    label: 'Away until',
    help: 'The last day away.',
    synonyms: ['unavailable until', 'پایان غیبت'],
  },
} as const;

export const fleetTrucksTable = declareTable({
  name: 'fleet_trucks',
  label: 'Trucks',
  help: "Single trucks, to be given to routes. One that is away lowers its vehicle type's count for the day.",
  scope: 'site',
  key: ['id'],
  synonyms: ['plates', 'truck register', 'پلاک‌ها'],
  columns: {
    id: { ...idColumn, synonyms: ['truck', 'truck id', 'fleet number', 'کد خودرو'] },
    plate: {
      kind: 'text',
      label: 'Plate',
      help: "Printed on the driver's sheet and the pickup notices.",
      required: true,
      synonyms: ['licence plate', 'license plate', 'registration', 'پلاک', 'شماره پلاک'],
    },
    vehicle_type: { ...vehicleType, help: 'What kind of truck it is.', required: true },
    ...availability,
  },
});

export const driversTable = declareTable({
  name: 'drivers',
  label: 'Drivers',
  help: 'The people who can be given a route.',
  scope: 'site',
  key: ['id'],
  synonyms: ['driver', 'driver list', 'رانندگان', 'راننده‌ها'],
  columns: {
    id: { ...idColumn, synonyms: ['driver id', 'staff number', 'کد راننده'] },
    name: {
      kind: 'text',
      label: 'Name',
      help: "Printed on the driver's sheet and the pickup notices.",
      required: true,
      synonyms: ['driver', 'driver name', 'نام راننده'],
    },
    phone: { kind: 'text', label: 'Phone', help: 'Printed beside the name.', synonyms: ['mobile', 'تلفن', 'موبایل'] },
    vehicle_type: { ...vehicleType, help: 'The only kind that they drive. If empty, any.' },
    truck: {
      kind: 'text',
      label: 'Usual truck',
      help: 'Comes with the driver when it is free and of the right type.',
      references: 'fleet_trucks',
      synonyms: ['usual truck', 'خودرو'],
    },
    ...availability,
  },
});

export type FleetTruck = RowOf<typeof fleetTrucksTable>;
export type Driver = RowOf<typeof driversTable>;

/** With no `day`, only those that are away until further notice count as away. */
export function isAvailable({ available, away_from, away_until }: Driver | FleetTruck, day: string | null): boolean {
  if (day === null || (away_from === null && away_until === null)) return available;
  return available && (day < (away_from ?? day) || day > (away_until ?? day));
}
