/** Draws random changes to a layout, within the runs that score enough. */
import { TOLERANCE } from '../../../../core/planner.ts';
import type { Random } from '../../../../toolkit/random.ts';
import { type Instance, NOWHERE } from '../instance.ts';
import type { Layout } from '../layout.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Change } from './change.ts';

const { neighbourhood: NEIGHBOURHOOD } = PARAMETERS;
const { upTo: UP_TO, exchange: EXCHANGE, relocation: RELOCATION, swap: SWAP } = NEIGHBOURHOOD;

export class Neighbourhood {
  /** Retailers may also be taken off the floor. */
  mayLeaveOut = false;
  /** Locations with room to spare. The share `toRoom` of the draws aims at these. */
  readonly withRoom: number[] = [];
  toRoom = 0;
  private readonly instance: Instance;
  private readonly layout: Layout;
  private readonly change: Change;
  private readonly random: Random;
  /** By run. */
  private readonly isAllowed: Uint8Array;
  /** A retailer's allowed first locations start at `retailer * locations`. */
  private readonly choices: Int16Array;
  private readonly choiceCount: Int16Array;
  /** By location: the ends of the stretch of neighbours that are in its cluster. */
  private readonly stretchStart: Int16Array;
  private readonly stretchEnd: Int16Array;
  private leastScore = NaN;

  constructor(layout: Layout, change: Change, random: Random) {
    const { retailers, locations, cluster, problem } = layout.instance;
    this.instance = layout.instance;
    this.layout = layout;
    this.change = change;
    this.random = random;
    this.isAllowed = new Uint8Array(retailers * locations);
    this.choices = new Int16Array(retailers * locations);
    this.choiceCount = new Int16Array(retailers);
    this.stretchStart = new Int16Array(locations);
    this.stretchEnd = new Int16Array(locations);
    const goesOn = (at: number): boolean => problem.sequence[at]?.followsOn && cluster[at] === cluster[at - 1];
    for (let at = 0; at < locations; at++) this.stretchStart[at] = goesOn(at) ? this.stretchStart[at - 1] : at;
    for (let at = locations - 1; at >= 0; at--) this.stretchEnd[at] = goesOn(at + 1) ? this.stretchEnd[at + 1] : at;
  }

  allowFrom(leastScore: number): void {
    if (leastScore === this.leastScore) return;
    this.leastScore = leastScore;
    const { retailers, locations, last, score } = this.instance;
    for (let retailer = 0, run = 0; retailer < retailers; retailer++) {
      let count = 0;
      for (let first = 0; first < locations; first++, run++) {
        this.isAllowed[run] = last[run] >= 0 && score[run] >= leastScore - TOLERANCE ? 1 : 0;
        if (this.isAllowed[run]) this.choices[retailer * locations + count++] = first;
      }
      this.choiceCount[retailer] = count;
    }
  }

  allows(retailer: number, first: number): boolean {
    const { locations } = this.instance;
    return first >= 0 && first < locations && this.isAllowed[retailer * locations + first] === 1;
  }

  choicesOf(retailer: number): Int16Array {
    const from = retailer * this.instance.locations;
    return this.choices.subarray(from, from + this.choiceCount[retailer]);
  }

  /** Fills the change with one that moves `retailer`. False if the draw came to nothing. */
  draw(retailer: number): boolean {
    const { random, change } = this;
    change.clear();
    const from = this.layout.first[retailer];
    if (from < 0 && !this.mayLeaveOut) return false;
    const kind = random.next();
    const target = this.targetFor(retailer, from);
    if (target === from) return false;
    if (kind < UP_TO.relocate)
      change.add(retailer, this.mayLeaveOut && kind < UP_TO.leaveOut && this.isFree(retailer) ? NOWHERE : target);
    else if (kind < UP_TO.exchange || from < 0) {
      if (!this.exchange(retailer, from, target)) return false;
    } else if (kind < UP_TO.swap) {
      if (!this.swapStretches(retailer, from, target)) return false;
    } else if (!this.slide(retailer, from)) return false;
    this.takeMovesBack();
    return change.size > 0;
  }

  private isFree(retailer: number): boolean {
    return this.instance.fixed[retailer] < 0;
  }

  private lengthOf(retailer: number, first: number): number {
    return this.instance.last[retailer * this.instance.locations + first] - first + 1;
  }

  private anyChoice(retailer: number): number {
    return this.choices[retailer * this.instance.locations + this.random.below(this.choiceCount[retailer])];
  }

  private targetFor(retailer: number, from: number): number {
    const { random } = this;
    if (this.withRoom.length > 0 && random.chance(this.toRoom)) {
      const first = random.pick(this.withRoom) - (from < 0 ? 0 : random.below(this.lengthOf(retailer, from)));
      if (this.allows(retailer, first)) return first;
    }
    if (from >= 0 && random.chance(NEIGHBOURHOOD.nearRate)) {
      const reach = this.lengthOf(retailer, from) + 1;
      const near = from - reach + random.below(2 * reach + 1);
      if (this.allows(retailer, near)) return near;
    }
    return this.anyChoice(retailer);
  }

  private occupantOf(location: number): number {
    const { occupants, count } = this.layout;
    return occupants[location * this.instance.retailers + this.random.below(count[location])];
  }

