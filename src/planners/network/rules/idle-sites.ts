/** Candidates that no plan can use, whatever they cost, for want of vehicles. */
import { nameOf, sum } from '../../../core/collections.ts';
import { firstFew } from '../../../core/text/first-few.ts';
import type { Message } from '../../../core/text/message.ts';
import { candidatesOf, type NetworkProblem, type Site } from '../model.ts';

const LACKS = ['noVehicles', 'noCarrier', 'oneVehicle'] as const;
export type Lack = (typeof LACKS)[number];

export function lackOf({ vehicles, demand, supply }: NetworkProblem, { fleet }: Site): Lack | null {
  if (demand.length === 0) return null;
  const present = [...vehicles.values()].filter(({ id }) => fleet.get(id));
  if (present.length === 0) return 'noVehicles';
  const useful = present.filter(({ carries }) => demand.some(({ product }) => carries.has(product.id)));
  if (useful.length === 0) return 'noCarrier';
  // A vehicle drives one route, so it cannot both collect and deliver.
  return supply && sum(useful, ({ id }) => fleet.get(id) ?? 0) === 1 ? 'oneVehicle' : null;
}

export function idleSiteWarnings(problem: NetworkProblem): Message[] {
  return LACKS.flatMap((lack): Message[] => {
    const names = candidatesOf(problem).flatMap((site) => (lackOf(problem, site) === lack ? nameOf(site.place) : []));
    return names.length > 0 ? [{ key: `network.idle.${lack}`, params: { sites: firstFew(names) } }] : [];
  });
}
