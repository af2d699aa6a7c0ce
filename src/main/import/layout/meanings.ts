/** What one header may mean in one table. */
import type { Column, Table, Unit } from '../../../core/tables/declare.ts';
import { fold, hasPersian } from '../../../core/text/fold.ts';
import { factorOf, isUnit, measureOf } from '../values/units.ts';
import { keysOf, type Meaning, RANK, vocabularyOf, wordsOf } from './vocabulary.ts';

export interface Match extends Meaning {
  /** The unit that the header states. */
  unit?: string;
}

const BRACKETS = /[([][^()[\]]*[)\]]/g;
/** A remark with one of these changes what the numbers mean. */
const WEIGHTY = /\d|thousand|million|\bk\b|pcs|piece|carton|box|هزار|میلیون|قطعه|کارتن/;

const unitOf = ({ unit, kind }: Column): Unit | undefined => (kind === 'time' ? 'min' : unit);

export function meaningsOf(table: Table, header: string): Match[] {
  // Most texts that are tried are data, which digits give away; in a header they stand only in a remark.
  if (header.length > 120 || /^[^([]*\d/.test(header)) return [];
  const words = wordsOf(header);
  if (words.length === 0) return [];
  const found = byWords(table, words);
  const remark = fold(header.match(BRACKETS)?.join(' ') ?? '');
  if (found.length > 0 || remark === '' || WEIGHTY.test(remark) || wordsOf(remark).every(isUnit)) return found;
  // Beside a measure, a remark that is not understood may be its unit.
  return byWords(table, wordsOf(header.replaceAll(BRACKETS, ' '))).filter(({ column }) => !table.columns[column].unit);
}

function byWords(table: Table, words: string[]): Match[] {
  const units = words.filter(isUnit);
  const lookUp = (phrase: string[]): Meaning[] => keysOf(phrase).flatMap((key) => vocabularyOf(table).get(key) ?? []);
  const withUnit = (meaning: Meaning): Match => {
    const unit = unitOf(table.columns[meaning.column]);
    return { ...meaning, unit: unit && units.findLast((word) => factorOf(word, unit) !== null) };
  };
  const whole = lookUp(words).filter(({ needsUnit }) => !needsUnit);
  // In "ساعت تحویل" the word for hour is no unit.
  if (whole.length > 0) return whole.map((each) => (table.columns[each.column].unit ? withUnit(each) : each));

  const stem = words.filter((word) => !isUnit(word));
  // A header in two languages says the same twice.
  const halves = [stem.filter(hasPersian), stem.filter((word) => !hasPersian(word))];
  const stems = halves.every((half) => half.length > 0) ? [stem, ...halves] : [stem];
  if (units.length === 0) return stems.slice(1).flatMap((half) => byWords(table, half));
  const measures = Object.values(table.columns).flatMap(({ unit }) => (unit === 'kg' ? [measureOf(unit)] : []));
  return stems
    .flatMap((phrase) => [phrase, ...measures.map((measure) => [...phrase, measure])].flatMap(lookUp))
    .map(withUnit)
    .filter(({ column, unit }) => {
      const own = unitOf(table.columns[column]);
      return own && unit && units.every((word) => factorOf(word, own) !== null);
    });
}

/** Reads a correction's `[table.]column[:total][:date][:item][:unit]`. Null if it names nothing of `table`. */
export function chosenMatch(table: Table, target: string, header: string): Match | null {
  const [path, ...parts] = target.split(':');
  const column = path.startsWith(`${table.name}.`) ? path.slice(table.name.length + 1) : path;
  if (!Object.hasOwn(table.columns, column)) return null;
  const declared = table.columns[column];
  if (declared.ticks && parts.join() === 'item') {
    const item =
      meaningsOf(table, header).find((each) => each.item)?.item ?? header.replaceAll(/[|,;،؛\s]+/g, ' ').trim();
    return { column, role: 'item', rank: RANK.chosen, item };
  }
  const own = unitOf(declared);
  const isItsUnit = (word: string): boolean => own !== undefined && factorOf(word, own) !== null;
  const special = declared.total ? 'total' : declared.kind === 'time' ? 'date' : undefined;
  if (!parts.every((part) => part === special || isItsUnit(part))) return null;
  const unit = parts.find(isItsUnit) ?? (declared.unit && wordsOf(header).findLast(isItsUnit));
  return { column, role: special && parts.includes(special) ? special : 'value', rank: RANK.chosen, unit };
}

/** The form that `chosenMatch` reads, without the unit. */
export const targetOf = ({ column, role }: Meaning): string =>
  role === 'value' || role === 'unsure' ? column : `${column}:${role}`;
