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
import { Change } from './change.ts';
import { addedMetres, construct } from './construct.ts';
import { Neighbourhood } from './neighbourhood.ts';

export interface Goal {
  leastScore: number;
  mostRoom: number;
  /** If given, the goal is only to fit all but so many pallets, and the search ends when they do. */
  mostMissing?: number;
  /** The first temperature, in typical metres for one retailer. */
  heat: number;
  draws: number;
}

interface Manner {
  /** 1 if the walk counts, else 0. */
  walking: number;
  /** Draws between two changes of the prices, for each retailer. */
  batch: number;
  /** What a price is multiplied by while its limit is broken, and while it is not. */
  rise: number;
  fall: number;
  /** The shares of the draws that start from an overfull location, and that aim at one with room to spare. */
  fromTrouble: number;
  toRoom: number;
  /** The layout's, for an excess of one mean demand. */
  steepness: number;
}

const SHORTENING: Manner = {
  walking: 1,
  batch: 8,
  rise: 1.07,
  fall: 0.99,
  fromTrouble: 0.1,
  toRoom: 0.15,
  steepness: 2,
};
const FITTING: Manner = { walking: 0, batch: 0.5, rise: 1.02, fall: 0.99, fromTrouble: 0.8, toRoom: 0.3, steepness: 0 };
/** Prices that swing widely crack floors of a few large retailers to a location. */
const FORCING: Manner = { ...FITTING, rise: 1.1, fall: 0.9 };

/** Towards the end no price falls any more, and while the goal is not met all rise. */
const HOLDING: Manner = { ...SHORTENING, fall: 1 };
const MENDING: Manner = { ...SHORTENING, batch: 1, fall: 1.01, fromTrouble: 0.6, toRoom: 0.3 };

/** The last temperature, and how far it rises again while the goal is not met. */
const COLD = 0.006;
const HOTTEST_MENDING = 0.05;
/** In the cooling's length: from when the goal comes first, and how long the search may go on for it. */
const LATE = 0.8;
const OVERTIME = 1.3;
const DRAWS_AN_ITERATION = 100;
/** Of equally short layouts, the tighter one and that with fewer moves are a little better. */
const TIE_BREAK = 0.002;
const HIGHEST_PRICE = 1e4;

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
  private readonly troubled: number[] = [];
  private leftOut: number[] = [];
  private manner = SHORTENING;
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
    const coldest = Math.min(goal.heat, Math.max(COLD, goal.heat / 25));
    let reheat = 1;
    for (let drawn = 0, progress = 0; progress < OVERTIME;) {
      const temperature = this.scale * reheat * goal.heat * (coldest / goal.heat) ** Math.min(1, progress);
      const batch = Math.max(100, Math.ceil(this.manner.batch * instance.retailers));
      for (let draw = 0; draw < batch; draw++) if (this.step(temperature)) this.note();
      budget.spend(batch / DRAWS_AN_ITERATION);
      drawn += batch;
      progress = Math.max(drawn / goal.draws, OVERTIME * budget.progress());
      const isMet = layout.isValid() && this.limitsCost(0, 0, 0) === 0;
      if (isFitting ? this.archive.missing <= this.mostMissing + TOLERANCE : isMet && progress >= 1) return;
      if (!isFitting && progress > LATE) this.manner = isMet ? HOLDING : MENDING;
      reheat = this.manner === MENDING ? Math.min(HOTTEST_MENDING / coldest, reheat * 1.02) : 1;
      this.reprice();
    }
    if (isFitting) this.archive.offer(construct(layout, layout.first.slice()));
  }

  /** Puts the retailers whose runs score too little on others. False if one has none. */
  private begin(firsts: readonly number[], { leastScore, mostRoom, mostMissing }: Goal): boolean {
    const { layout, neighbourhood, instance, palletPrice } = this;
    neighbourhood.allowFrom(leastScore);
    neighbourhood.mayLeaveOut = (mostMissing ?? 0) > 0;
    this.manner = mostMissing === undefined ? SHORTENING : this.random.pick([FITTING, FORCING]);
    neighbourhood.toRoom = this.manner.toRoom;
    // Low prices suit some floors and goals, and high ones others.
    this.leastPrice = palletPrice * 2.5 ** (this.random.next() * 1.5 - 0.5);
    this.mostRoom = mostRoom;
    this.mostMissing = mostMissing ?? Infinity;
    this.roomPrice = this.missingPrice = palletPrice;
    this.movePrice = this.scale;
    this.shortest.clear();
    this.troubled.length = this.leftOut.length = 0;
    layout.weight.fill(1.5 * this.leastPrice);
    layout.steepness = (this.manner.steepness * instance.retailers) / instance.totalDemand;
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
    const { walking } = this.manner;
    if (!this.neighbourhood.draw(this.someRetailer())) return false;
    change.weighRoom();
    const limits = this.limitsCost(change.usedRoom, change.missing, change.moves) - this.limitsCost(0, 0, 0);
    const certain =
      limits +
      walking * (change.shipping + TIE_BREAK * (this.palletPrice * change.usedRoom + this.scale * change.moves));
    const least = certain + change.penalty + walking * change.leastVisits;
    if (least > 12 * temperature) return false;
    const threshold = -temperature * Math.log(1 - random.next());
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
    const { random, troubled, layout, instance } = this;
    if (this.leftOut.length > 0 && random.chance(0.15)) return random.pick(this.leftOut);
    if (troubled.length > 0 && random.chance(this.manner.fromTrouble)) {
      const { roomy } = this.neighbourhood;
      // What stands beside spare room may make it larger by leaving.
      const location = random.pick(roomy.length > 0 && random.chance(0.3) ? roomy : troubled);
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
    if (!isFuller && !(this.manner.walking && metres < (this.shortest.get(key) ?? Infinity))) return;
    this.shortest.set(key, metres - TOLERANCE);
    this.archive.offer(layout);
  }

  private reprice(): void {
    const { layout, troubled, palletPrice, manner } = this;
    const { weight, excess, spare, count } = layout;
    const { roomy } = this.neighbourhood;
    this.neighbourhood.toRoom = manner.toRoom;
    const adjusted = (price: number, isBroken: boolean, least: number): number =>
      Math.min(HIGHEST_PRICE * least, Math.max(least, price * (isBroken ? manner.rise : manner.fall)));
    troubled.length = roomy.length = 0;
    for (let location = 0; location < weight.length; location++) {
      weight[location] = adjusted(weight[location], excess[location] > 0, this.leastPrice);
      if (excess[location] > 0) troubled.push(location);
      else if (spare[location] > TOLERANCE && (count[location] > 0 || !manner.walking)) roomy.push(location);
    }
    layout.reweigh();
    if (this.neighbourhood.mayLeaveOut)
      this.leftOut = range(layout.first.length).filter((each) => layout.first[each] < 0);
    this.roomPrice = adjusted(this.roomPrice, layout.usedRoom > this.mostRoom + TOLERANCE, palletPrice);
    this.missingPrice = adjusted(this.missingPrice, layout.missing > this.mostMissing + TOLERANCE, palletPrice);
    this.movePrice = adjusted(this.movePrice, layout.moves > this.instance.mostMoves, this.scale / 4);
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
