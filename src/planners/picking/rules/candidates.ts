/** The batches that the exact methods choose among. */
import { refuse } from '../../../core/fault.ts';
import { fitOneBatch, type Order, pickableOrders, type PickingProblem } from '../model.ts';

export const EXACT_LIMITS = { orders: 20, batches: 2500, pickers: 60, shuttles: 20 };

/** Every set of orders that fits a cart, as places in `pickableOrders`. Refuses a day that is too large for them. */
export function possibleBatches(problem: PickingProblem): number[][] {
  const orders = pickableOrders(problem);
  const refuseSize = (): never => refuse('picking.fault.tooLargeForExact', { ...EXACT_LIMITS, size: orders.length });
  const { pickers, shuttles } = EXACT_LIMITS;
  if (orders.length > EXACT_LIMITS.orders || problem.pickers.size > pickers || problem.shuttles.size > shuttles)
    refuseSize();
  const batches: number[][] = [];
  const extend = (batch: number[], members: Order[]): void => {
    for (let next = (batch.at(-1) ?? -1) + 1; next < orders.length; next++) {
      const larger = [...members, orders[next]];
      if (!fitOneBatch(larger, problem.settings)) continue;
      if (batches.push([...batch, next]) > EXACT_LIMITS.batches) refuseSize();
      extend([...batch, next], larger);
    }
  };
  extend([], []);
  return batches;
}
