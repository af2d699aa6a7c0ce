import { buildProblem } from '../../src/planners/milkrun/problem.ts';
import { buildTruck } from '../../src/planners/milkrun/rules/schedule.ts';

/**
 * A site on a straight road: A at km 0, B at 10, the plant P at 30. The truck drives a kilometre a minute.
 * o1 is 4 wooden pallets: 2 across, so 2 rows and 1.6 m. o2 is 5 cages: 2 across and 2 high, so 2 rows and 2 m.
 * `changes` patches rows by id, and replaces whole tables.
 */
export function tinyTables(changes = {}) {
  const tables = {
    places: [
      { id: 'A', x_km: 0, y_km: 0, stop_min: 10 },
      { id: 'B', x_km: 10, y_km: 0, stop_min: 10 },
      { id: 'P', x_km: 30, y_km: 0, stop_min: 15 },
    ],
    pallet_types: [
      { id: 'wood', length_m: 1.2, width_m: 0.8, height_m: 1, material: 'wood', load_min: 2, unload_min: 1 },
      {
        id: 'cage',
        length_m: 1.2,
        width_m: 1,
        height_m: 0.8,
        material: 'metal',
        max_stack: 2,
        load_min: 2,
        unload_min: 1,
      },
    ],
    vehicle_types: [
      { id: 'truck', length_m: 6, width_m: 2.4, height_m: 2.5, payload_kg: 5000, fixed_cost: 100, cost_per_km: 2 },
    ],
    orders: [
      { id: 'o1', supplier: 'A', destination: 'P', pallet_type: 'wood', pallets: 4, pallet_kg: 300, ready: 480 },
      { id: 'o2', supplier: 'B', destination: 'P', pallet_type: 'cage', pallets: 5, pallet_kg: 400 },
    ],
  };
  for (const row of Object.values(tables).flat()) Object.assign(row, changes[row.id]);
  return { ...tables, ...Object.fromEntries(Object.entries(changes).filter(([, rows]) => Array.isArray(rows))) };
}

export const tinyProblem = (changes = {}) => buildProblem(tinyTables(changes));

export const setting = (key, value) => ({ settings: [{ key, value }] });

export const visit = (place, pickup, deliver = []) => ({ place, pickup, deliver });

export const BOTH_ON_ONE_TRUCK = [visit('A', ['o1']), visit('B', ['o2']), visit('P', [], ['o1', 'o2'])];

export function planOf(problem, ...routesVisits) {
  const routes = routesVisits.flatMap((visits) =>
    buildTruck(problem, problem.vehicleTypes.get('truck'), [structuredClone(visits)]),
  );
  const cost = routes.reduce((total, route) => total + route.cost, 0);
  return {
    cost,
    directCost: null,
    directProven: false,
    plannedDirectCost: null,
    lowerBound: null,
    unplanned: [],
    routes,
  };
}
