/** An offline map that pans and zooms: country outlines, a grid and a scale. What stands on it is the caller's. */
import { Stack } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { pointer, select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, type ZoomTransform } from 'd3-zoom';
import { Maximize, Minus, Plus } from 'lucide-react';
import { type ReactNode, useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useText } from '../../app/text.ts';
import { IconButton } from '../IconButton.tsx';
import { Land } from './Land.tsx';
import type { FlatMap, Point } from './projection.ts';

interface Props {
  map: FlatMap;
  label: string;
  /** The view is fitted to these whenever they change. */
  focus: readonly Point[];
  children: (toScreen: (point: Point) => Point) => ReactNode;
  overlay?: ReactNode;
  onPick?: (point: Point) => void;
}

const MARGIN = { x: 130, y: 34 };
const SMALLEST_SPAN_KM = 2;

export function MapCanvas({ map, label, focus, children, overlay, onPick }: Props): ReactNode {
  const t = useText();
  const { ref: frame, width, height } = useElementSize<HTMLDivElement>();
  const svg = useRef<SVGSVGElement>(null);
  const [view, setView] = useState(zoomIdentity);
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([0.01, 2000])
        .on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => setView(event.transform)),
    [],
  );
  const fit = useCallback(() => {
    if (svg.current && width > 0)
      select(svg.current)
        .call(behaviour)
        .call((map) => behaviour.transform(map, fitted(focus, width, height)));
  }, [behaviour, focus, width, height]);
  useLayoutEffect(fit, [fit]);
  const zoomBy = (factor: number): void => {
    if (svg.current) behaviour.scaleBy(select(svg.current), factor);
  };

  const gridKm = roundLength(110 / view.k);
  const grid = gridKm * view.k;
  return (
    <div ref={frame} className="map fill">
      <svg
        ref={svg}
        width={width}
        height={height}
        role="img"
        aria-label={label}
        style={onPick && { cursor: 'crosshair' }}
        onClick={(event) => onPick?.(view.invert(pointer(event.nativeEvent, event.currentTarget)))}
      >
        <pattern id="map-grid" x={view.x} y={view.y} width={grid} height={grid} patternUnits="userSpaceOnUse">
          <path d={`M0 ${grid}V0H${grid}`} fill="none" stroke="var(--line)" strokeOpacity={0.7} />
        </pattern>
        <Land globe={map.globe} view={view} width={width} height={height} />
        <rect width={width} height={height} fill="url(#map-grid)" />
        {children((point) => view.apply(point))}
        <g transform={`translate(12 ${height - 12})`}>
          <path d={`M0 -5v5h${grid}v-5`} fill="none" stroke="var(--mantine-color-text)" />
          <text className="map-label" x={6} y={-5}>
            {gridKm < 1 ? t('format.metres', { value: gridKm * 1000 }) : t('format.km', { value: gridKm })}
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

function fitted(points: readonly Point[], width: number, height: number): ZoomTransform {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const scaleFor = (pixels: number, km: number): number => Math.max(40, pixels) / Math.max(SMALLEST_SPAN_KM, km);
  const scale = Math.min(scaleFor(width - 2 * MARGIN.x, right - left), scaleFor(height - 2 * MARGIN.y, bottom - top));
  return zoomIdentity
    .translate(width / 2, height / 2)
    .scale(scale)
    .translate(-(left + right) / 2, -(top + bottom) / 2);
}

/** The largest 1, 2 or 5 times a power of ten that is no more than `length`. */
function roundLength(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length));
  return power * ([5, 2].find((step) => step * power <= length) ?? 1);
}
