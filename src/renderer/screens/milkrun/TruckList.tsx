import { Progress } from '@mantine/core';
import { Lock, Navigation, Pencil } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { truckColour } from '../../../core/palette.ts';
import { inRow } from '../../../core/text/in-row.ts';
import type { RouteView } from '../../../planners/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { stepWithArrows } from '../../components/arrow-keys.ts';
import { useRevealed } from '../../components/useRevealed.ts';
import { useEditing } from './edit/editing.ts';
import { TruckMark } from './marks.tsx';
import type { SelectionProps } from './selection.ts';

const MARKS = [
  ['departed', Navigation],
  ['locked', Lock],
  ['edited', Pencil],
] as const;

export function TruckList({
  routes,
  isHidden,
  offersAll,
  selection,
  onSelect,
}: { routes: RouteView[]; isHidden: boolean; offersAll: boolean } & SelectionProps): ReactNode {
  const t = useText();
  const { warnings } = useEditing();
  return (
    <div
      className="truck-list panel"
      data-covered={isHidden}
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
          warnings={warnings
            .flatMap(({ truck, message }) => (truck === route.number ? t(message.key, message.params) : []))
            .join('; ')}
          isSelected={selection.truck === route.number}
          onSelect={onSelect}
        />
      ))}
    </div>
  );
}

interface ItemProps extends Pick<SelectionProps, 'onSelect'> {
  route: RouteView;
  warnings: string;
  isSelected: boolean;
}

/** A route that an edit did not touch is the same object as before, though its view is new. */
const isSameItem = (one: ItemProps, other: ItemProps): boolean =>
  one.route.marks === other.route.marks &&
  one.route.vehicleType === other.route.vehicleType &&
  one.warnings === other.warnings &&
  one.isSelected === other.isSelected;

const TruckItem = memo(function TruckItem({ route, warnings, isSelected, onSelect }: ItemProps): ReactNode {
  const t = useText();
  const ref = useRevealed<HTMLButtonElement>(isSelected);
  return (
    <button
      ref={ref}
      type="button"
      className="truck-item"
      aria-pressed={isSelected}
      onClick={() => onSelect({ truck: route.number })}
    >
      <TruckMark number={route.number} />
      <b className="name">
        {MARKS.map(
          ([mark, Icon]) =>
            route.marks[mark] && (
              <Icon key={mark} size={13} role="img" aria-label={t(`milkrun.desk.${mark}`)}>
                <title>{t(`milkrun.desk.${mark}`)}</title>
              </Icon>
            ),
        )}
        {nameOf(route.vehicleType)}
      </b>
      <b className="end">{t('format.whole', { value: route.cost })}</b>
      <small>
        {inRow(
          [
            t('format.span', { from: route.setOff, to: route.finish }),
            t('milkrun.stops', { count: route.stops.length }),
          ],
          t,
        )}
      </small>
      <small className="end">
        <Progress w={32} size={5} value={100 * route.fill} color={truckColour(route.number)} aria-hidden />
        {t('format.percent', { value: route.fill })}
      </small>
      {route.driver && <small className="wide">{inRow([route.driver.name, route.fleetTruck?.plate], t)}</small>}
      {warnings && (
        <small className="wide broken" title={warnings}>
          {warnings}
        </small>
      )}
    </button>
  );
}, isSameItem);
