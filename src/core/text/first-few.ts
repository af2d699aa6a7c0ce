const MOST_NAMED = 8;

/** A list that fits in a sentence. */
export function firstFew(names: readonly string[]): string {
  return [...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? ['…'] : [])].join(', ');
}
