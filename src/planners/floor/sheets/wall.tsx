/** The floor plan for the wall, and who stands where. */
import { range } from '../../../core/collections.ts';
import { type Block, type Cell, lines, pad, stack, table, warningBox } from '../../../core/sheets/blocks.tsx';
import { PAGE_WIDTH } from '../../../core/sheets/measure.ts';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import type { Translate } from '../../../core/text/message.ts';
import { checkPlan } from '../check/index.ts';
import { WALL_ID } from '../desk/sheet-list.ts';
import { tilesOf } from '../picture.ts';
import type { FloorProblem } from '../problem.ts';
import { headlines, reasonText } from '../report.ts';
import { runName } from '../rules/runs.ts';
import { type Box, boxAround, cornersOf, type FloorShape, shapeOf } from '../shape.ts';
import type { LayoutView } from '../view.ts';
import { FloorDrawing } from './FloorDrawing.tsx';

/** In millimetres: the tallest drawing, and the length of a location whose labels can just be read. */
const TALLEST = 205;
const SMALLEST_CELL = 14;
const MARGIN = 7;

export function wallSheet(problem: FloorProblem, view: LayoutView, t: Translate): SheetContent {
  const warnings = checkPlan(problem, view.plan).map(({ message }) => t(message.key, message.params));
  const unplanned = table(
    [{ text: t('floor.heading.unplanned'), size: 'large', isBold: true }],
    [
      [t('floor.heading.retailer'), 50],
      [t('floor.heading.reason'), 138],
    ],
    view.plan.unplanned.map((entry) => [
      [{ text: [entry.retailer, problem.retailers.get(entry.retailer)?.name], size: 'small', isBold: true }],
      [{ text: reasonText(entry, t), size: 'small' }],
    ]),
  );
  return {
    id: WALL_ID,
    title: t('floor.sheet.wall'),
    hasWarnings: warnings.length > 0,
    blocks: [
      ...warningBox(t('sheet.warnings'), warnings),
      pad(lines(headlines(problem, view, t).map((text) => ({ text, size: 'small' }))), 1),
      ...drawings(shapeOf(problem.sequence, problem.points), view, t),
      ...unplanned,
      ...index(view, t),
    ],
  };
}

/** The whole floor and, where that is too small to read, each part of it on a page of its own. */
function drawings(shape: FloorShape, view: LayoutView, t: Translate): Block[] {
  const tiles = tilesOf(shape, view);
  const scaleFor = ({ left, top, right, bottom }: Box): number =>
    Math.min((PAGE_WIDTH - 2 * MARGIN) / (right - left), (TALLEST - 2 * MARGIN) / (bottom - top));
  const drawing = (box: Box, scale: number, shown: typeof tiles, isWhole: boolean): Block => {
    const height = (box.bottom - box.top) * scale + 2 * MARGIN;
    return { height, node: <FloorDrawing {...{ shape, tiles: shown, box, scale, height, isWhole, t }} /> };
  };
  const pitch = Math.min(...tiles.map(({ cell }) => cell.length));
  const isReadable = scaleFor(shape.walls) * pitch >= SMALLEST_CELL;
  const whole = drawing(shape.walls, scaleFor(shape.walls), isReadable ? tiles : tilesOf(shape, view, true), true);
  if (isReadable) return [whole];

  const { left, top, right, bottom } = boxAround(tiles.map(({ cell }) => cell));
  const [width, height] = [right - left + pitch, bottom - top + pitch];
  const [columns, rows] = [width / (PAGE_WIDTH - 2 * MARGIN), height / (TALLEST - 4 * MARGIN)].map((metres) =>
    Math.ceil((metres * SMALLEST_CELL) / pitch),
  );
  const partOf = ({ cell }: (typeof tiles)[number]): number =>
    Math.floor(((cell.y - top + pitch / 2) / height) * rows) * columns +
    Math.floor(((cell.x - left + pitch / 2) / width) * columns);
  const parts = [...new Set(tiles.map(partOf))].sort((one, other) => one - other);
  return [
    whole,
    ...parts.map((part, at) => {
      const own = tiles.filter((tile) => partOf(tile) === part);
      const box = boxAround(
        own.flatMap(({ cell }) => cornersOf(boxAround([cell], Math.max(cell.length, cell.depth) / 2))),
      );
      const params = {
        part: at + 1,
        parts: parts.length,
        from: own[0].cell.row.id,
        to: own[own.length - 1].cell.row.id,
      };
      const title = lines([{ text: t('floor.sheet.part', params), size: 'large', isBold: true }]);
      return stack([title, drawing(box, Math.min(scaleFor(box), (2 * SMALLEST_CELL) / pitch), own, false)]);
    }),
  ];
}

/** In two columns. */
function index({ stands }: LayoutView, t: Translate): Block[] {
  const all = [...stands.values()].map(({ retailer, run }): Cell[] => [
    [{ text: [retailer.id, retailer.name], size: 'small' }],
    [{ text: runName(run), size: 'small', isBold: true }],
  ]);
  const columns: [string, number][] = [
    [t('floor.heading.retailer'), 64],
    [t('floor.heading.location'), 30],
  ];
  return table(
    [],
    [...columns, ...columns],
    range(Math.ceil(all.length / 2)).map((row) => all.slice(2 * row, 2 * row + 2).flat()),
  );
}
