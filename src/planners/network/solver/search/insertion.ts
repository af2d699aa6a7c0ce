import { lowestBit } from '../../../../toolkit/bits.ts';
/** Finds the best vehicle for what one place wants loaded, and loads as much as fits. */
import type { Random } from '../../../../toolkit/random.ts';
import type { DirectTrips } from '../direct-trips.ts';
import type { Instance } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Route } from './route.ts';
import type { Solution } from './solution.ts';

const { insertion: INSERTION } = PARAMETERS;

export class Insertion {
  /** By line, the units to load. */
  readonly wanted: Float64Array;
  /** By site, what serving the place from there costs besides the route. Infinite rules the site out. */
  readonly siteCharge: Float64Array;
  /** What volume that is left for another vehicle costs, in full trips' cost for each volume. */
  restPrice = 1;
  /** What leaving any costs, in the same measure, for a share of the largest vehicle. */
  splitPrice = 0;
  /** How much of a new vehicle's empty room counts as a gain. */
  roomValue = 0;

  private readonly instance: Instance;
  private readonly solution: Solution;
  private readonly trips: DirectTrips;
  private readonly random: Random;
  private readonly largestRoom: number;
  /** By type, the volume that it may carry of the lines on offer. */
  private readonly carriable: Float64Array;
  private readonly offered: number[] = [];
  private offeredCount = 0;
  private volume = 0;
  private smallestPiece = 0;
  private isSplittable = true;
  private position = 0;

  private bestScore = 0;
  private bestRoute: Route | null = null;
  private bestSite = 0;
  private bestType = 0;
  private bestPosition = 0;

  constructor(solution: Solution, trips: DirectTrips, random: Random) {
    this.instance = solution.instance;
    this.solution = solution;
    this.trips = trips;
    this.random = random;
    this.wanted = new Float64Array(this.instance.lines.length);
    this.siteCharge = new Float64Array(this.instance.siteCount);
    this.carriable = new Float64Array(this.instance.types.length);
    this.largestRoom = Math.min(this.instance.totalVolume, Math.max(...this.instance.types.map(({ room }) => room)));
  }

  /**
   * Puts some of the first `lineCount` of `lines`, all of one place, on one of `routes` or on a new route from one of
   * `sites`. Returns that route, or null if nothing fits.
   */
  insert(
    lines: readonly number[],
    lineCount: number,
    routes: readonly Route[],
    routeCount: number,
    sites: readonly number[],
  ): Route | null {
    const { siteCount, lineNode } = this.instance;
    const node = lineNode[lines[0]];
    this.offer(lines, lineCount);
    let rate = Infinity;
    for (const site of sites) {
      const each = this.trips.perVolume[node * siteCount + site];
      if (each < rate && this.siteCharge[site] < Infinity) rate = each;
    }
    if (rate === Infinity) return null;
    const restCost = rate * this.restPrice + 1e-9;
    const splitCost = rate * this.splitPrice * this.largestRoom;
    this.bestScore = Infinity;
    for (const site of sites) this.tryNewRoute(site, node, restCost, splitCost, rate * this.roomValue);
    for (let index = 0; index < routeCount; index++) {
      const route = routes[index];
      if (route.spare >= this.smallestPiece && route.size > 0) this.tryRoute(route, node, restCost, splitCost);
    }
    return this.bestScore < Infinity ? this.apply(node) : null;
  }

  private offer(lines: readonly number[], count: number): void {
    const { carriable, offered, instance, wanted } = this;
    const { unitVolume, carriers } = instance;
    this.isSplittable = instance.isSplittable(lines[0]);
    this.offeredCount = count;
    this.volume = 0;
    this.smallestPiece = Infinity;
    for (let type = 0; type < carriable.length; type++) carriable[type] = 0;
    for (let index = 0; index < count; index++) {
      const line = (offered[index] = lines[index]);
      const volume = wanted[line] * unitVolume[line];
      this.volume += volume;
      this.smallestPiece = Math.min(this.smallestPiece, this.isSplittable ? unitVolume[line] : volume);
      for (let type = 0; type < carriable.length; type++) if (carriers[line] & (1 << type)) carriable[type] += volume;
    }
    if (count > 1) this.random.shuffle(offered, count);
  }

  /** About the volume that a vehicle of `type` with so much room would take; 0 exactly if it takes none. */
  private takes(type: number, room: number): number {
    if (this.carriable[type] <= room) return this.carriable[type];
    if (room < this.smallestPiece) return 0;
    const { unitVolume, carriers } = this.instance;
    let left = room;
    for (let index = 0; index < this.offeredCount; index++) {
      const line = this.offered[index];
      if (!(carriers[line] & (1 << type))) continue;
      const volume = this.wanted[line] * unitVolume[line];
      if (volume <= left) left -= volume;
      else if (this.isSplittable && unitVolume[line] <= left) return room;
    }
    return room - left;
  }

