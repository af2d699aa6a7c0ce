import { useQuery } from '@tanstack/react-query';
import { geoMercator, geoPath, type GeoProjection } from 'd3-geo';
import type { ZoomTransform } from 'd3-zoom';
import { type ReactNode, useMemo } from 'react';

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
  const bounded = useMemo(
    () => globe && countries?.map((country) => ({ country, bounds: geoPath(globe).bounds(country) })),
    [globe, countries],
  );
  if (!globe || !bounded) return <rect width={width} height={height} fill="var(--land)" />;

  const onScreen = geoMercator()
    .rotate(globe.rotate())
    .center(globe.center())
    .scale(globe.scale() * view.k)
    .translate([view.x, view.y])
    .clipExtent([
      [-2, -2],
      [width + 2, height + 2],
    ]);
  const visible = bounded.filter(({ bounds }) => {
    const [[left, top], [right, bottom]] = bounds.map((corner) => view.apply(corner));
    return left < width && right > 0 && top < height && bottom > 0;
  });
  const outline = visible.map(({ country }) => geoPath(onScreen)(country) ?? '').join('');
  return <path d={outline} fill="var(--land)" stroke="var(--mantine-color-dimmed)" strokeWidth={0.6} />;
}
