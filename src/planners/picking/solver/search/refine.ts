/** Anneals batches, tours and trips together, at one price of time against cost. The archive sees what it passes. */
import { sum } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Archive } from '../archive.ts';
import type { IndexedPlan, Prices } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import { ScheduleMoves } from './schedule-moves.ts';
import { Schedule } from './schedule.ts';
import { anneal, type SearchState } from './search-state.ts';

const { refining: REFINING } = PARAMETERS;

export class Refiner {
  readonly schedule: Schedule;
  private readonly state: SearchState;
  private readonly archive: Archive;
  private readonly moves: ScheduleMoves;
  private prices: Prices = { time: 1, cost: 1 };
  private value = 0;
  private movesSinceCopy = 0;
  /** About the most delivery time that a trade has lately saved. Only so much can make up for a longer walk. */
  private likelyGain = 0;

  constructor(state: SearchState, archive: Archive) {
    this.state = state;
    this.archive = archive;
    this.schedule = new Schedule(state.batches);
    this.moves = new ScheduleMoves(state, this.schedule);
  }

  /** `hot` is a share of what an order costs, in time and in money. Returns the plan that it ends with. */
  run(start: IndexedPlan, prices: Prices, budget: Budget, hot: number, keepsBatches = false): IndexedPlan {
    const { state, schedule } = this;
    const { instance, random } = state;
    state.load(start.batches);
    schedule.load(start);
    this.prices = prices;
    this.value = this.valueNow();
    this.likelyGain = schedule.deliveryTime / start.batches.length;
    const { looks } = PARAMETERS.scheduleMoves;
    this.moves.looks = Math.min(looks.most, Math.ceil(start.batches.length / looks.batchesPerLook));

    const timeScale = REFINING.timeHeat * prices.time * this.minutesOfATour(start);
    const tradeScale = timeScale + (prices.cost * state.walkCostAt(instance.metreCost)) / instance.items.length;
    const isSmall = instance.items.length <= PARAMETERS.smallDayOrders;
    const canTrade = !keepsBatches && instance.freeItems > 1 && instance.mostOrders > 1;
    anneal(budget, hot, hot * REFINING.cooling, (heat) => {
      if (canTrade && random.chance(REFINING.tradeRate))
        this.attemptTrade(state.random.allowance(heat * tradeScale), isSmall);
      else {
        this.moves.makeAny();
        this.acceptOrUndo(state.random.allowance(heat * (isSmall ? tradeScale : timeScale)));
      }
    });
    const plan = schedule.toIndexedPlan();
    this.archive.offer(plan);
    return plan;
  }

  /** The delivery time that one batch adds if it is late by a mean tour. */
  private minutesOfATour({ batches, queues }: IndexedPlan): number {
    const { instance } = this.state;
    const { end, queues: lists } = this.schedule;
    const busy = sum(queues.keys(), (picker) => end[lists.last(picker)] - instance.pickers[picker].freeFrom);
    const weight = instance.weightOf(0, instance.items.length / batches.length);
    return (weight * busy) / (sum(queues, (queue) => queue.length) || 1) || instance.cycle / REFINING.toursPerCycle;
  }

  private valueNow(): number {
    return this.prices.time * this.schedule.deliveryTime + this.prices.cost * this.schedule.cost;
  }

  private attemptTrade(allowance: number, isSmall: boolean): void {
    const { schedule, prices } = this;
    const { trade, instance, random, batches } = this.state;
    if (!trade.propose()) return;
    const { from, to } = trade;
    const isNew = batches.members.size[to] === 0;
    if (!isSmall && trade.flow === 0) {
      const limit = (allowance + prices.time * this.likelyGain) / prices.cost;
      if (trade.addedWalk(instance.metreCost, limit) > limit) return;
    }
    const before = schedule.deliveryTime;
    const time = isNew ? schedule.ready[from] * REFINING.newBatchLatest * random.next() ** 2 : schedule.ready[to];
    trade.make();
    // First, so that it finds the seats as they were.
    this.moves.follow(to, time);
    this.moves.follow(from, schedule.ready[from]);
    if (!this.acceptOrUndo(allowance)) return;
    trade.confirm();
    this.likelyGain = Math.max(REFINING.gainDecay * this.likelyGain, before - schedule.deliveryTime);
  }

  /** Keeps or undoes what has been changed. */
  private acceptOrUndo(allowance: number): boolean {
    const { schedule, archive } = this;
    const { batches } = this.state;
    schedule.settle();
    const mayCopy =
      batches.none <= PARAMETERS.smallDayOrders ||
      ++this.movesSinceCopy > REFINING.movesPerOrderBetweenCopies * batches.none;
    if (mayCopy && archive.wants(schedule.deliveryTime, schedule.cost)) {
      archive.offer(schedule.toIndexedPlan());
      this.movesSinceCopy = 0;
    }
    const value = this.valueNow();
    const isKept = value <= this.value + allowance;
    if (isKept) {
      this.value = value;
      batches.trail.commit();
    } else batches.trail.undo();
    return isKept;
  }
}
