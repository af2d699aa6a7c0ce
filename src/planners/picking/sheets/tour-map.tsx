import type { Block } from '../../../core/sheets/blocks.tsx';
import { FloorPlan, keepRight, markText, stopMarks } from '../floor-plan.ts';
import type { Point } from '../rules/geometry.ts';
import type { TourView } from '../view.ts';

/** In millimetres. */
const MARGIN = { side: 4, top: 6, bottom: 4 };
const MARK = 3.6;

/** It is stretched to fill its room, since a picker needs the aisles apart more than a true scale. */
export function tourMap({ warehouse, stops }: TourView, width: number, height: number): Block {
  const floor = new FloorPlan(warehouse);
  const [[left, top], [right, bottom]] = floor.corners;
  const across = Math.min((width - 2 * MARGIN.side) / (right - left), 16 / floor.pitch);
  const down = (height - MARGIN.top - MARGIN.bottom) / (bottom - top);
  const onPaper = ([x, y]: Point): Point => [MARGIN.side + (x - left) * across, MARGIN.top + (y - top) * down];
  const locations = stops.map(({ location }) => location);
  const { line, arrows } = keepRight(
    floor.pathOf(locations).map(onPaper),
    Math.min(0.6, floor.pitch * across * 0.11),
    7,
  );
  const shelves = locations.map((location) => onPaper(floor.shelfOf(location)));
  const visited = new Set(locations.map(({ aisle }) => aisle));
  const hasRoomForAll = floor.pitch * across >= 4;
  const node = (
    <svg className="tour-map" viewBox={`0 0 ${width} ${height}`} style={{ blockSize: `${height}mm` }}>
      {floor.racks.map((rack, index) => {
        const [x, y] = onPaper([rack.x, rack.y]);
        return <rect key={index} x={x} y={y} width={rack.width * across} height={rack.height * down} fill="#ddd" />;
      })}
      {warehouse.aisleX.map(
        (x, index) =>
          (hasRoomForAll || visited.has(index + 1)) && (
            <text key={index} x={onPaper([x, 0])[0]} y={2.8} fontSize={hasRoomForAll ? 3 : 2.2}>
              {index + 1}
            </text>
          ),
      )}
      <polyline points={line.join(' ')} fill="none" stroke="#000" strokeWidth={0.35} />
      {arrows.map(({ at, angle }, index) => (
        <path key={index} d="M1 0L-1 .8v-1.6z" transform={`translate(${at.join(' ')}) rotate(${angle})`} />
      ))}
      <path d="M-1.5 -1.5h3v3h-3z" transform={`translate(${onPaper(floor.depot).join(' ')})`} />
      {stopMarks(shelves, MARK).map((mark) => {
        const wide = Math.max(MARK, 1.5 * markText(mark).length + 1);
        return (
          <g key={mark.first} transform={`translate(${mark.at.join(' ')})`}>
            <rect
              x={-wide / 2}
              y={-MARK / 2}
              width={wide}
              height={MARK}
              rx={MARK / 2}
              fill="#fff"
              stroke="#000"
              strokeWidth={0.2}
            />
            <text y={0.9} fontSize={2.5} fontWeight={700}>
              {markText(mark)}
            </text>
          </g>
        );
      })}
    </svg>
  );
  return { height, node };
}
