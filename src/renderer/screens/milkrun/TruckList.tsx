import { Progress } from '@mantine/core';
import { shallowEqual } from '@mantine/hooks';
import { Lock, Navigation, Pencil, TriangleAlert } from 'lucide-react';
import { memo, type ReactNode, useEffect, useMemo } from 'react';
import { groupBy, nameOf, sum } from '../../../core/collections.ts';
import { truckColour } from '../../../core/palette.ts';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import type { Warning } from '../../../planners/milkrun/desk/warnings.ts';
import type { RouteView, TruckView } from '../../../planners/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { stepWithArrows } from '../../components/arrow-keys.ts';
import { useRevealed } from '../../components/useRevealed.ts';
import { allowsTrips, type Editing, movable, useEditing } from './edit/editing.ts';
import { TruckMark } from './marks.tsx';
import { hasTrips, type SelectionProps, tripOf } from './selection.ts';

const MARKS = [
  ['departed', Navigation],
  ['locked', Lock],
  ['edited', Pencil],
] as const;

export function TruckList({
  isHidden,
  offersAll,
  selection,
  onSelect,
}: { isHidden: boolean; offersAll: boolean } & SelectionProps): ReactNode {
  const t = useText();
  const { problem, view, warnings, setMoving } = useEditing();
  const warningsByTruck = useMemo(() => groupBy(warnings, ({ truck }) => truck), [warnings]);
  const movesTrips = allowsTrips(problem);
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
      {view.trucks.map((truck) => {
        const isSelected = selection.truck === truck.number;
        return (
          <TruckCard
            key={truck.number}
            truck={truck}
            warnings={warningsByTruck.get(truck.number) ?? []}
            isSelected={isSelected}
            pickedTrip={isSelected && hasTrips(truck) ? selection.trip : undefined}
            takesFocus={
              isSelected && !hasTrips(truck) && selection.order === undefined && selection.takesFocus === true
            }
            movesTrips={movesTrips}
            onSelect={onSelect}
            setMoving={setMoving}
          />
        );
      })}
    </div>
  );
}

interface CardProps extends Pick<SelectionProps, 'onSelect'>, Pick<Editing, 'setMoving'> {
  truck: TruckView;
  warnings: Warning[];
  isSelected: boolean;
  pickedTrip: number | undefined;
  /** Its only trip has just been moved here by keyboard. */
  takesFocus: boolean;
  movesTrips: boolean;
}

/** A route that an edit did not touch has the same fields as before, though its view is new. */
const isSameCard = (one: CardProps, other: CardProps): boolean =>
  one.truck.trips.length === other.truck.trips.length &&
  one.truck.trips.every(({ marks }, index) => shallowEqual(marks, other.truck.trips[index].marks)) &&
  one.truck.vehicleType === other.truck.vehicleType &&
  JSON.stringify(one.warnings) === JSON.stringify(other.warnings) &&
  one.isSelected === other.isSelected &&
  one.takesFocus === other.takesFocus &&
  one.pickedTrip === other.pickedTrip;

const textOf = (warnings: Warning[], t: Translate): string =>
  [...new Set(warnings.map(({ message }) => t(message.key, message.params)))].join('; ');

/** The truck and its trips are neighbours in the list, so that the arrow keys step through them all. */
const TruckCard = memo(function TruckCard(props: CardProps): ReactNode {
  const { truck, isSelected, pickedTrip, takesFocus, movesTrips, onSelect, setMoving } = props;
  const { number, trips, vehicleType, driver } = truck;
  const t = useText();
  const ref = useRevealed<HTMLButtonElement>(isSelected && pickedTrip === undefined);
  useEffect(() => {
    if (takesFocus) ref.current?.focus();
  }, [takesFocus, ref]);
  const warnings = textOf(props.warnings, t);
  const fill = sum(trips, (route) => route.fill) / trips.length;
  const count = hasTrips(truck)
    ? t('milkrun.screen.trips', { count: trips.length })
    : t('milkrun.stops', { count: trips[0].stops.length });
  const crew = inRow([vehicleType.carrier, driver?.name, driver && truck.fleetTruck?.plate], t);
  const isMovable = movesTrips && !hasTrips(truck) && !trips[0].marks.departed;
  return (
    <>
      <button
        ref={ref}
        type="button"
        className="truck-item"
        aria-pressed={isSelected}
        onClick={() => onSelect({ truck: number })}
        {...(isMovable && { ...movable({ truck: number, trip: 1 }, setMoving), title: t('milkrun.desk.moveTripKey') })}
      >
        <TruckMark number={number} />
        <b className="name">
          {MARKS.map(
            ([mark, Icon]) =>
              trips.some(({ marks }) => marks[mark]) && (
                <Icon key={mark} size={13} role="img" aria-label={t(`milkrun.desk.${mark}`)}>
                  <title>{t(`milkrun.desk.${mark}`)}</title>
                </Icon>
              ),
          )}
          <bdi>{nameOf(vehicleType)}</bdi>
        </b>
        <b className="end">{t('format.whole', { value: truck.cost })}</b>
        <small>{inRow([t('format.span', { from: truck.setOff, to: truck.finish }), count], t)}</small>
        <small className="end">
          <Progress w={32} size={5} value={100 * fill} color={truckColour(number)} aria-hidden />
          {t('format.percent', { value: fill })}
        </small>
        {crew && <small className="wide">{crew}</small>}
        {warnings && (
          <small className="wide broken" title={warnings}>
            {warnings}
          </small>
        )}
      </button>
      {hasTrips(truck) && trips.map((route) => <TripItem key={route.trip} route={route} {...props} />)}
    </>
  );
}, isSameCard);

function TripItem({ route, ...card }: { route: RouteView } & CardProps): ReactNode {
  const t = useText();
  const { number, trip, marks } = route;
  const isSelected = card.pickedTrip === trip;
  const ref = useRevealed<HTMLButtonElement>(isSelected);
  const warnings = textOf(
    card.warnings.filter((warning) => warning.trip === trip),
    t,
  );
  return (
    <button
      ref={ref}
      type="button"
      className="trip-item"
      title={warnings || t(marks.departed ? 'milkrun.desk.departed' : 'milkrun.desk.moveTripKey')}
      aria-pressed={isSelected}
      data-lit={card.isSelected}
      onClick={() => card.onSelect(tripOf(route))}
      {...(!marks.departed && movable({ truck: number, trip }, card.setMoving))}
    >
      <small className={warnings ? 'broken' : 'trip-name'}>{t('milkrun.screen.trip', { trip })}</small>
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
        {warnings && <TriangleAlert size={12} className="broken" />}
        {t('format.percent', { value: route.fill })}
      </small>
    </button>
  );
}
