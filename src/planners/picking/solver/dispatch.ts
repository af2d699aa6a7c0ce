/** Greedy schedules for given batches: tours by list scheduling, then trips for each fleet that may be worth its cost. */
import { groupBy, leastBy, range, sum } from '../../../core/collections.ts';
import { nonDominated } from '../../../core/front.ts';
import { tourMinutes } from '../model.ts';
import type { Archive } from './archive.ts';
import type { IndexedPlan, Prices } from './indexed-plan.ts';
import type { Instance } from './instance.ts';
import { PARAMETERS } from './parameters.ts';
import type { Batches } from './search/batches.ts';

const { dispatch: DISPATCH } = PARAMETERS;

/** Batches whose tours are settled. */
export interface Picked extends Pick<IndexedPlan, 'batches' | 'queues' | 'cost'> {
  ready: number[];
}

/**
 * The batches must be loaded. Those go first that deliver most for the pickers' time, unless `keepsOrder`; each tour
 * goes to the picker who does it best at these prices.
 */
export function queueTours(loaded: Batches, batches: number[][], prices: Prices, keepsOrder = false): Picked {
  const { instance, warehouseCount, lines, metres } = loaded;
  const { pickers, crews, problem } = instance;
  const toursOf = (batch: number): number[] =>
    range(warehouseCount).flatMap((warehouse) =>
      lines[batch * warehouseCount + warehouse] > 0 ? batch * warehouseCount + warehouse : [],
    );
  const minutes = (tour: number, picker: number): number =>
    tourMinutes(problem.settings, pickers[picker], metres[tour], lines[tour]);
  const weights = batches.map((items) => instance.weightOf(items[0], items.length));
  const effort = batches.map(
    (_, batch) =>
      sum(
        toursOf(batch),
        (tour) => minutes(tour, crews[tour % warehouseCount][0]) / crews[tour % warehouseCount].length,
      ) / weights[batch],
  );
  const free = pickers.map(({ freeFrom }) => freeFrom);
  const queues = pickers.map((): number[] => []);
  const ready = batches.map(([first]) => instance.pickedFrom[first]);
  let cost = 0;
  for (const batch of range(batches.length).sort((one, other) => (keepsOrder ? 0 : effort[one] - effort[other]))) {
    for (const tour of toursOf(batch)) {
      let picker = instance.pinned[batches[batch][0] * warehouseCount + (tour % warehouseCount)];
      let least = picker < 0 ? Infinity : -Infinity;
      for (const other of crews[tour % warehouseCount]) {
        const time = weights[batch] * (free[other] + minutes(tour, other));
        const value = prices.time * time + prices.cost * metres[tour] * pickers[other].cost_per_m;
        if (value < least) [picker, least] = [other, value];
      }
      free[picker] += minutes(tour, picker);
      queues[picker].push(batch);
      ready[batch] = Math.max(ready[batch], free[picker]);
      cost += metres[tour] * pickers[picker].cost_per_m;
    }
  }
  return { batches, queues, ready, cost };
}

/** Grows fleets shuttle by shuttle for as long as that saves time, and offers the archive a plan for each. */
export function offerFleets(instance: Instance, picked: Picked, archive: Archive): void {
  const { batches, queues, ready } = picked;
  const weights = batches.map((items) => instance.weightOf(items[0], items.length));
  if (instance.shuttles.length === 0 || batches.length === 0) {
    const deliveryTime = sum(ready.keys(), (batch) => ready[batch] * weights[batch]);
    return archive.offer({ deliveryTime, cost: picked.cost, batches, queues, runs: instance.shuttles.map(() => []) });
  }
  const loader = new Loader(instance, ready, weights);
  const tryOut = (fleet: number[]): { fleet: number[]; deliveryTime: number; cost: number } => {
    const outcomes = loader.waitLimitsOf(fleet).map((waitLimit) => {
      const { deliveryTime, cost } = loader.load(fleet, waitLimit, null);
      if (archive.wants(deliveryTime, picked.cost + cost)) {
        const runs = instance.shuttles.map((): number[][] => []);
        loader.load(fleet, waitLimit, runs);
        archive.offer({ deliveryTime, cost: picked.cost + cost, batches, queues, runs });
      }
      return { fleet, deliveryTime, cost };
    });
    return leastBy(outcomes, ({ deliveryTime }) => deliveryTime);
  };
  let fleets: number[][] = [[]];
  for (let fastest = Infinity; ;) {
    const larger = new Map(fleets.flatMap((fleet) => largerFleets(instance, fleet)).map((each) => [each.join(), each]));
    const front = nonDominated([...larger.values()].map(tryOut), ({ deliveryTime, cost }) => [deliveryTime, cost]);
    if (front.length === 0 || front[0].deliveryTime >= fastest) return;
    fastest = front[0].deliveryTime;
    fleets = spread(front, DISPATCH.fleetsKept).map(({ fleet }) => fleet);
  }
}

