/** Rewrites, before the workbook library sees it, the XML that it would misread without a word. */

/** Starts the text that stands in for a formula without a value. No text has it, since it is no character. */
export const BARE_FORMULA = '\ufdd0';

const CELL_WITH_FORMULA =
  /<((?:\w+:)?)c(\s[^<>]*)?>\s*<\1f\b[^<>]*?(?:\/>|>([^<]*)<\/\1f>)\s*(<\1v\s*\/>|<\1v>([^<]*)<\/\1v>)?\s*<\/\1c>/g;
const MAY_LACK_VALUE = /(?:<\/(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*\/>)\s*(?!\s|<(?:\w+:)?v>[^<])/;
const TEXT_BEFORE_RUNS = /(<((?:\w+:)?)(?:si|is)>)\s*(<\2t\b[^<>]*>[^<]*<\/\2t>)(?=\s*<\2r[\s>])/g;

/** Only xlsx writes a letter as `_x0041_`, so that text which looks so must be escaped there, and kept elsewhere. */
export const withCodesEscaped = (text: string): string => text.replaceAll(/_(?=x[\da-f]{4}_)/gi, '_x005F_');

/** `isUncalculated`: the workbook asks to be calculated on opening, so its writer may have stored 0 for every formula. */
export function repairedXlsxPart(xml: string, isUncalculated: boolean): string {
  const whole = xml.replaceAll(TEXT_BEFORE_RUNS, '$1<$2r>$3</$2r>');
  const areZerosFalse = isUncalculated && [...xml.matchAll(CELL_WITH_FORMULA)].every((cell) => cell[5] === '0');
  if (!areZerosFalse && !MAY_LACK_VALUE.test(whole)) return whole;
  return whole.replaceAll(
    CELL_WITH_FORMULA,
    (cell, x: string, attributes = '', formula = '', element?: string, value?: string) => {
      const isEmptyText = element !== undefined && /\st=["']str["']/.test(attributes);
      if (!areZerosFalse && (value || isEmptyText)) return cell;
      const kept = String(attributes).replace(/\st=["']\w+["']/, '');
      return `<${x}c${kept} t="inlineStr"><${x}is><${x}t>${BARE_FORMULA}${formula}</${x}t></${x}is></${x}c>`;
    },
  );
}

const XML_2003_FORMULA =
  /<((?:\w+:)?Cell)(\s[^<>]*?Formula="=?([^"]*)"[^<>]*?)(?:\/>|>\s*(?:<(?:\w+:)?Data\b(?![^<>]*"String")[^<>]*?(?:\/>|>\s*<\/(?:\w+:)?Data>)\s*)?<\/\1>)/g;
const ODS_FORMULA =
  /<table:table-cell((?![^<>]*value-type)\s[^<>]*?table:formula="(?:\w+:)?=?([^"]*)"[^<>]*?)(?:\/>|>\s*<\/table:table-cell>)/g;

/** For OpenDocument and Excel's XML of 2003. */
export function repairedXml(xml: string): string {
  const escaped = withCodesEscaped(xml);
  if (!/formula=/i.test(xml)) return escaped;
  return escaped
    .replaceAll(XML_2003_FORMULA, `<$1$2><Data ss:Type="String">${BARE_FORMULA}$3</Data></$1>`)
    .replaceAll(
      ODS_FORMULA,
      `<table:table-cell office:value-type="string"$1><text:p>${BARE_FORMULA}$2</text:p></table:table-cell>`,
    );
}

/** For each sheet of an OpenDocument in turn, whether its style hides it. */
export function hiddenInOds(xml: string): boolean[] {
  const styles = xml.matchAll(/<style:style\s([^<>]*)>\s*<style:table-properties\s[^<>]*table:display=["']false/g);
  const named = (attribute: string, tag: string): string | undefined =>
    new RegExp(`${attribute}=["']([^"']*)`).exec(tag)?.[1];
  const hiding = new Set([...styles].map(([, tag]) => named('style:name', tag)));
  return [...xml.matchAll(/<table:table\s[^<>]*>/g)].map(([tag]) => hiding.has(named('table:style-name', tag)));
}
