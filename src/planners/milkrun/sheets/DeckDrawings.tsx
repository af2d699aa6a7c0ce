/** The deck from above and from the left side, to scale, with the cab on the left. Lengths are millimetres of paper. */
import type { ReactNode } from 'react';
import { groupBy, range } from '../../../core/collections.ts';
import { orderColour, orderLetter } from '../../../core/palette.ts';
import { type Block, lines, pad, stack } from '../../../core/sheets/blocks.tsx';
import { PAGE_WIDTH } from '../../../core/sheets/measure.ts';
import { Tag } from '../../../core/sheets/patterns.tsx';
import type { Translate } from '../../../core/text/message.ts';
import type { VehicleType } from '../model.ts';
import { type Cargo, centreOfGravity, type RouteView } from '../view.ts';

const CAB = 12;
const TALLEST_VIEW = 26;
const CAPTION = 6;
const RULER = 6;
/** An id that would be smaller is left to its letter. */
const SMALLEST_TYPE = 2.3;

export function deckDrawings(route: RouteView, t: Translate): Block[] {
  const drawings = stopsToDraw(route).map((stop) => drawing(route.vehicleType, route.stops[stop].aboard, stop + 1, t));
  return drawings.with(
    0,
    stack([drawings[0], pad(lines([{ text: t('milkrun.sheet.truck.legend'), size: 'small' }]), 1)]),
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

function drawing(vehicleType: VehicleType, aboard: Cargo[], stop: number, t: Translate): Block {
  // An overfull load is drawn where it sticks out.
  const metres = Math.max(vehicleType.length_m, ...aboard.map((item) => item.rear));
  const scale = Math.min(
    (PAGE_WIDTH - CAB - 6) / metres,
    TALLEST_VIEW / Math.max(vehicleType.width_m, vehicleType.height_m),
  );
  const [length, width, height] = [
    vehicleType.length_m * scale,
    vehicleType.width_m * scale,
    vehicleType.height_m * scale,
  ];
  const sideTop = 2 * CAPTION + width + 4;
  const centre = centreOfGravity(aboard);
  const metresApart = Math.ceil(10 / scale);
  const blockHeight = sideTop + height + RULER;
  const node = (
    <svg
      viewBox={`${-CAB} 0 ${PAGE_WIDTH} ${blockHeight}`}
      fontSize={3.6}
      textAnchor="middle"
      role="img"
      aria-label={t('milkrun.sheet.truck.topView', { stop })}
    >
      <View top={CAPTION} length={length} size={width} caption={t('milkrun.sheet.truck.topView', { stop })} t={t}>
        {aboard.map((item) => (
          <Pallets key={item.index} item={item} axis="y" room={vehicleType.width_m} scale={scale} />
        ))}
        {aboard.map(({ index, front, rear, order }) => {
          const size = Math.min(3.6, ((rear - front) * scale * 1.6) / order.id.length);
          return (
            size >= SMALLEST_TYPE && (
              <text key={index} x={((front + rear) / 2) * scale} y={width + 3.7} fontSize={size}>
                {order.id}
              </text>
            )
          );
        })}
      </View>
      <View top={sideTop} length={length} size={height} caption={t('milkrun.sheet.truck.sideView')} t={t}>
        {aboard.map((item) => (
          <Pallets key={item.index} item={item} axis="z" room={vehicleType.height_m} scale={scale} />
        ))}
        {range(Math.floor(vehicleType.length_m / metresApart) + 1).map((tick) => (
          <g key={tick} transform={`translate(${tick * metresApart * scale} ${height})`}>
            <path d="M0 0v1.5" stroke="#000" strokeWidth={0.2} />
            <text y={5}>{t('format.whole', { value: tick * metresApart })}</text>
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
  return { height: blockHeight, node };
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
        {t('milkrun.sheet.truck.front')}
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
    return (
      <g key={key} transform={`translate(${pile[0].x * scale} ${(room - pile[0][axis]) * scale - height})`}>
        <Tag index={item.index} colour={orderColour(item.index)} label={label} width={width} height={height} />
      </g>
    );
  });
}
