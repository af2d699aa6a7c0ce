/** The selected lane or point in figures, and what can be added. */
import { Button, Divider, SimpleGrid, Text } from '@mantine/core';
import { Plus, RotateCw, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  addLane,
  addShippingPoint,
  moveLane,
  movePoint,
  paint,
  removePoint,
  resizeLane,
  setPitch,
  turnLane,
} from '../../../../planners/floor/drawing-edits.ts';
import { crateOffsetOf, toCentimetres } from '../../../../planners/floor/drawing.ts';
import { type PointRow, SIZE_LIMITS } from '../../../../planners/floor/problem.ts';
import { type Lane, type Spot, spotOf } from '../../../../planners/floor/shape.ts';
import { useText } from '../../../app/text.ts';
import { NumberField } from '../NumberField.tsx';
import type { DrawingEdit, Editing } from './editing.ts';

export interface Selection {
  lane?: string;
  point?: string;
}

interface Props {
  editing: Editing;
  lane?: Lane;
  point?: PointRow;
}

export function ArrangerOptions({ editing: { drawing, shape, change, setDistances }, lane, point }: Props): ReactNode {
  const t = useText();
  const button = (label: string, edit: DrawingEdit, icon?: ReactNode, disabled?: boolean): ReactNode => (
    <Button
      size="xs"
      px={6}
      flex="none"
      variant="default"
      leftSection={icon}
      disabled={disabled}
      onClick={() => change(edit)}
    >
      {label}
    </Button>
  );
  const coordinates = (spot: Spot, editTo: (to: Spot) => DrawingEdit): ReactNode =>
    (['x', 'y'] as const).map((axis) => (
      <NumberField
        key={axis}
        label={t(`table.floor_points.column.${axis}_m.label`)}
        value={toCentimetres(spot[axis])}
        onChange={(value) => change(editTo({ x: spot.x, y: spot.y, [axis]: value }))}
      />
    ));

  function laneFields(selected: Lane): ReactNode {
    const { name, cells } = selected;
    const capacities = new Set(cells.map(({ row }) => row.capacity));
    const ids = new Set(cells.map(({ row }) => row.id));
    return (
      <>
        <Text fw={700}>{t('floor.editor.lane', { lane: name })}</Text>
        <SimpleGrid key={name} cols={2} spacing="xs" verticalSpacing={6}>
          {coordinates(cells[0], (to) => (old) => moveLane(old, selected, to))}
          <NumberField
            label={t('floor.editor.positions')}
            value={cells.length}
            isWhole
            min={1}
            max={SIZE_LIMITS.floor_locations}
            onChange={(count) => change((old) => resizeLane(old, selected, count))}
          />
          <NumberField
            label={t('floor.editor.pitch')}
            value={toCentimetres(cells[0].length)}
            min={0.5}
            onChange={(pitch) => change((old) => setPitch(old, selected, pitch))}
          />
          <NumberField
            label={t('floor.heading.capacity')}
            value={capacities.size === 1 ? cells[0].row.capacity : null}
            min={0}
            onChange={(capacity) => change((old) => paint(old, ids, { capacity }))}
          />
          <span />
          {button(t('floor.editor.turn'), (old) => turnLane(old, selected), <RotateCw size={14} />)}
          {button(t('floor.editor.remove'), (old) => resizeLane(old, selected, 0), <Trash2 size={14} />)}
        </SimpleGrid>
      </>
    );
  }

  function pointFields({ id, kind, ...spot }: PointRow): ReactNode {
    const isLast = shape.points.filter((each) => each.kind === kind).length === 1;
    return (
      <>
        <Text fw={700}>{t(`floor.map.${kind}`)}</Text>
        <SimpleGrid key={id} cols={2} spacing="xs" verticalSpacing={6}>
          {coordinates(spotOf(spot), (to) => (old) => movePoint(old, id, to))}
          {button(t('floor.editor.remove'), (old) => removePoint(old, id), <Trash2 size={14} />, isLast)}
        </SimpleGrid>
      </>
    );
  }

  const setCrateOffset = (offset: number): void =>
    setDistances(t('floor.editor.crateOffset'), {
      ...drawing,
      floor_clusters: drawing.floor_clusters.map((row) => ({ ...row, crate_m: toCentimetres(row.carton_m + offset) })),
    });

  return (
    <>
      {lane && laneFields(lane)}
      {point && pointFields(point)}
      <Divider mt="auto" />
      {button(
        t('floor.editor.addLane'),
        (old) => addLane(old, lane ?? shape.lanes[shape.lanes.length - 1]),
        <Plus size={14} />,
      )}
      {button(t('floor.editor.addPoint'), addShippingPoint, <Plus size={14} />)}
      {drawing.floor_points.length > 0 &&
        button(t('floor.editor.usualPoints'), (old) => ({ ...old, floor_points: [] }))}
      <NumberField
        label={t('floor.editor.crateOffset')}
        value={crateOffsetOf(drawing)}
        min={0}
        onChange={setCrateOffset}
      />
    </>
  );
}
