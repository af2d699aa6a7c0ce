/** The sheet that a driver takes along. With several trips, the day at a glance comes first, and each trip starts a page. */
import { nameOf, sum } from '../../../core/collections.ts';
import { remarkText } from '../../../core/desk.ts';
import { blanks, type Block, lines, pad, stack, warningBox } from '../../../core/sheets/blocks.tsx';
import { type SheetContent, TALLEST_BLOCK } from '../../../core/sheets/Sheet.tsx';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import { truckSheetId } from '../desk/sheet-list.ts';
import { remarkOf, type Warning } from '../desk/warnings.ts';
import type { RouteView, TruckView } from '../view.ts';
import { tripAtAGlance, tripHeading } from './day.ts';
import { deckDrawings } from './DeckDrawings.tsx';
import { itineraryOf } from './itinerary.ts';
import { carrierText, needsText } from './phrases.ts';
import { stopBlocks } from './stop.tsx';

export function truckSheet(truck: TruckView, warnings: Warning[], t: Translate): SheetContent {
  const { number, fleetTruck, vehicleType, trips } = truck;
  return {
    id: truckSheetId(number),
    title: t('milkrun.truckNumber', { number }),
    subtitle: inRow([fleetTruck?.plate, nameOf(vehicleType)], t),
    hasWarnings: warnings.length > 0,
    blocks: [
      ...warningBox(
        t('sheet.warnings'),
        warnings.map((warning) => remarkText(remarkOf(warning), t)),
      ),
      facts(truck, t),
      ...(trips.length === 1
        ? tripBlocks(trips[0], TALLEST_BLOCK, t)
        : [...trips.flatMap((trip) => tripAtAGlance(trip, t)), ...trips.flatMap((trip) => tripPages(trip, t))]),
    ],
  };
}

function tripPages(route: RouteView, t: Translate): Block[] {
  const heading = tripHeading(route, t);
  const blocks = tripBlocks(route, TALLEST_BLOCK - heading.height, t);
  return blocks.map((block, index) => ({ ...block, heading, startsPage: index === 0 }));
}

function tripBlocks(route: RouteView, room: number, t: Translate): Block[] {
  const steps = itineraryOf(route, t).flatMap((step) => {
    if (step.kind === 'stop') return stopBlocks(step.stop, step.number, room, t);
    return step.kind === 'banner'
      ? pad(lines([{ text: step.text, size: 'large', isBold: true }]), 1.5, 'rest')
      : pad(lines([{ text: step.text, isBold: true }]), 1.5, 'ruled');
  });
  return [...deckDrawings(route, t), ...steps];
}

/** With room to sign, and to write in a driver or a plate that the plan lacks. */
function facts(truck: TruckView, t: Translate): Block {
  const { driver, fleetTruck, vehicleType, trips } = truck;
  const stops = trips.flatMap((trip) => trip.stops);
  const figures = [
    t('format.span', { from: truck.setOff, to: truck.finish }),
    trips.length > 1 && t('milkrun.summary.trips', { count: trips.length }),
    t('milkrun.stops', { count: stops.length }),
    t('milkrun.pallets', { count: sum(trips, (trip) => trip.pallets) }),
    t('milkrun.sheet.truck.peakWeight', {
      kg: Math.max(...stops.map((stop) => stop.kg)),
      payload: vehicleType.payload_kg,
    }),
    truck.km !== null && t('format.km', { value: truck.km }),
  ];
  const needy = stops.flatMap(({ place, pickup }) => [place, ...pickup.map(({ order }) => order)]);
  const unknown = [
    ...(driver ? [] : [t('milkrun.heading.driver')]),
    ...(fleetTruck ? [] : [t('milkrun.heading.plate')]),
    t('sheet.driverSignature'),
    t('milkrun.sheet.truck.dispatcherSignature'),
  ];
  return pad(
    stack([
      lines([
        { text: [driver?.name, driver?.phone], size: 'large', isBold: true },
        { text: figures },
        { text: [carrierText(truck, t), needsText(needy, t)], isBold: true },
      ]),
      blanks(unknown),
    ]),
    1,
  );
}
