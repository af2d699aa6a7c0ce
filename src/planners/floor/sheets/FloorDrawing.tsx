import type { ReactNode } from 'react';
import { PAGE_WIDTH } from '../../../core/sheets/measure.ts';
import type { Translate } from '../../../core/text/message.ts';
import { colourOf, fitFontSize, type Tile } from '../picture.ts';
import type { Box, FloorShape } from '../shape.ts';

interface Props {
  shape: FloorShape;
  tiles: Tile[];
  /** The part of the floor that is shown, at `scale` millimetres to the metre, in the middle of `height` millimetres. */
  box: Box;
  scale: number;
  height: number;
  /** With the walls and the receiving and shipping points. */
  isWhole: boolean;
  t: Translate;
}

export function FloorDrawing({ shape: { walls, points }, tiles, box, scale, height, isWhole, t }: Props): ReactNode {
  const [x, y] = [(PAGE_WIDTH - (box.left + box.right) * scale) / 2, (height - (box.top + box.bottom) * scale) / 2];
  const line = 0.25 / scale;
  return (
    <svg viewBox={`0 0 ${PAGE_WIDTH} ${height}`} textAnchor="middle">
      <g transform={`translate(${x} ${y}) scale(${scale})`} strokeWidth={line}>
        {isWhole && (
          <path
            d={`M${walls.left} ${walls.top}H${walls.right}V${walls.bottom}H${walls.left}z`}
            fill="none"
            stroke="#000"
            strokeWidth={3 * line}
          />
        )}
        {tiles.map((tile) => (
          <LocationTile key={tile.cell.row.id} tile={tile} line={line} />
        ))}
      </g>
      {isWhole &&
        points.map(({ id, kind, x_m, y_m }) => {
          const isOnSide =
            Math.min(x_m - walls.left, walls.right - x_m) < Math.min(y_m - walls.top, walls.bottom - y_m);
          return (
            <g key={id} transform={`translate(${x + x_m * scale} ${y + y_m * scale}) rotate(${isOnSide ? -90 : 0})`}>
              <rect x={-11} y={-2.6} width={22} height={5.2} rx={1} />
              <text y={1.2} fontSize={3.4} fontWeight={700} fill="#fff">
                {t(`floor.map.${kind}`)}
              </text>
            </g>
          );
        })}
    </svg>
  );
}

/** Text is set large and scaled down, since browsers round a small font's size. */
function Label({ text, y, size, isBold }: { text: string; y: number; size: number; isBold?: boolean }): ReactNode {
  return (
    <text transform={`translate(0 ${y}) scale(${size / 10})`} y={3.4} fontSize={10} fontWeight={isBold ? 700 : 500}>
      {text}
    </text>
  );
}

function LocationTile({ tile: { frame, here, bars }, line }: { tile: Tile; line: number }): ReactNode {
  const { transform, left, top, width, height, strip } = frame;
  const { id, room } = here.location;
  return (
    <g transform={transform}>
      {bars.map((bar) => (
        <g key={bar.stand.retailer.id}>
          <g fill={colourOf(bar.stand.retailer)} fillOpacity={0.6} stroke="#000" strokeWidth={line / 2}>
            {bar.band && <polygon points={bar.band} />}
            <rect x={left} y={bar.top} width={width} height={bar.height} />
          </g>
          <Label text={bar.label} y={bar.top + bar.height / 2} size={bar.fontSize} />
        </g>
      ))}
      {room === 0 && (
        <path
          d={`M${left} ${top + strip}l${width} ${height - strip}m0 ${strip - height}l${-width} ${height - strip}`}
          stroke="#000"
        />
      )}
      <rect
        x={left}
        y={top}
        width={width}
        height={height}
        fill="none"
        stroke="#000"
        strokeDasharray={room > 0 && bars.length === 0 ? 4 * line : undefined}
      />
      <Label text={id} y={top + strip / 2} size={fitFontSize(id, width, 0.85 * strip)} isBold />
    </g>
  );
}
