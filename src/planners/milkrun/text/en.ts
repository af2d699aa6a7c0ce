import { editsText } from './en/edits.ts';
import { inputText } from './en/input.ts';
import { paperText } from './en/paper.ts';
import { ruleText } from './en/rule.ts';
import { screenText } from './en/screen.ts';
import { whyText } from './en/why.ts';

export const milkrunText = {
  optimal: 'optimal',
  withinGap: 'at most {{gap, finePercent}} above the best possible',
  truckNumber: 'Truck {{number}}',
  orders_one: '{{count}} order',
  orders_other: '{{count, whole}} orders',
  pallets_one: '{{count}} pallet',
  pallets_other: '{{count, whole}} pallets',
  stops_one: '{{count}} stop',
  stops_other: '{{count}} stops',
  window: { from: 'from {{from, clock}}', by: 'by {{to, clock}}' },
  method: { auto: 'Best available', ges: 'The paper’s evolution strategy (ges)', mip: 'The paper’s exact model (mip)' },
  truckTrip: 'Truck {{number}}, trip {{trip}}',
  truckTripStop: 'Truck {{number}}, trip {{trip}}, stop {{stop}}',
  truckStop: 'Truck {{number}}, stop {{stop}}',
  door: 'Door {{door}}, {{from, clock}}–{{to, clock}}',
  ...inputText,
  ...whyText,
  ...ruleText,
  ...paperText,
  ...screenText,
  ...editsText,
  title: 'Milk runs',
};

declare module '../../../core/text/message.ts' {
  interface Texts {
    milkrun: typeof milkrunText;
  }
}
