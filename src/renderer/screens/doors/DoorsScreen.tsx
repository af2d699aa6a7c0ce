import './doors.css';
import { Warehouse } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SavedPlan } from '../../../contract/desk.ts';
import type { TextKey } from '../../../core/text/message.ts';
import type { DoorsPlan } from '../../../planners/doors/plan.ts';
import { doors } from '../../../planners/doors/planner.ts';
import { useText } from '../../app/text.ts';
import { PlannerFrame } from '../../components/planner/PlannerFrame.tsx';
import { DoorsResult } from './DoorsResult.tsx';

const chosenPlan = ({ file }: SavedPlan): DoorsPlan => file.plans[file.chosen] as DoorsPlan;

export function DoorsScreen(): ReactNode {
  const t = useText();
  function underWay(draft: SavedPlan, now: number | null): string {
    const begun = chosenPlan(draft).trucks.filter(({ start }) => start < (now ?? 0));
    const atDoors = begun.filter(({ end }) => end > (now ?? 0)).map(({ id }) => id);
    if (begun.length === 0) return t('doors.screen.noneBegun');
    const listed = atDoors.length > 0 ? t('doors.screen.atDoors', { trucks: atDoors.join(', ') }) : '';
    return `${t('doors.screen.begun', { count: begun.length })} ${listed}`;
  }
  return (
    <PlannerFrame
      planner={doors}
      methodLabel={(method) => t(`doors.method.${method}` as TextKey)}
      waiting={{
        Icon: Warehouse,
        noInput: { title: t('doors.screen.noTrucks'), hint: t('doors.screen.noTrucksHint') },
        ready: (count) => ({
          title: t('doors.screen.ready', { trucks: t('doors.trucks', { count }) }),
          hint: t('doors.screen.readyHint'),
        }),
      }}
      renderResult={(draft, actions) => <DoorsResult draft={draft} actions={actions} />}
      revising={{
        addLabel: t('doors.screen.add'),
        addHint: t('doors.screen.addHint'),
        restHint: t('doors.screen.restHint'),
        lastNow: (draft) => chosenPlan(draft).notBefore ?? null,
        renderUnderWay: underWay,
      }}
    />
  );
}
