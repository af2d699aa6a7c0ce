import { expect, test } from 'vitest';
import { valuesIn } from '../../../../src/planners/all/what-if/values.ts';

test.each([
  ['0,0.5,1', '0|0.5|1'],
  ['100,200,300', '100|200|300'],
  ['1 2 3', '1|2|3'],
  ['1,2,3, 4,', '1|2|3|4'],
  ['x1,900000', 'x1|900000'],
  ['+0,+2,unlimited', '+0|+2|unlimited'],
  ['900, 1,000', '900|1000'],
  ['900 1,500', '900|1500'],
  ['1,000', '1000'],
  ['+1,500; 1,250,000.5', '+1500|1250000.5'],
  ['900; 1 000; 1\u00a0100; 1’200', '900|1000|1100|1200'],
  ['0,5; 1; 1,250', '0.5|1|1.250'],
  ['0,125, 0,25', '0.125|0.25'],
  ['x1,125; x1', 'x1.125|x1'],
  ['900,5; 1.000; 1.100,5', '900.5|1000|1100.5'],
  ['1.125, 1.250', '1.125|1.250'],
  ['۹۰۰، ۱٬۰۰۰، ۱،۱۰۰', '900|1000|1100'],
  ['۰٫۵؛ ۱/۵؛ x۱٫۲', '0.5|1.5|x1.2'],
  ['۱،۲،۳', '1|2|3'],
])('the numbers %s are %s', (list, values) => {
  expect(valuesIn(list).join('|')).toBe(values);
});

test.each([
  ['integer', '900; 1.000; x1.125', '900|1000|x1.125'],
  ['time', '7:30 AM 8:00 am', '7:30 AM|8:00 am'],
  ['time', '۰۷:۳۰،+30', '07:30|+30'],
  ['text', '007,North gate', '007|North gate'],
  ['choice', 'auto ges', 'auto|ges'],
])('of the kind %s, %s are %s', (kind, list, values) => {
  expect(valuesIn(list, kind).join('|')).toBe(values);
});

test.each(['900,1,000', '1,000,2,000', '900 1 000', '0,05,1'])('%s is refused, and not guessed', (list) => {
  expect(() => valuesIn(list)).toThrow('unclearList');
});
