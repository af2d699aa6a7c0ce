/** Puts batches that have no trip on the shuttles that run anyway. */
import { groupBy, leastBy, lookUp, range, sum } from '../../../core/collections.ts';
import { type PickingProblem, type Shuttle, shuttleCycle } from '../model.ts';
import type { PickingPlan, Trip } from '../plan.ts';
import { hasStarted } from './begun.ts';

/** A rush order's minute counts as so many of another's. */
export const RUSH_WEIGHT = 50;
/** Of a shuttle's trips, only so many are tried from the first that a batch could catch. */
const TRIPS_TRIED = 3;

/** `picked` gives the batches and the times of their tours. Batches stay on the `earlier` trips where they can. */
export function seatAll(problem: PickingProblem, picked: PickingPlan, earlier: readonly Trip[]): Trip[] {
  if (problem.shuttles.size === 0) return [];
  const cycle = shuttleCycle(problem.settings);
  const now = picked.notBefore ?? 0;
  const ready = new Map<string, number>();
  for (const { batch, end } of picked.tours) ready.set(batch, Math.max(end, ready.get(batch) ?? 0));
  const weights = new Map(picked.batches.map(({ id, orders, rush }) => [id, orders.length * (rush ? RUSH_WEIGHT : 1)]));
  const waiting = new Set(ready.keys());
  const kept = earlier.flatMap((trip) => {
    let seats = problem.shuttles.get(trip.shuttle)?.batches ?? 0;
    const batches = trip.batches.filter((id) => waiting.has(id) && seats-- > 0 && waiting.delete(id));
    return batches.length > 0 ? { ...trip, batches } : [];
  });
  const runs = groupBy(kept, ({ shuttle }) => lookUp(problem.shuttles, shuttle));
  const [cheapest] = [...problem.shuttles.values()].sort((one, other) => one.fixed_cost - other.fixed_cost);
  if (runs.size === 0) runs.set(cheapest, []);

  function retime(trips: readonly Trip[]): Trip[] {
    let back = 0;
    return trips.map((trip) => {
      const start = Math.max(back, Math.min(trip.start, now), ...trip.batches.map((id) => lookUp(ready, id)));
      back = start + cycle;
      return { ...trip, start };
    });
  }
  const lateness = (trips: readonly Trip[]): number =>
    sum(trips, ({ start, batches }) => start * sum(batches, (id) => lookUp(weights, id)));

  function waysOn(shuttle: Shuttle, trips: Trip[], batch: string): Trip[][] {
    const time = Math.max(now, lookUp(ready, batch));
    const first = trips.findLastIndex((trip) => hasStarted(trip, picked) || trip.start + cycle < time) + 1;
    const places = new Set([...range(TRIPS_TRIED).map((step) => first + step), trips.length - 1, trips.length]);
    return [...places]
      .filter((at) => at >= first && at <= trips.length)
      .flatMap((at) => [
        ...(trips[at]?.batches.length < shuttle.batches
          ? [trips.with(at, { ...trips[at], batches: [...trips[at].batches, batch] })]
          : []),
        trips.toSpliced(at, 0, { shuttle: shuttle.id, start: time, batches: [batch] }),
      ]);
  }

  for (const [shuttle, trips] of runs) runs.set(shuttle, retime(trips));
  for (const batch of [...waiting].sort((one, other) => lookUp(ready, one) - lookUp(ready, other))) {
    const ways = [...runs].flatMap(([shuttle, trips]) =>
      waysOn(shuttle, trips, batch)
        .map(retime)
        .map((way) => ({ shuttle, way, harm: lateness(way) - lateness(trips) })),
    );
    const { shuttle, way } = leastBy(ways, ({ harm }) => harm);
    runs.set(shuttle, way);
  }
  return [...runs.values()].flat();
}
