/**
 * Finds the cheapest place for an order in a tour. It changes nothing: `SearchTour.insert` applies what it finds.
 * Windows and sums of load rule most positions out in constant time. The evaluator has the last word on the rest.
 */
import type { Random } from '../../../../toolkit/random.ts';
import { mayJoin } from '../../rules/company-rules.ts';
import { stopCharge } from '../../rules/cost.ts';
import type { Instance } from '../../rules/instance.ts';
import { COLLECTS, DELIVERS } from '../../rules/tour.ts';
import { SLACK } from '../../rules/vehicle-type.ts';
import { PARAMETERS } from '../parameters.ts';
import { addedMinutes, addedWages } from './estimate.ts';
import type { SearchTour, TypeEvaluation } from './search-tour.ts';
import { type Candidate, noCandidate, Shortlist } from './shortlist.ts';

/** Of a tour's cost, for each new stop, and for each minute where legs are free: it only breaks ties. */
const TIE = 1e-10;

/** `Math.max` also minds NaN and signed zeros, which shows in the innermost loop. */
const larger = (one: number, other: number): number => (one > other ? one : other);

/** Holds the best insertions over all the tours that it has been shown since `reset`. */
export class InsertionFinder {
  readonly shortlist: Shortlist;
  /** The chance of overlooking a better position, which varies a greedy choice. */
  blinkRate = 0;
  /** Only what adds less is of interest. */
  limit = Infinity;
  private size = 1;
  private evaluatesEach = true;
  /** The position that is being looked at, and what it adds before any detour. */
  private readonly position = noCandidate();
  private base = 0;
  private factor = 1;
  private readonly instance: Instance;
  private readonly random: Random;
  /** By order: another one has its destination too. */
  private readonly sharesDestination: Uint8Array;
  /** Whether constant time may misjudge an insertion on any type. */
  private readonly isInDoubt: boolean;

  constructor(instance: Instance, random: Random) {
    const { locks, company, types, costFactor } = instance;
    this.instance = instance;
    this.random = random;
    this.shortlist = new Shortlist(instance, PARAMETERS.insertion.shortlist);
    const deliveries = new Int32Array(instance.stride);
    for (const place of instance.destination) deliveries[place]++;
    this.sharesDestination = Uint8Array.from(instance.destination, (place) => Number(deliveries[place] > 1));
    const mixesFactors = types.some(({ maxTrips }) => maxTrips > 1) && costFactor.some((factor) => factor > 1);
    this.isInDoubt = locks !== null || company !== null || mixesFactors;
  }

  get best(): Candidate | null {
    return this.shortlist.count > 0 ? this.shortlist.candidates[0] : null;
  }

  /** With a `size`, so many are listed as they seem, for `shortlist.settle`. Without, the best is sure to hold. */
  reset(limit = Infinity, size = 0): void {
    this.limit = limit;
    this.size = size || 1;
    this.evaluatesEach = size === 0;
    this.shortlist.count = 0;
  }

  /** Tries every position with the tour driven by `typeIndex`. */
  consider(tour: SearchTour, order: number, typeIndex: number): void {
    const { instance } = this;
    const type = instance.types[typeIndex];
    const metresRoom = type.deckMetres - type.metres[order];
    if (metresRoom === -Infinity) return;
    const evaluation = tour.evaluationOn(typeIndex);
    if (evaluation.cost === Infinity) return;
    const kgRoom = type.payload - instance.kg[order];
    const { company, isPhased } = instance;
    for (let trip = 0; trip < tour.tripCount; trip++) {
      const mayOverload = tour.tripKg[trip] > kgRoom || evaluation.tripMetres[trip] > metresRoom;
      if ((isPhased && mayOverload) || (company && !mayJoin(tour, company, order, trip))) continue;
      this.considerTrip(tour, order, typeIndex, evaluation, trip, mayOverload);
    }
    if (tour.tripCount < type.maxTrips) this.considerNewTrips(tour, order, typeIndex);
  }

