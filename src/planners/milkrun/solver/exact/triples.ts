/** Finds the subset-row cuts of Jepsen and others (2008) that a fractional plan breaks. */
import { PARAMETERS } from '../parameters.ts';
import type { Relaxed } from './master.ts';
import { breaksInto, type Triple } from './prices.ts';

const CUTS = PARAMETERS.proof.cuts;

/** The most broken first. */
export function brokenTriples(shares: Relaxed['shares'], orderCount: number): Triple[] {
  const together = new Float64Array(orderCount * orderCount);
  const routesWith: Relaxed['shares'][] = Array.from({ length: orderCount }, () => []);
  for (const used of shares) {
    for (const one of used.tour.orders) {
      routesWith[one].push(used);
      for (const other of used.tour.orders) together[one * orderCount + other] += used.share;
    }
  }
  const broken: { triple: Triple; total: number }[] = [];
  for (let a = 0; a < orderCount; a++) {
    for (let b = a + 1; b < orderCount; b++) {
      const ab = together[a * orderCount + b];
      if (ab === 0) continue;
      for (let c = b + 1; c < orderCount; c++) {
        if (ab + together[a * orderCount + c] + together[b * orderCount + c] < 1 + CUTS.leastExcess) continue;
        const triple: Triple = [a, b, c];
        let total = ab;
        for (const { tour, share } of routesWith[c]) {
          if (breaksInto(tour.orders, triple) && !(tour.orders.includes(a) && tour.orders.includes(b))) total += share;
        }
        if (total >= 1 + CUTS.leastExcess) broken.push({ triple, total });
      }
    }
  }
  const uses = new Int32Array(orderCount);
  const chosen: Triple[] = [];
  for (const { triple } of broken.sort((one, other) => other.total - one.total)) {
    if (2 * chosen.length >= orderCount || triple.some((order) => uses[order] >= CUTS.mostPerOrder)) continue;
    for (const order of triple) uses[order]++;
    chosen.push(triple);
  }
  return chosen;
}
