/** One route, for its driver or for a carrier's quotation. */
import { nameOf } from '../../../core/collections.ts';
import { type Block, type Cell, lines, pad, table } from '../../../core/sheets/blocks.tsx';
import type { SheetContent } from '../../../core/sheets/Sheet.tsx';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import { routeSheetId } from '../desk/index.ts';
import { cargoText } from '../report.ts';
import { type RouteView, type StopView, totalsOf } from '../view.ts';

/** A stop with more products takes several rows, so that a page can break between them. */
const PRODUCTS_A_ROW = 12;

const signHere = (): Block => ({ height: 11, node: <div className="sign-here" /> });

export function routeSheet(route: RouteView, t: Translate): SheetContent {
  const { number, kind, site, vehicle, stops, km, minutes, volume, fill, cost } = route;
  const facts = [
    km !== null && t('format.km', { value: km }),
    t('network.minutes', { value: minutes }),
    t('network.sheet.load', { volume, limit: vehicle.volume, fill }),
    t('network.summary.cost', { cost }),
  ];
  const atSite = (key: 'leaveEmpty' | 'leaveLoaded' | 'returnEmpty' | 'returnLoaded', hasCargo: boolean): Block =>
    pad(
      lines([
        { text: t(`network.sheet.${key}`, { site: nameOf(site.place) }), isBold: true },
        { text: key.startsWith('leave') ? [site.place.address, site.place.phone] : '', size: 'small' },
        { text: hasCargo ? totalsOf([route]).map((line) => cargoText(line, t)) : '' },
      ]),
      2,
    );
  const isPickup = kind === 'pickup';
  return {
    id: routeSheetId(number),
    title: t('network.routeNumber', { number }),
    subtitle: inRow([t(`network.kind.${kind}`), nameOf(site.place), nameOf(vehicle)], t),
    blocks: [
      pad(lines([{ text: facts }]), 1.5),
      atSite(isPickup ? 'leaveEmpty' : 'leaveLoaded', !isPickup),
      ...table(
        [],
        [
          [t('network.heading.stop'), 12],
          [t('network.heading.place'), 74],
          [t('network.sheet.after'), 20],
          [t(isPickup ? 'network.sheet.collect' : 'network.sheet.deliver'), 54],
          [t('network.sheet.signed'), 28],
        ],
        stops.flatMap((stop, index) => stopRows(stop, index + 1, t)),
      ),
      atSite(isPickup ? 'returnLoaded' : 'returnEmpty', isPickup),
    ],
  };
}

function stopRows({ place, cargo, arrive }: StopView, number: number, t: Translate): Cell[][] {
  const rows: Cell[][] = [];
  for (let first = 0; first < cargo.length; first += PRODUCTS_A_ROW) {
    rows.push([
      [{ text: t('format.plain', { value: number }), size: 'large', isBold: true }],
      [
        { text: nameOf(place), isBold: true },
        { text: [place.address, place.phone], size: 'small' },
      ],
      [{ text: t('network.minutes', { value: arrive }), size: 'small' }],
      cargo.slice(first, first + PRODUCTS_A_ROW).map((line) => ({ text: cargoText(line, t) })),
      signHere,
    ]);
  }
  return rows;
}
