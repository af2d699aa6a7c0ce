/** The day from left to right: a row for each truck, and under them a row for each dock of a place that has few. */
import './timeline.css';
import { ActionIcon } from '@mantine/core';
import { Minus, Plus } from 'lucide-react';
import { type CSSProperties, type ReactNode, useState } from 'react';
import type { PlanView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import { TimeChart } from '../../../components/charts/TimeChart.tsx';
import type { Selection, SelectionProps } from '../selection.ts';
import { DockRows } from './DockRows.tsx';
import { reloadingBefore, TruckRows } from './TruckRows.tsx';

const ZOOM_STEP = 1.5;
const MOST_ZOOM = 8;
/** Always the same object, so that the other trucks' rows are not drawn again. */
const NOTHING: Selection = { truck: null };

export function Timeline({ view, selection, onSelect }: { view: PlanView } & SelectionProps): ReactNode {
  const t = useText();
  const { trucks, routes, docks } = view;
  const [zoom, setZoom] = useState(1);
  const stops = routes.flatMap((route) => route.stops);
  const legend = [
    'driving',
    'waiting',
    ...(stops.some((stop) => stop.dockWait > 0) ? (['dockWait'] as const) : []),
    'resting',
    'loading',
    'unloading',
    ...(routes.some(reloadingBefore) ? (['reloading'] as const) : []),
    'timeWindow',
    ...(stops.some((stop) => stop.hours) ? (['closed'] as const) : []),
  ] as const;
  const zoomButton = (Icon: typeof Plus, name: 'zoomIn' | 'zoomOut', to: number): ReactNode => (
    <ActionIcon
      variant="default"
      size={20}
      aria-label={t(`app.map.${name}`)}
      disabled={to === zoom}
      onClick={() => setZoom(to)}
    >
      <Icon size={13} />
    </ActionIcon>
  );
  const isDense = zoom > 1 || docks.length > 0 || routes.length > trucks.length;
  return (
    <div className="column fill truck-chart" style={{ '--zoom': zoom } as CSSProperties}>
      <TimeChart
        zoom={zoom}
        corner={
          isDense && (
            <>
              {zoomButton(Minus, 'zoomOut', Math.max(1, zoom / ZOOM_STEP))}
              {zoomButton(Plus, 'zoomIn', Math.min(MOST_ZOOM, zoom * ZOOM_STEP))}
            </>
          )
        }
        from={Math.min(...trucks.map((truck) => truck.setOff)) - 20}
        to={Math.max(...trucks.map((truck) => truck.finish)) + 20}
        legend={legend.map((kind) => ({ className: kind, label: t(`milkrun.screen.${kind}`) }))}
      >
        {(span) => (
          <>
            {trucks.map((truck) => (
              <TruckRows
                key={truck.number}
                truck={truck}
                span={span}
                selection={selection.truck === truck.number ? selection : NOTHING}
                onSelect={onSelect}
              />
            ))}
            {docks.map((own) => (
              <DockRows key={own.place.id} docks={own} span={span} selection={selection} onSelect={onSelect} />
            ))}
          </>
        )}
      </TimeChart>
    </div>
  );
}
