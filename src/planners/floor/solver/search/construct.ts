/** A valid layout at once. It may leave retailers out where the floor is tight. */
import { range } from '../../../../core/collections.ts';
import { type Instance, NOWHERE } from '../instance.ts';
import type { Layout } from '../layout.ts';

export function sortLargestFirst({ retailers, demand, picks }: Instance): number[] {
  return range(retailers).sort((one, other) => demand[other] - demand[one] || picks[other] - picks[one]);
}

/**
 * `wishes` are first locations by retailer, granted where they fit. The others go where they add least to the walk,
 * among the runs that come nearest to `wantedScore`.
 */
export function construct(layout: Layout, wishes: ArrayLike<number>, wantedScore = 0): Layout {
  const { instance } = layout;
  const order = sortLargestFirst(instance);
  layout.weight.fill(1);
  layout.reset(instance.fixed);
  for (const retailer of order) {
    const wish = wishes[retailer] ?? -1;
    if (wish >= 0 && isOpen(layout, retailer, wish)) layout.placeIfRoom(retailer, wish);
  }
  for (const retailer of order)
    placeAtBest(layout, retailer, (first) => {
      const shortfall = Math.max(0, wantedScore - instance.score[retailer * instance.locations + first]);
      return -addedMetres(layout, retailer, first) - 1e9 * shortfall;
    });
  return layout;
}

function isOpen(layout: Layout, retailer: number, first: number): boolean {
  const { instance } = layout;
  return (
    layout.first[retailer] < 0 &&
    layout.mayFit(retailer, first) &&
    layout.moves + instance.movesTo(retailer, first) <= instance.mostMoves
  );
}

/** Gives a retailer that has no place the run of greatest merit that has room for it, if there is one. */
export function placeAtBest(layout: Layout, retailer: number, meritOf: (first: number) => number): void {
  if (layout.first[retailer] >= 0) return;
  let [bestMerit, best] = [-Infinity, NOWHERE];
  for (let first = 0; first < layout.instance.locations; first++) {
    if (!isOpen(layout, retailer, first)) continue;
    const merit = meritOf(first);
    if (merit <= bestMerit || !layout.placeIfRoom(retailer, first)) continue;
    layout.move(retailer, NOWHERE);
    [bestMerit, best] = [merit, first];
  }
  layout.move(retailer, best);
}

export function addedMetres({ instance, topPicks }: Layout, retailer: number, first: number): number {
  const { cluster, visitMetres, picks } = instance;
  const run = retailer * instance.locations + first;
  let metres = instance.shipping[run];
  for (let location = first; location <= instance.last[run]; location++) {
    if (location > first && cluster[location] === cluster[location - 1]) continue;
    metres += Math.max(0, picks[retailer] - topPicks[cluster[location]]) * visitMetres[cluster[location]];
  }
  return metres;
}
