import './milkrun.css';
import './edit/edit.css';
import { Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SavedPlan } from '../../../contract/desk.ts';
import type { TextKey } from '../../../core/text/message.ts';
import { milkrun } from '../../../planners/milkrun/planner.ts';
import { useText } from '../../app/text.ts';
import { PlannerFrame } from '../../components/planner/PlannerFrame.tsx';
import { PlanResult } from './PlanResult.tsx';
import { chosenPlan, usePlanView } from './usePlanView.ts';

export function MilkrunScreen(): ReactNode {
  const t = useText();
  return (
    <PlannerFrame
      planner={milkrun}
      methodLabel={(method) => t(`milkrun.method.${method}` as TextKey)}
      waiting={{
        Icon: Truck,
        noInput: { title: t('milkrun.screen.noOrders'), hint: t('milkrun.screen.noOrdersHint') },
        ready: (count) => ({
          title: t('milkrun.screen.ready', { orders: t('milkrun.orders', { count }) }),
          hint: t('milkrun.screen.readyHint'),
        }),
      }}
      renderResult={(draft, { planRest }) => <PlanResult saved={draft} planRest={planRest} />}
      revising={{
        addLabel: t('milkrun.desk.add'),
        addHint: t('milkrun.desk.addHint'),
        lastNow: ({ file }) => chosenPlan(file).notBefore ?? null,
        renderUnderWay: (draft, now) => <GoneTrucks saved={draft} now={now} />,
      }}
    />
  );
}

function GoneTrucks({ saved, now }: { saved: SavedPlan; now: number | null }): ReactNode {
  const t = useText();
  const gone = usePlanView(saved).view.trucks.filter(
    ({ trips, setOff }) => trips[0].marks.departed || setOff < (now ?? 0),
  );
  return gone.length > 0
    ? t('milkrun.desk.gone', { trucks: gone.map((truck) => truck.number).join(', ') })
    : t('milkrun.desk.noneGone');
}
