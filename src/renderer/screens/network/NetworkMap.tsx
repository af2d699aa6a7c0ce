import { type ReactNode, useMemo } from 'react';
import { lookUp, nameOf } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { type NetworkProblem, placesOf } from '../../../planners/network/model.ts';
import { statusText } from '../../../planners/network/report.ts';
import { sketchOf } from '../../../planners/network/sketch.ts';
import {
  type Bundle,
  bundlesOf,
  pathOf,
  type PlanView,
  type RouteView,
  type SiteView,
} from '../../../planners/network/view.ts';
import { useText } from '../../app/text.ts';
import { Labels } from '../../components/map/Labels.tsx';
import { MapCanvas } from '../../components/map/MapCanvas.tsx';
import { flatMapOf, type Point } from '../../components/map/projection.ts';
import { ZoomCanvas } from '../../components/map/ZoomCanvas.tsx';
import type { Forcing } from './useForcing.ts';

/** Beyond these, names would hide the map, and single routes cannot be told apart. */
const MOST_LABELS = 60;
const MOST_CLICKABLE = 300;

const SUPPLIER = 'M0 -5L5 4H-5Z';
const CUSTOMER = 'M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0';
const SITE = 'M-7 -7h14v14h-14Z';
const DASHES = '6 4';

interface Props {
  problem: NetworkProblem;
  view: PlanView;
  /** Those that the filters leave. */
  routes: RouteView[];
  route: RouteView | undefined;
  site: SiteView | undefined;
  statuses: Forcing['statuses'];
  onSite: (id: string | null) => void;
  onRoute: (number: number) => void;
}

export function NetworkMap(props: Props): ReactNode {
  const t = useText();
  const { problem, route } = props;
  const { points, map, isSchematic } = useMemo(() => {
    const sketch = sketchOf(problem);
    const flat = flatMapOf([...sketch.points.keys()]);
    const located = [...sketch.points].map(([place, point]) => [place, flat.locate(place) ?? point] as const);
    return { ...sketch, map: flat, points: sketch.isSchematic ? sketch.points : new Map(located) };
  }, [problem]);
  const focus = useMemo(
    () => (route ? pathOf(route).map((place) => lookUp(points, place)) : [...points.values()]),
    [points, route],
  );
  const canvas = {
    label: t('network.screen.map'),
    focus,
    overlay: <Legend hasPickups={problem.supply !== null} isSchematic={isSchematic} />,
    children: (toScreen: (point: Point) => Point) => (
      <Layers {...props} at={(place) => toScreen(lookUp(points, place))} />
    ),
  };
  return isSchematic ? <ZoomCanvas {...canvas} isSchematic /> : <MapCanvas {...canvas} map={map} />;
}

