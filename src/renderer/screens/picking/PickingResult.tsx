import { Switch, Tabs } from '@mantine/core';
import { ChartGantt, ChartLine, Map as MapIcon, TriangleAlert } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import { picking } from '../../../planners/picking/planner.ts';
import { buildProblem } from '../../../planners/picking/problem.ts';
import { detailsOf } from '../../../planners/picking/report.ts';
import { viewPlan } from '../../../planners/picking/view.ts';
import { useText } from '../../app/text.ts';
import { usePlanEdits } from '../../components/desk/usePlanEdits.ts';
import { EmptyState } from '../../components/EmptyState.tsx';
import { Guarded } from '../../components/Guarded.tsx';
import { BatchList } from './BatchList.tsx';
import { BatchPanel } from './BatchPanel.tsx';
import { BoundsChart, TradeOff } from './charts.tsx';
import { FloorMap } from './FloorMap.tsx';
import { BetterInBoth, Headline, Unplanned } from './Headline.tsx';
import { Timeline } from './Timeline.tsx';
import { WarehouseChoice } from './WarehouseChoice.tsx';
import { chosenPlan, type Selection, useWave, type Wave, WaveContext } from './wave.ts';

export function PickingResult({ draft }: { draft: DraftPlan }): ReactNode {
  const t = useText();
  const problem = useMemo(() => buildProblem(draft.input), [draft.input]);
  const plan = chosenPlan(draft.file);
  const view = useMemo(() => viewPlan(problem, plan), [problem, plan]);
  const edit: Wave['edit'] = usePlanEdits(picking, problem, draft.day);
  const [selection, select] = useState<Selection>({});
  // An edit, or another plan of the front, may have taken the selected batch away.
  const batch = view.batches.find(({ id }) => id === selection.batch) ?? view.batches.at(0);
  const warehouse = problem.warehouses.get(selection.warehouse ?? '') ?? batch?.tours[0].warehouse;
  const wave = batch &&
    warehouse && {
      view,
      batch,
      warehouse,
      tour: batch.tours.find((tour) => tour.warehouse === warehouse),
      location: selection.location,
      select,
      edit,
      clock: (minutes: number) => problem.settings.wave_start + minutes,
    };
  return (
    <>
      <Headline view={view} />
      <BetterInBoth draft={draft} view={view} />
      {plan.unplanned.length > 0 && <Unplanned plan={plan} />}
      {wave ? (
        <WaveContext value={wave}>
          <div className="picking fill">
            <div className="column">
              <TradeOff draft={draft} />
              <BatchList />
            </div>
            <Pictures draft={draft} />
            <BatchPanel />
          </div>
        </WaveContext>
      ) : (
        <EmptyState Icon={TriangleAlert} title={t('picking.screen.noBatches')} />
      )}
    </>
  );
}

const PICTURES = [
  ['map', MapIcon],
  ['timeline', ChartGantt],
  ['bounds', ChartLine],
] as const;

function Pictures({ draft }: { draft: DraftPlan }): ReactNode {
  const t = useText();
  const { view, batch, warehouse, tour, location, select } = useWave();
  const bounds = detailsOf(draft.file)?.bounds;
  const [picture, setPicture] = useState<string | null>('map');
  const [showsHeat, setShowsHeat] = useState(true);
  const lines = useMemo(
    () => view.tours.flatMap((each) => (each.warehouse === warehouse ? each.lines : [])),
    [view, warehouse],
  );
  return (
    <div className="column panel">
      <div className="picking-bar">
        <Tabs value={picture} onChange={setPicture} me="auto">
          <Tabs.List>
            {PICTURES.filter(([name]) => bounds || name !== 'bounds').map(([name, Icon]) => (
              <Tabs.Tab key={name} value={name} py={9} px={10} leftSection={<Icon size={15} />}>
                {t(`picking.screen.${name}`)}
              </Tabs.Tab>
            ))}
          </Tabs.List>
        </Tabs>
        {picture === 'map' && (
          <Switch
            size="xs"
            label={t('picking.screen.heatMap')}
            checked={showsHeat}
            onChange={(event) => setShowsHeat(event.currentTarget.checked)}
          />
        )}
      </div>
      <Guarded key={picture}>
        {picture === 'map' && (
          <>
            <WarehouseChoice
              warehouses={[...view.problem.warehouses.values()]}
              chosen={warehouse}
              onChoose={(id) => select({ batch: batch.id, warehouse: id })}
            />
            <FloorMap
              warehouse={warehouse}
              lines={showsHeat ? lines : undefined}
              tour={tour}
              location={location}
              onPick={(id) => select({ batch: batch.id, warehouse: warehouse.id, location: id })}
            />
          </>
        )}
        {picture === 'timeline' && <Timeline />}
        {picture === 'bounds' && bounds && <BoundsChart bounds={bounds} />}
      </Guarded>
    </div>
  );
}
