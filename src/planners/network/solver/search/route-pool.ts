/** The routes of the good solutions that a search has passed through. */
import type { IndexedRoute } from '../indexed-plan.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Route } from './route.ts';

const { pool: POOL } = PARAMETERS;

interface Entry {
  route: IndexedRoute;
  cost: number;
  /** Of the best solution that it was part of. */
  value: number;
}

/** The same for any order of the same lines. */
function hashOf({ site, type, lines, lots }: Route): number {
  let [low, high] = [Math.imul(site + 1, 0x9e3779b1), Math.imul(type + 1, 0x7feb352d)];
  for (let lot = 0; lot < lots; lot++) {
    const mixed = Math.imul(lines[lot] + 1, 0x85ebca6b);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
    low = (low + (again ^ (again >>> 13))) | 0;
    high ^= Math.imul(again ^ (again >>> 16), 0x846ca68b);
  }
  return (low >>> 0) * 2 ** 20 + (high >>> 12);
}

export class RoutePool {
  private entries = new Map<number, Entry>();
  private bestValue = Infinity;

  note(routes: readonly Route[], value: number): void {
    this.bestValue = Math.min(this.bestValue, value);
    if (value > this.bestValue * (1 + POOL.window)) return;
    for (const route of routes) {
      if (route.size === 0) continue;
      const hash = hashOf(route);
      const entry = this.entries.get(hash);
      if (!entry) this.entries.set(hash, { route: route.toIndexed(), cost: route.cost, value });
      else {
        entry.value = Math.min(entry.value, value);
        if (route.cost < entry.cost - 1e-9) [entry.route, entry.cost] = [route.toIndexed(), route.cost];
      }
    }
    if (this.entries.size > POOL.most) this.entries = new Map(this.rank().slice(0, POOL.kept));
  }

  bestFirst(): IndexedRoute[] {
    return this.rank().map(([, { route }]) => route);
  }

  private rank(): [number, Entry][] {
    return [...this.entries].sort(([, one], [, other]) => one.value - other.value);
  }
}
