/** Which truck is at which of a place's docks, and when. */
import { useDirection } from '@mantine/core';
import { type ReactNode, useEffect, useRef } from 'react';
import { nameOf } from '../../../../core/collections.ts';
import { truckColour } from '../../../../core/palette.ts';
import { inRow } from '../../../../core/text/in-row.ts';
import type { PlanView, RouteView, StopView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import type { Span } from '../../../components/charts/TimeChart.tsx';
import { routeName } from '../marks.tsx';
import { isPicked, type SelectionProps, tripOf } from '../selection.ts';

interface Props extends SelectionProps {
  span: Span;
}

export function DockRows({
  docks: { place, rows },
  ...shared
}: { docks: PlanView['docks'][number] } & Props): ReactNode {
  const t = useText();
  const title = t('milkrun.screen.docksAt', { place: nameOf(place), count: place.docks });
  const { dir } = useDirection();
  const { selection } = shared;
  const ref = useRef<HTMLDivElement>(null);
  const isInUse =
    selection.isAtDock &&
    rows.flat().some(({ route, stop }) => isPicked(route, selection) && route.stops[selection.stop ?? -1] === stop);
  // The picked truck's rows open above, and would push the docks out of sight.
  useEffect(() => {
    if (!isInUse) return;
    for (const element of [ref.current, ref.current?.querySelector('[aria-current=true]')])
      element?.scrollIntoView({ block: 'nearest' });
  }, [isInUse, selection.truck, selection.trip]);
  return (
    <div ref={ref} className="timeline-docks" role="group" aria-label={title}>
      <b dir={dir}>{title}</b>
      {rows.map((calls, index) => (
        <div key={index} className="timeline-row stop">
          <span className={index < place.docks ? 'label' : 'label broken'}>
            {index < place.docks ? t('milkrun.screen.dock', { dock: index + 1 }) : t('milkrun.screen.noDock')}
          </span>
          <span className="track">
            {calls.map((call) => (
              <Call key={call.stop.begin} {...call} {...shared} />
            ))}
          </span>
        </div>
      ))}
    </div>
  );
}

function Call({ route, stop, span, selection, onSelect }: { route: RouteView; stop: StopView } & Props): ReactNode {
  const t = useText();
  const index = route.stops.indexOf(stop);
  const isSelected = isPicked(route, selection) && selection.stop === index;
  const details = [
    routeName(route, t),
    t('format.span', { from: stop.begin, to: stop.leave }),
    stop.dockWait > 0 && t('milkrun.screen.waitsForDock', { minutes: Math.ceil(stop.dockWait) }),
  ];
  return (
    <i
      className="dock-call"
      style={{ ...span(stop.begin, stop.leave), background: truckColour(route.number) }}
      title={inRow(details, t)}
      aria-current={isSelected}
      data-lit={selection.truck === null ? undefined : selection.truck === route.number}
      onClick={() => onSelect({ ...tripOf(route), stop: index, isAtDock: true })}
    >
      {t('format.plain', { value: route.number })}
    </i>
  );
}
