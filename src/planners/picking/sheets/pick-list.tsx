/** One tour, for the picker's cart. */
import { groupBy, nameOf } from '../../../core/collections.ts';
import { orderLetter } from '../../../core/palette.ts';
import { barcode, fitsBarcode } from '../../../core/sheets/barcode.tsx';
import {
  blanks,
  type Block,
  lines,
  pad,
  row,
  stack,
  table,
  tickBox,
  warningBox,
} from '../../../core/sheets/blocks.tsx';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import type { Translate } from '../../../core/text/message.ts';
import { pickListId } from '../desk/sheet-list.ts';
import { type PickingProblem, unitsOf } from '../model.ts';
import type { TourView } from '../view.ts';
import { tourMap } from './tour-map.tsx';

const TOTES_A_ROW = 4;
const MAP_HEIGHT = 56;

/** The batch and the warehouse: by its id if Code 128 can hold that, else by its place in the table. */
export function tourCode({ warehouses }: PickingProblem, { batch, warehouse }: TourView): string {
  const place = [...warehouses.values()].indexOf(warehouse) + 1;
  return [`${batch.id}-${warehouse.id}`, `${batch.id}-${place}`].find(fitsBarcode) ?? `${batch.number}-${place}`;
}

export function pickList(problem: PickingProblem, tour: TourView, t: Translate): SheetContent {
  const { batch, picker, warehouse } = tour;
  const warnings = batch.warnings.map(({ key, params }) => t(key, params));
  const facts = (width: number): Block =>
    stack([
      pad(barcode(tourCode(problem, tour)), 1),
      lines(
        [
          { text: nameOf(picker), size: 'large', isBold: true },
          {
            text: t('picking.sheet.about', {
              from: problem.settings.wave_start + tour.start,
              minutes: Math.ceil(tour.end - tour.start),
            }),
          },
          {
            text: [
              t('picking.lines', { count: tour.lines.length }),
              t('picking.units', { count: unitsOf(tour.lines) }),
              t('picking.metres', { value: tour.metres }),
            ],
          },
          {
            text: [batch.tours.length > 1 && t('picking.sheet.alsoIn', { warehouses: otherWarehouses(tour) })],
            size: 'small',
          },
        ],
        width,
      ),
    ]);
  return {
    id: pickListId(tour),
    title: t(batch.marks.rush ? 'picking.sheet.rushList' : 'picking.sheet.pickList', { batch: batch.id }),
    subtitle: nameOf(warehouse),
    hasWarnings: warnings.length > 0,
    blocks: [
      ...warningBox(t('sheet.warnings'), warnings),
      pad(row([78, 110], [facts, (width) => tourMap(tour, width, MAP_HEIGHT)]), 1),
      ...totes(tour, t),
      pad(lines([]), 1.5),
      ...picks(tour, t),
      blanks([t('picking.sheet.pickedBy'), t('picking.sheet.finishedAt'), t('picking.sheet.checkedBy')]),
    ],
  };
}

function otherWarehouses(tour: TourView): string {
  return tour.batch.tours.flatMap((other) => (other === tour ? [] : nameOf(other.warehouse))).join(', ');
}

function totes(tour: TourView, t: Translate): Block[] {
  const filled = [...groupBy(tour.lines, ({ tote }) => tote)];
  const heading = pad(lines([{ text: t('picking.sheet.totes'), size: 'small', isBold: true }]), 0.5, 'ruled heavy');
  return [...groupBy(filled.keys(), (index) => Math.floor(index / TOTES_A_ROW)).values()].map((indices) => {
    const cells = indices.map((index) => {
      const [tote, own] = filled[index];
      return [
        { text: [orderLetter(tote), own[0].order], isBold: true },
        { text: t('picking.units', { count: unitsOf(own) }), size: 'small' as const },
      ];
    });
    return {
      ...pad(
        row(
          cells.map(() => 47),
          cells,
        ),
        1,
      ),
      heading,
    };
  });
}

function picks({ stops }: TourView, t: Translate): Block[] {
  return table(
    [],
    [
      [t('picking.heading.stop'), 13],
      [t('picking.heading.location'), 47],
      [t('picking.heading.sku'), 42],
      [t('picking.heading.quantity'), 21],
      [t('picking.heading.tote'), 15],
      [t('picking.heading.order'), 36],
      [t('picking.sheet.done'), 14],
    ],
    stops.flatMap(({ location, lines: own }, stop) =>
      own.map((line, index) => [
        [{ text: String(stop + 1) }],
        [index === 0 ? { text: location.id, size: 'large', isBold: true } : { text: location.id }],
        [{ text: [line.sku] }],
        [{ text: t('format.decimal', { value: line.quantity }), size: 'large', isBold: true }],
        [{ text: orderLetter(line.tote), size: 'large', isBold: true }],
        [{ text: line.order }],
        tickBox,
      ]),
    ),
  );
}
