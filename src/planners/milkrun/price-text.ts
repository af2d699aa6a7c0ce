import { nameOf } from '../../core/collections.ts';
import type { Translate } from '../../core/text/message.ts';
import type { PriceLine } from './rules/price-lines.ts';

/** What a line is for and how it is worked out, without its amount. */
export function priceLineText({ kind, quantity = 0, rate = 0, order }: PriceLine, t: Translate): string {
  const minutes = Math.round(quantity * 60);
  return t(`milkrun.price.${kind}`, {
    quantity,
    rate,
    ...(kind === 'stops' && { count: quantity }),
    ...((kind === 'hours' || kind === 'overtime') && { hours: Math.floor(minutes / 60), minutes: minutes % 60 }),
    ...(order && { from: nameOf(order.supplier), to: nameOf(order.destination) }),
  });
}
