/** Gives a truck another vehicle type, which no insertion does unless that type is spare and takes all that is aboard. */
import type { Random } from '../../../../toolkit/random.ts';
import { shed } from './shed.ts';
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
  tour.typeIndex = typeIndex;
  shed(solution, tour, random);
  solution.close(tour);
}
