const OTHER_DIGITS = /[٠-٩۰-۹０-９]/g;

/** Each of these scripts has its zero at a multiple of 16. */
export function latinDigits(text: string): string {
  return text.replaceAll(OTHER_DIGITS, (digit) => String(digit.charCodeAt(0) % 16));
}

/** A number or a time as a Persian keyboard types it, with its own digits and decimal mark. */
export function plainNumerals(text: string): string {
  return latinDigits(text).replaceAll('٫', '.');
}

/** For text that is a number, a time or a date, and nothing else. */
export function persianDigits(text: string): string {
  return text.replaceAll(/[\d.]/g, (digit) => (digit === '.' ? '٫' : String.fromCharCode(0x6f0 + Number(digit))));
}
