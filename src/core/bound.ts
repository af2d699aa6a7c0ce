/** A bound beyond the value of a valid plan is a fault of ours. Clamping it would pass that fault off as a proof. */

/** HiGHS is no more exact than this share of a value. */
const ROUNDING = 1e-6;

let tell = (event: string): void => console.warn(event);

/** Says where a wrong bound is logged. */
export function onWrongBound(listener: (event: string) => void): void {
  tell = listener;
}

/** The tests set `DOCKPLAN_STRICT_BOUNDS`, so that none passes over a wrong bound. */
export function reportWrongBound(event: string): void {
  if (globalThis.process?.env.DOCKPLAN_STRICT_BOUNDS) throw new Error(event);
  tell(event);
}

/** A lower bound, unless a plan of `value` refutes it. Negate both for an upper bound. */
export function soundBound(bound: number, value: number): number | null {
  const excess = (bound - value) / Math.max(1, Math.abs(value));
  if (!(excess > ROUNDING)) return Math.min(bound, value);
  reportWrongBound(`a bound ${(100 * excess).toPrecision(2)}% beyond a valid plan was dropped`);
  return null;
}

/** The highest of several lower bounds that a plan of `value` does not refute. */
export function strongestBound(bounds: readonly (number | null)[], value: number): number | null {
  const sound = bounds.flatMap((bound) => (bound === null ? [] : (soundBound(bound, value) ?? [])));
  return sound.length > 0 ? Math.max(...sound) : null;
}
