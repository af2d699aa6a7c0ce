import { expect } from 'vitest';
import { checkResult } from '../../src/core/planner.ts';
import { solverFor } from '../../src/planners/all/solvers.ts';
import { picking } from '../../src/planners/picking/planner.ts';
import { Budget } from '../../src/toolkit/budget.ts';
import { contextOf } from './context.ts';

/** Runs a method in this process. Every plan that it reports must pass the checker. */
export async function planWave(tables, method = 'auto', { seed = 1, iterations = 1e9, request } = {}) {
  const problem = picking.buildProblem(tables, method);
  let result;
  const report = (reported) => {
    expect(checkResult(picking, problem, reported, request)).toEqual([]);
    result = reported;
  };
  const context = contextOf(new Budget(null, iterations), report, seed);
  await solverFor('picking', method, request)(problem, context);
  return { ...result, problem, plan: result.plans[result.chosen] };
}

export const frontOf = ({ plans }) =>
  plans.map(({ deliveryTime, cost }) => [deliveryTime, cost].map((value) => +value.toFixed(4)));

/**
 * Three aisles of 20 m, 5 m apart, with the depot at the foot of the first. Alone, o1 is a walk of 8 m, o2 of 42 m
 * and o3 of 40 m. Pickers walk 10 m a minute, and a line takes one.
 */
export function tinyWave(changes = {}, settings = {}) {
  const all = { batch_orders: 2, pick_min: 1, truck_load_min: 2, round_trip_min: 10, ...settings };
  return {
    warehouses: [{ id: 'H', aisles: 3, aisle_pitch_m: 5, aisle_length_m: 20 }],
    storage_locations: [
      { id: 'a', warehouse: 'H', aisle: 1, position_m: 4, sku: 'nut' },
      { id: 'b', warehouse: 'H', aisle: 2, position_m: 16, sku: 'bolt' },
      { id: 'c', warehouse: 'H', aisle: 3, position_m: 10, sku: 'cog' },
    ],
    pick_lines: [
      { order: 'o1', location: 'a', quantity: 2 },
      { order: 'o2', sku: 'bolt', quantity: 3 },
      { order: 'o3', location: 'c' },
    ],
    pickers: [{ id: 'P', warehouse: 'H', speed_m_min: 10, count: 2 }],
    shuttles: [{ id: 'T', batches: 1, fixed_cost: 100, batch_cost: 5 }],
    settings: Object.entries(all).map(([key, value]) => ({ key, value: String(value) })),
    ...changes,
  };
}

/** B2 walks 5 + 16, then 4 + 5 + 10 round the back, then 10 + 10. The shuttle is back at 1.8 + 12. */
export const tinyPlan = () => ({
  deliveryTime: 8.8 + 2 * 20.8,
  cost: 68 + 110,
  distance: 68,
  batches: [
    { id: 'B1', orders: ['o1'] },
    { id: 'B2', orders: ['o2', 'o3'] },
  ],
  tours: [
    { batch: 'B1', picker: 'P/1', start: 0, end: 1.8, locations: ['a'] },
    { batch: 'B2', picker: 'P/1', start: 1.8, end: 9.8, locations: ['b', 'c'] },
  ],
  trips: [
    { shuttle: 'T', start: 1.8, batches: ['B1'] },
    { shuttle: 'T', start: 13.8, batches: ['B2'] },
  ],
  unplanned: [],
});