function spread<Item>(items: Item[], most: number): Item[] {
  return items.length <= most
    ? items
    : range(most).map((at) => items[Math.round((at * (items.length - 1)) / (most - 1))]);
}

/** With one more of each kind that no spare shuttle beats outright, or several more if the fleet is large. */
function largerFleets({ shuttles }: Instance, fleet: number[]): number[][] {
  const traits = (shuttle: number): number[] => {
    const { batches, fixed_cost, batch_cost, freeFrom } = shuttles[shuttle];
    return [-batches, fixed_cost, batch_cost, freeFrom];
  };
  const taken = new Set(fleet);
  const spare = range(shuttles.length).filter((shuttle) => !taken.has(shuttle));
  const kinds = nonDominated([...groupBy(spare, (shuttle) => traits(shuttle).join()).values()], ([one]) => traits(one));
  return spread(kinds, fleet.length === 0 ? Infinity : DISPATCH.kindsTried).map((alike) =>
    [
      ...fleet,
      ...[...new Set([...alike, ...spare])].slice(0, 1 + Math.floor(fleet.length / DISPATCH.shuttlesPerStep)),
    ].sort(
      (one, other) =>
        shuttles[one].freeFrom - shuttles[other].freeFrom ||
        shuttles[other].batches - shuttles[one].batches ||
        one - other,
    ),
  );
}

/** Batches leave as they are picked. All shuttles are away equally long, so they take turns. */
class Loader {
  private readonly instance: Instance;
  private readonly inOrder: number[];
  private readonly ready: number[];
  private readonly weights: number[];

  constructor(instance: Instance, ready: number[], weights: number[]) {
    this.instance = instance;
    this.inOrder = range(ready.length).sort((one, other) => ready[one] - ready[other]);
    this.ready = this.inOrder.map((batch) => ready[batch]);
    this.weights = this.inOrder.map((batch) => weights[batch]);
  }

  /** For how many batches a shuttle may wait before it starts. */
  waitLimitsOf(fleet: number[]): number[] {
    const largest = Math.max(...fleet.map((shuttle) => this.instance.shuttles[shuttle].batches));
    const even = this.ready.length / fleet.length;
    const counts = [Infinity, ...DISPATCH.waitingParts.map((part) => even * part), 1];
    return [...new Set(counts.map((count) => Math.min(largest, Math.ceil(count))))];
  }

  /** Writes the trips into `runs`, if given. */
  load(fleet: number[], waitLimit: number, runs: number[][][] | null): Pick<IndexedPlan, 'deliveryTime' | 'cost'> {
    const { ready, weights } = this;
    const { shuttles, cycle, lag } = this.instance;
    const back = fleet.map((shuttle) => shuttles[shuttle].freeFrom);
    let [deliveryTime, cost] = [0, 0];
    for (let trip = 0, next = 0; next < ready.length; trip++) {
      const turn = trip % fleet.length;
      const shuttle = shuttles[fleet[turn]];
      const first = next;
      const full = Math.min(ready.length, first + shuttle.batches);
      const start = Math.max(back[turn], ready[Math.min(full, first + waitLimit) - 1]);
      while (next < full && ready[next] <= start) deliveryTime += (start + lag) * weights[next++];
      cost += (next - first) * shuttle.batch_cost + (trip === turn ? shuttle.fixed_cost : 0);
      back[turn] = start + cycle;
      runs?.[fleet[turn]].push(this.inOrder.slice(first, next));
    }
    return { deliveryTime, cost };
  }
}
