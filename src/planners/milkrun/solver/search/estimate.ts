/** What an insertion does to the length of a truck's day, in constant time. */
import { wagesFor } from '../../rules/cost.ts';
import { type CompiledType, SLACK } from '../../rules/vehicle-type.ts';
import type { Insertion, SearchTour, TypeEvaluation } from './search-tour.ts';

/** Of driving, work and reloading, on empty roads. */
export function addedMinutes(tour: SearchTour, type: CompiledType, order: number, insertion: Insertion): number {
  const { instance, place } = tour;
  const { stride, stopMinutes } = instance;
  const { legMinutes } = type;
  const { pickupSlot, deliverySlot } = insertion;
  const supplier = instance.supplier[order];
  const destination = instance.destination[order];
  let minutes = instance.loadMinutes[order] + instance.unloadMinutes[order];
  if (insertion.opensTrip && tour.tripCount > 0) minutes += type.reloadMinutes;
  if (pickupSlot & 1) {
    const before = place[pickupSlot >> 1] * stride;
    const after = place[(pickupSlot >> 1) + 1];
    minutes += stopMinutes[supplier] + legMinutes[before + supplier] + legMinutes[supplier * stride + after];
    minutes -= legMinutes[before + after];
  }
  if (deliverySlot & 1) {
    const before = (deliverySlot === pickupSlot ? supplier : place[deliverySlot >> 1]) * stride;
    const after = place[(deliverySlot >> 1) + 1];
    minutes += stopMinutes[destination] + legMinutes[before + destination] + legMinutes[destination * stride + after];
    minutes -= legMinutes[before + after];
  }
  return minutes;
}

/**
 * What it adds in wages; infinite if the day is sure to be too long. The truck reaches the stop `next`, which follows
 * the delivery, at `arrive` at the earliest, and the delivery lets that be `leeway` later.
 */
export function addedWages(
  { stopCount }: SearchTour,
  type: CompiledType,
  evaluation: TypeEvaluation,
  added: number,
  next: number,
  arrive: number,
  leeway: number,
): number {
  const { busyBefore, latestSetOff, earliestFinish, latestBegin, chosen } = evaluation;
  const busy = busyBefore[stopCount + 1];
  const finish = Math.max(arrive + busy - busyBefore[next], earliestFinish[next]);
  const setOff = Math.min(
    latestSetOff[next - 1],
    Math.min(arrive + leeway, latestBegin[next]) - busyBefore[next] - added,
  );
  const least = Math.max(busy + added, finish - setOff);
  if (least > type.maxShift + 3 * SLACK) return Infinity;
  // Waiting for a window soaks up new work. Traffic, breaks and queues are taken to stay as they are.
  const waiting = Math.max(0, earliestFinish[1] - latestSetOff[stopCount] - busy);
  const before = chosen.finish - chosen.setOff;
  return wagesFor(type, Math.max(least, before + Math.max(0, added - waiting))) - wagesFor(type, before);
}
