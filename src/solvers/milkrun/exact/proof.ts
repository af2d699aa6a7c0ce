/** Bounds a whole instance from below and, where it can, closes the gap. */
import type { Budget } from '../../toolkit/budget.ts';
import type { Highs } from '../../toolkit/highs.ts';
import { type Draft, draftOf } from '../draft.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Instance } from '../../../domain/milkrun/rules/instance.ts';
import { ColumnGeneration } from './column-generation.ts';
import type { Relaxed } from './master.ts';
import { valueOf } from './objective.ts';
import { partition } from './partition.ts';
import type { Load } from './prices.ts';
import { Pricing } from './pricing.ts';
import { brokenTriples } from './triples.ts';

const MOST_CUT_ROUNDS = 15;
/** A round of cuts must close this share of the gap to earn another. */
const LEAST_GAIN = 0.02;
/** Quick pricing hands over to the exact one when a round gains less than this share. */
const LEAST_QUICK_GAIN = 1e-4;
const FIRST_NODES_FOR_AN_ORDER = 50;
const LIST_SIZES = [500, 2000, 8000, 32_000];

/** Pauses after each stage, so that the caller can take in better plans. Without `closesGap` it only bounds. */
export function* prove(
  highs: Highs,
  instance: Instance,
  best: Incumbent,
  budget: Budget,
  closesGap = true,
): Generator<void> {
  const generation = new ColumnGeneration(highs, instance, best.draft);
  const { master } = generation;
  const { objective } = master;
  const pricing = new Pricing(instance);
  const raiseBound = (value: number): void => best.raiseBound({ value, penalty: objective.penalty });
  const gapOver = (value: number): number => valueOf(best.draft, objective) - value;

  /** Until no route is profitable. Null if that could not be proven. */
  function converge(): Relaxed | null {
    const descend = (): Relaxed | null => generation.descend(budget, LEAST_QUICK_GAIN);
    // A shallow search finds most profitable routes, and a full one is far quicker once those are gone.
    let nodesForAnOrder = FIRST_NODES_FOR_AN_ORDER;
    for (let relaxed = descend(); relaxed; relaxed = descend()) {
      const { routes, bound } = pricing.search(relaxed.prices, objective.noise, nodesForAnOrder, budget);
      const added = master.add(routes);
      if (bound !== null) raiseBound(bound);
      if (added === 0 && bound !== null) return { ...relaxed, value: bound };
      if (added === 0 && nodesForAnOrder === Infinity) return null;
      if (added < instance.orders.length / 8) nodesForAnOrder = nodesForAnOrder < 1000 ? nodesForAnOrder * 8 : Infinity;
    }
    return null;
  }

  function* tighten(): Generator<void, Relaxed | null> {
    let relaxed: Relaxed | null = null;
    for (let round = 0; round < (closesGap ? MOST_CUT_ROUNDS : 1); round++) {
      const before: number = relaxed?.value ?? -Infinity;
      relaxed = converge();
      if (!relaxed || best.isProven) return null;
      if (closesGap && round % 3 === 0) best.offer(generation.dive(budget));
      yield;
      const triples = brokenTriples(relaxed.shares, instance.orders.length);
      if (triples.length === 0 || relaxed.value - before < LEAST_GAIN * gapOver(relaxed.value)) break;
      master.addTriples(triples);
    }
    return relaxed;
  }

  function offer(loads: Load[]): void {
    const routes = loads.flatMap(
      (load) => best.draft.routes.find((route) => route === load) ?? pricing.route(load) ?? [],
    );
    best.offer(draftOf(instance, routes));
  }

  try {
    const relaxed = yield* tighten();
    if (!relaxed || !closesGap) return;
    // A plan that has a load with reduced cost r is worth at least `relaxed.value + r`. So only few loads can beat the best.
    for (const most of LIST_SIZES) {
      const listed = !best.isProven && pricing.list(relaxed.prices, gapOver(relaxed.value), most, budget);
      if (!listed || budget.isOver()) return;
      const triples = relaxed.prices.tolls.map(({ triple }) => triple);
      const onBound = (amongListed: number): void => raiseBound(Math.min(amongListed, relaxed.value + listed.limit));
      partition(highs, instance, listed.loads, budget, { start: best.draft.routes, triples, onChoice: offer, onBound });
      yield;
    }
  } finally {
    master.dispose();
  }
}

/** Beyond these, pricing would not get through even once. */
const MOST_ORDERS = { collectFirst: 1500, interleaved: 12 };
const MOST_STOPS_ON_A_ROUTE = 14;

/** Whether a bound is worth trying for, judged by the size of the instance and of the routes in a good plan. */
export function canProve({ orders, collectFirst }: Instance, { routes }: Draft): boolean {
  if (!collectFirst) return orders.length <= MOST_ORDERS.interleaved;
  return (
    orders.length <= MOST_ORDERS.collectFirst &&
    routes.every((route) => Math.max(...route.deliveryStop) <= MOST_STOPS_ON_A_ROUTE)
  );
}
