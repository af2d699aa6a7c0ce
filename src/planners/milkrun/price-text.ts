import { nameOf } from '../../core/collections.ts';
import type { Translate } from '../../core/text/message.ts';
import type { PriceLine } from './rules/price-lines.ts';

const DECIMALS = [2, 3, 4, 5, 6, 7, 8, 9];

/** With as few decimals as still give the amount, to the cent, on a calculator. */
function asShown(quantity: number, rate: number): number {
  const cents = (value: number): number => Math.round(value * rate * 100);
  const rounded = DECIMALS.map((decimals) => Number(quantity.toFixed(decimals)));
  return rounded.find((value) => cents(value) === cents(quantity)) ?? quantity;
}

/** What a line is for and how it is worked out, without its amount. */
export function priceLineText({ kind, quantity = 0, rate = 0, order }: PriceLine, t: Translate): string {
  const minutes = Math.round(quantity * 60);
  return t(`milkrun.price.${kind}`, {
    quantity: asShown(quantity, rate),
    rate,
    ...(kind === 'stops' && { count: quantity }),
    ...((kind === 'hours' || kind === 'overtime') && { hours: Math.floor(minutes / 60), minutes: minutes % 60 }),
    ...(order && { from: nameOf(order.supplier), to: nameOf(order.destination) }),
  });
}
