/** The tool that moves and resizes lanes, and places the receiving and shipping points. */
import type { ZoomTransform } from 'd3-zoom';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { moveLane, movePoint, removePoint, resizeLane } from '../../../../planners/floor/drawing-edits.ts';
import { boxAround, cornersOf, type Lane, type Spot, spotOf } from '../../../../planners/floor/shape.ts';
import { useText } from '../../../app/text.ts';
import { metresOn, startDrag } from '../map/drag.ts';
import { rectOf } from '../map/FloorCanvas.tsx';
import { ArrangerOptions, type Selection } from './ArrangerOptions.tsx';
import { Board, directionOf } from './Board.tsx';
import type { DrawingEdit, Editing } from './editing.ts';

const LONGEST_LANE = 200;

export function Arranger(editing: Editing): ReactNode {
  const t = useText();
  const { shape, snap, preview, change } = editing;
  const [selection, select] = useState<Selection>({});
  const lane = shape.lanes.find(({ name }) => name === selection.lane);
  const snapToGrid = ({ x, y }: Spot): Spot => ({ x: Math.round(x / snap) * snap, y: Math.round(y / snap) * snap });

  /** `editFor` is given how far the pointer has gone, in metres, and returns the edit under a name for its result. */
  function drag(event: PointerEvent, editFor: (shift: Spot) => [key: string, edit: DrawingEdit]): void {
    const toMetres = metresOn(event.currentTarget);
    const from = toMetres(event);
    let latest: ReturnType<typeof editFor> | undefined;
    startDrag(event, {
      onMove(move) {
        const { x, y } = toMetres(move);
        const next = editFor({ x: x - from.x, y: y - from.y });
        if (next[0] !== latest?.[0]) preview((latest = next)[1]);
      },
      onEnd(isDone) {
        preview(null);
        if (isDone && latest) change(latest[1]);
      },
    });
  }

  const dragFrom = (event: PointerEvent, start: Spot, editTo: (to: Spot) => DrawingEdit): void =>
    drag(event, ({ x, y }) => {
      const to = snapToGrid({ x: start.x + x, y: start.y + y });
      return [`${to.x} ${to.y}`, editTo(to)];
    });

  /** An arrow key that is held down is one gesture, and ends when it is let go. */
  const held = useRef<{ to: Spot; editTo: (to: Spot) => DrawingEdit } | null>(null);
  const letGo = (): void => {
    if (!held.current) return;
    const { to, editTo } = held.current;
    held.current = null;
    preview(null);
    change(editTo(to));
  };

  const nudge = (event: KeyboardEvent, start: Spot, editTo: (to: Spot) => DrawingEdit, remove: DrawingEdit): void => {
    const direction = directionOf(event.key);
    if (direction) {
      const gesture = (held.current ??= { to: start, editTo });
      gesture.to = { x: gesture.to.x + snap * direction[0], y: gesture.to.y + snap * direction[1] };
      preview(gesture.editTo(gesture.to));
    } else if (event.key === 'Delete') change(remove);
    else return;
    event.preventDefault();
  };

  const laneTo =
    (moved: Lane) =>
    (to: Spot): DrawingEdit =>
    (drawing) =>
      moveLane(drawing, moved, to);
  const pointTo =
    (id: string) =>
    (to: Spot): DrawingEdit =>
    (drawing) =>
      movePoint(drawing, id, to);

  function handle(resized: Lane, view: ZoomTransform): ReactNode {
    const { name, cells, step } = resized;
    const last = cells[cells.length - 1];
    const [x, y] = view.apply([last.x + step.x / 2, last.y + step.y / 2]);
    const onPointerDown = (event: PointerEvent): void => {
      select({ lane: name });
      drag(event, (shift) => {
        const steps = Math.round((shift.x * step.x + shift.y * step.y) / (step.x ** 2 + step.y ** 2));
        const count = Math.max(1, Math.min(Math.max(LONGEST_LANE, cells.length), cells.length + steps));
        return [String(count), (drawing) => resizeLane(drawing, resized, count)];
      });
    };
    const reach = Math.min(14, 0.35 * last.depth * view.k);
    return (
      <rect
        key={name}
        className="floor-handle"
        data-lane={name}
        data-upright={last.isUpright || undefined}
        transform={`translate(${x} ${y}) rotate(${last.isUpright ? 90 : 0})`}
        x={-1}
        y={-reach}
        width={8}
        height={2 * reach}
        rx={4}
        data-grab
        onPointerDown={onPointerDown}
      >
        <title>{t('floor.editor.resize', { lane: name })}</title>
      </rect>
    );
  }

  return (
    <Board
      editing={editing}
      hint={t('floor.editor.hint.arrange')}
      options={
        <ArrangerOptions editing={editing} lane={lane} point={shape.points.find(({ id }) => id === selection.point)} />
      }
      lookOf={({ row }) => ({
        text: t('format.decimal', { value: row.capacity }),
        detail: t('format.metres', { value: row.shipping_m }),
      })}
      onPress={(event, { row }) => {
        const at = shape.lanes.findIndex(({ name }) => name === row.lane);
        const frame = event.currentTarget.parentElement?.querySelectorAll<SVGElement>('.floor-lane')[at];
        // After the browser has moved the focus for this press.
        setTimeout(() => frame?.focus());
        select({ lane: row.lane });
        dragFrom(event, shape.lanes[at].cells[0], laneTo(shape.lanes[at]));
      }}
      pointProps={(point) => ({
        role: 'button',
        tabIndex: 0,
        'aria-label': `${t(`floor.map.${point.kind}`)} ${point.id}`,
        'aria-pressed': point.id === selection.point,
        'data-grab': true,
        onFocus: () => select({ point: point.id }),
        onPointerDown: (event) => dragFrom(event, spotOf(point), pointTo(point.id)),
        onKeyUp: letGo,
        onBlur: letGo,
        onKeyDown: (event) =>
          nudge(event, spotOf(point), pointTo(point.id), (drawing) => removePoint(drawing, point.id)),
      })}
      renderAbove={(view) => shape.lanes.map((each) => handle(each, view))}
    >
      {shape.lanes.map((each) => (
        <rect
          key={each.name}
          className="floor-lane"
          {...rectOf(boxAround(cornersOf(each.box), 0.06 * each.cells[0].length))}
          rx={0.1 * each.cells[0].length}
          role="button"
          tabIndex={0}
          aria-label={t('floor.editor.lane', { lane: each.name })}
          aria-pressed={each === lane}
          onFocus={() => select({ lane: each.name })}
          onKeyUp={letGo}
          onBlur={letGo}
          onKeyDown={(event) => nudge(event, each.cells[0], laneTo(each), (drawing) => resizeLane(drawing, each, 0))}
        />
      ))}
    </Board>
  );
}
