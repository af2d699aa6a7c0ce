import { Button, Tabs } from '@mantine/core';
import { Box, ChartGantt, Map as MapIcon, Receipt, TriangleAlert } from 'lucide-react';
import { lazy, type ReactNode, useMemo, useState } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import { nameOf } from '../../../core/collections.ts';
import type { PlanEdit } from '../../../planners/milkrun/desk/edit.ts';
import { ordersOn } from '../../../planners/milkrun/desk/routes.ts';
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
import { OrdersLeft } from './OrdersLeft.tsx';
import { isItemised, Price } from './Price.tsx';
import { RouteMap } from './RouteMap.tsx';
import { resolve, type Selection } from './selection.ts';
import { StopTable } from './stops/StopTable.tsx';
import { Timeline } from './timeline/Timeline.tsx';
import { TruckList } from './TruckList.tsx';
import { usePlanView, type ViewedPlan } from './usePlanView.ts';

const LoadView = lazy(() => import('./load/LoadView.tsx'));

const PICTURES = [
  ['map', MapIcon],
  ['timeline', ChartGantt],
  ['load', Box],
  ['price', Receipt],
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
      <OrdersLeft />
      <Routes moving={moving && canMove(viewed, moving) ? moving : null} />
    </EditingContext>
  );
}

/** Undo may take an order or a trip away, or send its truck off, while it is being moved. */
function canMove({ problem, view }: ViewedPlan, moving: Moving): boolean {
  if ('trip' in moving)
    return view.routes.some(
      ({ number, trip, marks }) => number === moving.truck && trip === moving.trip && !marks.departed,
    );
  const { order } = moving;
  return (
    problem.orders.has(order) && !view.plan.routes.some((route) => route.departed && ordersOn(route).includes(order))
  );
}

function Routes({ moving }: { moving: Moving | null }): ReactNode {
  const t = useText();
  const { problem, view, edit } = useEditing();
  const [picture, setPicture] = useState<string | null>('map');
  const [chosen, onSelect] = useState<Selection>({ truck: null });
  const needs = picture === 'load' ? 'trip' : picture === 'price' ? 'truck' : null;
  const { selection, truck, route, item } = resolve(view.trucks, chosen, needs);
  const offersPrice = picture === 'price' || view.trucks.some(isItemised);
  const shared = { selection, onSelect };
  const lacksCrew = view.routes.some(
    ({ marks }) => (problem.drivers.size > 0 && !marks.driver) || (problem.fleetTrucks.size > 0 && !marks.fleetTruck),
  );

  return (
    <div className="routes fill">
      {moving && <MoveTargets moving={moving} onSelect={onSelect} />}
      <TruckList isHidden={moving !== null} offersAll={needs === null} {...shared} />
      <div className="column panel">
        <div className="picture-bar">
          <Tabs value={picture} onChange={setPicture}>
            <Tabs.List>
              {PICTURES.filter(([name]) => name !== 'price' || offersPrice).map(([name, Icon]) => (
                <Tabs.Tab key={name} value={name} py={10} leftSection={<Icon size={15} />}>
                  {t(`milkrun.screen.${name}`)}
                </Tabs.Tab>
              ))}
            </Tabs.List>
          </Tabs>
          {truck && <TruckBar shown={truck} onPrice={() => setPicture('price')} />}
          {!truck && lacksCrew && (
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
            {picture === 'timeline' && <Timeline view={view} {...shared} />}
            {picture === 'load' && route && <LoadView route={route} {...shared} />}
            {picture === 'price' && truck && <Price truck={truck} selection={selection} />}
          </Guarded>
        )}
        {picture === 'load' && route && <DeckOrder route={route} />}
        {route && item && <OrderBar route={route} item={item} />}
        {truck && <StopTable key={truck.number} truck={truck} {...shared} />}
      </div>
    </div>
  );
}
