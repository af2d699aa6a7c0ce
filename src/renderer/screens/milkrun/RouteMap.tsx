import { Text } from '@mantine/core';
import { MapPinOff } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { groupBy, nameOf } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { truckColour } from '../../../core/palette.ts';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import type { RouteView } from '../../../planners/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { EmptyState } from '../../components/EmptyState.tsx';
import { Labels } from '../../components/map/Labels.tsx';
import { MapCanvas } from '../../components/map/MapCanvas.tsx';
import { flatMapOf, type Point } from '../../components/map/projection.ts';
import { useEditing } from './edit/editing.ts';
import { routeName } from './marks.tsx';
import { hasTrips, type SelectionProps, tripOf } from './selection.ts';

/** A later trip sets off from where the one before it ended. */
const pathOf = ({ truck, trip, start, stops, end }: RouteView): Place[] =>
  [truck.trips[trip - 2]?.stops.at(-1)?.place ?? start, ...stops.map((stop) => stop.place), end].filter(
    (place) => place !== null,
  );

/** More of them at one place would hide its neighbours. */
const MOST_VISITS_NAMED = 3;

export function RouteMap({ routes, selection, onSelect }: { routes: RouteView[] } & SelectionProps): ReactNode {
  const t = useText();
  const places = useMemo(() => [...new Set(routes.flatMap(pathOf))], [routes]);
  const { orders } = useEditing().problem;
  // Of the orders and not of the routes, so that an edit does not lay the countries flat again.
  const map = useMemo(
    () => flatMapOf([...orders.values()].flatMap((order) => [order.supplier, order.destination])),
    [orders],
  );
  const { truck, trip } = selection;
  const selected = useMemo(
    () => routes.filter((route) => route.number === truck && route.trip === (trip ?? route.trip)),
    [routes, truck, trip],
  );
  const focus = useMemo(() => {
    const located = (some: Place[]): Point[] => some.map(map.locate).filter((point) => point !== null);
    const ofTruck = located(selected.flatMap(pathOf));
    return ofTruck.length > 0 ? ofTruck : located(places);
  }, [map, places, selected]);
  if (focus.length === 0)
    return <EmptyState Icon={MapPinOff} title={t('milkrun.screen.map')} hint={t('milkrun.screen.noCoordinates')} />;

  const missing = places.filter((place) => !map.locate(place)).length;
  const overlay = missing > 0 && (
    <Text className="overlay" size="xs" ms="xs">
      {t('milkrun.screen.missingCoordinates', { count: missing })}
    </Text>
  );
  return (
    <MapCanvas map={map} label={t('milkrun.screen.map')} focus={focus} overlay={overlay}>
      {(toScreen) => {
        const points = new Map(
          places.flatMap((place) =>
            [map.locate(place)].flatMap((point) => (point ? [[place, toScreen(point)] as const] : [])),
          ),
        );
        return <Layers routes={routes} selected={selected} points={points} selection={selection} onSelect={onSelect} />;
      }}
    </MapCanvas>
  );
}

interface StopMark {
  stops: { route: RouteView; index: number }[];
  names: string[];
  text: string;
  width: number;
}

/** Over several trips, 2.3 is the third stop of the second. */
function stopMarks(routes: RouteView[], t: Translate): Map<Place, StopMark> {
  const all = routes.flatMap((route) => route.stops.map(({ place }, index) => ({ route, place, index })));
  return new Map(
    [...groupBy(all, ({ place }) => place)].map(([place, stops]) => {
      const names = stops.map(({ route, index }) =>
        routes.length > 1
          ? t('milkrun.screen.tripStop', { trip: route.trip, stop: index + 1 })
          : t('format.plain', { value: index + 1 }),
      );
      const text = names.length > (routes.length > 1 ? 1 : MOST_VISITS_NAMED) ? `${names[0]}…` : names.join(',');
      return [place, { stops, names, text, width: 13 + 6 * text.replaceAll('.', '').length }];
    }),
  );
}

interface LayersProps extends SelectionProps {
  routes: RouteView[];
  /** A trip, or all of a truck's. */
  selected: RouteView[];
  points: Map<Place, Point>;
}

function Layers({ routes, selected, points, selection, onSelect }: LayersProps): ReactNode {
  const t = useText();
  const destinations = new Set(
    routes.flatMap((route) => route.cargo.flatMap(({ order }) => (order.empties ? [] : order.destination))),
  );
  const pointsOf = (places: Place[]): Point[] =>
    places.map((place) => points.get(place)).filter((point) => point !== undefined);
  // Not as `opacity`, which would give every shape a layer of its own to be painted into.
  const placeOpacity = selected.length > 0 ? 0.35 : 1;
  const marks = stopMarks(selected, t);
  const visited = new Set(selected.flatMap(pathOf));
  const labelled = [...points].filter(([place]) => visited.size === 0 || visited.has(place));
  const labels = labelled
    .map(([place, at]) => ({
      text: nameOf(place),
      at,
      isStrong: destinations.has(place),
      markWidth: marks.get(place)?.width,
    }))
    .sort((one, other) => Number(other.isStrong) - Number(one.isStrong));
  const strength = (route: RouteView): number =>
    selected.length === 0 || selected.includes(route) ? 0.9 : route.number === selection.truck ? 0.45 : 0.14;
  return (
    <>
      {routes
        .toSorted((one, other) => strength(one) - strength(other))
        .map((route) => {
          const line = pointsOf(pathOf(route)).join(' ');
          return (
            <g key={`${route.number} ${route.trip}`} className="map-route" onClick={() => onSelect(tripOf(route))}>
              <title>{routeName(route, t)}</title>
              <polyline points={line} pointerEvents="stroke" strokeWidth={10} />
              <polyline
                points={line}
                stroke={truckColour(route.number)}
                strokeWidth={selected.includes(route) ? 3.5 : 2}
                strokeOpacity={strength(route)}
                strokeDasharray={
                  route.number === selection.truck && hasTrips(route.truck) && !selected.includes(route)
                    ? '5 4'
                    : undefined
                }
              />
            </g>
          );
        })}
      {[...points].map(([place, [x, y]]) => (
        <g
          key={place.id}
          className="map-place"
          transform={`translate(${x} ${y})`}
          fillOpacity={placeOpacity}
          strokeOpacity={placeOpacity}
        >
          <title>{nameOf(place)}</title>
          {destinations.has(place) ? <rect x={-5} y={-5} width={10} height={10} /> : <circle r={3.5} />}
        </g>
      ))}
      {[...marks].map(([place, { stops, names, text, width }]) => {
        const at = points.get(place);
        const [first] = stops;
        const isOn = stops.some(({ index }) => index === selection.stop);
        return (
          at && (
            <g
              key={place.id}
              className="map-stop"
              transform={`translate(${at.join(' ')})`}
              onClick={() => onSelect({ ...tripOf(first.route), stop: first.index })}
            >
              <title>{inRow([nameOf(place), ...names], t)}</title>
              <rect
                x={-width / 2}
                y={-9.5}
                width={width}
                height={19}
                rx={destinations.has(place) ? 3 : 10}
                fill={truckColour(first.route.number)}
                stroke={isOn ? 'var(--mantine-color-text)' : '#fff'}
                strokeWidth={isOn ? 3 : 1}
              />
              <text y={4}>{text}</text>
            </g>
          )
        );
      })}
      <Labels labels={labels} />
    </>
  );
}
