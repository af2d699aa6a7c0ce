/** Figures that cannot be meant in the unit that they were read in, whatever their header says. */
import type { Answer, Fault } from '../../../core/fault.ts';
import type { Unit } from '../../../core/tables/declare.ts';
import { positionOf } from '../layout/match-columns.ts';
import { targetOf } from '../layout/meanings.ts';
import { RANK } from '../layout/vocabulary.ts';
import type { SheetToRead } from '../sheet-to-read.ts';
import type { Reading } from '../values/reading.ts';
import { factorOf, unitsLike } from '../values/units.ts';
import { aboutRows, indexesWhere } from './about-rows.ts';

type Range = readonly [number, number];

/** For a column that declares no range of its own. */
const USUAL: Record<Unit, Range> = {
  m: [-5000, 5000],
  km: [-20_000, 20_000],
  kg: [0, 200_000],
  min: [0, 10_000],
  'km/h': [1, 200],
  'm/min': [10, 500],
};
/** A header's own unit is questioned only for figures so many times too large. */
const BEYOND_DOUBT = 5;
const UNITS_APART = 50;
const ROAD_SPEEDS: Range = [3, 200];

const isWithin = (value: number, [low, high]: Range): boolean => value >= low && value <= high;

export const figuresOf = (cells: Reading[] = []): number[] =>
  cells.map((cell) => (typeof cell === 'string' && cell !== '' ? Number(cell) : NaN));

/** `asked` are the columns that have a question open already. */
export function measureDoubts(input: SheetToRead, readings: Map<string, Reading[]>, asked: Set<unknown>): Fault[] {
  const doubts = [...readings].flatMap(([name, cells]): Fault[] => {
    const { unit, usual = unit && USUAL[unit] } = input.layout.table.columns[name];
    if (!unit || !usual || asked.has(name) || isUnitChosen(input, name)) return [];
    const values = figuresOf(cells);
    const isOdd = (value: number): boolean => Boolean(value) && !isWithin(value, usual);
    if (!values.some(isOdd)) return [];
    const given = values.filter(Boolean).sort((one, other) => one - other);
    const median = given[Math.floor(given.length / 2)];
    // A figure that is merely the smallest of its column is in the same unit as the rest.
    const isLeast = (value: number): boolean => !isOdd(median) && value < median && value * UNITS_APART > median;
    const odd = indexesWhere(values, (value) => isOdd(value) && !isLeast(value));
    if (odd.length === 0) return [];
    const most = usual[1] * (input.layout.matches[positionOf(input.layout, name)]?.unit ? BEYOND_DOUBT : 1);
    const huge = odd.filter((index) => Math.abs(values[index]) > most);
    if (huge.length * 2 < given.length) return aboutRows(input, name, odd, 'import.unusual', { unit });
    const answers = unitAnswers(input, name, (factor) => isWithin(values[huge[0]] * factor, usual));
    return aboutRows(input, name, huge, 'import.ask.otherUnit', { unit }, answers);
  });
  const isSettled = doubts.some(({ answers }) => answers) || asked.has('km') || asked.has('minutes');
  return isSettled ? doubts : [...doubts, ...speedDoubts(input, readings)];
}

/** Metres of a short leg, or hours, look likely until the leg's length is set against its time. */
function speedDoubts(input: SheetToRead, readings: Map<string, Reading[]>): Fault[] {
  if (isUnitChosen(input, 'km') || isUnitChosen(input, 'minutes')) return [];
  const minutes = figuresOf(readings.get('minutes'));
  const speeds = figuresOf(readings.get('km')).map((km, index) =>
    km > 0 && minutes[index] > 0 ? (60 * km) / minutes[index] : 0,
  );
  const odd = indexesWhere(speeds, (speed) => speed > 0 && !isWithin(speed, ROAD_SPEEDS));
  if (odd.length === 0) return [];
  const speed = speeds[odd[0]];
  const isMostly = odd.length * 2 > speeds.filter(Boolean).length;
  const bare = ['km', 'minutes'].filter((name) => !input.layout.matches[positionOf(input.layout, name)]?.unit);
  if (!isMostly || bare.length === 0) return aboutRows(input, 'minutes', odd, 'import.speed', { speed });
  const answers = bare.flatMap((name) =>
    unitAnswers(input, name, (factor) => isWithin(name === 'km' ? speed * factor : speed / factor, ROAD_SPEEDS)).map(
      (answer): Answer => {
        const header = input.layout.headers[positionOf(input.layout, name)].name;
        return { ...answer, label: { key: 'import.answer.unitOf', params: { header, ...answer.label.params } } };
      },
    ),
  );
  return aboutRows(input, bare[0], odd, 'import.ask.speed', { speed }, answers);
}

function isUnitChosen({ layout }: SheetToRead, name: string): boolean {
  const match = layout.matches[positionOf(layout, name)];
  return match?.rank === RANK.chosen && match.unit !== undefined;
}

/** The units that `fit` by their factor to the present one, and last the present one itself. */
function unitAnswers({ layout }: SheetToRead, name: string, fits: (factor: number) => boolean): Answer[] {
  const at = positionOf(layout, name);
  const [match, { unit }] = [layout.matches[at], layout.table.columns[name]];
  if (!match || !unit) return [];
  const present = factorOf(match.unit ?? unit, unit) ?? 1;
  const factors = new Map(unitsLike(unit).map((each) => [each, (factorOf(each, unit) ?? 1) / present]));
  const others = [...factors].flatMap(([each, factor]) => (factor !== 1 && fits(factor) ? each : []));
  return [...others.slice(0, 3), match.unit ?? unit].map((text) => ({
    label: { key: 'verbatim', params: { text } },
    correction: { columns: { [layout.headers[at].name]: `${targetOf(match)}:${text}` } },
  }));
}
