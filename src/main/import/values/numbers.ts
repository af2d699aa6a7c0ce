/** A column of numbers: its marks are decided from all of its cells, and its units converted. */
import type { SheetCorrection } from '../../../core/correction.ts';
import type { Answer } from '../../../core/fault.ts';
import type { Column } from '../../../core/tables/declare.ts';
import { type Figure, readFigure } from '../../../core/text/figure.ts';
import { fold, squash } from '../../../core/text/fold.ts';
import { parseClock } from '../../../core/time.ts';
import { isFormatted, isMoment, type RawRow, textOf } from '../sheet.ts';
import { AWAITS_ANSWER, type ColumnContext, isPlaceholder, type Reading } from './reading.ts';
import { factorOf, scaled, unitsLike } from './units.ts';

const PLAIN = /^-?\d*\.?\d+$|^$/;
const UNLIMITED = /^(unlimited|no limit|∞|نامحدود|نا محدود|بدون محدودیت)$/;
const COUNTED = /^(x|pcs?|pieces?|ea|units?|pal|plts?|pallets?|trucks?|عدد|پالت|دستگاه|°)\.?$/;
const CURRENCY = /^([$€£]|usd|eur|gbp|irr|aed|rials?|rls|tomans?|ریال|تومان|دلار|یورو)$/;

/** `factor` takes the figure to the column's unit. */
type Amount = Figure & { factor: number };

export function readNumbers(cells: RawRow, column: Column, context: ColumnContext): Reading[] {
  const isInOwnUnit = !column.unit || !context.unit || factorOf(context.unit, column.unit) === 1;
  if (context.isDocumented && isInOwnUnit && cells.every((cell) => typeof cell === 'string' && PLAIN.test(cell)))
    return cells as string[];
  const amountOf = amountReader(column, context);
  const read = cells.map(amountOf);
  const amounts = read.filter(isAmount);
  const isDecimal = new Map<string, boolean | null>();
  const values = read.map((amount, index) => {
    if (!isAmount(amount)) return amount;
    const mark = amount.doubtful;
    if (mark === undefined) return scaled(amount.value, amount.factor);
    if (!isDecimal.has(mark)) {
      isDecimal.set(mark, settle(mark, amounts, column, context));
      if (isDecimal.get(mark) === null) context.remark(index, { key: 'import.ask.decimal' }, markAnswers(amount));
    }
    return isDecimal.get(mark) === null ? AWAITS_ANSWER : valueOf(amount, isDecimal.get(mark) === true);
  });
  const isBare = (amount: Amount | Reading): boolean => isAmount(amount) && amount.label === '';
  if (!context.unit)
    askForUnit(
      values.map((value, index) => (isBare(read[index]) ? value : '')),
      column,
      context,
    );
  return values.map((value) => (typeof value === 'number' ? String(value) : value));
}

const isAmount = (read: Amount | Reading): read is Amount => typeof read === 'object' && 'value' in read;

function valueOf({ value, factor }: Amount, isDecimal: boolean): number {
  return scaled(isDecimal ? value : Math.round(value * 1000), factor);
}

function amountReader(column: Column, context: ColumnContext): (cell: RawRow[number]) => Amount | Reading {
  const { unit } = column;
  const headerFactor = (unit && context.unit && factorOf(context.unit, unit)) || 1;
  let currency: string | undefined;

  function withFactor(figure: Figure): Amount | Reading {
    const { label } = figure;
    if (label === '') return { ...figure, factor: headerFactor };
    if (unit) {
      const factor = factorOf(label, unit);
      const params = { units: unitsLike(unit).join(', ') };
      return factor === null ? { expected: { key: 'import.unit', params } } : { ...figure, factor };
    }
    if (COUNTED.test(label)) return { ...figure, factor: 1 };
    if (!CURRENCY.test(label) || column.kind === 'integer')
      return { expected: { key: column.kind === 'integer' ? 'fault.integer' : 'fault.number' } };
    currency ??= label;
    return label === currency
      ? { ...figure, factor: 1 }
      : { expected: { key: 'import.currency', params: { currency } } };
  }

  return (cell) => {
    if (typeof cell === 'number') return { value: cell, label: '', factor: headerFactor };
    if (isFormatted(cell)) return withFactor({ value: cell.number, label: unit ? squash(cell.unit ?? '') : '' });
    const text = textOf(cell);
    if (/^\d+$/.test(text)) return { value: Number(text), label: '', factor: headerFactor };
    if (isPlaceholder(text) || (column.default === Infinity && UNLIMITED.test(fold(text)))) return '';
    const minutes = unit === 'min' ? (isMoment(cell) && !cell.day ? cell.minutes : duration(fold(text))) : null;
    if (minutes !== null) return { value: minutes, label: 'min', factor: 1 };
    const figure = readFigure(text, context.isPersian);
    return figure ? withFactor(figure) : text;
  };
}

