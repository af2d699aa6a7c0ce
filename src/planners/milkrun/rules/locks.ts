/** Orders that the dispatcher has tied to a truck. To every search that is one more rule of the instance. */
import { type Instance, type Locks, UNLOCKED } from './instance.ts';
import { OPTIONAL } from './score.ts';
import { withSetting } from './vehicle-type.ts';

/** Each of `trucks` keeps its vehicle type and these orders. */
export function withLocks(instance: Instance, trucks: readonly { typeIndex: number; orders: number[] }[]): Instance {
  const locked = trucks.filter(({ orders }) => orders.length > 0);
  if (locked.length === 0) return instance;
  const truckOf = new Int32Array(instance.orders.length).fill(UNLOCKED);
  locked.forEach(({ orders }, truck) => orders.forEach((order) => (truckOf[order] = truck)));
  const types = instance.types.map((type, index) =>
    withSetting(type, {
      metres: type.metres.map((metres, order) =>
        truckOf[order] === UNLOCKED || locked[truckOf[order]].typeIndex === index ? metres : Infinity,
      ),
    }),
  );
  // They rank above all others.
  const rank = instance.rank.map((own, order) => (truckOf[order] !== UNLOCKED ? 0 : own === OPTIONAL ? own : own + 1));
  const locks = { truckOf, sizes: locked.map(({ orders }) => orders.length) };
  return { ...instance, types, rank, rankCount: instance.rankCount + 1, locks };
}

export const isLocked = ({ locks }: Instance, order: number): boolean =>
  locks !== null && locks.truckOf[order] !== UNLOCKED;

/** Whether the first `count` of `orders` hold all that is locked on one truck, or nothing that is locked. */
export function keepsLocks({ truckOf, sizes }: Locks, orders: ArrayLike<number>, count: number): boolean {
  let truck = UNLOCKED;
  let aboard = 0;
  for (let at = 0; at < count; at++) {
    const own = truckOf[orders[at]];
    if (own === UNLOCKED) continue;
    if (aboard++ > 0 && own !== truck) return false;
    truck = own;
  }
  return aboard === 0 || aboard === sizes[truck];
}
