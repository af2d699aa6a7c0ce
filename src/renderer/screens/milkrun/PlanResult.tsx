import { Button, Tabs } from '@mantine/core';
import { Box, ChartGantt, Map as MapIcon, TriangleAlert } from 'lucide-react';
import { lazy, type ReactNode, useMemo, useState } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import { nameOf } from '../../../core/collections.ts';
import type { PlanEdit } from '../../../planners/milkrun/desk/edit.ts';
import type { Target } from '../../../planners/milkrun/desk/move.ts';
import { numberRoutes, ordersOn } from '../../../planners/milkrun/desk/routes.ts';
import type { MilkrunPlan } from '../../../planners/milkrun/plan.ts';
import { milkrun } from '../../../planners/milkrun/planner.ts';
import { useText } from '../../app/text.ts';
import { usePlanEdits } from '../../components/desk/usePlanEdits.ts';
import { EmptyState } from '../../components/EmptyState.tsx';
import { Guarded } from '../../components/Guarded.tsx';
import { Notice } from '../../components/Notice.tsx';
import { DeckOrder } from './edit/DeckOrder.tsx';
import { EditingContext, type Moving, useEditing } from './edit/editing.ts';
import { MoveTargets } from './edit/MoveTargets.tsx';
import { OrderBar } from './edit/OrderBar.tsx';
import { TruckBar } from './edit/TruckBar.tsx';
import { Headline } from './Headline.tsx';
import { RouteMap } from './RouteMap.tsx';
import type { Selection } from './selection.ts';
import { StopTable } from './StopTable.tsx';
import { Timeline } from './Timeline.tsx';
import { TruckList } from './TruckList.tsx';
import { UnplannedList } from './UnplannedList.tsx';
import { usePlanView, type ViewedPlan } from './usePlanView.ts';

const LoadView = lazy(() => import('./load/LoadView.tsx'));

const PICTURES = [
  ['map', MapIcon],
  ['timeline', ChartGantt],
  ['load', Box],
] as const;

export function PlanResult({ saved, planRest }: { saved: DraftPlan; planRest: () => void }): ReactNode {
  const t = useText();
  const viewed = usePlanView(saved);
  const { problem, view, warnings } = viewed;
  const edit: (edit: PlanEdit) => MilkrunPlan | null = usePlanEdits(milkrun, problem, saved.day);
  const [moving, setMoving] = useState<Moving | null>(null);
  const editing = useMemo(() => ({ ...viewed, edit, setMoving }), [viewed, edit]);
  return (
    <EditingContext value={editing}>
      <Headline view={view} isOutOfDate={saved.isOutOfDate} />
      {view.plan.outOfService?.map(({ number, vehicleType }) => (
        <Notice
          key={number}
          actions={[
            [t('milkrun.desk.backInService'), () => edit({ kind: 'backInService', truck: number })],
            [t('desk.revise.rest'), planRest],
          ]}
        >
          {t('milkrun.desk.outOfService', {
            number,
            truck: nameOf(problem.vehicleTypes.get(vehicleType) ?? { id: vehicleType, name: null }),
          })}
        </Notice>
      ))}
      {warnings.map(
        ({ truck, message }, index) => truck === null && <Notice key={index}>{t(message.key, message.params)}</Notice>,
      )}
      {view.unplanned.length > 0 && <UnplannedList unplanned={view.unplanned} />}
      <Routes moving={moving && canMove(viewed, moving.order) ? moving : null} />
    </EditingContext>
  );
}

/** Undo may take an order away, or send its truck off, while it is being moved. */
function canMove({ problem, view }: ViewedPlan, order: string): boolean {
  return (
    problem.orders.has(order) && !view.plan.routes.some((route) => route.departed && ordersOn(route).includes(order))
  );
}

function Routes({ moving }: { moving: Moving | null }): ReactNode {
  const t = useText();
  const { problem, view, edit, setMoving } = useEditing();
  const [picture, setPicture] = useState<string | null>('map');
  const [chosen, onSelect] = useState<Selection>({ truck: null });
  // An edit may have taken the picked truck or stop away. The load is always one truck's.
  const route =
    view.routes.find(({ number }) => number === chosen.truck) ?? (picture === 'load' ? view.routes[0] : undefined);
  const selection = {
    truck: route?.number ?? null,
    stop: route?.stops[chosen.stop ?? -1] && chosen.stop,
    order: chosen.order,
  };
  const item = route?.cargo.find(({ order }) => order.id === chosen.order);
  const shared = { selection, onSelect };
  const lacksCrew = view.routes.some(
    ({ marks }) => (problem.drivers.size > 0 && !marks.driver) || (problem.fleetTrucks.size > 0 && !marks.fleetTruck),
  );

  function move({ order, isDragged }: Moving, to: Target): void {
    const plan = edit({ kind: 'moveOrder', order, to });
    const carrier = plan && numberRoutes(plan).find((each) => ordersOn(each).includes(order));
    setMoving(null);
    if (carrier) onSelect({ truck: carrier.number, order, takesFocus: !isDragged });
  }

  return (
    <div className="routes fill">
      {moving && <MoveTargets moving={moving} onMove={(to) => move(moving, to)} />}
      <TruckList routes={view.routes} isHidden={moving !== null} offersAll={picture !== 'load'} {...shared} />
      <div className="column panel">
        <div className="picture-bar">
          <Tabs value={picture} onChange={setPicture}>
            <Tabs.List>
              {PICTURES.map(([name, Icon]) => (
                <Tabs.Tab key={name} value={name} py={10} leftSection={<Icon size={15} />}>
                  {t(`milkrun.screen.${name}`)}
                </Tabs.Tab>
              ))}
            </Tabs.List>
          </Tabs>
          {route && <TruckBar route={route} />}
          {!route && lacksCrew && (
            <Button size="xs" variant="default" onClick={() => edit({ kind: 'assignEveryone' })}>
              {t('milkrun.desk.assignEveryone')}
            </Button>
          )}
        </div>
        {view.routes.length === 0 ? (
          <EmptyState Icon={TriangleAlert} title={t('milkrun.screen.noTrucks')} />
        ) : (
          <Guarded key={picture}>
            {picture === 'map' && <RouteMap routes={view.routes} {...shared} />}
            {picture === 'timeline' && <Timeline routes={view.routes} {...shared} />}
            {picture === 'load' && route && <LoadView route={route} {...shared} />}
          </Guarded>
        )}
        {picture === 'load' && route && <DeckOrder route={route} />}
        {route && item && <OrderBar route={route} item={item} />}
        {route && <StopTable route={route} {...shared} selection={{ ...selection, takesFocus: chosen.takesFocus }} />}
      </div>
    </div>
  );
}
