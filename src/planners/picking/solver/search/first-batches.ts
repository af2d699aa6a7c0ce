/** Batches to start from. */
import { leastBy, range } from '../../../../core/collections.ts';
import { PARAMETERS } from '../parameters.ts';
import type { SearchState } from './search-state.ts';

/** Each batch begins with the widest order that is left, and takes those that overlap it most, up to `mostOrders`. */
export function growBatches({ instance, batches, footprints, random }: SearchState, mostOrders: number): number[][] {
  const { none, members, trail } = batches;
  const { compared, addedWeight, refreshEvery } = PARAMETERS.firstBatches;
  const sizes = range(instance.freeItems).map((item) => footprints.sizeOf(item));
  const left = range(instance.freeItems).sort((one, other) => sizes[one] - sizes[other]);
  const grown = range(none - instance.freeItems).map((index) => [instance.freeItems + index]);
  batches.load([]);
  while (left.length > 0) {
    for (let best = left.length - 1; best >= 0;) {
      batches.put(left.splice(best, 1)[0], 0);
      if (members.size[0] >= mostOrders) break;
      if (members.size[0] < refreshEvery || members.size[0] % refreshEvery === 0) footprints.refresh(0);
      const step = Math.ceil(left.length / compared);
      const places: number[] = [];
      for (let place = random.below(step); place < left.length; place += step)
        if (batches.fitsAfter(0, none, none, left[place], none)) places.push(place);
      const scores = places.map((place) => addedWeight * footprints.countAdded(left[place], 0) - sizes[left[place]]);
      best = places.length > 0 ? places[leastBy([...places.keys()], (index) => scores[index])] : -1;
    }
    grown.push(members.toArray(0));
    trail.undo();
  }
  return grown;
}
