/** What differs between two plans of one day, batch by batch. */
import { groupBy } from '../../../core/collections.ts';
import type { Remark } from '../../../core/desk.ts';
import type { Message } from '../../../core/text/message.ts';
import type { PickingPlan } from '../plan.ts';

interface Facts {
  orders: string[];
  pickers: string;
  stops: string;
  shuttle: string;
}

function factsOf({ batches, tours, trips }: PickingPlan): Map<string, Facts> {
  const toursOf = groupBy(tours, ({ batch }) => batch);
  const shuttleOf = new Map(trips.flatMap((trip) => trip.batches.map((id) => [id, trip.shuttle])));
  return new Map(
    batches.map(({ id, orders }) => {
      const own = toursOf.get(id) ?? [];
      const pickers = own.map(({ picker }) => picker).sort();
      const stops = own.map(({ locations }) => locations.join()).sort();
      return [id, { orders, pickers: pickers.join(', '), stops: stops.join(), shuttle: shuttleOf.get(id) ?? '' }];
    }),
  );
}

function differences(old: Facts | undefined, now: Facts | undefined): Message[] {
  if (!now) return [{ key: 'picking.change.dropped' }];
  if (!old) return [{ key: 'picking.change.added', params: { orders: now.orders.join(', ') } }];
  const listMissing = (one: Facts, other: Facts): string =>
    one.orders.filter((id) => !other.orders.includes(id)).join(', ');
  const [gained, lost] = [listMissing(now, old), listMissing(old, now)];
  const findings = [
    ['takes', gained !== ''],
    ['loses', lost !== ''],
    ['sequence', gained + lost === '' && old.stops !== now.stops],
    ['pickers', old.pickers !== now.pickers],
    ['shuttle', now.shuttle !== '' && old.shuttle !== now.shuttle],
  ] as const;
  const params = { gained, lost, pickers: now.pickers, shuttle: now.shuttle };
  return findings.filter(([, isFound]) => isFound).map(([name]) => ({ key: `picking.change.${name}`, params }));
}

export function changesBetween(before: PickingPlan, after: PickingPlan): Remark[] {
  const [olds, news] = [factsOf(before), factsOf(after)];
  return [...new Set([...news.keys(), ...olds.keys()])].flatMap((batch) =>
    differences(olds.get(batch), news.get(batch)).map((message): Remark => ({
      subject: { key: 'picking.batchNamed', params: { batch } },
      message,
    })),
  );
}
