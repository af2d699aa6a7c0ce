/** Times changed queues, and decides anew who feeds whom where the old transfers no longer serve. */
import { leastBy, lookUp } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import { type DoorsProblem, Tally } from '../model.ts';
import type { DoorsPlan, Marks, Queues, Transfer } from '../plan.ts';
import { composePlan } from '../rules/compose.ts';
import { palletsIn, type Pool, poolsOf, type Share } from '../rules/pools.ts';
import { orderOfWork, type Span, timeSteps } from '../rules/timing.ts';

/** The forklift's list stays as it is, unless other transfers end the day sooner or make it less late. */
export function reschedule(problem: DoorsProblem, queues: Queues, marks: Marks): DoorsPlan {
  const [kept, fresh] = [marks.transfers, []].map((preferred) => {
    const transfers = matchPallets(problem, queues, marks, preferred);
    const { isStuck } = orderOfWork(problem, queues, transfers);
    return { plan: composePlan(problem, queues, transfers, marks), isStuck };
  });
  if (kept.isStuck !== fresh.isStuck) return kept.isStuck ? fresh.plan : kept.plan;
  const gain = kept.plan.makespan - fresh.plan.makespan;
  const isBetter = gain > TOLERANCE || (gain > -TOLERANCE && fresh.plan.lateness < kept.plan.lateness - TOLERANCE);
  return isBetter ? fresh.plan : kept.plan;
}

/** As much of `preferred` as still fits; for the rest, the first pallets in go on the first truck out. */
function matchPallets(problem: DoorsProblem, queues: Queues, marks: Marks, preferred: Transfer[]): Transfer[] {
  const pools = poolsOf(problem, new Set([...queues.values()].flat()), marks);
  const transfers: Transfer[] = [];
  function move({ product }: Pool, supply: Share, demand: Share, most = Infinity): number {
    const pallets = Math.min(most, supply.pallets, demand.pallets);
    if (pallets > 0) transfers.push({ from: supply.truck.id, to: demand.truck.id, product: product.id, pallets });
    supply.pallets -= pallets;
    demand.pallets -= pallets;
    return pallets;
  }

  const wished = new Tally();
  for (const { from, to, product, pallets } of preferred) wished.add(pallets, from, to, product);
  for (const pool of preferred.length > 0 ? pools : [])
    for (const supply of pool.supplies)
      for (const demand of pool.demands) {
        const ids = [supply.truck.id, demand.truck.id, pool.product.id];
        if (wished.get(...ids) > 0) wished.add(-move(pool, supply, demand, wished.get(...ids)), ...ids);
      }

  const spans = roughTimes(problem, queues, marks);
  const needs = new Map<string, [Pool, Share][]>([...spans.keys()].map((id) => [id, []]));
  for (const pool of pools) {
    pool.supplies.sort((one, other) => lookUp(spans, one.truck.id).end - lookUp(spans, other.truck.id).end);
    for (const demand of pool.demands) lookUp(needs, demand.truck.id).push([pool, demand]);
  }
  const unloaded = new Set<string>();
  const onFloor = ({ supplies }: Pool): Share[] => supplies.filter(({ truck }) => unloaded.has(truck.id));
  const missing = ({ supplies, demands }: Pool): number => Math.max(0, palletsIn(demands) - palletsIn(supplies));
  const canLoad = ([id]: string[]): boolean =>
    lookUp(needs, id).every(([pool, { pallets }]) => palletsIn(onFloor(pool)) + missing(pool) >= pallets);

  let waiting = [...queues.values()].map((queue) => [...queue]);
  while ((waiting = waiting.filter(({ length }) => length > 0)).length > 0) {
    const inbound = waiting.find(([id]) => lookUp(problem.trucks, id).direction === 'in');
    const able = inbound ? [inbound] : waiting.filter(canLoad);
    const [id] = leastBy(able.length > 0 ? able : waiting, ([first]) => lookUp(spans, first).start).splice(0, 1);
    unloaded.add(id);
    for (const [pool, demand] of lookUp(needs, id)) {
      for (const supply of onFloor(pool)) move(pool, supply, demand);
      demand.pallets = Math.max(0, demand.pallets - missing(pool));
      for (const supply of pool.supplies) move(pool, supply, demand);
    }
  }
  return transfers;
}

/** As if no truck ever waited for pallets. */
function roughTimes(problem: DoorsProblem, queues: Queues, marks: Marks): Map<string, Span> {
  const { steps } = orderOfWork(problem, queues, []);
  const stocked = steps.map((step) =>
    step.truck.direction === 'out' ? { ...step, lots: [{ from: '', items: [...step.truck.loads] }] } : step,
  );
  return timeSteps(problem, stocked, marks);
}