  /** Tries the order on a trip of its own, before, between and after the others. */
  considerNewTrips(tour: SearchTour, order: number, typeIndex: number): void {
    const { instance } = this;
    const type = instance.types[typeIndex];
    const { stride, stopMinutes, company } = instance;
    const { tripCount, firstStop, place, workMinutes } = tour;
    if (type.metres[order] === Infinity || tripCount >= type.maxTrips) return;
    const evaluation = tour.evaluationOn(typeIndex);
    if (evaluation.cost === Infinity || (company && !mayJoin(tour, company, order, tripCount))) return;
    const { legCost, legMinutes, reloadMinutes, hours } = type;
    const supplier = instance.supplier[order];
    const destination = instance.destination[order];
    const lane = supplier * stride + destination;
    const factor = instance.costFactor[order];
    this.aim(tour, order, typeIndex, evaluation, (type.costPerTrip + (type.lanePrice?.[order] ?? 0)) * factor, factor);
    for (let trip = 0; trip <= tripCount; trip++) {
      const stop = firstStop[trip] - 1;
      const into = type.isSymmetric ? supplier * stride + place[stop] : place[stop] * stride + supplier;
      const onward = destination * stride + place[stop + 1];
      const detour = legCost[into] + legCost[lane] + legCost[onward] - evaluation.costOut[stop];
      if (this.base + detour * factor >= this.limit) continue;
      const leave = evaluation.early.begin[stop] + workMinutes[stop] + (trip > 0 ? reloadMinutes : 0);
      let time = larger(leave + legMinutes[into], instance.pickupFrom[order]);
      if (hours) time = hours[supplier]?.next(time, instance.pickupDay[order]) ?? time;
      if (time > instance.pickupBy[order] + SLACK) continue;
      time += stopMinutes[supplier] + instance.loadMinutes[order] + legMinutes[lane];
      time = larger(time, instance.deliverFrom[order]);
      if (hours) time = hours[destination]?.next(time, instance.deliveryDay[order]) ?? time;
      const leeway = instance.deliverBy[order] + SLACK - time;
      time += stopMinutes[destination] + instance.unloadMinutes[order] + legMinutes[onward];
      if (trip < tripCount) time += reloadMinutes;
      if (!(leeway >= 0) || time > evaluation.latestBegin[stop + 1]) continue;
      this.position.trip = trip;
      this.position.opensTrip = true;
      this.take(order, evaluation, 2 * stop + 1, 2 * stop + 1, detour, time, leeway);
    }
  }

  /** `added` is what the order adds to its trip's cost before any detour. */
  private aim(
    tour: SearchTour,
    order: number,
    typeIndex: number,
    { bill }: TypeEvaluation,
    added: number,
    factor: number,
  ): void {
    const dearer = this.instance.costFactor[order] - tour.costFactor;
    this.position.tour = tour;
    this.position.typeIndex = typeIndex;
    this.base = bill - tour.cost + added + (dearer > 0 ? dearer * this.instance.types[typeIndex].costPerTruck : 0);
    this.factor = factor;
  }

