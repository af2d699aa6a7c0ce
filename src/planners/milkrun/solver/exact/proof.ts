/** Bounds a whole instance from below and, where it can, closes the gap. */
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Highs } from '../../../../toolkit/highs.ts';
import type { Instance } from '../../rules/instance.ts';
import { isTimedExactly } from '../../rules/vehicle-type.ts';
import type { Incumbent } from '../incumbent.ts';
import { type IndexedPlan, indexedPlanOf } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { canSequence } from '../sequencing/sequencer.ts';
import { ColumnGeneration } from './column-generation.ts';
import type { Relaxed } from './master.ts';
import { valueOf } from './objective.ts';
import { partition } from './partition.ts';
import type { Load } from './prices.ts';
import { Pricing } from './pricing.ts';
import { brokenTriples } from './triples.ts';

const PROOF = PARAMETERS.proof;

/** Pauses after each stage, so that the caller can take in better plans. Without `closesGap` it only bounds. */
export function* prove(
  highs: Highs,
  instance: Instance,
  best: Incumbent,
  budget: Budget,
  closesGap = true,
): Generator<void> {
  const generation = new ColumnGeneration(highs, instance, best.plan);
  const { master } = generation;
  const { objective } = master;
  const pricing = new Pricing(instance);
  const raiseBound = (value: number): void => best.raiseBound({ value, penalty: objective.penalty });
  const gapOver = (value: number): number => valueOf(best.plan, objective) - value;

  /** Until no tour is profitable. Null if that could not be proven. */
  function converge(): Relaxed | null {
    const descend = (): Relaxed | null => generation.descend(budget, PROOF.leastQuickGain);
    // A shallow search finds most profitable tours, and a full one is far quicker once those are gone.
    let nodesForAnOrder = PROOF.nodesPerOrder.first;
    for (let relaxed = descend(); relaxed; relaxed = descend()) {
      const { tours, bound } = pricing.search(relaxed.prices, objective.noise, nodesForAnOrder, budget);
      const added = master.add(tours);
      if (bound !== null) raiseBound(bound);
      if (added === 0 && bound !== null) return { ...relaxed, value: bound };
      if (added === 0 && nodesForAnOrder === Infinity) return null;
      if (added < instance.orders.length / 8)
        nodesForAnOrder =
          nodesForAnOrder < PROOF.nodesPerOrder.most ? nodesForAnOrder * PROOF.nodesPerOrder.growth : Infinity;
    }
    return null;
  }

  function* tighten(): Generator<void, Relaxed | null> {
    let relaxed: Relaxed | null = null;
    for (let round = 0; round < (closesGap ? PROOF.cuts.rounds : 1); round++) {
      const before: number = relaxed?.value ?? -Infinity;
      relaxed = converge();
      if (!relaxed || best.isProven) return null;
      if (closesGap && round % 3 === 0) best.offer(generation.dive(budget));
      yield;
      const triples = brokenTriples(relaxed.shares, instance.orders.length);
      if (triples.length === 0 || relaxed.value - before < PROOF.cuts.leastGain * gapOver(relaxed.value)) break;
      master.addTriples(triples);
    }
    return relaxed;
  }

  function offer(loads: Load[]): void {
    const tours = loads.flatMap((load) => best.plan.tours.find((tour) => tour === load) ?? pricing.tour(load) ?? []);
    best.offer(indexedPlanOf(instance, tours));
  }

  try {
    const relaxed = yield* tighten();
    if (!relaxed || !closesGap) return;
    // A plan that has a load with reduced cost r is worth at least `relaxed.value + r`. So only few loads can beat the best.
    for (const most of PROOF.listSizes) {
      const listed = !best.isProven && pricing.list(relaxed.prices, gapOver(relaxed.value), most, budget);
      if (!listed || budget.isOver()) return;
      const triples = relaxed.prices.cutDuals.map(({ triple }) => triple);
      const onBound = (amongListed: number): void => raiseBound(Math.min(amongListed, relaxed.value + listed.limit));
      partition(highs, instance, listed.loads, budget, { start: best.plan.tours, triples, onChoice: offer, onBound });
      yield;
    }
  } finally {
    master.dispose();
  }
}

/** Whether a bound is worth trying for, judged by the size of the instance and of the tours in a good plan. */
export function canProve(instance: Instance, { tours }: IndexedPlan): boolean {
  const { orders, collectFirst } = instance;
  if (!canSequence(instance) || !instance.types.every(isTimedExactly)) return false;
  if (!collectFirst) return orders.length <= PROOF.mostOrders.interleaved;
  return (
    orders.length <= PROOF.mostOrders.collectFirst &&
    tours.every((tour) => Math.max(...tour.deliveryStop) <= PROOF.mostStopsOnATour)
  );
}
