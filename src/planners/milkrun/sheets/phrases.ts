/** Words that several sheets share. Each is false where there is nothing to say. */
import { sum } from '../../../core/collections.ts';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import { listOf } from '../model.ts';
import type { RouteView, StopView, TruckView } from '../view.ts';

export function needsText(needy: { needs: string | null }[], t: Translate): string | false {
  const needs = [...new Set(needy.flatMap((each) => listOf(each.needs)))];
  return needs.length > 0 && t('milkrun.sheet.truck.needs', { needs: inRow(needs, t) });
}

export const dockWaitText = ({ dockWait }: StopView, t: Translate): string | false =>
  dockWait >= 1 && t('milkrun.sheet.truck.dockWait', { minutes: dockWait });

export const carrierText = ({ vehicleType: { carrier } }: TruckView, t: Translate): string | false =>
  carrier !== null && t('milkrun.sheet.truck.carrier', { carrier });

/** A truck's only trip goes by the truck's name. */
export const tripName = ({ truck, number, trip }: RouteView, t: Translate): string =>
  truck.trips.length > 1 ? t('milkrun.truckTrip', { number, trip }) : t('milkrun.truckNumber', { number });

/** How many pallets come off and go on, full and empty apart. */
export function workWords({ deliver, pickup }: StopView, t: Translate): (string | false)[] {
  return (['unload', 'load'] as const).flatMap((work) =>
    [false, true].map((empties) => {
      const count = sum(work === 'load' ? pickup : deliver, ({ order }) =>
        order.empties === empties ? order.pallets : 0,
      );
      return count > 0 && t(`milkrun.sheet.truck.${empties ? 'empties' : 'full'}.${work}`, { count });
    }),
  );
}
