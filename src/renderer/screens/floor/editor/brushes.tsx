/** The tools that paint something onto locations. */
import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { byId } from '../../../../core/collections.ts';
import { orderColour } from '../../../../core/palette.ts';
import { freeClusterName, paint } from '../../../../planners/floor/drawing-edits.ts';
import type { LocationRow } from '../../../../planners/floor/problem.ts';
import type { Cell } from '../../../../planners/floor/shape.ts';
import { useText } from '../../../app/text.ts';
import { RAMPS } from '../map/ramps.ts';
import { NumberField } from '../NumberField.tsx';
import { Board, type Look } from './Board.tsx';
import type { Editing } from './editing.ts';
import { startStroke } from './stroke.ts';

interface Props {
  editing: Editing;
  hint: string;
  options?: ReactNode;
  lookOf: (cell: Cell) => Look;
  /** What a stroke that starts at this location paints. */
  paintFrom: (row: LocationRow) => Partial<LocationRow>;
}

function Brush({ paintFrom, ...board }: Props): ReactNode {
  const { preview, change } = board.editing;
  return (
    <Board
      {...board}
      onEnter={({ row }) => change((drawing) => paint(drawing, new Set([row.id]), paintFrom(row)))}
      onPress={(event, { row }) => {
        const cells = paintFrom(row);
        startStroke(
          event,
          row.id,
          (ids) => preview((drawing) => paint(drawing, ids, cells)),
          (ids) => {
            preview(null);
            if (ids) change((drawing) => paint(drawing, ids, cells));
          },
        );
      }}
    />
  );
}

export function CapacityBrush(editing: Editing): ReactNode {
  const t = useText();
  const rows = editing.shown.floor_locations;
  const [capacity, setCapacity] = useState(rows[0].capacity);
  const [isFaulty, setFaulty] = useState(false);
  const most = Math.max(1, ...rows.map((row) => row.capacity));
  return (
    <Brush
      editing={editing}
      hint={t('floor.editor.hint.capacity')}
      options={
        <NumberField
          label={t('floor.editor.grid.capacity')}
          value={capacity}
          min={0}
          isLive
          onChange={setCapacity}
          onFault={setFaulty}
        />
      }
      lookOf={({ row }) => ({
        colour: RAMPS.fill((0.7 * row.capacity) / most),
        text: t('format.decimal', { value: row.capacity }),
      })}
      paintFrom={() => (isFaulty ? {} : { capacity })}
    />
  );
}

export function PillarBrush(editing: Editing): ReactNode {
  const t = useText();
  return (
    <Brush
      editing={editing}
      hint={t('floor.editor.hint.pillars')}
      lookOf={({ row }) => ({ text: t('format.decimal', { value: row.capacity }) })}
      paintFrom={({ blocked }) => ({ blocked: !blocked })}
    />
  );
}

export function ClusterBrush(editing: Editing): ReactNode {
  const t = useText();
  const [choice, setChoice] = useState('spread');
  const { drawing, shown } = editing;
  const clusters = byId(shown.floor_clusters.map((row, index) => ({ ...row, index })));
  const named = drawing.floor_clusters.find(({ id }) => `=${id}` === choice);
  const data = [
    { value: 'spread', label: t('floor.editor.spreadCluster') },
    { value: 'new', label: t('floor.editor.newCluster') },
    ...drawing.floor_clusters.map(({ id }) => ({ value: `=${id}`, label: id })),
  ];
  return (
    <Brush
      editing={editing}
      hint={t('floor.editor.hint.clusters')}
      options={
        <NativeSelect
          size="xs"
          label={t('floor.editor.paintWith')}
          value={choice}
          data={data}
          onChange={(event) => setChoice(event.currentTarget.value)}
        />
      }
      lookOf={({ row }) => {
        const { index = 0, carton_m: value = 0 } = clusters.get(row.cluster) ?? {};
        return { colour: orderColour(index), text: row.cluster, detail: t('format.metres', { value }) };
      }}
      paintFrom={({ cluster, lane }) => ({
        cluster: choice === 'new' ? freeClusterName(drawing, lane) : (named?.id ?? cluster),
      })}
    />
  );
}
