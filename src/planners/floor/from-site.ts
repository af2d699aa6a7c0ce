/** The retailers' figures, from the outbound trucks of past days. */
import { groupBy, sum } from '../../core/collections.ts';
import type { Borrowing } from '../../core/planner.ts';
import type { Cell } from '../../core/tables/declare.ts';
import { retailersTable } from './tables.ts';

const DAYS_A_WEEK = 7;

const normalise = (text: Cell): string => String(text).trim().toLowerCase();

export const floorFromSite: Borrowing = {
  label: 'floor.borrow.label',
  hint: 'floor.borrow.hint',
  reads: ['retailers', 'dock_trucks', 'dock_loads'],
  rows({ retailers = [], dock_trucks: trucks = [], dock_loads: loads = [] }) {
    const known = new Map(
      retailers.flatMap(({ id, name }) => [name ?? id, id].map((text) => [normalise(text), id] as const)),
    );
    // A site with no retailers yet gets one for each outbound truck.
    const retailerOf = new Map(
      trucks
        .filter(({ direction }) => direction === 'out')
        .map(({ day, id, carrier }) => [
          `${day} ${id}`,
          known.size === 0 ? id : (known.get(normalise(id)) ?? known.get(normalise(carrier))),
        ]),
    );
    const weeks = new Set(trucks.map(({ day }) => day)).size / DAYS_A_WEEK;
    const pallets = (lines: typeof loads): number => sum(lines, (line) => Number(line.pallets));
    return [...groupBy(loads, ({ day, truck }) => retailerOf.get(`${day} ${truck}`))].flatMap(([id, lines]) => {
      if (id === undefined) return [];
      const cells = {
        id,
        demand_pallets: Math.max(...[...groupBy(lines, ({ day }) => day).values()].map(pallets)),
        shipped_pallets: Math.round(pallets(lines) / weeks),
        picks: Math.round(lines.length / weeks),
      };
      return { table: retailersTable, cells };
    });
  },
};
