/** What an edit of the floor would take with it, a line each, to be shown before it is made. */
import { byId, groupBy, nameOf } from '../../core/collections.ts';
import { type Row, rowsOf, type Tables } from '../../core/tables/declare.ts';
import { firstFew } from '../../core/text/first-few.ts';
import type { Message } from '../../core/text/message.ts';
import type { Drawing } from './drawing.ts';
import type { FloorProblem, Runs } from './problem.ts';
import { isSameRun, runName } from './rules/runs.ts';
import { retailersTable } from './tables.ts';

export function droppedLocations(before: Drawing, after: Drawing): Set<string> {
  const kept = byId(after.floor_locations);
  return new Set(before.floor_locations.flatMap(({ id }) => (kept.has(id) ? [] : id)));
}

/** Rows of today's layout and of the preferences go with their location. */
export function lossesAt(locations: ReadonlySet<string>, tables: Tables): Message[] {
  const names = new Map(rowsOf(tables, retailersTable).map((row) => [row.id, nameOf(row)]));
  const linesOf = (key: Message['key'], rows: readonly Row[] = []): Message[] => {
    const lost = rows.filter(({ location }) => locations.has(String(location)));
    return [...groupBy(lost, ({ retailer }) => String(retailer))].map(([id, own]) => ({
      key,
      params: { retailer: names.get(id) ?? id, locations: firstFew(own.map(({ location }) => String(location))) },
    }));
  };
  return [...linesOf('floor.loss.place', tables.current_layout), ...linesOf('floor.loss.scores', tables.preferences)];
}

export function overwrittenRuns({ retailers }: FloorProblem, before: Runs, after: Runs): Message[] {
  return [...retailers.values()].flatMap((retailer): Message[] => {
    const [from, to] = [before, after].map((runs) => runs.get(retailer.id) ?? []);
    if (from.length === 0 || isSameRun(from, to)) return [];
    const params = { retailer: nameOf(retailer), locations: runName(from), to: runName(to) };
    return [{ key: to.length > 0 ? 'floor.loss.otherPlace' : 'floor.loss.place', params }];
  });
}

export function overwrittenDistances(before: Drawing, after: Drawing): Message[] {
  const [locations, clusters] = [byId(after.floor_locations), byId(after.floor_clusters)];
  const line = (kind: 'shipping' | 'carton' | 'crate', id: string, from: number, to = from): Message[] =>
    from === to ? [] : [{ key: `floor.loss.${kind}`, params: { id, from, to } }];
  return [
    ...before.floor_clusters.flatMap(({ id, carton_m, crate_m }) => [
      ...line('carton', id, carton_m, clusters.get(id)?.carton_m),
      ...line('crate', id, crate_m, clusters.get(id)?.crate_m),
    ]),
    ...before.floor_locations.flatMap(({ id, shipping_m }) =>
      line('shipping', id, shipping_m, locations.get(id)?.shipping_m),
    ),
  ];
}