  private considerTrip(
    tour: SearchTour,
    order: number,
    typeIndex: number,
    evaluation: TypeEvaluation,
    trip: number,
    mayOverload: boolean,
  ): void {
    const { instance } = this;
    const type = instance.types[typeIndex];
    const { latestBegin, metres, costOut, minutesOut } = evaluation;
    const { begin: begins } = evaluation.early;
    const { place, earliest, latest, workMinutes, kg, calls } = tour;
    const first = tour.firstStop[trip];
    const last = tour.firstStop[trip + 1] - 1;
    const reloadBefore = trip > 0 ? type.reloadMinutes : 0;
    const reloadAfter = trip + 1 < tour.tripCount ? type.reloadMinutes : 0;
    const pickupFrom = instance.pickupFrom[order];
    const deliverFrom = instance.deliverFrom[order];
    const deliverBy = instance.deliverBy[order] + SLACK;
    if (begins[first - 1] > deliverBy || latestBegin[last + 1] < deliverFrom) return;

    const factor = larger(tour.tripFactor[trip], instance.costFactor[order]);
    const legs = evaluation.tripLegs[trip] + type.costPerTrip;
    const dearestLegs = type.lanePrice ? larger(legs, type.lanePrice[order] + type.costPerTrip) : legs;
    this.aim(tour, order, typeIndex, evaluation, dearestLegs * factor - legs * tour.tripFactor[trip], factor);
    // Detours are rarely negative, and a search loses little by assuming that they never are.
    let detourLimit = (this.limit - this.base) / factor;
    if (detourLimit <= 0) return;
    this.position.trip = trip;
    this.position.opensTrip = false;

    const { stride } = instance;
    const { legCost, legMinutes } = type;
    const supplier = instance.supplier[order];
    const destination = instance.destination[order];
    const kgRoom = type.payload - instance.kg[order];
    const metresRoom = type.deckMetres - type.metres[order];
    const pickupBy = instance.pickupBy[order] + SLACK;
    const loadMinutes = instance.loadMinutes[order];
    const unloadMinutes = instance.unloadMinutes[order];
    const newDeliveryMinutes = instance.stopMinutes[destination] + unloadMinutes;
    const deliveryHours = type.hours && type.hours[destination];

    // The legs into a place are read from its own row where they can be, since that stays in the processor's cache.
    const step = type.isSymmetric ? 1 : stride;
    const fromSupplier = supplier * stride;
    const fromDestination = destination * stride;
    const toSupplier = type.isSymmetric ? fromSupplier : supplier;
    const toDestination = type.isSymmetric ? fromDestination : destination;

    let firstPickupSlot = 2 * first - 1;
    let lastPickupSlot = 2 * last + 1;
    let firstNewDelivery = 0;
    let firstJoinedDelivery = 0;
    let lastJoinedDelivery = last;
    if (instance.collectFirst && !instance.isEmpties[order]) {
      const firstDeliveryStop = tour.firstDeliveryStop[trip];
      lastPickupSlot = 2 * firstDeliveryStop - 1;
      firstNewDelivery = tour.lastPickupStop[trip];
      firstJoinedDelivery = firstNewDelivery + 1;
      for (let stop = first; stop < firstDeliveryStop; stop++) {
        if (place[stop] === supplier && calls[stop] & COLLECTS) firstPickupSlot = lastPickupSlot = 2 * stop;
      }
      for (let stop = firstDeliveryStop; this.sharesDestination[order] && stop <= last; stop++) {
        if (place[stop] !== destination || !(calls[stop] & DELIVERS)) continue;
        firstNewDelivery = last + 1;
        firstJoinedDelivery = lastJoinedDelivery = stop;
      }
    }

    // The stops that must begin before the order is ready all come first.
    let lastTooEarly = first - 1;
    while (lastTooEarly <= last && latestBegin[lastTooEarly + 1] < pickupFrom) lastTooEarly++;
    if (firstPickupSlot <= 2 * lastTooEarly) firstPickupSlot = 2 * lastTooEarly + 1;

    for (let pickupSlot = firstPickupSlot; pickupSlot <= lastPickupSlot; pickupSlot++) {
      const pickupAt = pickupSlot >> 1;
      let time: number;
      let pickupDetour = 0;
      let cost = costOut[pickupAt];
      let minutes = minutesOut[pickupAt];
      if (pickupSlot & 1) {
        const leave = begins[pickupAt] + workMinutes[pickupAt] + (pickupAt < first ? reloadBefore : 0);
        if (leave > pickupBy) break;
        const into = place[pickupAt] * step + toSupplier;
        const onward = fromSupplier + place[pickupAt + 1];
        time = larger(leave + legMinutes[into], pickupFrom);
        if (time > pickupBy) continue;
        time += instance.stopMinutes[supplier] + loadMinutes;
        pickupDetour = legCost[into] + legCost[onward] - cost;
        if (pickupDetour >= detourLimit) continue;
        cost = legCost[onward];
        minutes = legMinutes[onward];
      } else {
        if (place[pickupAt] !== supplier) continue;
        time = larger(begins[pickupAt], pickupFrom);
        if (time > pickupBy || time > latest[pickupAt] + SLACK) continue;
        time += workMinutes[pickupAt] + loadMinutes;
      }

      // Carry the order along the trip. `time` is when the truck leaves `here`, on a leg of `cost` and `minutes` to `stop + 1`.
      let here = supplier;
      for (let stop = pickupAt; time <= deliverBy; stop++) {
        if (mayOverload && (kg[stop] > kgRoom || metres[stop] > metresRoom)) break;
        const next = place[stop + 1];
        const nextLatest = latestBegin[stop + 1];
        if (time > nextLatest) break;
        if (stop >= firstNewDelivery) {
          const into = here * step + toDestination;
          const onward = fromDestination + next;
          const detour = pickupDetour + legCost[into] + legCost[onward] - cost;
          if (detour < detourLimit) {
            let begin = larger(time + legMinutes[into], deliverFrom);
            if (deliveryHours) begin = deliveryHours.next(begin, instance.deliveryDay[order]);
            const arrive = begin + newDeliveryMinutes + legMinutes[onward] + (stop === last ? reloadAfter : 0);
            if (begin <= deliverBy && arrive <= nextLatest) {
              this.take(order, evaluation, pickupSlot, 2 * stop + 1, detour, arrive, deliverBy - begin);
              detourLimit = (this.limit - this.base) / factor;
            }
          }
        }
        if (stop === last) break;
        time = larger(time + minutes, earliest[stop + 1]);
        if (time > latest[stop + 1] + SLACK) break;
        here = next;
        cost = costOut[stop + 1];
        minutes = minutesOut[stop + 1];
        if (
          next === destination &&
          stop >= firstJoinedDelivery - 1 &&
          stop < lastJoinedDelivery &&
          pickupDetour < detourLimit
        ) {
          const begin = larger(time, deliverFrom);
          const leave = begin + workMinutes[stop + 1] + unloadMinutes + (stop + 1 === last ? reloadAfter : 0);
          const arrive = leave + minutes;
          if (begin <= deliverBy && begin <= latest[stop + 1] + SLACK && arrive <= latestBegin[stop + 2]) {
            this.take(order, evaluation, pickupSlot, 2 * stop + 2, pickupDetour, arrive, deliverBy - begin);
            detourLimit = (this.limit - this.base) / factor;
          }
        }
        time += workMinutes[stop + 1];
      }
    }
  }

