import { expect } from 'vitest';
import { range, sum } from '../../src/core/collections.ts';
import { checkResult } from '../../src/core/planner.ts';
import { solverFor } from '../../src/planners/all/solvers.ts';
import { doors } from '../../src/planners/doors/planner.ts';
import { Budget } from '../../src/toolkit/budget.ts';
import { Random } from '../../src/toolkit/random.ts';
import { contextOf } from './context.ts';

/**
 * Two doors 3 minutes apart, a minute a pallet, 2 minutes to change over. I1 and I2 bring 10 of A each, from minutes 0
 * and 20; O1 and O2 are there from the start and take 10 each.
 */
export function tinyDock({ settings = {}, ...tables } = {}) {
  return {
    doors: [
      { id: 'D1', x_m: 0, y_m: 0 },
      { id: 'D2', x_m: 120, y_m: 60 },
    ],
    products: ['A', 'B'].map((id) => ({ id, unload_min: 1, load_min: 1 })),
    dock_trucks: [
      { id: 'I1', direction: 'in' },
      { id: 'I2', direction: 'in', arrival: 20 },
      { id: 'O1', direction: 'out' },
      { id: 'O2', direction: 'out' },
    ],
    dock_loads: ['I1', 'I2', 'O1', 'O2'].map((truck) => ({ truck, product: 'A', pallets: 10 })),
    settings: Object.entries({ changeover_min: 2, ...settings }).map(([key, value]) => ({ key, value: String(value) })),
    ...tables,
  };
}

/** I1 0–10 and I2 20–30 at D1; O1 13–23 and O2 33–43 at D2. */
export function tinyPlan(changes = {}) {
  return doors.planSchema.parse({
    makespan: 43,
    doorsUsed: 2,
    trucks: [
      { id: 'I1', door: 'D1', start: 0, end: 10 },
      { id: 'I2', door: 'D1', start: 20, end: 30 },
      { id: 'O1', door: 'D2', start: 13, end: 23 },
      { id: 'O2', door: 'D2', start: 33, end: 43 },
    ],
    transfers: [
      { from: 'I1', to: 'O1', product: 'A', pallets: 10 },
      { from: 'I2', to: 'O2', product: 'A', pallets: 10 },
    ],
    ...changes,
  });
}

/** Runs a method in this process. Every front that it reports must pass the checker. */
export async function solveDock(tables, method = 'auto', { iterations = 1e9, request } = {}) {
  const problem = doors.buildProblem(tables, method);
  const results = [];
  const budget = new Budget(null, iterations);
  const report = (result) => results.push(result);
  await solverFor('doors', method, request)(problem, contextOf(budget, report));
  expect(results.flatMap((result) => checkResult(doors, problem, result, request))).toEqual([]);
  const last = results.at(-1);
  return { ...last, problem, plan: last.plans[last.chosen], reported: results.flatMap(({ plans }) => plans) };
}

/** Up to five trucks, with one-way doors, uneven forklift times, bindings, shortages, surpluses and due times by chance. */
export function randomDock(seed, rule, trucks = 4 + (seed % 2)) {
  const random = new Random(seed);
  const modes = random.pick([
    ['flexible', 'flexible', 'flexible'],
    ['in', 'out', 'flexible'],
    ['in', 'out', 'out'],
    ['flexible', 'in'],
  ]);
  const inbound = trucks === 4 ? 2 : 2 + random.below(trucks - 3);
  const fleet = range(trucks).map((index) => ({
    id: `T${index}`,
    direction: index < inbound ? 'in' : 'out',
    arrival: random.below(12),
    due: random.chance(0.4) ? 8 + random.below(20) : null,
  }));
  return tinyDock({
    doors: modes.map((mode, index) => ({ id: `D${index}`, mode })),
    door_times: modes.flatMap((_, from) =>
      modes.map((_, to) => ({ from: `D${from}`, to: `D${to}`, minutes: random.below(7) })),
    ),
    products: ['A', 'B'].map((id) => ({ id, unload_min: random.below(6) / 2, load_min: random.below(8) / 2 })),
    dock_trucks: fleet,
    dock_loads: fleet.flatMap(({ id, direction }) =>
      ['A', 'B']
        .filter((product) => product === 'A' || random.chance(0.5))
        .map((product) => ({
          truck: id,
          product,
          pallets: 1 + random.below(3),
          to_truck:
            direction === 'in' && product === 'A' && random.chance(0.25) ? random.pick(fleet.slice(inbound)).id : null,
        })),
    ),
    settings: { changeover_min: random.below(4), loading_rule: rule },
  });
}

