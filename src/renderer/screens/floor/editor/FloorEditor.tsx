/** The floor to scale, to draw and to paint on. */
import { Group, NativeSelect, SegmentedControl, Text } from '@mantine/core';
import { zoomIdentity } from 'd3-zoom';
import { type ReactNode, useMemo, useState } from 'react';
import { sum } from '../../../../core/collections.ts';
import type { Row } from '../../../../core/tables/declare.ts';
import { firstFew } from '../../../../core/text/first-few.ts';
import { drawGrid } from '../../../../planners/floor/drawing-edits.ts';
import {
  checkClearance,
  completeDrawing,
  type Drawing,
  DRAWING_TABLES,
  drawingOf,
  isMeasured,
  measureDistances,
} from '../../../../planners/floor/drawing.ts';
import { droppedLocations, lossesAt, overwrittenDistances } from '../../../../planners/floor/losses.ts';
import { shapeOf } from '../../../../planners/floor/shape.ts';
import { showError } from '../../../api/actions.ts';
import { call } from '../../../api/bridge.ts';
import { useText } from '../../../app/text.ts';
import { useWorkspace } from '../../../app/workspace.ts';
import { Notice } from '../../../components/Notice.tsx';
import { useLossWarning } from '../useLossWarning.tsx';
import { useRows } from '../useRows.ts';
import { Arranger } from './Arranger.tsx';
import { CapacityBrush, ClusterBrush, PillarBrush } from './brushes.tsx';
import type { Editing } from './editing.ts';
import { NewFloor } from './NewFloor.tsx';
import { PreferenceBrush } from './PreferenceBrush.tsx';

const TOOLS = {
  arrange: Arranger,
  capacity: CapacityBrush,
  pillars: PillarBrush,
  clusters: ClusterBrush,
  preferences: PreferenceBrush,
};
type Tool = keyof typeof TOOLS;

const SNAPS = [0.1, 0.5, 1, 2];

export function FloorEditor(): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const [warn, warning] = useLossWarning();
  const [tables, save, isSaving] = useRows(DRAWING_TABLES, 'floor.step.draw');
  const drawing = useMemo(() => tables && drawingOf(tables), [tables]);
  if (!drawing) return null;

  async function saveWithout(dropped: Set<string>, next: Drawing): Promise<void> {
    const read = async (table: string): Promise<[string, Row[]]> => [
      table,
      (await call('tables.read', { table, day })).map(({ cells }) => cells),
    ];
    const related = Object.fromEntries(await Promise.all(['retailers', 'current_layout', 'preferences'].map(read)));
    warn(t('floor.loss.dropTitle', { locations: firstFew([...dropped]) }), lossesAt(dropped, related), () =>
      save(next),
    );
  }

  const change: Editing['change'] = (edit) => {
    try {
      const edited = edit(drawing);
      checkClearance(drawing, edited);
      const [next, dropped] = [completeDrawing(drawing, edited), droppedLocations(drawing, edited)];
      if (dropped.size > 0) saveWithout(dropped, next).catch(showError);
      else save(next);
    } catch (error) {
      showError(error);
    }
  };
  if (drawing.floor_locations.length === 0)
    return <NewFloor onDraw={(grid) => change((empty) => drawGrid(empty, grid))} />;
  const setDistances: Editing['setDistances'] = (title, next) =>
    warn(title, isMeasured(drawing) ? [] : overwrittenDistances(drawing, next), () => save(next));
  return (
    <>
      <DrawingEditor {...{ drawing, change, setDistances, warn, isSaving }} />
      {warning}
    </>
  );
}

function DrawingEditor({
  drawing,
  change,
  setDistances,
  warn,
  isSaving,
}: Pick<Editing, 'drawing' | 'change' | 'setDistances' | 'warn'> & { isSaving: boolean }): ReactNode {
  const t = useText();
  const [tool, setTool] = useState<Tool>('arrange');
  const [snap, setSnap] = useState(0.5);
  const [preview, setPreview] = useState<Drawing | null>(null);
  const sharedView = useState(zoomIdentity);
  const shown = preview ?? drawing;
  const shape = useMemo(() => shapeOf(shown.floor_locations, shown.floor_points), [shown]);
  const isTyped = useMemo(() => !isMeasured(drawing), [drawing]);
  const open = shown.floor_locations.filter(({ blocked }) => !blocked);
  const { left, top, right, bottom } = shape.walls;
  const editing: Editing = {
    drawing,
    shown,
    shape,
    snap,
    sharedView,
    change,
    setDistances,
    warn,
    preview: (edit) => setPreview(edit && completeDrawing(drawing, edit(drawing))),
  };
  const ToolPanel = TOOLS[tool];
  return (
    <>
      {isTyped && (
        <Notice
          actions={[
            [t('floor.editor.measure'), () => setDistances(t('floor.editor.measure'), measureDistances(drawing))],
          ]}
        >
          {t('floor.editor.typed')}
        </Notice>
      )}
      <Group gap="sm" wrap="nowrap">
        <SegmentedControl
          aria-label={t('floor.editor.tools')}
          value={tool}
          onChange={setTool}
          data={(Object.keys(TOOLS) as Tool[]).map((value) => ({ value, label: t(`floor.editor.tool.${value}`) }))}
        />
        <NativeSelect
          aria-label={t('floor.editor.snapLabel')}
          value={snap}
          onChange={(event) => setSnap(Number(event.currentTarget.value))}
          data={SNAPS.map((value) => ({ value: String(value), label: t('floor.editor.snap', { value }) }))}
        />
        <Text size="sm" c="dimmed" ms="auto" role="status" aria-busy={isSaving}>
          {t('floor.editor.facts', {
            width: right - left,
            depth: bottom - top,
            locations: open.length,
            pallets: sum(open, (row) => row.capacity),
          })}
        </Text>
      </Group>
      <ToolPanel {...editing} />
    </>
  );
}
