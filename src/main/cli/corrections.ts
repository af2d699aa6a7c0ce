/** The command line's way to say what the import screen's corrections say. */
import { EVERY_PLACE, type SheetCorrection } from '../../core/correction.ts';
import { type Fault, InputError } from '../../core/fault.ts';
import { squash } from '../../core/text/fold.ts';
import type { Message } from '../../core/text/message.ts';
import { inEnglish } from '../../planners/all/english.ts';
import { allTables } from '../../planners/all/tables.ts';
import { chosenMatch } from '../import/layout/meanings.ts';
import type { ReadOptions, ReadSheet } from '../import/read-input.ts';
import { type RawSheet, titlesOf } from '../import/sheet.ts';
import type { Flags } from './arguments.ts';

const DECIMALS = { point: '.', comma: ',', slash: '/' } as const;
const ORDERS = { dmy: 'dmy', mdy: 'mdy' } as const;
const YES_OR_NO = { yes: true, no: false };
const COORDINATES = { keep: 'keep', swap: 'swap', drop: 'drop' } as const;

interface Mapping {
  pair: string;
  /** A header, or the name of a sheet or file. */
  name: string;
  target: string;
}

function refuseFlag(file: string, value: string, message: Message): never {
  throw new InputError([{ file, value, message }]);
}

function choice<Value>(flag: string, given: string | undefined, choices: Record<string, Value>): Value | undefined {
  if (given === undefined || Object.hasOwn(choices, given)) return choices[given ?? ''];
  return refuseFlag(flag, given, { key: 'fault.choice', params: { choices: Object.keys(choices).join(', ') } });
}

const isTable = (target: string): boolean => allTables.some(({ name }) => name === target);
const isCalled = (sheet: RawSheet, name: string): boolean =>
  [...titlesOf(sheet), sheet.file, sheet.file.replace(/^.*[\\/]/, '')].some((title) => squash(title) === squash(name));

function mappingsOf({ map = [] }: Flags): Mapping[] {
  return map.map((pair) => {
    const [, name, target] = /^(.+)=([^=]*)$/s.exec(pair) ?? refuseFlag('--map', pair, { key: 'import.flag.map' });
    if (target !== '' && !isTable(target) && !allTables.some((table) => chosenMatch(table, target, name)))
      refuseFlag('--map', pair, { key: 'import.flag.target' });
    return { pair, name, target };
  });
}

export function readOptions(flags: Flags): ReadOptions {
  const mappings = mappingsOf(flags);
  const columns = Object.fromEntries(mappings.map(({ name, target }) => [name, target]));
  const [decimal, dates] = [choice('--decimal', flags.decimal, DECIMALS), choice('--dates', flags.dates, ORDERS)];
  const overnight = choice('--overnight', flags.overnight, YES_OR_NO);
  const fillDown = choice('--fill-down', flags['fill-down'], YES_OR_NO);
  const coordinates = Object.fromEntries(
    (flags.coordinates ?? []).map((pair) => {
      const [, id = EVERY_PLACE, answer] = /^(?:(.*)=)?(.*)$/s.exec(pair) ?? [];
      return [id, choice('--coordinates', answer, COORDINATES) ?? 'keep'];
    }),
  );
  return {
    plannedDay: flags.day,
    isDayGiven: true,
    encoding: flags.encoding && encodingNamed(flags.encoding),
    correctionFor(sheet): SheetCorrection {
      const own = mappings.find(({ name, target }) => (target === '' || isTable(target)) && isCalled(sheet, name));
      return { columns, decimal, dates, overnight, fillDown, coordinates, table: own && (own.target || null) };
    },
  };
}

function encodingNamed(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return refuseFlag('--encoding', name, { key: 'import.flag.encoding' });
  }
}

/** A mapping that fits nothing is a slip of the pen, and the column that it meant would be lost. */
export function unusedMappings(flags: Flags, sheets: ReadSheet[]): Fault[] {
  const isUsed = ({ name, target }: Mapping): boolean =>
    sheets.some(({ raw, heading, layout }) => {
      if ((target === '' || isTable(target)) && isCalled(raw, name)) return true;
      const hasHeader = heading?.headers.some((header) =>
        [header.name, ...header.readings].some((text) => squash(text) === squash(name)),
      );
      return hasHeader && (target === '' || !layout || chosenMatch(layout.table, target, name));
    });
  return mappingsOf(flags)
    .filter((mapping) => !isUsed(mapping))
    .map(({ pair }) => ({ file: '--map', value: pair, message: { key: 'import.flag.unused' } }));
}

/** Names the option that gives each of a question's answers. */
export function withOptions(fault: Fault): Fault {
  const optionFor = (correction: SheetCorrection): string => {
    const { table, columns = {}, decimal, dates, overnight, fillDown, coordinates } = correction;
    if (decimal) return `--decimal ${Object.entries(DECIMALS).find(([, mark]) => mark === decimal)?.[0]}`;
    if (dates) return `--dates ${dates}`;
    if (overnight !== undefined) return `--overnight ${overnight ? 'yes' : 'no'}`;
    if (fillDown !== undefined) return `--fill-down ${fillDown ? 'yes' : 'no'}`;
    const places = Object.entries(coordinates ?? {});
    if (places.length > 0) return `--coordinates ${places.length > 1 ? places[0][1] : `"${places[0].join('=')}"`}`;
    const pairs = [...(table ? [[fault.sheet ?? fault.file, table]] : []), ...Object.entries(columns)];
    return pairs.map((pair) => `--map "${pair.join('=')}"`).join(' ');
  };
  const options = fault.answers?.map(
    ({ label, correction }) => `${optionFor(correction)} (${inEnglish(label.key, label.params)})`,
  );
  return options ? { ...fault, option: options.join(inEnglish('import.flag.or')) } : fault;
}
