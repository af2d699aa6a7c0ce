/** Changes to an input that look as if they should move the plan, and do not. */
import { nameOf } from '../../../core/collections.ts';
import type { Planner } from '../../../core/planner.ts';
import { type Row, rowsOf, type Tables } from '../../../core/tables/declare.ts';
import { vehicleTypesTable } from '../../../core/tables/vehicle-types.ts';
import type { Message } from '../../../core/text/message.ts';
import type { Target } from './sweep.ts';

export interface IdleChange {
  message: Message;
  /** The count that would do what was meant. */
  mend?: { vehicleType: string; count: number };
}

/** A planner that has vehicles by site does not read a type's own count. */
const ignoresCount = ({ tables }: Planner): boolean => tables.some(({ name }) => name === 'fleet');

export function idleChanges(planner: Planner, before: Tables, after: Tables): IdleChange[] {
  const oldCounts = new Map(rowsOf(before, vehicleTypesTable).map(({ id, count }) => [id, count]));
  const types = rowsOf(after, vehicleTypesTable);
  const gain = (table: string, isCounted: (row: Row) => boolean = () => true): number =>
    (after[table] ?? []).filter(isCounted).length - (before[table] ?? []).filter(isCounted).length;
  if (ignoresCount(planner)) {
    const isRecounted = types.some(({ id, count }) => (oldCounts.get(id) ?? count) !== count);
    return isRecounted ? [{ message: { key: 'whatif.idle.typeCount' } }] : [];
  }
  const ofTrucks = types.flatMap((type): IdleChange[] => {
    const more = gain('fleet_trucks', (truck) => truck.vehicle_type === type.id);
    if (more === 0 || oldCounts.get(type.id) !== type.count) return [];
    const params = { type: nameOf(type) };
    if (type.count === Infinity) return [{ message: { key: 'whatif.idle.unlimited', params } }];
    const mend = { vehicleType: type.id, count: Math.max(0, type.count + more) };
    return [{ message: { key: 'whatif.idle.trucks', params: { ...params, limit: type.count } }, mend }];
  });
  return gain('drivers') === 0 ? ofTrucks : [...ofTrucks, { message: { key: 'whatif.idle.drivers' } }];
}

export function whyIdle(planner: Planner, target: Target): Message | null {
  const isTypeCount = target.kind === 'column' && target.table === vehicleTypesTable && target.key === 'count';
  return isTypeCount && ignoresCount(planner) ? { key: 'whatif.idle.typeCount' } : null;
}
