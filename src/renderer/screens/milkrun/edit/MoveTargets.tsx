/** Stands in for the list of trucks while an order is moved: where it can go, and what each choice costs. */
import { CloseButton } from '@mantine/core';
import { Inbox, Plus } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { lookUp, nameOf } from '../../../../core/collections.ts';
import { type MoveOption, moveOptions, type Target } from '../../../../planners/milkrun/desk/move.ts';
import { useText } from '../../../app/text.ts';
import { stepWithArrows } from '../../../components/arrow-keys.ts';
import { TruckMark } from '../marks.tsx';
import { type Moving, useEditing } from './editing.ts';

export function MoveTargets({ moving, onMove }: { moving: Moving; onMove: (to: Target) => void }): ReactNode {
  const t = useText();
  const { problem, view, setMoving } = useEditing();
  const [hovered, setHovered] = useState<Target | null>(null);
  const options = useMemo(() => ranked(moveOptions(problem, view.plan, moving.order)), [problem, view, moving.order]);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (moving.isDragged) return;
    const opener = document.activeElement;
    list.current?.querySelector<HTMLElement>('.move-target')?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, [moving]);
  const title = t('milkrun.desk.moving', { order: moving.order });
  return (
    <div
      ref={list}
      className="truck-list panel moving"
      role="group"
      aria-label={title}
      onKeyDown={(event) => (event.key === 'Escape' ? setMoving(null) : stepWithArrows(event))}
    >
      <header>
        <b>{title}</b>
        <CloseButton size="sm" aria-label={t('app.cancel')} onClick={() => setMoving(null)} />
      </header>
      {options.map(([to, { delta, warning, vehicleType }]) => {
        const route = view.routes.find(({ number }) => number === to);
        const truck = vehicleType === null ? '' : nameOf(lookUp(problem.vehicleTypes, vehicleType));
        const detail = warning
          ? t(warning.key, warning.params)
          : (route?.stops.map((stop) => nameOf(stop.place)).join(', ') ?? truck);
        return (
          <button
            key={to}
            type="button"
            className="move-target"
            title={detail}
            data-target={to}
            data-hovered={hovered === to}
            onClick={() => onMove(to)}
            onDragOver={(event) => {
              event.preventDefault();
              setHovered(to);
            }}
            onDragLeave={() => setHovered(null)}
            onDrop={() => onMove(to)}
          >
            {route ? (
              <TruckMark number={route.number} />
            ) : (
              <span className="truck-mark plain">{to === 'new' ? <Plus size={16} /> : <Inbox size={16} />}</span>
            )}
            <b className="name">
              {route ? truck : t(to === 'new' ? 'milkrun.desk.newTruck' : 'milkrun.desk.unplanned')}
            </b>
            <b className="end">{t('format.signed', { value: delta })}</b>
            <small className={warning ? 'wide broken' : 'wide'}>{detail}</small>
          </button>
        );
      })}
    </div>
  );
}

/** Those that keep the rules come first, the cheapest on top, so that the good choices need no scrolling. */
function ranked(options: Map<Target, MoveOption>): [Target, MoveOption][] {
  const rank = ([to, { warning }]: [Target, MoveOption]): number =>
    to === 'unplanned' ? 1 : warning ? (to === 'new' ? 2 : 3) : 0;
  return [...options].sort((one, other) => rank(one) - rank(other) || one[1].delta - other[1].delta);
}
