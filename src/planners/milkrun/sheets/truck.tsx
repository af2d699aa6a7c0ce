/** The sheet that a driver takes along. */
import { nameOf } from '../../../core/collections.ts';
import { remarkText } from '../../../core/desk.ts';
import { orderColour, orderLetter } from '../../../core/palette.ts';
import { blanks, type Block, type Cell, lines, pad, row, stack, warningBox } from '../../../core/sheets/blocks.tsx';
import { Tag } from '../../../core/sheets/patterns.tsx';
import { type SheetContent, TALLEST_BLOCK } from '../../../core/sheets/Sheet.tsx';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import { truckSheetId } from '../desk/sheet-list.ts';
import { remarkOf, type Warning } from '../desk/warnings.ts';
import { weightOf } from '../model.ts';
import { windowText } from '../report.ts';
import type { Break } from '../rules/breaks.ts';
import type { Cargo, RouteView, StopView } from '../view.ts';
import { deckDrawings } from './DeckDrawings.tsx';

const STOP_COLUMNS = [10, 38, 116, 24];
const WORK_COLUMNS = [18, 15, 129, 26];
const STOP_PADDING = 1.6;

export function truckSheet(route: RouteView, warnings: Warning[], t: Translate): SheetContent {
  const note = (text: string): Block => pad(lines([{ text, isBold: true }]), 1.5, 'ruled');
  const rests = (breaks: Break[]): Block[] =>
    breaks.map(({ from, to }) =>
      pad(lines([{ text: t('milkrun.sheet.truck.rest', { from, to }), size: 'large', isBold: true }]), 1.5, 'rest'),
    );
  return {
    id: truckSheetId(route.number),
    title: t('milkrun.truckNumber', { number: route.number }),
    subtitle: inRow([route.fleetTruck?.plate, nameOf(route.vehicleType)], t),
    hasWarnings: warnings.length > 0,
    blocks: [
      ...warningBox(
        t('sheet.warnings'),
        warnings.map((warning) => remarkText(remarkOf(warning), t)),
      ),
      facts(route, t),
      ...deckDrawings(route, t),
      ...(route.start
        ? [note(t('milkrun.sheet.truck.startAt', { place: nameOf(route.start), time: route.setOff }))]
        : []),
      ...route.stops.flatMap((stop, index) => [...rests(stop.breaks), ...stopBlocks(stop, index + 1, t)]),
      ...rests(route.lastBreaks),
      ...(route.end ? [note(t('milkrun.sheet.truck.endAt', { place: nameOf(route.end), time: route.finish }))] : []),
    ],
  };
}

/** With room to sign, and to write in a driver or a plate that the plan lacks. */
function facts(route: RouteView, t: Translate): Block {
  const { driver, fleetTruck, vehicleType } = route;
  const figures = [
    t('format.span', { from: route.setOff, to: route.finish }),
    t('milkrun.stops', { count: route.stops.length }),
    t('milkrun.pallets', { count: route.pallets }),
    t('milkrun.sheet.truck.peakWeight', {
      kg: route.weightFill * vehicleType.payload_kg,
      payload: vehicleType.payload_kg,
    }),
    route.km !== null && t('format.km', { value: route.km }),
  ];
  const unknown = [
    ...(driver ? [] : [t('milkrun.heading.driver')]),
    ...(fleetTruck ? [] : [t('milkrun.heading.plate')]),
    t('sheet.driverSignature'),
    t('milkrun.sheet.truck.dispatcherSignature'),
  ];
  return pad(
    stack([
      lines([{ text: [driver?.name, driver?.phone], size: 'large', isBold: true }, { text: figures }]),
      blanks(unknown),
    ]),
    1,
  );
}

/** One block. A stop too long for a page is set smaller, and only one that is still too long is continued. */
function stopBlocks(stop: StopView, number: number, t: Translate): Block[] {
  const fitsPage = (blocks: Block[]): boolean => stack(blocks).height + 2 * STOP_PADDING <= TALLEST_BLOCK;
  const head = stopHead(stop, number, nameOf(stop.place), t);
  const inFull = workLines(stop, false, t);
  const parts = [[head]];
  for (const line of fitsPage([head, ...inFull]) ? inFull : workLines(stop, true, t)) {
    if (!fitsPage([...parts[parts.length - 1], line])) {
      parts.push([stopHead(stop, number, t('milkrun.sheet.truck.continued', { place: nameOf(stop.place) }), t)]);
    }
    parts[parts.length - 1].push(line);
  }
  return parts.map((part) => pad(stack(part), STOP_PADDING, 'stop'));
}

function workLines({ deliver, pickup, axles }: StopView, isTight: boolean, t: Translate): Block[] {
  const work = [
    ...deliver.map((item) => workLine(t('milkrun.heading.unload'), item, isTight, t)),
    ...pickup.map((item) => workLine(t('milkrun.heading.load'), item, isTight, t)),
  ];
  if (!axles) return work;
  const { front, rear } = axles;
  const text = t('milkrun.sheet.truck.axles', {
    front: front.kg,
    frontLimit: front.limit,
    rear: rear.kg,
    rearLimit: rear.limit,
  });
  return [...work, lines([{ text, size: 'small' }])];
}

function stopHead(stop: StopView, number: number, name: string, t: Translate): Block {
  const { place, arrive, begin, leave, door } = stop;
  const window = windowText(stop, t);
  const signHere = (): Block => ({
    height: 11,
    node: <div className="sign-here">{t('milkrun.sheet.truck.signed')}</div>,
  });
  return row(STOP_COLUMNS, [
    [{ text: t('format.plain', { value: number }), size: 'large', isBold: true }],
    [
      { text: t('format.span', { from: begin, to: leave }), size: 'large', isBold: true },
      { text: [begin - arrive >= 1 && t('milkrun.sheet.truck.arrive', { time: arrive })], size: 'small' },
      { text: window && t('milkrun.sheet.truck.window', { window }), size: 'small' },
    ],
    [
      { text: [name, place.name && place.id], size: 'large', isBold: true },
      {
        text: [door && t('milkrun.door', { door: door.door, from: door.start, to: door.end })],
        size: 'large',
        isBold: true,
      },
      { text: [place.address, place.phone] },
    ],
    signHere,
  ]);
}

function workLine(verb: string, { order, index, front, rear }: Cargo, isTight: boolean, t: Translate): Block {
  const tag = (width: number): Block => ({
    height: 7,
    node: (
      <svg className="tag" viewBox={`-0.2 -0.2 ${width + 0.4} 7`}>
        <Tag index={index} colour={orderColour(index)} label={orderLetter(index)} width={width} height={6.6} />
      </svg>
    ),
  });
  const pallets = t('format.times', { number: order.pallets, name: nameOf(order.pallet) });
  const size = isTight ? 'small' : 'normal';
  const cells: Cell[] = [
    [{ text: verb, isBold: true }],
    tag,
    [
      { text: [order.id, !isTight && order.part, pallets, t('format.kg', { value: weightOf(order) })], size },
      { text: [order.note], size, isBold: true },
    ],
    [{ text: t('milkrun.sheet.truck.stretch', { front, rear }), size: 'small' }],
  ];
  return pad(row(WORK_COLUMNS, cells), isTight ? 0 : 0.5);
}
