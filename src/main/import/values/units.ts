import type { Unit } from '../../../core/tables/declare.ts';
import { squash } from '../../../core/text/fold.ts';

export type Measure = 'weight' | 'length' | 'time' | 'speed';

/** Each size with its names. The first name is the one that Dockplan offers. */
const UNITS: Record<Measure, [size: number, names: string][]> = {
  weight: [
    [1, 'kg kgs kgm kilo kilos kilogram kilograms کیلوگرم کیلو'],
    [1000, 't mt ton tons tonne tonnes تن'],
    [0.001, 'g gr gram grams گرم'],
    [0.45359237, 'lb lbs pound pounds پوند'],
  ],
  length: [
    [1, 'm mtr metre metres meter meters متر'],
    [0.01, 'cm centimetre centimetres centimeter centimeters سانتیمتر سانت'],
    [0.001, 'mm millimetre millimetres millimeter millimeters میلیمتر'],
    [1000, 'km kms kilometre kilometres kilometer kilometers کیلومتر'],
    [0.0254, 'in inch inches اینچ'],
    [0.3048, 'ft foot feet فوت'],
    [1609.344, 'mi mile miles مایل'],
  ],
  time: [
    [1, 'min mins minute minutes m دقیقه'],
    [60, 'h hr hrs hour hours ساعت'],
    [1 / 60, 's sec secs second seconds ثانیه'],
  ],
  speed: [
    [1, 'km/h kph kmhr kmph کیلومتربرساعت کیلومتردرساعت'],
    [1.609344, 'mph'],
    [0.06, 'm/min متربردقیقه متردردقیقه'],
    [3.6, 'm/s mps متربرثانیه'],
  ],
};

const MEASURES: Record<Unit, Measure> = {
  kg: 'weight',
  m: 'length',
  km: 'length',
  min: 'time',
  'km/h': 'speed',
  'm/min': 'speed',
};

const SIZES = new Map(
  Object.entries(UNITS).flatMap(([measure, units]) =>
    units.flatMap(([size, names]) =>
      names.split(' ').map((name) => [`${measure} ${name.replace('/', '')}`, size] as const),
    ),
  ),
);
const NAMES = new Set([...SIZES.keys()].map((key) => key.split(' ')[1]));

/** `word` is squashed already. */
export const isUnit = (word: string): boolean => NAMES.has(word);
export const measureOf = (unit: Unit): Measure => MEASURES[unit];
export const unitsLike = (unit: Unit): string[] => UNITS[MEASURES[unit]].map(([, names]) => names.split(' ')[0]);

/** How many of `unit` one `name` is. Null if `name` is no unit, or measures something else. */
export function factorOf(name: string, unit: Unit): number | null {
  const sizeOf = (each: string): number | undefined => SIZES.get(`${MEASURES[unit]} ${squash(each)}`);
  const size = sizeOf(name);
  return size === undefined ? null : size / (sizeOf(unit) ?? 1);
}

/** Without the binary noise: 0.36 t is 360 kg exactly. */
export const scaled = (value: number, factor: number): number =>
  factor === 1 ? value : Number((value * factor).toPrecision(14));
