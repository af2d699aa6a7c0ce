/** The deck from above and from the left side, to scale, with the cab on the left. Lengths are millimetres of paper. */
import type { ReactNode } from 'react';
import { groupBy, range } from '../../domain/collections.ts';
import type { Truck } from '../../domain/milkrun/model.ts';
import { type Cargo, centreOfGravity, type RouteView } from '../../domain/milkrun/view.ts';
import { orderColour, orderLetter } from '../../domain/palette.ts';
import type { Translate } from '../../domain/text/message.ts';

const PAPER_WIDTH = 188;
const CAB = 12;
const TALLEST_VIEW = 30;
const CAPTION = 5;
const RULER = 6;

export function DeckDrawings({ route, t }: { route: RouteView; t: Translate }): ReactNode {
  const stops = stopsToDraw(route);
  return (
    <>
      {stops.map((stop) => (
        <figure key={stop}>
          <Drawing truck={route.truck} aboard={route.stops[stop].aboard} stop={stop + 1} t={t} />
        </figure>
      ))}
      <p className="legend">{t('milkrun.sheet.legend')}</p>
    </>
  );
}

/** The fewest moments at which every order can be seen aboard: one, unless pickups and deliveries interleave. */
function stopsToDraw({ cargo }: RouteView): number[] {
  const stops: number[] = [];
  for (const { from, to } of cargo.toSorted((one, other) => one.to - other.to)) {
    if (from > (stops.at(-1) ?? -1)) stops.push(to - 1);
  }
  return stops;
}

function Drawing({ truck, aboard, stop, t }: { truck: Truck; aboard: Cargo[]; stop: number; t: Translate }): ReactNode {
  const scale = Math.min(
    (PAPER_WIDTH - CAB - 6) / truck.length_m,
    TALLEST_VIEW / Math.max(truck.width_m, truck.height_m),
  );
  const [length, width, height] = [truck.length_m * scale, truck.width_m * scale, truck.height_m * scale];
  const sideTop = 2 * CAPTION + width + 4;
  const centre = centreOfGravity(aboard);
  const metresApart = Math.ceil(8 / scale);
  return (
    <svg
      viewBox={`${-CAB} 0 ${PAPER_WIDTH} ${sideTop + height + RULER}`}
      fontSize={3}
      textAnchor="middle"
      role="img"
      aria-label={t('milkrun.sheet.topView', { stop })}
    >
      <View top={CAPTION} length={length} size={width} caption={t('milkrun.sheet.topView', { stop })} t={t}>
        {aboard.map((item) => (
          <Pallets key={item.index} item={item} axis="y" room={truck.width_m} scale={scale} />
        ))}
        {aboard.map(({ index, front, rear, order }) => (
          <text
            key={index}
            x={((front + rear) / 2) * scale}
            y={width + 3.2}
            fontSize={Math.min(3, ((rear - front) * scale * 1.6) / order.id.length)}
          >
            {order.id}
          </text>
        ))}
      </View>
      <View top={sideTop} length={length} size={height} caption={t('milkrun.sheet.sideView')} t={t}>
        {aboard.map((item) => (
          <Pallets key={item.index} item={item} axis="z" room={truck.height_m} scale={scale} />
        ))}
        {range(Math.floor(truck.length_m / metresApart) + 1).map((tick) => (
          <g key={tick} transform={`translate(${tick * metresApart * scale} ${height})`}>
            <path d="M0 0v1.5" stroke="#000" strokeWidth={0.2} />
            <text y={4.6}>{t('format.metres', { value: tick * metresApart })}</text>
          </g>
        ))}
        {centre && (
          <g transform={`translate(${centre.x * scale} ${height})`} stroke="#000" strokeWidth={0.25}>
            <circle r={1.7} fill="#fff" />
            <path d="M0 0h1.7a1.7 1.7 0 0 0 -1.7 -1.7zM0 0h-1.7a1.7 1.7 0 0 0 1.7 1.7z" />
          </g>
        )}
      </View>
    </svg>
  );
}

interface ViewProps {
  top: number;
  length: number;
  size: number;
  caption: string;
  t: Translate;
  children: ReactNode;
}

function View({ top, length, size, caption, t, children }: ViewProps): ReactNode {
  return (
    <g transform={`translate(0 ${top})`}>
      <text x={-CAB + 0.5} y={-1.3} textAnchor="start" fontWeight={600}>
        {caption}
      </text>
      <rect
        x={-CAB + 0.5}
        y={size * 0.1}
        width={CAB - 1.5}
        height={size * 0.8}
        rx={2}
        fill="#e9ecef"
        stroke="#000"
        strokeWidth={0.2}
      />
      <text x={-CAB / 2 - 0.25} y={size / 2 + 1}>
        {t('milkrun.sheet.front')}
      </text>
      <rect width={length} height={size} fill="none" stroke="#000" strokeWidth={0.4} />
      {children}
    </g>
  );
}

/** Seen along the other axis, pallets hide one another; each rectangle says how many it stands for. */
function Pallets({
  item,
  axis,
  room,
  scale,
}: {
  item: Cargo;
  axis: 'y' | 'z';
  room: number;
  scale: number;
}): ReactNode {
  const { pallet } = item.order;
  const [width, height] = [pallet.width_m * scale, (axis === 'y' ? pallet.length_m : pallet.height_m) * scale];
  const piles = [...groupBy(item.pallets, (placed) => `${placed.x} ${placed[axis]}`)];
  return piles.map(([key, pile]) => {
    const label = orderLetter(item.index) + (axis === 'y' && pile.length > 1 ? `×${pile.length}` : '');
    const fontSize = Math.min(4, height * 0.8, (width * 1.45) / label.length);
    return (
      <g key={key} transform={`translate(${pile[0].x * scale} ${(room - pile[0][axis]) * scale - height})`}>
        <rect width={width} height={height} fill={orderColour(item.index)} stroke="#000" strokeWidth={0.2} />
        <text x={width / 2} y={height / 2 + fontSize * 0.35} fontSize={fontSize} fontWeight={600}>
          {label}
        </text>
      </g>
    );
  });
}
