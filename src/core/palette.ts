/** Colours for screens and sheets. Neighbours in each list differ in lightness as well as hue. */

/** Light enough for black labels. */
const ORDER_COLOURS = [
  '#74c0fc',
  '#ffd43b',
  '#69db7c',
  '#ff8787',
  '#d0bfff',
  '#ffa94d',
  '#66d9e8',
  '#faa2c1',
  '#c0eb75',
  '#adb5bd',
  '#e599f7',
  '#e0c3a0',
];

/** Dark enough for white labels, and visible on a dark map. */
const TRUCK_COLOURS = [
  '#1971c2',
  '#c2410c',
  '#237a35',
  '#ae3ec9',
  '#0b7285',
  '#c2255c',
  '#7048e8',
  '#946000',
  '#55760c',
  '#d62a2a',
  '#4263eb',
  '#087f5b',
];

/** `index` counts a truck's orders from 0. */
export const orderColour = (index: number): string => ORDER_COLOURS[index % ORDER_COLOURS.length];

/** A to Z, then AA: the mark that an order has on its truck's drawings. */
export function orderLetter(index: number): string {
  return (index >= 26 ? orderLetter(Math.floor(index / 26) - 1) : '') + String.fromCodePoint(65 + (index % 26));
}

/** `number` counts trucks from 1. */
export const truckColour = (number: number): string => TRUCK_COLOURS[(number - 1) % TRUCK_COLOURS.length];
