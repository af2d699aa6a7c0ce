import './picking.css';
import { ShoppingCart } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SavedPlan } from '../../../contract/desk.ts';
import { readSettings } from '../../../core/tables/settings.ts';
import type { TextKey } from '../../../core/text/message.ts';
import { begunTours } from '../../../planners/picking/desk/begun.ts';
import { picking } from '../../../planners/picking/planner.ts';
import { pickingSettings } from '../../../planners/picking/tables.ts';
import { useText } from '../../app/text.ts';
import { PlannerFrame } from '../../components/planner/PlannerFrame.tsx';
import { PickingResult } from './PickingResult.tsx';
import { WarehousesView } from './WarehousesView.tsx';
import { chosenPlan } from './wave.ts';

const startOf = ({ input }: SavedPlan): number => readSettings(input, pickingSettings).wave_start;

export function PickingScreen(): ReactNode {
  const t = useText();
  return (
    <PlannerFrame
      planner={picking}
      methodLabel={(method) => t(`picking.method.${method}` as TextKey)}
      waiting={{
        Icon: ShoppingCart,
        noInput: { title: t('picking.screen.noLines'), hint: t('picking.screen.noLinesHint') },
        ready: (count) => ({
          title: t('picking.screen.ready', { lines: t('picking.lines', { count }) }),
          hint: t('picking.screen.readyHint'),
        }),
      }}
      views={[{ name: 'warehouses', label: t('picking.screen.floorPlans'), render: () => <WarehousesView /> }]}
      renderResult={(draft) => <PickingResult draft={draft} />}
      revising={{
        addLabel: t('picking.revise.add'),
        addHint: t('picking.revise.addHint'),
        restHint: t('picking.revise.restHint'),
        lastNow: (draft) => {
          const { notBefore } = chosenPlan(draft.file);
          return notBefore === undefined ? null : startOf(draft) + notBefore;
        },
        renderUnderWay: (draft, now) => <BegunBatches draft={draft} now={now} />,
      }}
    />
  );
}

function BegunBatches({ draft, now }: { draft: SavedPlan; now: number | null }): ReactNode {
  const t = useText();
  const [plan, start] = [chosenPlan(draft.file), startOf(draft)];
  const tours = begunTours({ ...plan, notBefore: (now ?? 0) - start });
  const begun = new Set([...tours].map(({ batch }) => batch)).size;
  return t('picking.revise.begun', { start, begun, batches: plan.batches.length });
}
