/** The steps by which one process builds a front. */
import { range } from '../../../core/collections.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import { loadHighs } from '../../../toolkit/highs.ts';
import type { Random } from '../../../toolkit/random.ts';
import { selectOffered, recommend } from '../choice.ts';
import { firstComeBatches } from '../rules/baseline.ts';
import { Archive } from './archive.ts';
import { offerFleets, queueTours } from './dispatch.ts';
import type { IndexedPlan, Prices } from './indexed-plan.ts';
import type { Instance } from './instance.ts';
import { PARAMETERS } from './parameters.ts';
import { CostAnnealing } from './search/cost-annealing.ts';
import { growBatches } from './search/first-batches.ts';
import { type Column, recombine } from './search/recombine.ts';
import { Refiner } from './search/refine.ts';
import { SearchState } from './search/search-state.ts';

const { cheapEnd: CHEAP_END, firstBatches: FIRST_BATCHES, recombining: RECOMBINING, refining: REFINING } = PARAMETERS;

export type Aim = 'fastest' | 'cheapest' | 'recommended' | 'any';

export class FrontSearch {
  readonly archive: Archive;
  private readonly instance: Instance;
  private readonly state: SearchState;
  private readonly refiner: Refiner;

  constructor(instance: Instance, random: Random) {
    this.instance = instance;
    this.archive = new Archive(instance.problem);
    this.state = new SearchState(instance, random);
    this.refiner = new Refiner(this.state, this.archive);
  }

  /** The baseline's batches, on shortest tours. */
  offerFirstCome(): void {
    const { items, freeItems, problem } = this.instance;
    const itemOf = new Map(items.map(({ orders }, item) => [orders[0], item]));
    const free = firstComeBatches([...itemOf.keys()].slice(0, freeItems), problem.settings);
    const batches = [
      ...range(items.length - freeItems).map((index) => [freeItems + index]),
      ...free.map((orders) => orders.map((order) => itemOf.get(order) ?? 0)),
    ];
    this.state.load(batches);
    for (const keepsOrder of [true, false])
      offerFleets(
        this.instance,
        queueTours(this.state.batches, batches, { time: 1, cost: 0 }, keepsOrder),
        this.archive,
      );
  }

  /**
   * The largest batches are the cheapest, and smaller ones are picked sooner. From one batch for each picker, smaller
   * and smaller ones are tried while they are faster; then, if there is time, the sizes above.
   */
  offerSizes(budget: Budget): void {
    const { mostOrders, freeItems, crews } = this.instance;
    const sizeOf = (batches: number[][]): number => batches.reduce((most, items) => Math.max(most, items.length), 1);
    const full = growBatches(this.state, mostOrders);
    const largest = sizeOf(full);
    const even = Math.ceil(freeItems / Math.max(...crews.map((crew) => crew.length)));
    const { shrink, slowestRatio, growth } = FIRST_BATCHES;
    let fastest = this.offerSchedules(full);
    for (let size = Math.min(even, Math.floor(shrink.usual * largest)); size >= 1 && !budget.isOver();) {
      const time = this.offerSchedules(growBatches(this.state, size));
      if (time > slowestRatio * fastest) break;
      fastest = Math.min(fastest, time);
      size = Math.floor(size * (size > shrink.largeAbove ? shrink.large : shrink.usual));
    }
    for (let size = growth * even; size < largest && !budget.isOver(); size *= growth)
      this.offerSchedules(growBatches(this.state, size));
  }

  /** Returns the least delivery time of these batches. */
  private offerSchedules(batches: number[][]): number {
    const { instance, state, archive } = this;
    const own = new Archive(instance.problem);
    const isEqual = instance.crews.every((crew, warehouse) =>
      crew.every((picker) => instance.pickers[picker].cost_per_m === instance.metreCost[warehouse]),
    );
    state.load(batches);
    for (const time of isEqual ? [1] : [REFINING.tieBreak, ...PARAMETERS.dispatch.timeWeights, 1 / REFINING.tieBreak])
      offerFleets(instance, queueTours(state.batches, batches, this.pricesAt(time)), own);
    for (const plan of own.plans) archive.offer(plan);
    return own.plans[0].deliveryTime;
  }

