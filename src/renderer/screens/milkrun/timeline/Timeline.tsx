/** The day from left to right: a row for each truck, and under them a row for each dock of a place that has few. */
import './timeline.css';
import type { ReactNode } from 'react';
import type { PlanView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import { TimeChart } from '../../../components/charts/TimeChart.tsx';
import type { SelectionProps } from '../selection.ts';
import { DockRows } from './DockRows.tsx';
import { reloadingBefore, TruckRows } from './TruckRows.tsx';

export function Timeline({ view, selection, onSelect }: { view: PlanView } & SelectionProps): ReactNode {
  const t = useText();
  const { trucks, routes, docks } = view;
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
  return (
    <TimeChart
      from={Math.min(...trucks.map((truck) => truck.setOff)) - 20}
      to={Math.max(...trucks.map((truck) => truck.finish)) + 20}
      legend={legend.map((kind) => ({ className: kind, label: t(`milkrun.screen.${kind}`) }))}
    >
      {(span) => (
        <>
          {trucks.map((truck) => (
            <TruckRows key={truck.number} truck={truck} span={span} selection={selection} onSelect={onSelect} />
          ))}
          {docks.map((own) => (
            <DockRows key={own.place.id} docks={own} span={span} selection={selection} onSelect={onSelect} />
          ))}
        </>
      )}
    </TimeChart>
  );
}
