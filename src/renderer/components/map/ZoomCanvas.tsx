/** A drawing to scale that pans and zooms, with a grid and a scale bar. Pressing on a `[data-grab]` shape does not pan, but for the middle button. */
import { Stack } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { pointer, select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, type ZoomTransform } from 'd3-zoom';
import { Maximize, Minus, Plus } from 'lucide-react';
import { type ReactNode, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { range } from '../../../core/collections.ts';
import { useText } from '../../app/text.ts';
import { IconButton } from '../IconButton.tsx';
import type { Point } from './projection.ts';

export interface CanvasProps {
  label: string;
  /** The view is fitted to these whenever they change. */
  focus: readonly Point[];
  /** Draws in pixels. `view` serves as an SVG transform, and its `invert` takes pixels back to the drawing's units. */
  children: (toScreen: (point: Point) => Point, view: ZoomTransform) => ReactNode;
  overlay?: ReactNode;
  onPick?: (point: Point) => void;
}

interface Props extends CanvasProps {
  metresPerUnit?: number;
  /** It is not to scale, and gets no scale bar. */
  isSchematic?: boolean;
  /** If given, the view is fitted when this changes, and not whenever `focus` does. */
  fitKey?: string;
  /** Canvases of one size that share this state pan and zoom together. */
  sharedView?: [view: ZoomTransform, setView: (view: ZoomTransform) => void];
  /** Pixels left free around `focus`. */
  margin?: { x: number; y: number };
  renderBackdrop?: (view: ZoomTransform, width: number, height: number) => ReactNode;
}

const MARGIN = { x: 48, y: 30 };
const SMALLEST_SPAN = 2;
/** These follow the canvas's size. One that the user has chosen stays, even when a notice takes some of the room. */
const untouchedViews = new WeakSet([zoomIdentity]);

export function ZoomCanvas(props: Props): ReactNode {
  const { label, focus, children, overlay, onPick, metresPerUnit = 1, margin = MARGIN, renderBackdrop } = props;
  const t = useText();
  const { ref: frame, width, height } = useElementSize<HTMLDivElement>();
  const svg = useRef<SVGSVGElement>(null);
  const ownView = useState(zoomIdentity);
  const [view, setView] = props.sharedView ?? ownView;
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([0.01, 2000])
        .filter(isPanning)
        .on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => setView(event.transform)),
    [setView],
  );
  useLayoutEffect(() => {
    if (svg.current) select(svg.current).call(behaviour);
  }, [behaviour]);
  const fit = (): void => {
    if (!svg.current || width === 0) return;
    const whole = fitToBox(focus, width - 2 * margin.x, height - 2 * margin.y, [width / 2, height / 2]);
    untouchedViews.add(whole);
    behaviour.transform(select(svg.current), whole);
  };
  const fitAtOnce = useEffectEvent(fit);
  const fitIfUntouched = useEffectEvent(() => untouchedViews.has(view) && fit());
  const fitsTo = props.fitKey ?? focus;
  useLayoutEffect(() => fitAtOnce(), [fitsTo]);
  useLayoutEffect(() => {
    fitIfUntouched();
  }, [width, height]);
  // D3 starts each gesture from the view that it keeps on the element.
  useLayoutEffect(() => {
    if (view !== zoomIdentity) select(svg.current).property('__zoom', view);
  }, [view]);
  const zoomBy = (factor: number): void => {
    if (svg.current) behaviour.scaleBy(select(svg.current), factor);
  };

  const gridMetres = roundLength((110 * metresPerUnit) / view.k);
  const grid = (gridMetres / metresPerUnit) * view.k;
  return (
    <div ref={frame} className="map fill" data-plain={!renderBackdrop}>
      <svg
        ref={svg}
        width={width}
        height={height}
        role="group"
        aria-label={label}
        style={onPick && { cursor: 'crosshair' }}
        onClick={(event) => onPick?.(view.invert(pointer(event.nativeEvent, event.currentTarget)))}
      >
        {renderBackdrop?.(view, width, height)}
        <path
          d={gridLines(view, grid, width, height)}
          stroke="var(--line)"
          strokeOpacity={0.45}
          shapeRendering="crispEdges"
        />
        {children((point) => view.apply(point), view)}
        <g transform={`translate(12 ${height - 12})`} display={props.isSchematic ? 'none' : undefined}>
          <path d={`M0 -5v5h${grid}v-5`} fill="none" stroke="var(--mantine-color-text)" />
          <text className="map-label" x={6} y={-5}>
            {gridMetres < 1000
              ? t('format.metres', { value: gridMetres })
              : t('format.km', { value: gridMetres / 1000 })}
          </text>
        </g>
      </svg>
      <Stack className="overlay" gap={4} style={{ insetInlineEnd: 8 }}>
        <IconButton Icon={Plus} label={t('app.map.zoomIn')} onClick={() => zoomBy(1.6)} />
        <IconButton Icon={Minus} label={t('app.map.zoomOut')} onClick={() => zoomBy(1 / 1.6)} />
        <IconButton Icon={Maximize} label={t('app.map.fit')} onClick={fit} />
      </Stack>
      {overlay}
    </div>
  );
}

function isPanning({ type, button, target }: MouseEvent): boolean {
  return type === 'wheel' || button === 1 || (!button && !(target as Element).closest('[data-grab]'));
}

function fitToBox(points: readonly Point[], width: number, height: number, centre: Point): ZoomTransform {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const scaleFor = (pixels: number, span: number): number => Math.max(40, pixels) / Math.max(SMALLEST_SPAN, span);
  const scale = Math.min(scaleFor(width, right - left), scaleFor(height, bottom - top));
  return zoomIdentity
    .translate(...centre)
    .scale(scale)
    .translate(-(left + right) / 2, -(top + bottom) / 2);
}

function gridLines(view: ZoomTransform, step: number, width: number, height: number): string {
  const across = (origin: number, size: number): number[] =>
    range(Math.ceil(size / step) + 1).map((line) => (origin % step) + line * step);
  return [
    ...across(view.x, width).map((x) => `M${x} 0V${height}`),
    ...across(view.y, height).map((y) => `M0 ${y}H${width}`),
  ].join('');
}

/** The largest 1, 2 or 5 times a power of ten that is no more than `length`. */
function roundLength(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length));
  return power * ([5, 2].find((step) => step * power <= length) ?? 1);
}