  /** For `arrive` and `leeway`, see `addedWages`. */
  private take(
    order: number,
    evaluation: TypeEvaluation,
    pickupSlot: number,
    deliverySlot: number,
    detour: number,
    arrive: number,
    leeway: number,
  ): void {
    const { position, shortlist, size } = this;
    const { typeIndex, trip, opensTrip } = position;
    const tour = position.tour as SearchTour;
    const type = this.instance.types[typeIndex];
    const newStops = (pickupSlot & 1) + (deliverySlot & 1);
    let delta = this.base + detour * this.factor;
    let ties = newStops;
    position.pickupSlot = pickupSlot;
    position.deliverySlot = deliverySlot;
    if (type.hasOptionalRules || type.lanePrice) {
      const stops = opensTrip ? 0 : tour.firstStop[trip + 1] - tour.firstStop[trip];
      if (stops + newStops > type.maxStops) return;
      const minutes = addedMinutes(tour, type, order, position);
      if (type.mindsDuration)
        delta += addedWages(tour, type, evaluation, minutes, (deliverySlot >> 1) + 1, arrive, leeway);
      delta = larger(type.minCharge - tour.cost, delta + stopCharge(type, stops + newStops) - stopCharge(type, stops));
      if (type.lanePrice) ties += minutes;
    }
    delta += ties * TIE * tour.cost;
    if (delta >= this.limit || (tour.orderCount > 0 && this.random.chance(this.blinkRate))) return;
    if (this.evaluatesEach) {
      const sharesDeck = !opensTrip && evaluation.tripMetres[trip] + type.metres[order] > type.deckMetres;
      if (sharesDeck || type.hasOptionalRules || this.isInDoubt) delta = shortlist.trueDelta(order, position);
      if (delta >= this.limit) return;
    }
    const entry = shortlist.enter(delta, size);
    entry.tour = tour;
    entry.typeIndex = typeIndex;
    entry.trip = trip;
    entry.opensTrip = opensTrip;
    entry.pickupSlot = pickupSlot;
    entry.deliverySlot = deliverySlot;
    if (shortlist.count === size) this.limit = shortlist.candidates[size - 1].delta;
  }
}
