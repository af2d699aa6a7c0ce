import { Tabs } from '@mantine/core';
import { Box, ChartGantt, Map as MapIcon, TriangleAlert } from 'lucide-react';
import { lazy, type ReactNode, useState } from 'react';
import type { SavedPlan } from '../../../domain/api.ts';
import type { PlanView } from '../../../domain/milkrun/view.ts';
import { useText } from '../../app/text.ts';
import { EmptyState } from '../../components/EmptyState.tsx';
import { Guarded } from '../../components/Guarded.tsx';
import { Headline } from './Headline.tsx';
import { RouteMap } from './RouteMap.tsx';
import type { Selection } from './selection.ts';
import { StopTable } from './StopTable.tsx';
import { Timeline } from './Timeline.tsx';
import { TruckList } from './TruckList.tsx';
import { UnplannedList } from './UnplannedList.tsx';
import { usePlanView } from './usePlanView.ts';

const LoadView = lazy(() => import('./load/LoadView.tsx'));

const PICTURES = [
  ['map', MapIcon],
  ['timeline', ChartGantt],
  ['load', Box],
] as const;

export function PlanResult({ saved }: { saved: SavedPlan }): ReactNode {
  const t = useText();
  const view = usePlanView(saved);
  return (
    <>
      <Headline view={view} />
      {view.unplanned.length > 0 && <UnplannedList unplanned={view.unplanned} />}
      {view.routes.length > 0 ? (
        <Routes view={view} />
      ) : (
        <EmptyState Icon={TriangleAlert} title={t('milkrun.screen.noTrucks')} />
      )}
    </>
  );
}

function Routes({ view }: { view: PlanView }): ReactNode {
  const t = useText();
  const [picture, setPicture] = useState<string | null>('map');
  const [chosen, onSelect] = useState<Selection>({ truck: null });
  // The load is always one truck's.
  const selection = picture === 'load' && chosen.truck === null ? { truck: 1 } : chosen;
  const route = selection.truck === null ? null : view.routes[selection.truck - 1];
  const shared = { selection, onSelect };
  return (
    <div className="routes fill">
      <TruckList routes={view.routes} offersAll={picture !== 'load'} {...shared} />
      <div className="column panel">
        <Tabs value={picture} onChange={setPicture}>
          <Tabs.List>
            {PICTURES.map(([name, Icon]) => (
              <Tabs.Tab key={name} value={name} py={8} leftSection={<Icon size={15} />}>
                {t(`milkrun.screen.${name}`)}
              </Tabs.Tab>
            ))}
          </Tabs.List>
        </Tabs>
        <Guarded key={picture}>
          {picture === 'map' && <RouteMap routes={view.routes} {...shared} />}
          {picture === 'timeline' && <Timeline routes={view.routes} {...shared} />}
          {picture === 'load' && route && <LoadView route={route} {...shared} />}
        </Guarded>
        {route && <StopTable route={route} {...shared} />}
      </div>
    </div>
  );
}
