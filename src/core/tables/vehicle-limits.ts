/** The columns of `vehicle_types` that limit its driver's day, a trip's stops and the load on its axles. */

const minutes = { kind: 'number', unit: 'min', min: 1 } as const;
const position = { kind: 'number', unit: 'm', usual: [-10, 30] } as const;
const weight = { kind: 'number', unit: 'kg', usual: [50, 100_000] } as const;

export const vehicleLimitColumns = {
  max_shift_min: {
    ...minutes,
    label: 'Longest shift (min)',
    help: 'From setting off to finishing, with waiting and breaks.',
    usual: [25, 5000],
    synonyms: ['max shift', 'longest shift', 'max duty', 'حداکثر شیفت', 'حداکثر زمان کار'],
  },
  break_after_min: {
    ...minutes,
    label: 'Break after (min)',
    help: 'The driver stops for a break after every so many minutes of driving.',
    usual: [15, 1440],
    synonyms: ['break after', 'max driving', 'حداکثر رانندگی پیوسته', 'استراحت پس از'],
  },
  break_min: {
    ...minutes,
    label: 'Break (min)',
    help: 'How long that break lasts.',
    usual: [2, 720],
    synonyms: ['break', 'break length', 'rest', 'مدت استراحت', 'استراحت'],
  },
  max_stops: {
    kind: 'integer',
    min: 1,
    label: 'Most stops',
    help: 'On one trip, pickups and deliveries together.',
    synonyms: ['max stops', 'maximum stops', 'stop limit', 'حداکثر توقف', 'حداکثر تعداد توقف'],
  },
  front_axle_m: {
    ...position,
    label: 'Front axle at (m)',
    help: "The front axle, or a trailer's kingpin, behind the deck's front wall; negative if ahead of it.",
    synonyms: ['front axle position', 'kingpin', 'محل محور جلو'],
  },
  rear_axle_m: {
    ...position,
    above: 0,
    label: 'Rear axle at (m)',
    help: "The middle of the rear axles, behind the deck's front wall.",
    synonyms: ['rear axle position', 'محل محور عقب'],
  },
  front_axle_kg: {
    ...weight,
    above: 0,
    label: 'Front axle limit (kg)',
    help: 'The most that the front axle may bear.',
    synonyms: ['front axle limit', 'حداکثر بار محور جلو'],
  },
  rear_axle_kg: {
    ...weight,
    above: 0,
    label: 'Rear axle limit (kg)',
    help: 'The most that the rear axles may bear together.',
    synonyms: ['rear axle limit', 'حداکثر بار محور عقب'],
  },
  front_empty_kg: {
    ...weight,
    min: 0,
    default: 0,
    label: 'Front axle, empty (kg)',
    help: 'What the front axle bears with no load.',
    isOftenEmpty: true,
    synonyms: ['front axle tare', 'وزن خالی محور جلو'],
  },
  rear_empty_kg: {
    ...weight,
    min: 0,
    default: 0,
    label: 'Rear axle, empty (kg)',
    help: 'What the rear axles bear with no load.',
    isOftenEmpty: true,
    synonyms: ['rear axle tare', 'وزن خالی محور عقب'],
  },
} as const;

export const vehicleLimitGroups = [
  ['break_after_min', 'break_min'],
  ['front_axle_m', 'rear_axle_m', 'front_axle_kg', 'rear_axle_kg'],
] as const;
