/** Pallets that cross the dock in no time, because nobody has said how long they take. */
import { nameOf, sum } from '../../../core/collections.ts';
import { firstFew } from '../../../core/text/first-few.ts';
import type { Message } from '../../../core/text/message.ts';
import type { Direction, DoorsProblem, Product } from '../model.ts';

interface Work {
  product: Product;
  direction: Direction;
  pallets: number;
}

const workOf = ({ trucks }: DoorsProblem): Work[] =>
  [...trucks.values()].flatMap(({ direction, loads }) =>
    [...loads].map(([product, pallets]) => ({ product, direction, pallets })),
  );

/** With no work to share out, one door is as quick as ten. */
export function takesNoTime(problem: DoorsProblem): boolean {
  const work = workOf(problem);
  return work.length > 0 && work.every(({ product, direction }) => product.handling[direction].high === 0);
}

/** A typed 0 counts as data, unless nothing at all takes time. */
export function untimedWork(problem: DoorsProblem): Work[] {
  const work = workOf(problem);
  return takesNoTime(problem) ? work : work.filter(({ product, direction }) => !product.isTimed[direction]);
}

export function untimedWarnings(problem: DoorsProblem): Message[] {
  const untimed = untimedWork(problem);
  return (['in', 'out'] as const).flatMap((side): Message[] => {
    const work = untimed.filter(({ direction }) => direction === side);
    const names = [...new Set(work.map(({ product }) => product))].map(nameOf);
    const count = sum(work, ({ pallets }) => pallets);
    return count > 0 ? [{ key: `doors.untimed.${side}`, params: { count, products: firstFew(names) } }] : [];
  });
}
