import { useQuery } from '@tanstack/react-query';
import { geoIdentity, geoPath, type GeoProjection } from 'd3-geo';
import type { ZoomTransform } from 'd3-zoom';
import { type ReactNode, useMemo } from 'react';
import { flatOutlines, type Outline } from './outlines.ts';

interface Props {
  globe: GeoProjection | null;
  view: ZoomTransform;
  width: number;
  height: number;
}

/** Country outlines, cut to the window: at street scale a whole country is too large a shape to draw quickly. */
export function Land({ globe, view, width, height }: Props): ReactNode {
  const { data: countries } = useQuery({
    queryKey: ['countries'],
    queryFn: async () => (await import('./countries.ts')).countries,
    enabled: globe !== null,
    structuralSharing: false,
  });
  const outlines = useMemo(() => globe && countries && flatOutlines(countries, globe), [globe, countries]);
  const path = useMemo(() => outlines && visiblePath(outlines, view, width, height), [outlines, view, width, height]);
  if (typeof path !== 'string') return <rect width={width} height={height} fill="var(--land)" />;
  return <path d={path} fill="var(--land)" stroke="var(--mantine-color-dimmed)" strokeWidth={0.6} />;
}

function visiblePath(outlines: Outline[], view: ZoomTransform, width: number, height: number): string {
  const onScreen = geoIdentity()
    .scale(view.k)
    .translate([view.x, view.y])
    .clipExtent([
      [-2, -2],
      [width + 2, height + 2],
    ]);
  const visible = outlines.filter(({ corners }) => {
    const [[left, top], [right, bottom]] = corners.map((corner) => view.apply(corner));
    return left < width && right > 0 && top < height && bottom > 0;
  });
  const draw = geoPath(onScreen).digits(1);
  return visible.map(({ polygon }) => draw(polygon) ?? '').join('');
}
