import { Progress } from '@mantine/core';
import { Lock, Navigation, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { nameOf } from '../../../domain/milkrun/model.ts';
import type { RouteView } from '../../../domain/milkrun/view.ts';
import { truckColour } from '../../../domain/palette.ts';
import { useText } from '../../app/text.ts';
import { stepWithArrows } from './arrow-keys.ts';
import { useEditing } from './edit/editing.ts';
import { TruckMark } from './marks.tsx';
import type { SelectionProps } from './selection.ts';
import { useRevealed } from './useRevealed.ts';

const MARKS = [
  ['departed', Navigation],
  ['locked', Lock],
  ['edited', Pencil],
] as const;

export function TruckList({
  routes,
  offersAll,
  selection,
  onSelect,
}: { routes: RouteView[]; offersAll: boolean } & SelectionProps): ReactNode {
  const t = useText();
  return (
    <div
      className="truck-list panel"
      role="group"
      aria-label={t('milkrun.heading.trucks')}
      onKeyDown={(event) => stepWithArrows(event)?.click()}
    >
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
  const warnings = useEditing().warnings.flatMap(({ truck, message }) =>
    truck === route.number ? t(message.key, message.params) : [],
  );
  return (
    <button ref={ref} type="button" className="truck-item" aria-pressed={isSelected} onClick={onClick}>
      <TruckMark number={route.number} />
      <b className="name">
        {MARKS.map(
          ([mark, Icon]) =>
            route.marks[mark] && (
              <Icon key={mark} size={13} role="img" aria-label={t(`desk.milkrun.${mark}`)}>
                <title>{t(`desk.milkrun.${mark}`)}</title>
              </Icon>
            ),
        )}
        {nameOf(route.truck)}
      </b>
      <b className="end">{t('format.whole', { value: route.cost })}</b>
      <small>
        {t('format.span', { from: route.setOff, to: route.finish })} ·{' '}
        {t('milkrun.stops', { count: route.stops.length })}
      </small>
      <small className="end">
        <Progress w={32} size={5} value={100 * route.fill} color={truckColour(route.number)} aria-hidden />
        {t('format.percent', { value: route.fill })}
      </small>
      {route.driver && (
        <small className="wide">{[route.driver.name, route.fleetTruck?.plate].filter(Boolean).join(' · ')}</small>
      )}
      {warnings.length > 0 && (
        <small className="wide broken" title={warnings.join('\n')}>
          {warnings.join('; ')}
        </small>
      )}
    </button>
  );
}
