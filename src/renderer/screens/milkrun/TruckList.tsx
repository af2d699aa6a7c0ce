import { Progress } from '@mantine/core';
import type { KeyboardEvent, ReactNode } from 'react';
import { nameOf } from '../../../domain/milkrun/model.ts';
import type { RouteView } from '../../../domain/milkrun/view.ts';
import { truckColour } from '../../../domain/palette.ts';
import { useText } from '../../app/text.ts';
import { TruckMark } from './marks.tsx';
import type { SelectionProps } from './selection.ts';
import { useRevealed } from './useRevealed.ts';

export function TruckList({
  routes,
  offersAll,
  selection,
  onSelect,
}: { routes: RouteView[]; offersAll: boolean } & SelectionProps): ReactNode {
  const t = useText();
  return (
    <div className="truck-list panel" role="group" aria-label={t('milkrun.heading.trucks')} onKeyDown={stepWithArrows}>
      <button
        type="button"
        disabled={!offersAll}
        aria-pressed={selection.truck === null}
        onClick={() => onSelect({ truck: null })}
      >
        <b>{t('milkrun.screen.allTrucks')}</b>
      </button>
      {routes.map((route) => (
        <TruckItem
          key={route.number}
          route={route}
          isSelected={selection.truck === route.number}
          onClick={() => onSelect({ truck: route.number })}
        />
      ))}
    </div>
  );
}

function stepWithArrows(event: KeyboardEvent): void {
  const from = event.target as HTMLElement;
  const next = { ArrowDown: from.nextElementSibling, ArrowUp: from.previousElementSibling }[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
  next.click();
}

function TruckItem({
  route,
  isSelected,
  onClick,
}: {
  route: RouteView;
  isSelected: boolean;
  onClick: () => void;
}): ReactNode {
  const t = useText();
  const ref = useRevealed<HTMLButtonElement>(isSelected);
  return (
    <button ref={ref} type="button" className="truck-item" aria-pressed={isSelected} onClick={onClick}>
      <TruckMark number={route.number} />
      <b className="name">{nameOf(route.truck)}</b>
      <b className="end">{t('format.whole', { value: route.cost })}</b>
      <small>
        {t('format.span', { from: route.setOff, to: route.finish })} ·{' '}
        {t('milkrun.stops', { count: route.stops.length })}
      </small>
      <small className="end">
        <Progress w={32} size={5} value={100 * route.fill} color={truckColour(route.number)} aria-hidden />
        {t('format.percent', { value: route.fill })}
      </small>
    </button>
  );
}