/** `1:30` or `1 h 30 min`. */
function duration(text: string): number | null {
  const [, hours, minutes] = /^(\d+) ?(?:h|hrs?|hours?|ساعت و) ?(\d+) ?(?:m|mins?|minutes|دقیقه)?$/.exec(text) ?? [];
  return hours ? Number(hours) * 60 + Number(minutes) : parseClock(text.replace(/ ?h$/, ''));
}

/** Whether `mark` is decimal in this column. Null if only the user can say. */
function settle(mark: string, amounts: Amount[], column: Column, context: ColumnContext): boolean | null {
  const isOther = (other: string | undefined): boolean => other !== undefined && other !== mark && other !== ' ';
  const saysDecimal = amounts.some(({ decimal, thousands }) => decimal === mark || isOther(thousands));
  const saysThousands = amounts.some(({ decimal, thousands }) => thousands === mark || isOther(decimal));
  if (mark === '.' && context.isDocumented && !saysThousands && !context.decimal) return true;
  if (saysDecimal !== saysThousands) return saysDecimal;
  if (context.decimal) return context.decimal === mark;
  if (saysDecimal) return null;

  const doubted = amounts.filter(({ doubtful }) => doubtful === mark);
  /** The one way of reading under which every doubted value passes. */
  const onlyWay = (passes: (value: number) => boolean): boolean | null => {
    const [asDecimal, asThousands] = [true, false].map((way) => doubted.every((each) => passes(valueOf(each, way))));
    return asDecimal === asThousands ? null : asDecimal;
  };
  const { min = -Infinity, max = Infinity, kind } = column;
  const allowed = onlyWay((value) => value >= min && value <= max && (kind !== 'integer' || Number.isInteger(value)));
  const usual = onlyWay((value) => isUsual(value, column));
  if (allowed === true) return true;
  // 1,250 beside 980 is no small fraction, if the column's values are never that small.
  const hasWholes = amounts.some(({ doubtful, value }) => !doubtful && value >= 100);
  if (usual === false && hasWholes) return false;
  if (mark !== '.') return kind === 'integer' && mark === ',' ? allowed : null;
  return usual === true || (usual === null && !context.favoursComma) ? true : null;
}

function isUsual(value: number, { usual }: Column): boolean {
  return !usual || (value >= usual[0] && value <= usual[1]);
}

function markAnswers({ value, doubtful }: Amount): Answer[] {
  const answer = (meant: number, decimal: SheetCorrection['decimal'], isDecimal: boolean): Answer => ({
    label: { key: isDecimal ? 'import.answer.decimal' : 'import.answer.thousands', params: { value: meant } },
    correction: { decimal },
  });
  return [
    answer(Math.round(value * 1000), doubtful === '.' ? ',' : '.', false),
    answer(value, doubtful as SheetCorrection['decimal'], true),
  ];
}

/** A pallet of 0.4 or a deck of 1360, with no unit in its cell or header, is probably not in kilograms or metres. */
function askForUnit(values: (number | Reading)[], column: Column, context: ColumnContext): void {
  const { unit } = column;
  const numbers = values.filter((value): value is number => typeof value === 'number' && value > 0);
  if (!unit || numbers.length === 0) return;
  const noted = context.notedUnits.find((name) => (factorOf(name, unit) ?? 1) !== 1);
  const odd = numbers.filter((value) => !isUsual(value, column));
  if (!noted && odd.length * 2 < numbers.length) return;
  const likely = noted
    ? [noted]
    : unitsLike(unit).filter((name) => isUsual(odd[0] * (factorOf(name, unit) ?? 1), column));
  const answers = [...likely, unit].map((name): Answer => ({
    label: { key: 'verbatim', params: { text: name } },
    correction: { columns: { [context.header]: `${context.target}:${name}` } },
  }));
  context.remark(values.indexOf(odd[0] ?? numbers[0]), { key: 'import.ask.unit', params: { unit } }, answers);
}
