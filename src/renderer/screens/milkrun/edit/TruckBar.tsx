/** The picked truck's type, crew and locks. */
import { ActionIcon, Group, Menu, NativeSelect } from '@mantine/core';
import { Ellipsis, Lock, LockOpen } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { nameOf } from '../../../../core/collections.ts';
import { isAvailable } from '../../../../core/tables/crew.ts';
import { isInService, mayDrive } from '../../../../planners/milkrun/desk/crew.ts';
import type { TruckView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import { IconButton } from '../../../components/IconButton.tsx';
import { TruckMark } from '../marks.tsx';
import { hasTrips } from '../selection.ts';
import { allowsTrips, useEditing } from './editing.ts';

export function TruckBar({ shown, onPrice }: { shown: TruckView; onPrice: () => void }): ReactNode {
  const t = useText();
  const { problem, view, edit, setMoving } = useEditing();
  const { number: truck, vehicleType } = shown;
  const { marks } = shown.trips[0];
  const more = useRef<HTMLButtonElement>(null);

  function option(
    field: 'driver' | 'fleetTruck',
    value: string,
    name: string,
    isHere: boolean,
  ): { value: string; label: string } {
    const other = view.routes.find((each) => each.truck !== shown && each.marks[field] === value);
    if (other) return { value, label: t('milkrun.desk.onTruck', { name, number: other.number }) };
    return { value, label: isHere ? name : t('milkrun.desk.away', { name }) };
  }
  const drivers = [...problem.drivers.values()]
    .filter((driver) => driver.id === marks.driver || mayDrive(driver, vehicleType.id))
    .map((driver) => option('driver', driver.id, driver.name, isAvailable(driver, problem.day)));
  const plates = [...problem.fleetTrucks.values()]
    .filter((each) => each.id === marks.fleetTruck || each.vehicle_type === vehicleType.id)
    .map((each) =>
      option('fleetTruck', each.id, t('format.plain', { value: each.plate }), isInService(problem, view.plan, each)),
    );
  const crewField = (
    kind: 'assignDriver' | 'assignTruck',
    label: string,
    none: string,
    value: string | undefined,
    options: typeof drivers,
  ): ReactNode =>
    (options.length > 0 || value !== undefined) && (
      <NativeSelect
        size="xs"
        w={140}
        aria-label={label}
        value={value ?? ''}
        data={[
          { value: '', label: none },
          ...options,
          ...(value === undefined || options.some((each) => each.value === value) ? [] : [value]),
        ]}
        onChange={(event) => edit({ kind, truck, id: event.currentTarget.value || null })}
      />
    );

  return (
    <Group className="truck-bar" gap={4} wrap="nowrap">
      <TruckMark number={truck} />
      <NativeSelect
        size="xs"
        w={130}
        aria-label={t('milkrun.heading.vehicleType')}
        disabled={marks.departed}
        value={vehicleType.id}
        data={[...problem.vehicleTypes.values()].map((each) => ({
          value: each.id,
          label: t('format.plain', { value: nameOf(each) }),
        }))}
        onChange={(event) => edit({ kind: 'setType', truck, vehicleType: event.currentTarget.value })}
      />
      {crewField('assignDriver', t('milkrun.heading.driver'), t('milkrun.desk.noDriver'), marks.driver, drivers)}
      {crewField('assignTruck', t('milkrun.heading.plate'), t('milkrun.desk.noPlate'), marks.fleetTruck, plates)}
      <IconButton
        Icon={marks.locked ? Lock : LockOpen}
        isOn={marks.locked}
        label={t(marks.locked ? 'milkrun.desk.unlockRoute' : 'milkrun.desk.lockRoute')}
        onClick={() => edit({ kind: 'lockRoute', truck, isOn: !marks.locked })}
      />
      {/* The menu itself gives the focus back only later, and would take it from the list of a move. */}
      <Menu position="bottom-end" shadow="md" returnFocus={false} onClose={() => more.current?.focus()}>
        <Menu.Target>
          <ActionIcon ref={more} variant="default" size={30} aria-label={t('milkrun.desk.more')}>
            <Ellipsis size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={onPrice}>{t('milkrun.desk.showPrice')}</Menu.Item>
          {allowsTrips(problem) && !hasTrips(shown) && (
            <Menu.Item disabled={marks.departed} onClick={() => setMoving({ truck, trip: 1, isDragged: false })}>
              {t('milkrun.desk.moveTrip')}
            </Menu.Item>
          )}
          <Menu.Item onClick={() => edit({ kind: 'depart', truck, isOn: !marks.departed })}>
            {t(marks.departed ? 'milkrun.desk.markNotDeparted' : 'milkrun.desk.markDeparted')}
          </Menu.Item>
          <Menu.Item color="red" onClick={() => edit({ kind: 'breakDown', truck })}>
            {t('milkrun.desk.breakDown')}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </Group>
  );
}
