/** Colour scales from 0 to 1. Those for the map are light enough for black labels. */
import { scaleLinear } from 'd3-scale';

export type Ramp = (share: number) => string;

const ramp = (...colours: string[]): Ramp =>
  scaleLinear(
    colours.map((_, at) => at / (colours.length - 1)),
    colours,
  ).clamp(true);

export const RAMPS = {
  walking: ramp('#fff9db', '#ffc078', '#fa6b57'),
  fill: ramp('#f1f8ff', '#a5d8ff', '#3d9df2'),
  score: ramp('#f9925c', '#f4f3ee', '#4fc9a4'),
  front: ramp('#1864ab', '#9c6ade', '#f59f00'),
};
