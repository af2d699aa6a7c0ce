/** The walls and the receiving and shipping points, around what the caller draws in metres. */
import type { ZoomTransform } from 'd3-zoom';
import { type ReactNode, type SVGAttributes, useMemo } from 'react';
import { fitFontSize, type Frame } from '../../../../planners/floor/picture.ts';
import type { PointRow } from '../../../../planners/floor/problem.ts';
import { type Box, cornersOf, type FloorShape } from '../../../../planners/floor/shape.ts';
import { useText } from '../../../app/text.ts';
import type { Point } from '../../../components/map/projection.ts';
import { ZoomCanvas } from '../../../components/map/ZoomCanvas.tsx';

interface Props {
  label: string;
  shape: FloorShape;
  isEditable?: boolean;
  fitKey?: string;
  margin?: { x: number; y: number };
  sharedView?: [ZoomTransform, (view: ZoomTransform) => void];
  overlay?: ReactNode;
  pointProps?: (point: PointRow) => SVGAttributes<SVGGElement>;
  /** Drawn on top, in pixels. */
  renderAbove?: (view: ZoomTransform) => ReactNode;
  children: ReactNode;
}

const MARGIN = { x: 22, y: 20 };

/** How much text there is room for, by the pixels that a location is long. */
export function detailAt({ lanes }: FloorShape, { k }: ZoomTransform): 'none' | 'ids' | 'all' {
  const pixels = lanes[0].cells[0].length * k;
  return pixels >= 52 ? 'all' : pixels >= 28 ? 'ids' : 'none';
}

export const rectOf = ({ left, top, right, bottom }: Box): SVGAttributes<SVGRectElement> => ({
  x: left,
  y: top,
  width: right - left,
  height: bottom - top,
});

export function FloorCanvas({ shape, isEditable, pointProps, renderAbove, children, ...canvas }: Props): ReactNode {
  const t = useText();
  const { walls, points, lanes } = shape;
  const focus = useMemo(() => cornersOf(walls).map(({ x, y }): Point => [x, y]), [walls]);
  return (
    <ZoomCanvas margin={MARGIN} focus={focus} {...canvas}>
      {(toScreen, view) => {
        const detail = detailAt(shape, view);
        return (
          <>
            <g
              className="floor-world"
              transform={view.toString()}
              data-detail={detail}
              data-editable={isEditable || undefined}
            >
              <rect className="floor-walls" {...rectOf(walls)} />
              {children}
            </g>
            {detail === 'none' &&
              lanes.map(({ name, cells: [first], step }) => {
                const [x, y] = toScreen([first.x - 0.72 * step.x, first.y - 0.72 * step.y]);
                return (
                  <text key={name} className="floor-lane-name" x={x} y={y + 3.5}>
                    {name.length <= 2 && name}
                  </text>
                );
              })}
            {renderAbove?.(view)}
            {points.map((point) => {
              const { id, kind, x_m: x, y_m: y } = point;
              const isOnSide = Math.min(x - walls.left, walls.right - x) < Math.min(y - walls.top, walls.bottom - y);
              const transform = `translate(${toScreen([x, y]).join()}) rotate(${isOnSide ? -90 : 0})`;
              return (
                <g key={id} className={`floor-point ${kind}`} transform={transform} {...pointProps?.(point)}>
                  <rect x={-36} y={-9} width={72} height={18} rx={9} />
                  <text y={4}>{t(`floor.map.${kind}`)}</text>
                </g>
              );
            })}
          </>
        );
      }}
    </ZoomCanvas>
  );
}

interface LabelProps {
  text: string;
  x?: number;
  y: number;
  /** In metres. */
  size: number;
  className?: string;
}

/** Set large and scaled down, since browsers round a small font's size. */
export function Label({ text, x = 0, y, size, className }: LabelProps): ReactNode {
  return (
    <text className={className} transform={`translate(${x} ${y}) scale(${size / 10})`} y={3.4}>
      {text}
    </text>
  );
}

/** A location's outline and id, with a pillar if nothing can stand in it. */
export function Outline({ id, frame, isBlocked }: { id: string; frame: Frame; isBlocked: boolean }): ReactNode {
  const { left, top, width, height, strip } = frame;
  const side = 0.5 * Math.min(width, height - strip);
  return (
    <>
      {isBlocked && <rect className="pillar" x={-side / 2} y={(strip - side) / 2} width={side} height={side} />}
      <rect className="outline" x={left} y={top} width={width} height={height} rx={0.03 * width} />
      <Label className="id" text={id} y={top + 0.55 * strip} size={fitFontSize(id, width, 0.82 * strip)} />
    </>
  );
}
