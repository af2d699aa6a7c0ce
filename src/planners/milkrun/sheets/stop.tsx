/** A stop on a driver's sheet: when and where, and what comes off and goes on. */
import { nameOf } from '../../../core/collections.ts';
import { orderColour, orderLetter } from '../../../core/palette.ts';
import { type Block, type Cell, lines, pad, row, stack } from '../../../core/sheets/blocks.tsx';
import { Tag } from '../../../core/sheets/patterns.tsx';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import { weightOf } from '../model.ts';
import { windowText } from '../report.ts';
import type { Cargo, StopView } from '../view.ts';
import { dockWaitText, needsText } from './phrases.ts';

const STOP_COLUMNS = [10, 38, 116, 24];
const WORK_COLUMNS = [18, 15, 129, 26];
const EMPTIES_COLUMNS = [18, 15, 105, 24, 26];
const STOP_PADDING = 1.6;
const MOST_WINDOWS = 3;

/** One block. A stop that is higher than `room` is set smaller, and only one that is still too high is continued. */
export function stopBlocks(stop: StopView, number: number, room: number, t: Translate): Block[] {
  const fitsPage = (blocks: Block[]): boolean => stack(blocks).height + 2 * STOP_PADDING <= room;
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
    ...deliver.map((item) => workLine('unload', item, isTight, t)),
    ...pickup.map((item) => workLine('load', item, isTight, t)),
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

const boxFor = (label: string) => (): Block => ({ height: 11, node: <div className="sign-here">{label}</div> });

/** For a driver who is early or late, where the place closes and opens again. */
function hoursText({ hours, arrive }: StopView, t: Translate): string | false {
  const ahead = hours?.filter(({ to }) => to >= arrive).slice(0, MOST_WINDOWS) ?? [];
  const windows = inRow(
    ahead.map(({ from, to }) => t('format.span', { from, to })),
    t,
  );
  return ahead.length > 1 && t('milkrun.sheet.truck.hours', { windows });
}

function stopHead(stop: StopView, number: number, name: string, t: Translate): Block {
  const { place, arrive, begin, leave, door } = stop;
  const window = windowText(stop, t);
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
      { text: [dockWaitText(stop, t), needsText([place], t)], isBold: true },
      { text: [hoursText(stop, t)], size: 'small' },
    ],
    boxFor(t('milkrun.sheet.truck.signed')),
  ]);
}

function workLine(
  work: 'load' | 'unload',
  { order, index, front, rear }: Cargo,
  isTight: boolean,
  t: Translate,
): Block {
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
    [{ text: t(`milkrun.heading.${work}`), isBold: true }],
    tag,
    [
      {
        text: [order.empties && t(`milkrun.sheet.truck.empties.${work}`, { count: order.pallets })],
        size,
        isBold: true,
      },
      { text: [order.id, !isTight && order.part, pallets, t('format.kg', { value: weightOf(order) })], size },
      {
        text: [
          needsText([order], t),
          order.goods_class && t('milkrun.sheet.truck.goodsClass', { name: order.goods_class }),
          order.note,
        ],
        size,
        isBold: true,
      },
    ],
    [{ text: t('milkrun.sheet.truck.stretch', { front, rear }), size: 'small' }],
  ];
  const line = order.empties
    ? row(EMPTIES_COLUMNS, cells.toSpliced(-1, 0, boxFor(t('milkrun.sheet.truck.counted'))))
    : row(WORK_COLUMNS, cells);
  return pad(line, isTight ? 0 : 0.5);
}
