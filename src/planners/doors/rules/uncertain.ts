/** Times that are known only as a triangle: at best, most likely, at worst. */

export interface Triangle {
  low: number;
  likely: number;
  high: number;
}

export interface Uncertain extends Triangle {
  /** What plans reckon with. */
  planned: number;
}

/** Jiménez's value: `alpha` slides through the triangle's expected interval. */
export function plannedValue({ low, likely, high }: Triangle, alpha: number): number {
  // Written from `likely`, so that a certain time comes out exactly.
  return likely + ((1 - alpha) * (low - likely) + alpha * (high - likely)) / 2;
}

/** The time that a share `chance` of days stays under, by the triangular distribution. */
export function quantile({ low, likely, high }: Triangle, chance: number): number {
  const width = high - low;
  return chance * width < likely - low
    ? low + Math.sqrt(chance * width * (likely - low))
    : high - Math.sqrt((1 - chance) * width * (high - likely));
}
