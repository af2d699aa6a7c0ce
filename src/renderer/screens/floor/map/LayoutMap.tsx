/** A layout on the floor: each retailer's run, or a heat map. */
import { zoomIdentity, type ZoomTransform } from 'd3-zoom';
import { type PointerEvent, type ReactNode, useMemo, useState } from 'react';
import { lookUp } from '../../../../core/collections.ts';
import { tilesOf } from '../../../../planners/floor/picture.ts';
import type { Location } from '../../../../planners/floor/problem.ts';
import { boxAround, type FloorShape } from '../../../../planners/floor/shape.ts';
import type { LayoutView, LocationView } from '../../../../planners/floor/view.ts';
import { locationAt } from './drag.ts';
import { detailAt, FloorCanvas, rectOf } from './FloorCanvas.tsx';
import { type Heat, LocationTile } from './LocationTile.tsx';

interface Props {
  label: string;
  shape: FloorShape;
  view: LayoutView;
  /** What `view` is compared with: it shows which locations are freed. */
  today?: LayoutView | null;
  heatOf?: (here: LocationView) => Heat | undefined;
  quiet?: ReadonlySet<string>;
  inviting?: ReadonlySet<Location>;
  selected: string | null;
  onSelect: (retailer: string | null) => void;
  /** Without it, nothing can be dragged. */
  onGrab?: (event: PointerEvent, retailer: string, location?: string) => void;
  sharedView?: [ZoomTransform, (view: ZoomTransform) => void];
  fitKey: string;
  overlay?: ReactNode;
}

export function LayoutMap(props: Props): ReactNode {
  const { shape, view, today, heatOf, quiet, inviting, selected, onSelect, onGrab, ...canvas } = props;
  const isEditable = onGrab !== undefined;
  const ownView = useState(zoomIdentity);
  const sharedView = props.sharedView ?? ownView;
  const isSmall = detailAt(shape, sharedView[0]) !== 'all';
  // Backwards, so that a band lies over the location that it leads to.
  const tiles = useMemo(() => tilesOf(shape, view, isSmall).reverse(), [shape, view, isSmall]);
  const heats = useMemo(() => heatOf && view.locations.map(heatOf), [heatOf, view]);
  const run = selected === null ? undefined : view.runs.get(selected);
  const runToday = selected === null ? undefined : today?.runs.get(selected);
  const retailerAt = ({ target }: { target: EventTarget }): string | undefined =>
    (target as Element).closest<SVGElement>('[data-retailer]')?.dataset.retailer;

  function onPointerDown(event: PointerEvent): void {
    const retailer = retailerAt(event);
    if (retailer === undefined || event.button !== 0) return;
    onSelect(retailer);
    onGrab?.(event, retailer, locationAt(event));
  }

  const ring = (around: readonly Location[], className: string): ReactNode => {
    const cells = around.map(({ id }) => lookUp(shape.cells, id));
    const [along, across] = [0.53 * cells[0].length, cells[0].depth / 2 + 0.08 * cells[0].length];
    const box = cells[0].isUpright ? boxAround(cells, across, along) : boxAround(cells, along, across);
    return <rect className={className} {...rectOf(box)} rx={0.1 * cells[0].length} />;
  };

  return (
    <FloorCanvas shape={shape} isEditable={isEditable} {...canvas} sharedView={sharedView}>
      <g
        onPointerDown={onPointerDown}
        onClick={(event) => (event.target as Element).matches('.ground') && onSelect(null)}
      >
        {tiles.map((tile) => {
          const { location } = tile.here;
          return (
            <LocationTile
              key={location.id}
              tile={tile}
              heat={heats?.[location.index]}
              selected={run?.includes(location) && selected !== null ? selected : undefined}
              quiet={quiet}
              isEditable={isEditable}
              isUsedToday={Boolean(today?.locations[location.index].shares.length)}
              isInviting={inviting?.has(location)}
            />
          );
        })}
      </g>
      {runToday && ring(runToday, 'floor-ring today')}
      {run && ring(run, 'floor-ring')}
    </FloorCanvas>
  );
}