  /** At a `weight` of 1, a hundredth of the fastest plan's time is worth a hundredth of its cost. */
  private pricesAt(weight: number): Prices {
    const [{ deliveryTime, cost }] = this.archive.plans;
    return { time: weight / (deliveryTime || 1), cost: 1 / (cost || 1) };
  }

  /** Where batches are small and not too many, the best of all that the annealing met are put together at the end. */
  async minimiseCost(budget: Budget): Promise<void> {
    budget.enter('cheap end');
    const annealing = new CostAnnealing(this.state);
    const { batches: start } = this.archive.plans[this.archive.plans.length - 1];
    const orders = this.instance.items.length;
    const isWorthRecombining =
      orders <= RECOMBINING.mostOrders &&
      start.length >= Math.max(RECOMBINING.fewestBatches, orders / RECOMBINING.largestBatch) &&
      budget.affords(RECOMBINING.iterationsPerOrder * orders);
    if (!isWorthRecombining) return void this.offerSchedules(annealing.run(start, budget, CHEAP_END.heat.hot));
    const pool = new Map<number, Column>();
    const annealed = annealing.run(start, budget.part(RECOMBINING.annealingShare), CHEAP_END.heat.hot, pool);
    budget.enter('recombining');
    const recombined = recombine(
      await loadHighs(),
      annealing.columnsOf(annealed),
      [...pool.values()],
      budget.part(RECOMBINING.share),
    );
    budget.enter('cheap end');
    this.offerSchedules(annealing.run(recombined, budget, CHEAP_END.heat.polish * CHEAP_END.heat.cold));
  }

  /** Anneals from a plan of the front. With `isFresh` it starts hot enough to leave that plan behind. */
  refine(aim: Aim, budget: Budget, isFresh = false): void {
    const { instance, state, refiner } = this;
    const front = selectOffered(this.archive.plans, instance.problem);
    const places = {
      fastest: 0,
      cheapest: front.length - 1,
      recommended: recommend(front, instance.problem),
      any: state.random.below(front.length),
    };
    const place = places[aim];
    const prices =
      aim === 'fastest' || aim === 'cheapest'
        ? this.pricesAt(aim === 'fastest' ? 1 / REFINING.tieBreak : REFINING.tieBreak)
        : this.pricesNear(front, place);
    const orders = instance.items.length;
    const isSmall =
      orders <= PARAMETERS.smallDayOrders && budget.affords(REFINING.smallIterationsPerOrderSquared * orders ** 2);
    const heat = isSmall
      ? REFINING.heat.small * REFINING.heat.smallSpread ** state.random.next()
      : REFINING.heat[isFresh ? 'fresh' : 'mild'] * Math.min(1, Math.sqrt(REFINING.coolerFromOrders / orders));
    const plan = refiner.run(front[place], prices, budget, heat, aim === 'cheapest' && !isSmall);
    this.offerOtherFleets(plan);
  }

  /** Those at which the front runs about level there. */
  private pricesNear(front: IndexedPlan[], place: number): Prices {
    const { random } = this.state;
    const [faster, cheaper] = [front[Math.max(0, place - 1)], front[Math.min(front.length - 1, place + 1)]];
    const tilt = REFINING.tilt.factor ** (2 * random.next() - 1);
    if (faster === cheaper) return this.pricesAt(tilt ** REFINING.tilt.lonePower);
    return { time: tilt / (cheaper.deliveryTime - faster.deliveryTime), cost: 1 / (faster.cost - cheaper.cost) };
  }

  /** The plan must be the refiner's last. */
  private offerOtherFleets(plan: IndexedPlan): void {
    const { instance, state } = this;
    if (instance.shuttles.length < 2) return;
    const { ready, walkingCost } = this.refiner.schedule;
    const picked = { ...plan, cost: walkingCost, ready: state.batches.inUse().map((batch) => ready[batch]) };
    offerFleets(instance, picked, this.archive);
  }
}
