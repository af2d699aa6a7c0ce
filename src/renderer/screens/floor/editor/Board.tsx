/** A tool's options beside the drawing. Pointing at a location shows its two walks. */
import { Stack, Text } from '@mantine/core';
import {
  type ComponentProps,
  type FocusEvent,
  type KeyboardEvent,
  memo,
  type PointerEvent,
  type ReactNode,
  useState,
} from 'react';
import { byId } from '../../../../core/collections.ts';
import { fitFontSize, frameOf } from '../../../../planners/floor/picture.ts';
import { type Cell, pointsFor } from '../../../../planners/floor/shape.ts';
import { useText } from '../../../app/text.ts';
import { FloorCanvas, Label, Outline } from '../map/FloorCanvas.tsx';
import type { Editing } from './editing.ts';

/** How a tool shows a location. */
export interface Look {
  colour?: string;
  text: string;
  detail?: string;
}

interface Props extends Pick<ComponentProps<typeof FloorCanvas>, 'pointProps' | 'renderAbove'> {
  editing: Editing;
  hint: string;
  options?: ReactNode;
  lookOf: (cell: Cell) => Look;
  onPress?: (event: PointerEvent, cell: Cell) => void;
  /** With it, the arrow keys go from location to location, and Enter or Space calls it. */
  onEnter?: (cell: Cell) => void;
  /** Drawn over the locations, in metres. */
  children?: ReactNode;
}

/** Room to drag a lane out. */
const MARGIN = { x: 70, y: 44 };

export function Board({ editing, hint, options, lookOf, onPress, onEnter, children, ...canvas }: Props): ReactNode {
  const t = useText();
  const { shape, shown, sharedView } = editing;
  const [pointed, setPointed] = useState<string>();
  const cells = [...shape.cells.values()];
  const cell = shape.cells.get(pointed ?? '');
  const cellOf = ({ target }: PointerEvent | KeyboardEvent | FocusEvent): Cell | undefined =>
    shape.cells.get((target as Element).closest<SVGElement>('[data-location]')?.dataset.location ?? '');

  function onKeyDown(event: KeyboardEvent): void {
    const from = cellOf(event);
    if (!from) return;
    const next = neighbourOf(cells, from, event.key);
    if (next) (event.currentTarget.children[cells.indexOf(next)] as SVGElement).focus();
    else if (event.key === 'Enter' || event.key === ' ') onEnter?.(from);
    else return;
    event.preventDefault();
  }

  // A lane that is added or turned may lie outside the view; one that is dragged should not move the view.
  const fitKey = `${shape.lanes.length} ${shape.lanes.filter((lane) => lane.cells[0].isUpright).length}`;
  const cluster = cell && byId(shown.floor_clusters).get(cell.row.cluster);
  return (
    <div className="floor-panes editor fill">
      <Stack className="panel" p="xs" gap="xs">
        <Text size="sm" c="dimmed">
          {hint}
        </Text>
        {options}
      </Stack>
      <div className="panel column" data-painting={onEnter && true}>
        <FloorCanvas
          label={t('floor.screen.editor')}
          shape={shape}
          isEditable
          margin={MARGIN}
          sharedView={sharedView}
          fitKey={fitKey}
          {...canvas}
        >
          <g
            onPointerDown={(event) => {
              const pressed = cellOf(event);
              if (pressed && event.button === 0) onPress?.(event, pressed);
            }}
            onPointerOver={(event) => setPointed(cellOf(event)?.row.id)}
            onPointerLeave={() => setPointed(undefined)}
            onFocus={(event) => setPointed(cellOf(event)?.row.id)}
            onKeyDown={onKeyDown}
          >
            {cells.map((each) => {
              const { x, y, length, depth, isUpright, row } = each;
              const tabIndex = onEnter && (each === (cell ?? cells[0]) ? 0 : -1);
              return (
                <DrawnCell
                  key={row.id}
                  id={row.id}
                  isBlocked={row.blocked}
                  {...{ x, y, length, depth, isUpright, tabIndex }}
                  {...lookOf(each)}
                />
              );
            })}
          </g>
          {children}
          {cell && <Walks editing={editing} cell={cell} />}
        </FloorCanvas>
        <div className="floor-bar">
          <Text size="sm" c={cell ? undefined : 'dimmed'} truncate>
            {cell && cluster
              ? t('floor.editor.walks', {
                  location: cell.row.id,
                  shipping: cell.row.shipping_m,
                  cluster: cluster.id,
                  carton: cluster.carton_m,
                  crate: cluster.crate_m,
                })
              : t('floor.editor.panHint')}
          </Text>
        </div>
      </div>
    </div>
  );
}

const DIRECTIONS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const directionOf = (key: string): [x: number, y: number] | undefined => DIRECTIONS[key];

function neighbourOf(cells: Cell[], from: Cell, key: string): Cell | undefined {
  const [right, down] = directionOf(key) ?? [0, 0];
  const ahead = ({ x, y }: Cell): number => (x - from.x) * right + (y - from.y) * down;
  const aside = ({ x, y }: Cell): number => Math.abs((x - from.x) * down + (y - from.y) * right);
  const distanceTo = (cell: Cell): number => ahead(cell) + 3 * aside(cell);
  return cells.filter((cell) => ahead(cell) > 0).sort((one, other) => distanceTo(one) - distanceTo(other))[0];
}

type CellProps = Omit<Cell, 'row'> & Look & { id: string; isBlocked: boolean; tabIndex?: number };

const DrawnCell = memo(function DrawnCell({
  id,
  isBlocked,
  tabIndex,
  colour,
  text,
  detail,
  ...cell
}: CellProps): ReactNode {
  const frame = frameOf(cell);
  const { left, top, width, height, strip } = frame;
  const isColoured = colour !== undefined && !isBlocked;
  return (
    <g
      className={isBlocked ? 'floor-cell blocked' : 'floor-cell'}
      transform={frame.transform}
      role={tabIndex === undefined ? undefined : 'button'}
      aria-label={`${id} ${text}`}
      tabIndex={tabIndex}
      data-location={id}
      data-grab
      data-heat={isColoured || undefined}
    >
      <rect className="reach" x={-cell.length / 2} y={top} width={cell.length} height={height} />
      <rect
        className="ground"
        x={left}
        y={top}
        width={width}
        height={height}
        style={isColoured ? { fill: colour } : undefined}
      />
      <Outline id={id} frame={frame} isBlocked={isBlocked} />
      {!isBlocked && (
        <Label className="value" text={text} y={detail ? 0 : strip / 2} size={fitFontSize(text, width, 1.4 * strip)} />
      )}
      {!isBlocked && detail && (
        <Label className="note" text={detail} y={1.35 * strip} size={fitFontSize(detail, width, 0.8 * strip)} />
      )}
    </g>
  );
});

/** Along one axis and then the other, as they are measured. */
function Walks({ editing: { shape }, cell }: { editing: Editing; cell: Cell }): ReactNode {
  const first = [...shape.cells.values()].find(({ row }) => row.cluster === cell.row.cluster) ?? cell;
  const { receiving, shipping } = pointsFor(shape, cell);
  return (
    <>
      <path className="floor-walk receiving" d={`M${receiving.x} ${receiving.y}H${first.x}V${first.y}`} />
      <path className="floor-walk shipping" d={`M${cell.x} ${cell.y}H${shipping.x}V${shipping.y}`} />
    </>
  );
}
