/** Gives a truck another vehicle type, which no insertion does unless that type is spare and takes all that is aboard. */
import type { Random } from '../../../../toolkit/random.ts';
import type { SearchTour } from './search-tour.ts';
import type { Solution } from './solution.ts';

/** For a tour that has just been ruined. If no truck of the new type is spare, another tour takes the old one. */
export function retype(solution: Solution, random: Random): void {
  const { changed, tours, instance } = solution;
  if (changed.length === 0) return;
  const slot = random.pick(changed);
  const own = tours[slot].typeIndex;
  const fellow = random.pick(changed);
  const wanted = tours[fellow].typeIndex !== own ? tours[fellow].typeIndex : random.below(instance.types.length);
  if (tours[slot].orderCount === 0 || wanted === own) return;
  if (!solution.hasSpare(wanted)) {
    let other = tours[fellow].typeIndex === wanted && tours[fellow].orderCount > 0 ? fellow : -1;
    for (let count = 0, each = random.below(tours.length); other < 0 && count < tours.length; count++) {
      if (tours[each].orderCount > 0 && tours[each].typeIndex === wanted) other = each;
      each = (each + 1) % tours.length;
    }
    if (other < 0) return;
    change(solution, other, own, random);
  }
  change(solution, slot, wanted, random);
}

function change(solution: Solution, slot: number, typeIndex: number, random: Random): void {
  const tour = solution.open(slot);
  const { metres } = solution.instance.types[typeIndex];
  tour.typeIndex = typeIndex;
  for (let at = tour.orderCount - 1; at >= 0; at--) if (metres[tour.orders[at]] === Infinity) solution.unplan(tour, at);
  if (solution.instance.isPhased) for (let trip = 0; trip < tour.tripCount; trip++) shed(solution, tour, trip, random);
  solution.close(tour);
}

/** Takes orders off around one stop until the rest fit. */
function shed(solution: Solution, tour: SearchTour, trip: number, random: Random): void {
  const { kg, types } = solution.instance;
  const { metres, deckMetres, payload } = types[tour.typeIndex];
  const { orders, pickupStop, deliveryStop } = tour;
  const anchor = random.below(tour.orderCount);
  const [pickup, delivery] = [pickupStop[anchor], deliveryStop[anchor]];
  for (;;) {
    let [weight, length, nearest, least] = [0, 0, 0, Infinity];
    for (let at = 0; at < tour.orderCount; at++) {
      if (tour.trip[at] !== trip) continue;
      weight += kg[orders[at]];
      length += metres[orders[at]];
      const away = Math.abs(pickupStop[at] - pickup) + Math.abs(deliveryStop[at] - delivery);
      if (away < least) [nearest, least] = [at, away];
    }
    if (weight <= payload && length <= deckMetres) return;
    solution.unplan(tour, nearest);
  }
}
