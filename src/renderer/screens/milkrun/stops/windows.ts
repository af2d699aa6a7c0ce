/** When work may begin at a stop whose place opens more than once. */
import type { Translate } from '../../../../core/text/message.ts';
import { windowText } from '../../../../planners/milkrun/report.ts';
import type { Window } from '../../../../planners/milkrun/rules/hours.ts';
import type { StopView } from '../../../../planners/milkrun/view.ts';

/** The place's hours, as far as the stop's orders can use them. An open end is infinite. */
export function windowsOf({ hours, earliest, latest, pickup, deliver }: StopView): Window[] {
  const used = { from: earliest ?? -Infinity, to: latest ?? Infinity };
  if (!hours) return (earliest ?? latest) === null ? [] : [used];
  const first = Math.max(
    ...pickup.map(({ order }) => order.ready ?? 0),
    ...deliver.map(({ order }) => order.deliver_from ?? 0),
  );
  const last = Math.min(
    ...pickup.map(({ order }) => order.pickup_by ?? order.due ?? Infinity),
    ...deliver.map(({ order }) => order.due ?? Infinity),
  );
  const usable = hours
    .map(({ from, to }) => ({ from: Math.max(from, first), to: Math.min(to, last) }))
    .filter(({ from, to }) => from <= to);
  return usable.length > 1 || hours.length === 0 ? usable : [used];
}

export function closedHours({ hours }: StopView): Window[] {
  if (!hours) return [];
  const ends = [-Infinity, ...hours.map(({ to }) => to)];
  return ends.map((from, index) => ({ from, to: hours[index]?.from ?? Infinity })).filter(({ from, to }) => from < to);
}

export const hoursText = ({ from, to }: Window, t: Translate): string =>
  windowText({ earliest: from > -Infinity ? from : null, latest: to < Infinity ? to : null }, t);
