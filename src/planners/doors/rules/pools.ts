/** Which inbound pallets may go on which outbound trucks. */
import { groupBy, sum } from '../../../core/collections.ts';
import { type DockTruck, type DoorsProblem, type Product, Tally } from '../model.ts';
import { goneTrucks, type Marks } from '../plan.ts';

export interface Share {
  truck: DockTruck;
  pallets: number;
}

/** Any of its supplies can meet any of its demands, and as many pallets must move as the smaller side has. */
export interface Pool {
  product: Product;
  supplies: Share[];
  demands: Share[];
}

export const palletsIn = (shares: readonly { pallets: number }[]): number => sum(shares, ({ pallets }) => pallets);

/**
 * For the trucks in `present`. First comes a pool for each transfer between trucks that have begun, then one for all that
 * is bound to each outbound truck, then one for the free pallets of each product.
 */
export function poolsOf(problem: DoorsProblem, present: ReadonlySet<string>, marks: Marks): Pool[] {
  const [left, bound] = [new Tally(), new Tally()];
  const trucks = [...problem.trucks.values()].filter(({ id }) => present.has(id));
  for (const { id, loads } of trucks) for (const [product, pallets] of loads) left.add(pallets, id, product.id);
  const bindings = problem.bindings.filter(({ from }) => present.has(from.id));
  for (const { from, to, product, pallets } of bindings) {
    bound.add(pallets, from.id, to.id, product.id);
    left.add(-pallets, from.id, product.id);
  }

  const pools: Pool[] = [];
  const begun = new Set(marks.trucks.flatMap((stay) => (stay.begun ? stay.id : [])));
  const gone = goneTrucks(marks);
  for (const transfer of marks.transfers.filter(({ from, to }) => begun.has(from) && begun.has(to))) {
    const [from, to] = [transfer.from, transfer.to].map((id) => problem.trucks.get(id));
    const product = problem.products.get(transfer.product);
    if (from?.direction !== 'in' || to?.direction !== 'out' || !product) continue;
    const reserved = bound.get(from.id, to.id, product.id);
    const pallets = Math.min(transfer.pallets, left.get(to.id, product.id), reserved + left.get(from.id, product.id));
    bound.add(-Math.min(pallets, reserved), from.id, to.id, product.id);
    left.add(-Math.max(0, pallets - reserved), from.id, product.id);
    left.add(-pallets, to.id, product.id);
    pools.push({ product, supplies: [{ truck: from, pallets }], demands: [{ truck: to, pallets }] });
  }

  const open = bindings.filter(({ to }) => !gone.has(to.id));
  for (const lines of groupBy(open, ({ to, product }) => `${to.id}\0${product.id}`).values()) {
    const [{ to, product }] = lines;
    const supplies = lines.map(({ from }) => ({ truck: from, pallets: bound.get(from.id, to.id, product.id) }));
    const pallets = Math.min(palletsIn(supplies), left.get(to.id, product.id));
    left.add(-pallets, to.id, product.id);
    pools.push({ product, supplies, demands: [{ truck: to, pallets }] });
  }

  const free = trucks
    .filter(({ id, direction }) => direction === 'in' || !gone.has(id))
    .flatMap((truck) =>
      [...truck.loads.keys()].map((product) => ({ truck, product, pallets: left.get(truck.id, product.id) })),
    )
    .filter(({ pallets }) => pallets > 0);
  for (const [product, shares] of groupBy(free, (share) => share.product)) {
    const [supplies, demands] = ['in', 'out'].map((side) => shares.filter(({ truck }) => truck.direction === side));
    pools.push({ product, supplies, demands });
  }
  return pools.filter(({ supplies, demands }) => palletsIn(supplies) > 0 && palletsIn(demands) > 0);
}
