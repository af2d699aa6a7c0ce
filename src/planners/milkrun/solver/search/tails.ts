/** Lets two trucks swap the rest of their days, which would take ruin and recreate a great deal of luck. */
import type { SearchTour } from './search-tour.ts';
import type { Solution } from './solution.ts';

/** Where a string was taken out of an open tour. */
export interface Cut {
  slot: number;
  /** The tour before it was opened, which still knows its stops and trips. */
  whole: SearchTour;
  trip: number;
  /** The last stop of the head. */
  stop: number;
}

/** Order, pickup stop, delivery stop and trip, for each ride that goes to the other tour. */
const moving: [number[], number[]] = [[], []];

/**
 * An order that is aboard at a cut stays with its delivery if `delivers`, and else with its pickup. Its other end joins
 * a stop at the same place, and if there is none, it is taken off. The tours stay open.
 */
export function swapTails(solution: Solution, one: Cut, other: Cut, delivers: boolean): void {
  detach(solution, one, other, delivers, moving[0]);
  detach(solution, other, one, delivers, moving[1]);
  attach(solution, one, other, moving[1]);
  attach(solution, other, one, moving[0]);
}

function detach(solution: Solution, own: Cut, other: Cut, delivers: boolean, rides: number[]): void {
  const tour = solution.tours[own.slot];
  const { supplier, destination, isPhased } = solution.instance;
  const shift = other.stop - own.stop;
  const [otherFirst, otherLast] = [other.whole.firstStop[other.trip], other.whole.firstStop[other.trip + 1] - 1];
  const lastPickup = isPhased ? other.whole.lastPickupStop[other.trip] : otherLast;
  const firstDelivery = isPhased ? lastPickup + 1 : otherFirst;
  for (let at = tour.orderCount - 1; at >= 0; at--) {
    if (tour.deliveryStop[at] <= own.stop) continue;
    const order = tour.orders[at];
    const isAboard = tour.pickupStop[at] <= own.stop;
    if (isAboard && !delivers) {
      const delivery = stopAt(other.whole, destination[order], Math.max(firstDelivery, other.stop + 1), otherLast);
      if (delivery > 0) tour.deliveryStop[at] = delivery - shift;
      else solution.unplan(tour, at);
      continue;
    }
    const pickup = isAboard
      ? stopAt(other.whole, supplier[order], otherFirst, Math.min(lastPickup, other.stop))
      : tour.pickupStop[at] + shift;
    const repeats =
      isPhased &&
      tour.trip[at] === own.trip &&
      stopAt(
        other.whole,
        (delivers ? destination : supplier)[order],
        delivers ? firstDelivery : otherFirst,
        other.stop,
      ) > 0;
    if (pickup === 0 || repeats) solution.unplan(tour, at);
    else {
      rides.push(order, pickup, tour.deliveryStop[at] + shift, tour.trip[at] + other.trip - own.trip);
      tour.removeAt(at);
    }
  }
}

function attach(solution: Solution, own: Cut, other: Cut, rides: number[]): void {
  const tour = solution.tours[own.slot];
  tour.reserve(own.whole.orderCount + other.whole.orderCount);
  tour.stopCount = own.stop + other.whole.stopCount - other.stop;
  tour.tripCount = own.trip + other.whole.tripCount - other.trip;
  while (rides.length > 0) {
    const at = tour.orderCount++;
    tour.trip[at] = rides.pop() as number;
    tour.deliveryStop[at] = rides.pop() as number;
    tour.pickupStop[at] = rides.pop() as number;
    tour.orders[at] = rides.pop() as number;
    solution.slotOf[tour.orders[at]] = own.slot;
  }
}

/** The last from `first` to `last` that is at the place, or 0. */
function stopAt({ place }: SearchTour, wanted: number, first: number, last: number): number {
  for (let stop = last; stop >= first; stop--) if (place[stop] === wanted) return stop;
  return 0;
}
