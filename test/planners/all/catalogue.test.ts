import { expect, test } from 'vitest';
import { english } from '../../../src/planners/all/english.ts';
import { persian } from '../../../src/planners/all/persian.ts';

const PLACEHOLDER = /\{\{.*?\}\}/g;

/** By key. Of a text's plural forms the last counts, which is the general one. */
function flat(tree, prefix = '') {
  return Object.entries(tree).flatMap(([name, value]) =>
    typeof value === 'string'
      ? [[prefix + name.replace(/_(one|other)$/, ''), value]]
      : flat(value, `${prefix}${name}.`),
  );
}

const [inEnglish, inPersian] = [english, persian].map((catalogue) => new Map(flat(catalogue)));
const placeholders = (text) =>
  [...new Set(text.match(PLACEHOLDER))].sort((one, other) => one.localeCompare(other)).join();

test('every text that has words is in Persian too, but for those of the terminal', () => {
  const missing = [...inEnglish].filter(
    ([key, text]) => /[a-z]/i.test(text.replaceAll(PLACEHOLDER, '')) && !key.startsWith('cli.') && !inPersian.has(key),
  );
  expect(missing.map(([key]) => key)).toEqual([]);
});

test('every Persian text has an English one with the same parameters', () => {
  const astray = [...inPersian].filter(
    ([key, text]) => !inEnglish.has(key) || placeholders(inEnglish.get(key)) !== placeholders(text),
  );
  expect(astray.map(([key]) => key)).toEqual([]);
});
