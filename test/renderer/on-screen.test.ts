import { expect, test } from 'vitest';
import { placesTable } from '../../src/core/tables/site.ts';
import { inEnglish } from '../../src/planners/all/english.ts';
import { faultText } from '../../src/renderer/components/editor/on-screen.ts';

test.each([
  ['fault.unknownId', { target: 'vehicle_types' }, 'the table Vehicle types'],
  ['fault.together', { other: 'lat' }, 'because Latitude has one'],
  ['app.editor.inSetting', { id: 'X', setting: 'site' }, 'the setting The cross-dock'],
  [
    'app.editor.inUse',
    { id: 'X', count: 1, table: 'orders', column: 'supplier', examples: 'A' },
    'Orders names it in Supplier',
  ],
] as const)('%s is told in the words on the screen', (key, params, words) => {
  expect(faultText({ message: { key, params } }, placesTable, inEnglish)).toContain(words);
});
