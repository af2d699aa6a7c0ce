import './floor.css';
import { LayoutGrid } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TextKey } from '../../../core/text/message.ts';
import { floor } from '../../../planners/floor/planner.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { PlannerFrame } from '../../components/planner/PlannerFrame.tsx';
import { FloorEditor } from './editor/FloorEditor.tsx';
import { FloorResult } from './result/FloorResult.tsx';
import { TodayEditor } from './TodayEditor.tsx';

export function FloorScreen(): ReactNode {
  const t = useText();
  const status = useCore('site.status', { day: useWorkspace().day });
  if (!status) return null;
  const locations = status.rowCounts.floor_locations;
  return (
    <PlannerFrame
      planner={floor}
      methodLabel={(method) => t(`floor.method.${method}` as TextKey)}
      waiting={{
        Icon: LayoutGrid,
        noInput: { title: t('floor.screen.noRetailers'), hint: t('floor.screen.noRetailersHint') },
        ready: (count) => ({
          title: t('floor.screen.ready', { count, locations }),
          hint: t(locations > 0 ? 'floor.screen.readyHint' : 'floor.screen.drawFirst'),
        }),
      }}
      views={[
        { name: 'editor', label: t('floor.screen.editor'), render: () => <FloorEditor /> },
        { name: 'today', label: t('table.current_layout.label'), render: () => <TodayEditor /> },
      ]}
      firstView={locations === 0 ? 'editor' : undefined}
      renderResult={(draft, { start }) => <FloorResult draft={draft} planRest={() => start({ goal: 'rest' })} />}
    />
  );
}
