/** A warehouse from above: its racks, how often each shelf is picked from, and one tour. */
import { scaleSqrt } from 'd3-scale';
import { memo, type ReactNode, useMemo } from 'react';
import { groupBy, nameOf } from '../../../core/collections.ts';
import { truckColour } from '../../../core/palette.ts';
import { FloorPlan, keepRight, markText, stopMarks } from '../../../planners/picking/floor-plan.ts';
import type { Line, Warehouse } from '../../../planners/picking/model.ts';
import type { Point } from '../../../planners/picking/rules/geometry.ts';
import type { TourView } from '../../../planners/picking/view.ts';
import { useText } from '../../app/text.ts';
import { ZoomCanvas } from '../../components/map/ZoomCanvas.tsx';

interface Props {
  warehouse: Warehouse;
  /** Those of the heat map. */
  lines?: Pick<Line, 'location'>[];
  tour?: TourView;
  location?: string;
  onPick?: (location: string) => void;
}

const MARGIN = { x: 50, y: 40 };
const HEAT = ['#ffe8a1', '#f76707', '#a61e4d'];
/** Pixels. */
const MARK = 18;

export function FloorMap({ warehouse, lines, tour, location, onPick }: Props): ReactNode {
  const t = useText();
  const floor = useMemo(() => new FloorPlan(warehouse), [warehouse]);
  const shelves = useMemo(
    () => [...groupBy(lines ?? [], (line) => floor.shelfOf(line.location).join()).values()],
    [floor, lines],
  );
  const busiest = shelves.reduce((most, { length }) => Math.max(most, length), 1);
  const legend = shelves.length > 0 && (
    <div className="heat-legend">
      {t('picking.screen.picksAShelf')} {t('format.whole', { value: 1 })}
      <i style={{ background: `linear-gradient(to right, ${HEAT.join()})` }} />
      {t('format.whole', { value: Math.max(2, busiest) })}
    </div>
  );
  return (
    <ZoomCanvas
      label={t('picking.screen.mapOf', { warehouse: nameOf(warehouse) })}
      focus={floor.corners}
      margin={MARGIN}
      overlay={legend}
    >
      {(toScreen, view) => {
        const everyNth = Math.ceil(20 / (floor.pitch * view.k));
        const [depotX, depotY] = toScreen(floor.depot);
        return (
          <>
            <g transform={view.toString()}>
              <Racks floor={floor} shelves={shelves} busiest={busiest} />
            </g>
            {warehouse.aisleX.map((x, index) => {
              const [left, top] = toScreen([x, -warehouse.aisle_length_m]);
              const label = (
                <text key={index} className="map-label" x={left} y={top - 9} textAnchor="middle">
                  {t('format.whole', { value: index + 1 })}
                </text>
              );
              return index % everyNth === 0 && label;
            })}
            {tour && (
              <TourLine
                floor={floor}
                tour={tour}
                toScreen={toScreen}
                scale={view.k}
                location={location}
                onPick={onPick}
              />
            )}
            <rect className="depot" x={depotX - 6} y={depotY - 6} width={12} height={12} />
            <text className="map-label" x={depotX + 10} y={depotY + 14}>
              {t('picking.screen.depot')}
            </text>
          </>
        );
      }}
    </ZoomCanvas>
  );
}

interface RacksProps {
  floor: FloorPlan;
  shelves: Pick<Line, 'location'>[][];
  busiest: number;
}

/** In metres, so that panning draws none of it again. */
const Racks = memo(function Racks({ floor, shelves, busiest }: RacksProps): ReactNode {
  const t = useText();
  const { racks, warehouse } = floor;
  const width = racks[0].width;
  const depths = [...new Set(warehouse.locations.map(({ y }) => y))].sort((one, other) => one - other);
  const bay = depths.slice(1).reduce((least, y, at) => Math.min(least, y - depths[at]), 2);
  const height = 0.9 * Math.max(bay, warehouse.aisle_length_m / 80);
  const box = ([x, y]: Point): string => `M${x - width / 2} ${y - height / 2}h${width}v${height}h${-width}z`;
  const colourOf = scaleSqrt([1, (2 + Math.max(2, busiest)) / 3, Math.max(2, busiest)], HEAT);
  return (
    <>
      <path
        className="racks"
        d={racks.map((rack) => `M${rack.x} ${rack.y}h${rack.width}v${rack.height}h${-rack.width}z`).join('')}
      />
      <path className="shelves" d={warehouse.locations.map((location) => box(floor.shelfOf(location))).join('')} />
      {shelves.map((lines) => {
        const [{ location }] = lines;
        const codes = [...new Set(lines.map((line) => line.location.id))].join(', ');
        return (
          <path key={location.id} className="heat" d={box(floor.shelfOf(location))} fill={colourOf(lines.length)}>
            <title>{t('desk.remark', { subject: codes, text: t('picking.lines', { count: lines.length }) })}</title>
          </path>
        );
      })}
    </>
  );
});

interface TourProps extends Pick<Props, 'location' | 'onPick'> {
  floor: FloorPlan;
  tour: TourView;
  toScreen: (point: Point) => Point;
  /** Pixels a metre. */
  scale: number;
}

function TourLine({ floor, tour, toScreen, scale, location, onPick }: TourProps): ReactNode {
  const stops = tour.stops.map((stop) => stop.location);
  const { line, arrows } = keepRight(
    floor.pathOf(stops).map(toScreen),
    Math.min(3, Math.max(1.6, floor.pitch * scale * 0.08)),
    30,
  );
  const selected = stops.findIndex(({ id }) => id === location) + 1;
  const colour = truckColour(tour.batch.number);
  return (
    <g className="tour-line" fill={colour}>
      <polyline points={line.join(' ')} fill="none" stroke={colour} />
      {arrows.map(({ at, angle }, index) => (
        <path key={index} d="M5 0L-4 4v-8z" transform={`translate(${at.join(' ')}) rotate(${angle})`} />
      ))}
      {stopMarks(
        stops.map((stop) => toScreen(floor.shelfOf(stop))),
        MARK,
      ).map((mark) => {
        const width = Math.max(MARK, 6.5 * markText(mark).length + 5);
        const isSelected = mark.first <= selected && selected <= mark.last;
        return (
          <g
            key={mark.first}
            transform={`translate(${mark.at.join(' ')})`}
            data-is-selected={isSelected}
            onClick={() => onPick?.(stops[mark.first - 1].id)}
          >
            <title>
              {stops
                .slice(mark.first - 1, mark.last)
                .map(({ id }) => id)
                .join(', ')}
            </title>
            <rect x={-width / 2} y={-MARK / 2} width={width} height={MARK} rx={MARK / 2} />
            <text y={4}>{markText(mark)}</text>
          </g>
        );
      })}
    </g>
  );
}
