/**
 * Simulated annealing towards one goal. It passes through overfull layouts: each location has a price for its excess,
 * which rises while it has one, and so has each of the goal's limits. Every valid layout on the way may join the archive.
 */
import { leastBy, range, sum } from '../../../../core/collections.ts';
import { TOLERANCE } from '../../../../core/planner.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import type { Random } from '../../../../toolkit/random.ts';
import type { Archive } from '../archive.ts';
import type { Instance } from '../instance.ts';
import { Layout } from '../layout.ts';
import { PARAMETERS } from '../parameters.ts';
import { Change } from './change.ts';
import { addedMetres, construct } from './construct.ts';
import { Neighbourhood } from './neighbourhood.ts';

const { annealing: ANNEALING } = PARAMETERS;
const PHASES = ANNEALING.phases;

export interface Goal {
  leastScore: number;
  mostRoom: number;
  /** If given, the goal is only to fit all but so many pallets, and the search ends when they do. */
  mostMissing?: number;
  /** The first temperature, in typical metres for one retailer. */
  heat: number;
  draws: number;
}

export class Annealing {
  private readonly instance: Instance;
  private readonly archive: Archive;
  private readonly random: Random;
  private readonly layout: Layout;
  private readonly change: Change;
  private readonly neighbourhood: Neighbourhood;
  /** Typical metres for one retailer, and for one pallet. */
  private readonly scale: number;
  private readonly palletPrice: number;
  /** By the room in use, so that the archive hears only of layouts that may be news. */
  private readonly shortest = new Map<number, number>();
  private readonly overfull: number[] = [];
  private leftOut: number[] = [];
  private phase = PHASES.shortening;
  private mostRoom = Infinity;
  private mostMissing = Infinity;
  private leastPrice = 0;
  private roomPrice = 0;
  private missingPrice = 0;
  private movePrice = 0;

  constructor(instance: Instance, archive: Archive, random: Random) {
    this.instance = instance;
    this.archive = archive;
    this.random = random;
    this.layout = new Layout(instance);
    this.change = new Change(this.layout);
    this.neighbourhood = new Neighbourhood(this.layout, this.change, random);
    this.scale = typicalMetres(instance) || 1;
    this.palletPrice = (this.scale * instance.retailers) / instance.totalDemand;
  }

  run(firsts: readonly number[], goal: Goal, budget: Budget): void {
    const { layout, instance } = this;
    if (!this.begin(firsts, goal)) return budget.spend(1);
    const isFitting = goal.mostMissing !== undefined;
    const { cooling, reheating, late, overtime, leastBatch, drawsPerIteration } = ANNEALING;
    const coldest = Math.min(goal.heat, Math.max(cooling.cold, goal.heat / cooling.factor));
    let reheat = 1;
    for (let drawn = 0, progress = 0; progress < overtime;) {
      const temperature = this.scale * reheat * goal.heat * (coldest / goal.heat) ** Math.min(1, progress);
      const batch = Math.max(leastBatch, Math.ceil(this.phase.batch * instance.retailers));
      for (let draw = 0; draw < batch; draw++) if (this.step(temperature)) this.note();
      budget.spend(batch / drawsPerIteration);
      drawn += batch;
      progress = Math.max(drawn / goal.draws, overtime * budget.progress());
      const isMet = layout.isValid() && this.limitsCost(0, 0, 0) === 0;
      if (isFitting ? this.archive.missing <= this.mostMissing + TOLERANCE : isMet && progress >= 1) return;
      if (!isFitting && progress > late) this.phase = isMet ? PHASES.holding : PHASES.repairing;
      reheat = this.phase === PHASES.repairing ? Math.min(reheating.most / coldest, reheat * reheating.rise) : 1;
      this.reprice();
    }
    if (isFitting) this.archive.offer(construct(layout, layout.first.slice()));
  }

  /** Puts the retailers whose runs score too little on others. False if one has none. */
  private begin(firsts: readonly number[], { leastScore, mostRoom, mostMissing }: Goal): boolean {
    const { layout, neighbourhood, instance, palletPrice } = this;
    neighbourhood.allowFrom(leastScore);
    neighbourhood.mayLeaveOut = (mostMissing ?? 0) > 0;
    this.phase = mostMissing === undefined ? PHASES.shortening : this.random.pick([PHASES.fitting, PHASES.forcing]);
    neighbourhood.toRoom = this.phase.toRoomRate;
    const { base, lowestPower, powerSpan } = ANNEALING.leastPrice;
    this.leastPrice = palletPrice * base ** (this.random.next() * powerSpan + lowestPower);
    this.mostRoom = mostRoom;
    this.mostMissing = mostMissing ?? Infinity;
    this.roomPrice = this.missingPrice = palletPrice;
    this.movePrice = this.scale;
    this.shortest.clear();
    this.overfull.length = this.leftOut.length = 0;
    layout.weight.fill(ANNEALING.price.first * this.leastPrice);
    layout.steepness = (this.phase.steepness * instance.retailers) / instance.totalDemand;
    layout.reset(firsts);
    for (let retailer = 0; retailer < instance.retailers; retailer++) {
      const first = layout.first[retailer];
      if (first < 0 ? mostMissing !== 0 : neighbourhood.allows(retailer, first)) continue;
      const choices = [...neighbourhood.choicesOf(retailer)];
      if (choices.length === 0) return false;
      const costOf = (to: number): number =>
        addedMetres(layout, retailer, to) + (layout.mayFit(retailer, to) ? 0 : this.scale * (1 + this.random.next()));
      layout.move(retailer, leastBy(choices, costOf));
    }
    this.note();
    return true;
  }

