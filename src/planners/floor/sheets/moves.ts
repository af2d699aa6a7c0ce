/** From today's layout to the plan's, to tick off. */
import { type Cell, lines, pad, table, tickBox } from '../../../core/sheets/blocks.tsx';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import type { Translate } from '../../../core/text/message.ts';
import { MOVES_ID } from '../desk/sheet-list.ts';
import type { FloorProblem } from '../problem.ts';
import { movesTo, moveTexts } from '../rules/moves.ts';
import type { LayoutView } from '../view.ts';

export function movesSheet(problem: FloorProblem, view: LayoutView, t: Translate): SheetContent {
  const moves = movesTo(problem, view.runs);
  const rows = moves.map((move): Cell[] => {
    const { from, to, note } = moveTexts(move, t);
    return [
      [{ text: [move.retailer.id, move.retailer.name], isBold: true }],
      [{ text: t('format.decimal', { value: move.retailer.demand_pallets }) }],
      [{ text: from }],
      [
        { text: to, isBold: true },
        { text: note, size: 'small' },
      ],
      tickBox,
    ];
  });
  const columns: [string, number][] = [
    [t('floor.heading.retailer'), 62],
    [t('floor.heading.pallets'), 18],
    [t('floor.heading.from'), 32],
    [t('floor.heading.to'), 62],
    [t('floor.sheet.done'), 14],
  ];
  return {
    id: MOVES_ID,
    title: t('floor.sheet.moves'),
    blocks: [
      pad(lines([{ text: t(moves.length > 0 ? 'floor.moves.order' : 'floor.moves.none') }]), 2),
      ...table([], columns, rows),
    ],
  };
}
