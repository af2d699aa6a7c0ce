import type { Random } from '../../../../toolkit/random.ts';
import type { SearchTour } from './search-tour.ts';
import type { Solution } from './solution.ts';

/** Takes off an open tour what its vehicle type may not carry, and from each trip what it has no room for. */
export function shed(solution: Solution, tour: SearchTour, random: Random): void {
  const { metres } = solution.instance.types[tour.typeIndex];
  for (let at = tour.orderCount - 1; at >= 0; at--) if (metres[tour.orders[at]] === Infinity) solution.unplan(tour, at);
  if (solution.instance.isPhased)
    for (let trip = 0; trip < tour.tripCount; trip++) lighten(solution, tour, trip, random);
}

/** Takes orders off around one stop until the rest fit. */
function lighten(solution: Solution, tour: SearchTour, trip: number, random: Random): void {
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
