/** Which truck is at which of a place's docks, and when. */
import type { ReactNode } from 'react';
import { nameOf } from '../../../../core/collections.ts';
import { truckColour } from '../../../../core/palette.ts';
import { inRow } from '../../../../core/text/in-row.ts';
import type { PlanView, RouteView, StopView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import type { Span } from '../../../components/charts/TimeChart.tsx';
import { useRevealed } from '../../../components/useRevealed.ts';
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
  return (
    <div className="timeline-docks" role="group" aria-label={title}>
      <b>{title}</b>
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
  const ref = useRevealed<HTMLElement>(isSelected && selection.isAtDock === true);
  const details = [
    routeName(route, t),
    t('format.span', { from: stop.begin, to: stop.leave }),
    stop.dockWait > 0 && t('milkrun.screen.waitsForDock', { minutes: Math.ceil(stop.dockWait) }),
  ];
  return (
    <i
      ref={ref}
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
