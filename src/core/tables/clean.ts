/** Text that needs no cleaning beyond its ends. */
export const PLAIN_TEXT = /^[ -~]*$/;
/** Terminal colour codes, control characters, soft hyphens and direction marks. Joiners are spelling, and stay. */
const INVISIBLE = /\p{Cc}\[[\d;]+m|(?![\t\n\r\u200c]|\u200d)[\p{Cc}\p{Cf}]/gu;

/** What a person sees of a cell. */
export function clean(text: string): string {
  if (PLAIN_TEXT.test(text)) return text.trim();
  const visible = text.replaceAll(INVISIBLE, '').replaceAll(/\p{Zs}/gu, ' ');
  return visible.replaceAll(/^[\s\u200c]+|(?<![\s\u200c])[\s\u200c]+$/g, '').normalize('NFC');
}
