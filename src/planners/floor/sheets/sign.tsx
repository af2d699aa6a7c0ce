/** A page to hang over one location, readable from the aisle. */
import { nameOf } from '../../../core/collections.ts';
import type { Block } from '../../../core/sheets/blocks.tsx';
import { PAGE_WIDTH } from '../../../core/sheets/measure.ts';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import { signId } from '../desk/sheet-list.ts';
import { colourOf } from '../picture.ts';
import { runName } from '../rules/runs.ts';
import type { LocationView } from '../view.ts';

/** In millimetres. */
const ID_HEIGHT = 72;
const LIST_HEIGHT = 160;

/** Bold capitals are about this wide, for their size. */
const sizeFor = (text: string, width: number, most: number): number => Math.min(most, width / (0.64 * text.length));

function lettering(height: number, rows: [text: string, share: number][], colour?: string): Block {
  const margin = colour ? 14 : 0;
  let y = 0;
  const node = (
    <svg viewBox={`0 0 ${PAGE_WIDTH} ${height}`} textAnchor="middle">
      {colour && <path d={`M0 .2H${PAGE_WIDTH}`} stroke="#000" strokeWidth={0.4} />}
      {colour && <rect y={height * 0.08} width={10} height={height * 0.84} rx={1.5} fill={colour} />}
      {rows.map(([text, share], at) => {
        const size = sizeFor(text, PAGE_WIDTH - margin - 4, height * share * (at === 0 ? 0.85 : 0.62));
        y += height * share;
        return (
          <text
            key={at}
            x={(PAGE_WIDTH + margin) / 2}
            y={y - (height * share) / 2 + 0.34 * size}
            fontSize={size}
            fontWeight={at === 0 ? 800 : 500}
          >
            {text}
          </text>
        );
      })}
    </svg>
  );
  return { height, node };
}

export function signSheet({ location, shares }: LocationView, t: Translate): SheetContent {
  const height = Math.max(16, Math.min(60, Math.floor(LIST_HEIGHT / Math.max(1, shares.length))));
  const entries = shares.map(({ stand: { retailer, run }, pallets }) => {
    const details = [
      retailer.name && retailer.id,
      t('floor.pallets', { count: pallets }),
      run.length > 1 && t('floor.sheet.inAll', { count: retailer.demand_pallets, run: runName(run) }),
    ];
    return lettering(
      height,
      [
        [nameOf(retailer), 0.66],
        [inRow(details, t), 0.28],
      ],
      colourOf(retailer),
    );
  });
  return {
    id: signId(location),
    title: t('floor.sheet.signTitle'),
    subtitle: t('floor.sheet.signFacts', { lane: location.lane, cluster: location.cluster, count: location.room }),
    blocks: [
      lettering(ID_HEIGHT, [[location.id, 1]]),
      ...(entries.length > 0 ? entries : [lettering(40, [[t('floor.map.free'), 1]])]),
    ],
  };
}
