/** The whole day for the dock's wall: a chart by door, then every truck in order of arrival. */
import { range } from '../../../core/collections.ts';
import { type Block, lines, pad, table, tickBox, warningBox } from '../../../core/sheets/blocks.tsx';
import { PAGE_WIDTH } from '../../../core/sheets/measure.ts';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import type { Translate } from '../../../core/text/message.ts';
import { BOARD_ID } from '../desk/sheet-list.ts';
import { dueText, headline, troubles } from '../report.ts';
import type { DoorView, PlanView } from '../view.ts';

export function boardSheet(view: PlanView, warnings: string[], t: Translate): SheetContent {
  const closed = view.doors.flatMap(({ door, isClosed }) => (isClosed ? door.id : []));
  const trucks = table(
    [],
    [
      [t('doors.heading.arrival'), 19],
      [t('doors.heading.truck'), 58],
      [t('doors.heading.door'), 22],
      [t('doors.sheet.atDoor'), 35],
      [t('doors.sheet.work'), 42],
      [t('sheet.gone'), 12],
    ],
    view.stays
      .toSorted((one, other) => one.arrival - other.arrival)
      .map((stay) => [
        [{ text: t('format.clock', { value: stay.arrival }) }],
        [{ text: [stay.id, stay.truck.carrier], isBold: true }],
        [{ text: stay.door.id, isBold: true }],
        [{ text: t('format.span', { from: stay.start, to: stay.end }), isBold: true }],
        [
          { text: t(`doors.work.${stay.truck.direction}`, { count: stay.pallets }) },
          { text: dueText(stay, t), size: 'small', isBold: stay.late > 0 },
        ],
        tickBox,
      ]),
  );
  const notes = [headline(view, t), closed.length > 0 ? t('doors.sheet.closed', { doors: closed.join(', ') }) : ''];
  return {
    id: BOARD_ID,
    title: t('doors.sheet.board'),
    hasWarnings: warnings.length > 0,
    blocks: [
      ...warningBox(t('sheet.warnings'), warnings),
      ...warningBox(t('doors.sheet.incomplete'), troubles(view, t)),
      pad(lines(notes.map((text) => ({ text }))), 2),
      ...chart(view, t),
      pad(lines([{ text: t('doors.sheet.legend'), size: 'small' }]), 2),
      ...trucks,
    ],
  };
}

/** In millimetres. */
const LABEL = 16;
const ROW = 9;
const LETTER = 0.6;
const STEPS = [1, 2, 5, 10, 15, 30, 60];

/** A block for each door, so that pages can break between them. */
function chart({ doors, stays, plan }: PlanView, t: Translate): Block[] {
  if (stays.length === 0) return [];
  const least = (plan.makespan - stays[0].start) / 9;
  const step = STEPS.find((minutes) => minutes >= least) ?? 60 * Math.ceil(least / 60);
  const first = Math.floor(stays[0].start / step) * step;
  const ticks = range(Math.floor((plan.makespan - first) / step) + 1).map((tick) => first + tick * step);
  const x = (time: number): number => LABEL + ((PAGE_WIDTH - LABEL - 0.5) * (time - first)) / (ticks.length * step);
  const grid = (height: number): string => ticks.map((tick) => `M${x(tick)} 0v${height}`).join('');
  const heading: Block = {
    height: 5,
    node: (
      <svg viewBox={`0 0 ${PAGE_WIDTH} 5`} fontSize={3.2}>
        <path d={grid(5)} stroke="#868e96" strokeWidth={0.15} />
        {ticks.map((tick) => (
          <text key={tick} x={x(tick) + 0.7} y={3.6}>
            {t('format.clock', { value: tick })}
          </text>
        ))}
      </svg>
    ),
  };
  const row = ({ door, stays: queue }: DoorView): Block => ({
    height: ROW,
    heading,
    node: (
      <svg viewBox={`0 0 ${PAGE_WIDTH} ${ROW}`}>
        <path d={grid(ROW)} stroke="#868e96" strokeWidth={0.15} />
        <text y={ROW / 2 + 1.4} fontWeight={700} fontSize={Math.min(4.2, (LABEL - 1) / (LETTER * door.id.length))}>
          {door.id}
        </text>
        {queue.map(({ id, truck, start, end }) => {
          const width = Math.max(0.3, x(end) - x(start));
          const size = Math.min(3.4, (width - 0.6) / (LETTER * id.length));
          const isIn = truck.direction === 'in';
          return (
            <g key={id} transform={`translate(${x(start)} 1)`}>
              <rect width={width} height={ROW - 2} fill={isIn ? '#fff' : '#343a40'} stroke="#000" strokeWidth={0.25} />
              {size >= 1.7 && (
                <text
                  x={width / 2}
                  y={ROW / 2 - 1 + size / 3}
                  textAnchor="middle"
                  fontSize={size}
                  fill={isIn ? '#000' : '#fff'}
                >
                  {id}
                </text>
              )}
            </g>
          );
        })}
      </svg>
    ),
  });
  return doors.filter((door) => door.stays.length > 0).map(row);
}