  /** Draws one change, and returns whether it was made. */
  private step(temperature: number): boolean {
    const { layout, change, random } = this;
    const { walking } = this.phase;
    if (!this.neighbourhood.draw(this.someRetailer())) return false;
    change.weighRoom();
    const limits = this.limitsCost(change.usedRoom, change.missing, change.moves) - this.limitsCost(0, 0, 0);
    const certain =
      limits +
      walking *
        (change.shipping + ANNEALING.tieBreak * (this.palletPrice * change.usedRoom + this.scale * change.moves));
    const least = certain + change.penalty + walking * change.leastVisits;
    if (least > ANNEALING.hopeless * temperature) return false;
    const threshold = random.allowance(temperature);
    if (least > threshold) return false;
    const allowedPenalty = threshold - certain - (walking && change.weighVisits());
    if (change.penalty > allowedPenalty) return false;
    const before = layout.penalty;
    change.apply();
    if (layout.penalty - before <= allowedPenalty) return true;
    change.undo();
    return false;
  }

  private someRetailer(): number {
    const { random, overfull, layout, instance } = this;
    if (this.leftOut.length > 0 && random.chance(ANNEALING.leftOutRate)) return random.pick(this.leftOut);
    if (overfull.length > 0 && random.chance(this.phase.fromOverfullRate)) {
      const { withRoom } = this.neighbourhood;
      // What stands beside spare room may make it larger by leaving.
      const location = random.pick(
        withRoom.length > 0 && random.chance(ANNEALING.besideRoomRate) ? withRoom : overfull,
      );
      const count = layout.count[location];
      if (count > 0) return layout.occupants[location * instance.retailers + random.below(count)];
    }
    return random.below(instance.retailers);
  }

  /** Of the layout with these added. */
  private limitsCost(usedRoom: number, missing: number, moves: number): number {
    const { layout } = this;
    return (
      this.roomPrice * Math.max(0, layout.usedRoom + usedRoom - this.mostRoom - TOLERANCE) +
      this.missingPrice * Math.max(0, layout.missing + missing - this.mostMissing - TOLERANCE) +
      this.movePrice * Math.max(0, layout.moves + moves - this.instance.mostMoves)
    );
  }

  private note(): void {
    const { layout } = this;
    if (!layout.isValid()) return;
    const key = Math.round(layout.usedRoom * 100);
    const metres = layout.distance + 10 * TOLERANCE * layout.moves;
    const isFuller = layout.missing < this.archive.missing - TOLERANCE;
    if (!isFuller && !(this.phase.walking && metres < (this.shortest.get(key) ?? Infinity))) return;
    this.shortest.set(key, metres - TOLERANCE);
    this.archive.offer(layout);
  }

  private reprice(): void {
    const { layout, overfull, palletPrice, phase } = this;
    const { weight, excess, spare, count } = layout;
    const { withRoom } = this.neighbourhood;
    this.neighbourhood.toRoom = phase.toRoomRate;
    const adjust = (price: number, isBroken: boolean, least: number): number =>
      Math.min(ANNEALING.price.most * least, Math.max(least, price * (isBroken ? phase.rise : phase.fall)));
    overfull.length = withRoom.length = 0;
    for (let location = 0; location < weight.length; location++) {
      weight[location] = adjust(weight[location], excess[location] > 0, this.leastPrice);
      if (excess[location] > 0) overfull.push(location);
      else if (spare[location] > TOLERANCE && (count[location] > 0 || !phase.walking)) withRoom.push(location);
    }
    layout.reweigh();
    if (this.neighbourhood.mayLeaveOut)
      this.leftOut = range(layout.first.length).filter((each) => layout.first[each] < 0);
    this.roomPrice = adjust(this.roomPrice, layout.usedRoom > this.mostRoom + TOLERANCE, palletPrice);
    this.missingPrice = adjust(this.missingPrice, layout.missing > this.mostMissing + TOLERANCE, palletPrice);
    this.movePrice = adjust(
      this.movePrice,
      layout.moves > this.instance.mostMoves,
      this.scale * ANNEALING.leastMovePrice,
    );
  }
}

/** About what it matters where one retailer stands. */
function typicalMetres({ problem, members, picks, visitMetres, retailers }: Instance): number {
  const mean = <Item>(items: readonly Item[], valueOf: (item: Item) => number): number =>
    sum(items, valueOf) / items.length;
  const middle = mean(problem.sequence, (location) => location.shipping_m);
  const spread = mean(problem.sequence, (location) => Math.abs(location.shipping_m - middle));
  const visits =
    mean([...picks], Number) * mean([...visitMetres], Number) * Math.min(1, visitMetres.length / retailers);
  return spread * mean(members, (retailer) => retailer.shipped_pallets) + visits;
}
