import { range } from '../../../../core/collections.ts';
import type { IndexedRoute } from '../indexed-plan.ts';
import { type Instance, pieceOf } from '../instance.ts';
import { type Column } from './columns.ts';

/**
 * Shares `pieces`, by line, among `count` vehicles on one route: first a small piece at each stop for each, so that
 * none stops idly, then the largest pieces wherever they fit. Null if some are left over.
 */
export function divideLoad(
  instance: Instance,
  { site, type, stops }: Column,
  count: number,
  pieces: Map<number, number>,
): IndexedRoute[] | null {
  const volumeOf = (line: number): number => pieceOf(instance, line) * instance.unitVolume[line];
  const left = [...pieces]
    .map(([line, amount]) => ({ line, amount }))
    .sort((one, other) => volumeOf(other.line) - volumeOf(one.line));
  const vehicles = range(count).map(() => ({ room: instance.types[type].room, units: new Map<number, number>() }));
  const load = (vehicle: (typeof vehicles)[number], lot: (typeof left)[number], most: number): number => {
    const amount = Math.min(most, lot.amount, Math.floor(vehicle.room / volumeOf(lot.line)));
    if (amount <= 0) return 0;
    lot.amount -= amount;
    vehicle.room -= amount * volumeOf(lot.line);
    vehicle.units.set(lot.line, (vehicle.units.get(lot.line) ?? 0) + amount * pieceOf(instance, lot.line));
    return amount;
  };
  for (const vehicle of vehicles) {
    for (const node of stops) {
      const lot = left.findLast(({ line, amount }) => amount > 0 && instance.lineNode[line] === node);
      if (!lot || load(vehicle, lot, 1) === 0) return null;
    }
  }
  for (const lot of left) for (const vehicle of vehicles) load(vehicle, lot, Infinity);
  if (left.some(({ amount }) => amount > 0)) return null;
  return vehicles.map(({ units }) => ({ site, type, stops, lines: [...units.keys()], units: [...units.values()] }));
}
