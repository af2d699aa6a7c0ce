/** One truck in its door's row: its wait in the yard, its stay, and the changeover after it. */
import { Check, Clock, Lock, TriangleAlert } from 'lucide-react';
import type { HTMLAttributes, ReactNode } from 'react';
import { inRow } from '../../../core/text/in-row.ts';
import { dueText } from '../../../planners/doors/report.ts';
import type { StayView } from '../../../planners/doors/view.ts';
import { useText } from '../../app/text.ts';
import type { Span } from '../../components/charts/TimeChart.tsx';
import { useRevealed } from '../../components/useRevealed.ts';
import type { Workbench } from './workbench.ts';

interface Props extends Pick<HTMLAttributes<HTMLElement>, 'onKeyDown' | 'onDragStart' | 'onDragEnd'> {
  bench: Workbench;
  stay: StayView;
  span: Span;
  isLast: boolean;
  isTabStop: boolean;
}

/** Waits in the yard overlap, so neighbours draw theirs at different heights. */
const YARD_LANES = 3;

export function StayBar({ bench, stay, span, isLast, isTabStop, ...handlers }: Props): ReactNode {
  const t = useText();
  const { view, violations, selected, select } = bench;
  const { id, truck, door, start, end, arrival } = stay;
  const isSelected = stay === selected;
  const ref = useRevealed<HTMLButtonElement>(isSelected);
  const lot = selected?.lots.find(({ from, to }) => !isSelected && (from === stay || to === stay));
  const role = !selected ? undefined : isSelected ? 'selected' : lot ? 'partner' : 'other';
  const name = inRow(
    [
      t('doors.screen.stay', { truck: id, door: door.id, from: start, to: end }),
      t(`doors.work.${truck.direction}`, { count: stay.pallets }),
      t('doors.arrives', { time: arrival }),
      dueText(stay, t),
    ],
    t,
  );
  return (
    <div className="door-stay" data-role={role}>
      <i className="yard" style={{ ...span(arrival, start), insetBlockEnd: 2 + 3 * (stay.place % YARD_LANES) }} />
      {!isLast && <i className="changeover" style={span(end, end + view.problem.changeover.planned)} />}
      <button
        ref={ref}
        type="button"
        data-truck={id}
        data-direction={truck.direction}
        data-begun={stay.begun}
        aria-label={name}
        aria-pressed={isSelected}
        title={name}
        tabIndex={isTabStop ? 0 : -1}
        draggable={!stay.begun}
        style={span(start, end)}
        onClick={() => select(isSelected ? null : id)}
        {...handlers}
      />
      {stay.idle.map((idle) => (
        <i key={idle.start} className="waiting" style={span(idle.start, idle.end)} />
      ))}
      {stay.late > 0 && <i className="overdue" style={span(Math.max(start, end - stay.late), end)} />}
      <span className="name" style={span(start, end)}>
        <span>
          {violations.some((violation) => violation.truck === id) && <TriangleAlert size={12} color="#ffe066" />}
          {stay.locked && <Lock size={11} />}
          {stay.word && (stay.word === 'here' ? <Check size={12} /> : <Clock size={11} />)}
          <bdi>{id}</bdi>
        </span>
      </span>
    </div>
  );
}