  /** With its own vehicle, or any other that its site has left. */
  private tryRoute(route: Route, node: number, restCost: number, splitCost: number): void {
    const { instance } = this;
    const charge = this.siteCharge[route.site];
    const least = route.spare < this.volume ? charge + (this.volume - route.spare) * restCost + splitCost : charge;
    if (least >= this.bestScore && least > 0) return;
    const own = instance.types[route.type];
    let legs: Float64Array | null = null;
    let minutes: Float64Array | null = null;
    let length = 0;
    let bits = route.carriers & (this.solution.freeTypes[route.site] | (1 << route.type));
    for (; bits !== 0; bits &= bits - 1) {
      const type = lowestBit(bits);
      const kind = instance.types[type];
      const taken = this.takes(type, kind.room - route.load);
      const rest = this.volume - taken;
      const besides = charge + (rest > 1e-9 ? rest * restCost + splitCost : 0);
      if (taken <= 0 || (besides >= this.bestScore && besides > 0)) continue;
      if (kind.legs !== legs || kind.minutes !== minutes) {
        legs = kind.legs;
        minutes = kind.minutes;
        length = legs === own.legs ? route.length : instance.along(legs, route.site, route.stops, route.size);
        length += this.detour(route, node, legs, minutes);
      }
      const score = besides + kind.fixedCost + kind.rate * length - route.cost;
      if (score < this.bestScore) this.choose(score, route, route.site, type, this.position);
    }
  }

  /** Sets `position`, to -1 if the route stops there already. Infinite if there is no time. */
  private detour({ site, stops, size }: Route, node: number, legs: Float64Array, minutes: Float64Array | null): number {
    const { nodeCount, maxMinutes } = this.instance;
    const timeLeft = minutes ? maxMinutes - this.instance.along(minutes, site, stops, size) : 0;
    const from = node * nodeCount;
    let least = Infinity;
    let before = site * nodeCount;
    for (let at = 0; at <= size; at++) {
      const next = at < size ? stops[at] : site;
      if (next === node) {
        this.position = -1;
        return timeLeft >= 0 ? 0 : Infinity;
      }
      const added = legs[before + node] + legs[from + next] - legs[before + next];
      if (
        added < least &&
        (!minutes || minutes[before + node] + minutes[from + next] - minutes[before + next] <= timeLeft - 1e-9) &&
        !this.random.chance(INSERTION.blinkRate)
      ) {
        least = added;
        this.position = at;
      }
      before = next * nodeCount;
    }
    return least;
  }

  private tryNewRoute(site: number, node: number, restCost: number, splitCost: number, roomGain: number): void {
    const { types, nodeCount, siteCount, maxMinutes } = this.instance;
    const charge = this.siteCharge[site];
    const mostGain = roomGain * Math.max(0, this.largestRoom - this.volume);
    if (charge + this.trips.cheapest[node * siteCount + site] - mostGain >= this.bestScore) return;
    const out = site * nodeCount + node;
    const back = node * nodeCount + site;
    for (let bits = this.solution.freeTypes[site]; bits !== 0; bits &= bits - 1) {
      const type = lowestBit(bits);
      const { room, fixedCost, rate, legs, minutes } = types[type];
      const taken = this.takes(type, room);
      if (taken <= 0 || (minutes && minutes[out] + minutes[back] > maxMinutes)) continue;
      const rest = this.volume - taken;
      const after = rest > 1e-9 ? rest * restCost + splitCost : -roomGain * (Math.min(room, this.largestRoom) - taken);
      const score = charge + fixedCost + rate * (legs[out] + legs[back]) + after;
      if (score < this.bestScore && !(this.bestScore < Infinity && this.random.chance(INSERTION.blinkRate)))
        this.choose(score, null, site, type, 0);
    }
  }

  private choose(score: number, route: Route | null, site: number, type: number, position: number): void {
    this.bestScore = score;
    this.bestRoute = route;
    this.bestSite = site;
    this.bestType = type;
    this.bestPosition = position;
  }

  /** Whole lines go first, since a split one ties two routes to the same site. */
  private apply(node: number): Route {
    const { solution, wanted, bestType: type } = this;
    const { unitVolume, carriers, firstSupplier, types } = this.instance;
    const route = this.bestRoute ?? solution.newRoute(this.bestSite, type, node >= firstSupplier);
    if (route.type !== type) solution.retype(route, type);
    if (this.bestPosition >= 0) solution.addStop(route, this.bestPosition, node);
    let room = types[type].room - route.load;
    for (let pass = 0; pass < (this.isSplittable ? 2 : 1); pass++) {
      for (let index = 0; index < this.offeredCount; index++) {
        const line = this.offered[index];
        const isWhole = wanted[line] * unitVolume[line] <= room;
        const units = isWhole ? wanted[line] : pass * Math.floor(room / unitVolume[line]);
        if (units <= 0 || !(carriers[line] & (1 << type))) continue;
        solution.load(route, line, units);
        wanted[line] -= units;
        room -= units * unitVolume[line];
      }
    }
    solution.settle(route);
    return route;
  }
}
