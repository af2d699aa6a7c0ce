import { editsText } from './fa/edits.ts';
import { inputText } from './fa/input.ts';
import { paperText } from './fa/paper.ts';
import { ruleText } from './fa/rule.ts';
import { screenText } from './fa/screen.ts';
import { whyText } from './fa/why.ts';

export const milkrunText = {
  optimal: 'بهینه',
  withinGap: 'حداکثر {{gap, finePercent}} بالاتر از بهترین حالت ممکن',
  truckNumber: 'کامیون {{number}}',
  orders: '{{count, whole}} سفارش',
  pallets: '{{count, whole}} پالت',
  stops: '{{count}} توقف',
  window: { from: 'از {{from, clock}}', by: 'تا {{to, clock}}' },
  method: { auto: 'بهترین روش موجود', ges: 'راهبرد تکاملی مقاله (ges)', mip: 'مدل دقیق مقاله (mip)' },
  truckTrip: 'کامیون {{number}}، سفر {{trip}}',
  truckTripStop: 'کامیون {{number}}، سفر {{trip}}، توقف {{stop}}',
  truckStop: 'کامیون {{number}}، توقف {{stop}}',
  door: 'درِ {{door}}، {{from, clock}} تا {{to, clock}}',
  ...inputText,
  ...whyText,
  ...ruleText,
  ...paperText,
  ...screenText,
  ...editsText,
  title: 'میلک‌ران',
};
