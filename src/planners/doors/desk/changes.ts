/** What differs between two plans of one day, truck by truck. */
import { byId, groupBy } from '../../../core/collections.ts';
import type { Remark } from '../../../core/desk.ts';
import type { Message } from '../../../core/text/message.ts';
import type { DoorsPlan, Stay } from '../plan.ts';

export function changesBetween(before: DoorsPlan, after: DoorsPlan): Remark[] {
  const [olds, news] = [byId(before.trucks), byId(after.trucks)];
  const [oldFeeds, feeds] = [before, after].map(({ transfers }) => groupBy(transfers, ({ to }) => to));
  const feedOf = (all: typeof feeds, id: string): string =>
    JSON.stringify(
      all
        .get(id)
        ?.map(({ from, product, pallets }) => [from, product, pallets].join())
        .sort(),
    );
  return [...new Set([...news.keys(), ...olds.keys()])].flatMap((id) => {
    const isFedOtherwise = feedOf(oldFeeds, id) !== feedOf(feeds, id);
    const message =
      changeOf(olds.get(id), news.get(id)) ?? (isFedOtherwise ? { key: 'doors.change.fed' as const } : null);
    return message ? { subject: { key: 'verbatim' as const, params: { text: id } }, message } : [];
  });
}

function changeOf(old: Stay | undefined, stay: Stay | undefined): Message | null {
  if (!stay) return { key: 'doors.change.dropped' };
  const params = { door: stay.door, from: stay.start, to: stay.end };
  if (!old) return { key: 'doors.change.added', params };
  if (old.door !== stay.door) return { key: 'doors.change.door', params: { ...params, old: old.door } };
  const isSame = Math.round(old.start) === Math.round(stay.start) && Math.round(old.end) === Math.round(stay.end);
  return isSame ? null : { key: 'doors.change.times', params: { ...params, oldFrom: old.start, oldTo: old.end } };
}
