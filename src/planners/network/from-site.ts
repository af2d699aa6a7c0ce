/** Candidates and their fleets, from the site's places and vehicles. What is there already stays. */
import type { Borrowing } from '../../core/planner.ts';
import { crossdocksTable, fleetTable } from './tables.ts';

export const networkFromSite: Borrowing = {
  label: 'network.borrow.label',
  hint: 'network.borrow.hint',
  reads: ['places', 'vehicle_types', 'crossdocks', 'fleet'],
  rows({ places = [], vehicle_types: types = [], crossdocks = [], fleet = [] }) {
    const listed = crossdocks.map(({ place }) => place);
    const added = places.filter(({ id, kind }) => kind === 'crossdock' && !listed.includes(id)).map(({ id }) => id);
    const usable = types.filter(({ volume }) => volume !== null);
    // The fleet table cannot say "unlimited", except by being empty.
    const isCounted = usable.every(({ count }) => count !== null);
    const bare = [...listed, ...added].filter(
      (site) => isCounted && fleet.every(({ crossdock }) => crossdock !== site),
    );
    return [
      ...added.map((place) => ({ table: crossdocksTable, cells: { place } })),
      ...bare.flatMap((crossdock) =>
        usable.map(({ id, count }) => ({ table: fleetTable, cells: { crossdock, vehicle_type: id, count } })),
      ),
    ];
  },
};