/** Every way to hand out the inbound lines' pallets that honours the bindings, and of those the ones that ship most. */
function everyFlow({ dock_loads, dock_trucks }) {
  const isIn = (line) => dock_trucks.find(({ id }) => id === line.truck).direction === 'in';
  const pairs = dock_loads
    .filter(isIn)
    .flatMap((from) =>
      dock_loads
        .filter((to) => !isIn(to) && to.product === from.product && (from.to_truck ?? to.truck) === to.truck)
        .map((to) => ({ from, to })),
    );
  let flows = [[]];
  for (const pair of pairs)
    flows = flows.flatMap((flow) => {
      const left = (side) => pair[side].pallets - sum(flow, (each) => (each[side] === pair[side] ? each.pallets : 0));
      return range(Math.min(left('from'), left('to')) + 1).map((pallets) =>
        pallets ? [...flow, { ...pair, pallets }] : flow,
      );
    });
  const worth = (flow) => sum(flow, ({ from, pallets }) => pallets * (from.to_truck ? 1000 : 1));
  const most = Math.max(...flows.map(worth));
  return flows.filter((flow) => worth(flow) === most);
}

/** [doors, makespan, lateness] of each point of the front, from every order at every door with every flow. */
export function bruteForceFront(tables) {
  const { changeover_min, loading_rule } = Object.fromEntries(tables.settings.map(({ key, value }) => [key, value]));
  const product = (id) => tables.products.find((each) => each.id === id);
  const travel = (from, to) =>
    from === to ? 0 : tables.door_times.find((row) => row.from === from && row.to === to).minutes;
  const unloading = ({ id }) =>
    sum(tables.dock_loads, (line) => (line.truck === id ? line.pallets * product(line.product).unload_min : 0));
  const best = new Map();

  function extend(flow, done) {
    if (done.length === tables.dock_trucks.length) {
      const used = new Set(done.map(({ door }) => door)).size;
      const [makespan, lateness] = [Math.max(...done.map(({ end }) => end)), sum(done, ({ late }) => late)];
      const [, soonest, leastLate] = best.get(used) ?? [used, Infinity];
      if (makespan < soonest || (makespan === soonest && lateness < leastLate))
        best.set(used, [used, makespan, lateness]);
      return;
    }
    for (const truck of tables.dock_trucks.filter(({ id }) => done.every((stay) => stay.id !== id))) {
      const incoming = flow.filter(({ to }) => to.truck === truck.id);
      if (!incoming.every(({ from }) => done.some(({ id }) => id === from.truck))) continue;
      for (const { id: door } of tables.doors.filter(({ mode }) => mode === 'flexible' || mode === truck.direction)) {
        const start = Math.max(
          truck.arrival,
          ...done.map((stay) => (stay.door === door ? stay.end + Number(changeover_min) : 0)),
        );
        const lots = done
          .map((stay) => ({ stay, lines: incoming.filter(({ from }) => from.truck === stay.id) }))
          .filter(({ lines }) => lines.length > 0)
          .map(({ stay, lines }) => [
            stay.end + travel(stay.door, door),
            sum(lines, ({ to, pallets }) => pallets * product(to.product).load_min),
          ])
          .sort(([one], [other]) => one - other);
        const end =
          truck.direction === 'in'
            ? start + unloading(truck)
            : loading_rule === 'sequential'
              ? lots.reduce((time, [ready, minutes]) => Math.max(time, ready) + minutes, start)
              : Math.max(
                  start + sum(lots, ([, minutes]) => minutes),
                  ...lots.map(([ready, minutes]) => ready + minutes),
                );
        // Taking the trucks in the order in which they end loses no schedule.
        if (end >= (done.at(-1)?.end ?? 0))
          extend(flow, [...done, { id: truck.id, door, end, late: Math.max(0, end - (truck.due ?? Infinity)) }]);
      }
    }
  }
  for (const flow of everyFlow(tables)) extend(flow, []);
  const points = [...best.values()].sort(([one], [other]) => one - other);
  return points.filter(([, makespan], index) => points.slice(0, index).every(([, other]) => makespan < other));
}