function Layers({
  problem,
  view,
  routes,
  route,
  site,
  statuses,
  onSite,
  onRoute,
  at,
}: Props & { at: (place: Place) => Point }): ReactNode {
  const t = useText();
  const line = (each: RouteView): string => `M${pathOf(each).map(at).join('L')}`;
  const bundles = useMemo(() => bundlesOf(routes), [routes]);
  const visited = new Set((route ? [route] : routes).flatMap(pathOf));
  const unserved = new Set(view.unplanned.map(({ place }) => place));
  const stops = [
    ...placesOf(problem.supply).map((place) => ({ place, shape: SUPPLIER })),
    ...placesOf(problem.demand).map((place) => ({ place, shape: CUSTOMER })),
  ];
  const sites = view.sites.toSorted((one, other) => Number(one.isOpen) - Number(other.isOpen));
  const named = new Set([
    ...sites.toReversed().map(({ place }) => place),
    ...(visited.size <= MOST_LABELS ? visited : []),
  ]);
  const openPlaces = new Set(view.open.map(({ place }) => place));
  const isCrowded = routes.length > MOST_CLICKABLE;
  return (
    <>
      {bundles.map((bundle, index) => (
        <BundleLine key={index} bundle={bundle} at={at} width={isCrowded ? 0.7 : 1.6} opacity={route ? 0.15 : 0.8} />
      ))}
      {!isCrowded &&
        routes.map((each) => (
          <path
            key={each.number}
            className="network-route"
            d={line(each)}
            pointerEvents="stroke"
            strokeWidth={8}
            onClick={() => onRoute(each.number)}
          >
            <title>{t('network.routeNumber', { number: each.number })}</title>
          </path>
        ))}
      {route && <BundleLine bundle={bundlesOf([route])[0]} at={at} width={3.5} opacity={1} />}
      {stops.map(({ place, shape }, index) => (
        <path
          key={index}
          className="network-place"
          d={shape}
          transform={`translate(${at(place).join(' ')}) scale(${isCrowded ? 0.6 : 1})`}
          data-state={shape === CUSTOMER && unserved.has(place) ? 'unserved' : visited.has(place) ? 'visited' : 'idle'}
        >
          <title>{nameOf(place)}</title>
        </path>
      ))}
      {sites.map((each) => {
        const status = statuses.get(each.place.id) ?? null;
        return (
          <g
            key={each.place.id}
            className="network-site"
            transform={`translate(${at(each.place).join(' ')})`}
            data-site={each.place.id}
            onClick={() => onSite(each === site ? null : each.place.id)}
          >
            <title>{inRow([nameOf(each.place), statusText({ ...each, status }, t)], t)}</title>
            {each === site && <circle r={14} />}
            <path
              d={SITE}
              style={each.isOpen ? { fill: each.colour } : undefined}
              strokeWidth={status === 'open' ? 3 : 1.25}
            />
            {status === 'closed' && <path className="struck" d="M-9 -9L9 9M9 -9L-9 9" />}
          </g>
        );
      })}
      {route?.stops.map(({ place }, index) => (
        <g key={place.id} className="network-stop" transform={`translate(${at(place).join(' ')})`}>
          <circle r={9.5} fill={route.colour} />
          <text y={4}>{t('format.plain', { value: index + 1 })}</text>
        </g>
      ))}
      <Labels
        labels={[...named].map((place) => ({ text: nameOf(place), at: at(place), isStrong: openPlaces.has(place) }))}
      />
    </>
  );
}

interface BundleProps {
  bundle: Bundle;
  at: (place: Place) => Point;
  width: number;
  opacity: number;
}

function BundleLine({ bundle: { kind, colour, legs }, at, width, opacity }: BundleProps): ReactNode {
  return (
    <path
      className="network-route"
      d={legs.map((leg) => `M${leg.map(at).join('L')}`).join('')}
      stroke={colour}
      strokeWidth={width}
      strokeOpacity={opacity}
      strokeDasharray={kind === 'pickup' ? DASHES : undefined}
    />
  );
}

function Legend({ hasPickups, isSchematic }: { hasPickups: boolean; isSchematic: boolean }): ReactNode {
  const t = useText();
  const entry = (text: string, shape: string, style: { fill?: string; strokeDasharray?: string } = {}): ReactNode => (
    <span>
      <svg viewBox="-10 -8 20 16" width={20} height={16}>
        <path className="network-place" d={shape} style={style} />
      </svg>
      {text}
    </span>
  );
  return (
    <div className="overlay network-legend">
      {entry(t('network.screen.legend.open'), SITE, { fill: 'var(--mantine-color-dimmed)' })}
      {entry(t('network.screen.legend.candidate'), SITE)}
      {hasPickups && entry(t('network.screen.legend.supplier'), SUPPLIER)}
      {entry(t('network.screen.legend.customer'), CUSTOMER)}
      {hasPickups && entry(t('network.kind.pickup'), 'M-10 0H10', { strokeDasharray: '5 3' })}
      {entry(t('network.kind.delivery'), 'M-10 0H10')}
      {isSchematic && <p>{t('network.schematic')}</p>}
    </div>
  );
}