  /** The retailer, perhaps with another from its location, takes the place of one or two others. */
  private exchange(retailer: number, from: number, target: number): boolean {
    const { random, layout, change } = this;
    const length = this.lengthOf(retailer, target);
    change.add(retailer, target);
    if (from >= 0 && layout.count[from] > 1 && random.chance(EXCHANGE.companionRate)) {
      const companion = this.occupantOf(from);
      const beside = layout.first[companion] - from + target;
      if (this.allows(companion, beside)) change.add(companion, beside);
    }
    for (let draws = random.chance(EXCHANGE.severalRate) ? length + 1 : 1; draws > 0; draws--) {
      const location = length > 1 ? target + random.below(length) : target;
      if (layout.count[location] === 0) continue;
      const other = this.occupantOf(location);
      if (change.has(other)) continue;
      if (from < 0) {
        if (!this.isFree(other)) return false;
        if (!random.chance(EXCHANGE.relocateForUnplacedRate) || !this.relocate(other)) change.add(other, NOWHERE);
        continue;
      }
      const slack = this.lengthOf(retailer, from) - this.lengthOf(other, layout.first[other]);
      const back = slack === 0 ? from : from + Math.sign(slack) * random.below(Math.abs(slack) + 1);
      if (this.mayLeaveOut && this.isFree(other) && random.chance(EXCHANGE.leaveOutRate)) change.add(other, NOWHERE);
      else if (this.allows(other, back) && !random.chance(EXCHANGE.relocateRate)) change.add(other, back);
      else if (!this.relocate(other)) return false;
    }
    return true;
  }

  /** Looks briefly for a run with room, rather in a location that is in use. */
  private relocate(retailer: number): boolean {
    const { layout } = this;
    for (let tries = 0; tries < RELOCATION.tries; tries++) {
      const first = this.anyChoice(retailer);
      if (first === layout.first[retailer] || !layout.mayFit(retailer, first)) continue;
      if (layout.count[first] === 0 && !this.random.chance(RELOCATION.emptyRate)) continue;
      this.change.add(retailer, first);
      return true;
    }
    return false;
  }

  /** Two equally long stretches trade all that stands in them, so that what packs well stays together. */
  private swapStretches(retailer: number, from: number, target: number): boolean {
    const { random, stretchStart, stretchEnd } = this;
    const isWholeCluster = random.chance(SWAP.clusterRate);
    const one = isWholeCluster ? stretchStart[from] : from;
    const other = isWholeCluster ? stretchStart[target] : target;
    const length = isWholeCluster
      ? Math.min(SWAP.longest, stretchEnd[one] - one + 1, stretchEnd[other] - other + 1)
      : this.lengthOf(retailer, from) + (random.chance(SWAP.runAloneRate) ? 0 : 1 + random.below(SWAP.mostAdded));
    if (Math.max(one, other) + length > this.instance.locations) return false;
    const isMirrored = length > 1 && random.chance(SWAP.mirrorRate);
    if (one === other) return this.carry(one, one, length, true);
    if (Math.abs(one - other) < length) return false;
    return this.carry(one, other, length, isMirrored) && this.carry(other, one, length, isMirrored);
  }

  /** A stretch moves by one location, and what it pushes out takes the location that it leaves. */
  private slide(retailer: number, from: number): boolean {
    const { random } = this;
    const length = this.lengthOf(retailer, from) + random.below(NEIGHBOURHOOD.slideReach);
    const step = random.chance(0.5) ? 1 : -1;
    const start = step > 0 ? from : from + this.lengthOf(retailer, from) - length;
    if (start + Math.min(0, step) < 0 || start + length + Math.max(0, step) > this.instance.locations) return false;
    const [pushed, freed] = step > 0 ? [start + length, start] : [start - 1, start + length - 1];
    return this.carry(start, start + step, length, false) && this.carry(pushed, freed, 1, false);
  }

  /** Moves the runs that lie wholly in a stretch to another. */
  private carry(source: number, destination: number, length: number, isMirrored: boolean): boolean {
    const { layout, instance } = this;
    for (let offset = 0; offset < length; offset++) {
      const location = source + offset;
      for (let at = 0; at < layout.count[location]; at++) {
        const retailer = layout.occupants[location * instance.retailers + at];
        if (layout.first[retailer] !== location) continue;
        const behind = length - offset - this.lengthOf(retailer, location);
        if (behind < 0) continue;
        const target = destination + (isMirrored ? behind : offset);
        if (this.allows(retailer, target)) this.change.add(retailer, target);
        else if (!this.relocate(retailer)) return false;
      }
    }
    return true;
  }

  /** At the limit on moves, a new move needs an old one taken back. */
  private takeMovesBack(): void {
    const { layout, instance, change } = this;
    if (layout.moves + change.moves <= instance.mostMoves) return;
    const start = this.random.below(instance.retailers);
    for (let step = 0; step < instance.retailers && layout.moves + change.moves > instance.mostMoves; step++) {
      const retailer = (start + step) % instance.retailers;
      const home = instance.home[retailer];
      if (layout.first[retailer] >= 0 && this.allows(retailer, home)) change.add(retailer, home);
    }
  }
}
