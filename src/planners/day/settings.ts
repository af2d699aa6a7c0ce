import { refuse } from '../../core/fault.ts';
import type { Tables } from '../../core/tables/declare.ts';
import { readSettings } from '../../core/tables/settings.ts';

/** What ties the daily planners together. A change shows in the rows that are fed, so no planner lists these. */
export const daySettings = {
  site: {
    kind: 'text',
    label: 'The cross-dock',
    help: 'The place whose doors are planned. Milk-run trucks that deliver there are its inbound trucks.',
    references: 'places',
  },
  batch_pallets: {
    kind: 'integer',
    label: 'Pallets in a batch',
    help: 'What one picked batch comes to when its shuttle reaches the doors.',
    min: 0,
    max: 1000,
    default: 1,
  },
  batch_product: {
    kind: 'text',
    label: 'Product of a batch',
    help: 'The name by which outbound trucks ask for picked batches. Its row in Products gives their handling times.',
    default: 'batch',
  },
} as const;

export function checkSite(tables: Tables): void {
  const { site } = readSettings(tables, daySettings);
  if (site !== null && !tables.places?.some(({ id }) => id === site)) refuse('day.unknownSite', { site });
}
