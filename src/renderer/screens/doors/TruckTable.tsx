/** Every truck in order of arrival, as the gate meets them. */
import type { ReactNode } from 'react';
import { dueText } from '../../../planners/doors/report.ts';
import { useText } from '../../app/text.ts';
import type { Workbench } from './workbench.ts';

const HEADINGS = ['truck', 'carrier', 'arrival', 'door', 'start', 'end', 'pallets', 'due'] as const;

export function TruckTable({ view, select }: Workbench): ReactNode {
  const t = useText();
  const clock = (value: number): string => t('format.clock', { value });
  return (
    <table className="dock-table" aria-label={t('doors.heading.trucks')}>
      <thead>
        <tr>
          {HEADINGS.map((heading) => (
            <th key={heading}>{t(`doors.heading.${heading}`)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {view.stays
          .toSorted((one, other) => one.arrival - other.arrival)
          .map((stay) => (
            <tr key={stay.id} onClick={() => select(stay.id)}>
              <td>
                <button type="button">{stay.id}</button>
              </td>
              <td>{stay.truck.carrier}</td>
              <td>{clock(stay.arrival)}</td>
              <td>{stay.door.id}</td>
              <td>{clock(stay.start)}</td>
              <td>{clock(stay.end)}</td>
              <td>{t(`doors.work.${stay.truck.direction}`, { count: stay.pallets })}</td>
              <td data-late={stay.late > 0}>{dueText(stay, t)}</td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}
