/** The first page for a truck that drives several trips: its whole day, a line for each stop. */
import { nameOf } from '../../../core/collections.ts';
import { type Block, lines, pad, row } from '../../../core/sheets/blocks.tsx';
import type { Translate } from '../../../core/text/message.ts';
import type { RouteView, StopView } from '../view.ts';
import { itineraryOf } from './itinerary.ts';
import { dockWaitText, workWords } from './phrases.ts';

const COLUMNS = [8, 40, 76, 64];

export function tripHeading({ truck, trip, setOff, finish, pallets, km }: RouteView, t: Translate): Block {
  const text = [
    t('milkrun.sheet.truck.trip', { trip, trips: truck.trips.length }),
    t('format.span', { from: setOff, to: finish }),
    t('milkrun.pallets', { count: pallets }),
    km !== null && t('format.km', { value: km }),
  ];
  return pad(pad(lines([{ text, size: 'large', isBold: true }]), 0.8, 'band'), 1);
}

export function tripAtAGlance(route: RouteView, t: Translate): Block[] {
  const heading = tripHeading(route, t);
  return itineraryOf(route, t).map((step) => {
    const line =
      step.kind === 'stop'
        ? pad(stopLine(step.stop, step.number, t), 0.6, 'ruled')
        : pad(lines([{ text: step.text, isBold: true }]), 0.8, step.kind === 'banner' ? 'rest' : undefined);
    return { ...line, heading };
  });
}

function stopLine(stop: StopView, number: number, t: Translate): Block {
  const { place, arrive, begin, leave, door } = stop;
  return row(COLUMNS, [
    [{ text: t('format.plain', { value: number }), isBold: true }],
    [
      { text: t('format.span', { from: begin, to: leave }), isBold: true },
      { text: [begin - arrive >= 1 && t('milkrun.sheet.truck.arrive', { time: arrive })], size: 'small' },
    ],
    [
      { text: nameOf(place) },
      {
        text: [dockWaitText(stop, t), door && t('milkrun.door', { door: door.door, from: door.start, to: door.end })],
        size: 'small',
        isBold: true,
      },
    ],
    workWords(stop, t).map((text) => ({ text: [text] })),
  ]);
}
