/** The places on a map, where a click gives the picked one its coordinates. */
import { Paper } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import type { StoredRow } from '../../../contract/api.ts';
import { nameOf } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { type Row, withDefaults } from '../../../core/tables/declare.ts';
import { placesTable } from '../../../core/tables/site.ts';
import { useText } from '../../app/text.ts';
import type { Typed } from '../../components/editor/useTypedRows.ts';
import { Labels } from '../../components/map/Labels.tsx';
import { MapCanvas } from '../../components/map/MapCanvas.tsx';
import { type FlatMap, flatMapOf, type Point, wholeWorld } from '../../components/map/projection.ts';

const MOST_LABELS = 150;

const placeOf = (cells: Row): Place => withDefaults(placesTable.columns, cells);

interface Props {
  rows: StoredRow[];
  picked: Row | undefined;
  onPlace: (typed: Typed) => void;
}

export function PlacesMap({ rows, picked, onPlace }: Props): ReactNode {
  const t = useText();
  const places = useMemo(() => rows.map(({ cells }) => placeOf(cells)), [rows]);
  // The view is fitted once, so that it holds still while places are put on it.
  const [{ map, focus }] = useState(() => firstView(places));
  const located = useMemo(
    () => places.flatMap((place) => [map.locate(place)].flatMap((at) => (at ? { place, at } : []))),
    [places, map],
  );
  const current = picked?.id ? placeOf(picked) : null;
  const currentAt = current && map.locate(current);

  function place([east, south]: Point): void {
    const onGlobe = map.globe?.invert?.([east, south]);
    onPlace(
      onGlobe
        ? { lat: onGlobe[1].toFixed(5), lon: onGlobe[0].toFixed(5) }
        : { x_km: east.toFixed(3), y_km: (-south).toFixed(3) },
    );
  }

  const overlay = (
    <Paper className="overlay" withBorder px="xs" py={2} ms="xs" maw="80%">
      {current ? t('app.editor.placeIt', { place: nameOf(current) }) : t('app.editor.pickPlace')}
    </Paper>
  );
  return (
    <div className="column panel" style={{ inlineSize: '46%' }}>
      <MapCanvas
        map={map}
        label={t('app.editor.map')}
        focus={focus}
        overlay={overlay}
        onPick={current ? place : undefined}
      >
        {(toScreen) => {
          const shown = located
            .map(({ place: each, at }) => ({ text: nameOf(each), at: toScreen(at) }))
            .filter(({ at: [x, y] }) => x > 0 && y > 0 && x < innerWidth && y < innerHeight);
          return (
            <>
              <path
                d={shown.map(({ at }) => `M${at.join(' ')}h0`).join('')}
                stroke="var(--mantine-color-text)"
                strokeWidth={6}
                strokeLinecap="round"
              />
              <Labels labels={shown.length <= MOST_LABELS ? shown : []} />
              {currentAt && (
                <circle
                  transform={`translate(${toScreen(currentAt).join(' ')})`}
                  r={7}
                  fill="var(--mantine-primary-color-filled)"
                  stroke="#fff"
                  strokeWidth={2}
                />
              )}
            </>
          );
        }}
      </MapCanvas>
    </div>
  );
}

function firstView(places: Place[]): { map: FlatMap; focus: Point[] } {
  const map = flatMapOf(places);
  const focus = places.map(map.locate).filter((point) => point !== null);
  return focus.length > 0 ? { map, focus } : wholeWorld();
}
