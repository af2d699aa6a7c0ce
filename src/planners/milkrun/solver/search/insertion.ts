/**
 * Finds the cheapest place for an order in a tour. It changes nothing: `SearchTour.insert` applies what it finds.
 * Windows and sums of load rule most positions out in constant time. The evaluator has the last word on the rest.
 */
import type { Random } from '../../../../toolkit/random.ts';
import { mayJoin } from '../../rules/company-rules.ts';
import type { Instance } from '../../rules/instance.ts';
import { COLLECTS, DELIVERS } from '../../rules/tour.ts';
import { SLACK } from '../../rules/vehicle-type.ts';
import { InsertionJudge, larger } from './judge.ts';
import type { SearchTour, TypeEvaluation } from './search-tour.ts';

export class InsertionFinder extends InsertionJudge {
  /** By order: another one has its destination too. */
  private readonly sharesDestination: Uint8Array;

  constructor(instance: Instance, random: Random) {
    super(instance, random);
    const deliveries = new Int32Array(instance.stride);
    for (const place of instance.destination) deliveries[place]++;
    this.sharesDestination = Uint8Array.from(instance.destination, (place) => Number(deliveries[place] > 1));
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

    const stopsLeft = type.maxStops - (last - first + 1);
    for (let pickupSlot = firstPickupSlot; pickupSlot <= lastPickupSlot; pickupSlot++) {
      if (stopsLeft < (pickupSlot & 1)) continue;
      const mayStopAnew = stopsLeft > (pickupSlot & 1);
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
        if (mayStopAnew && stop >= firstNewDelivery) {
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
}
