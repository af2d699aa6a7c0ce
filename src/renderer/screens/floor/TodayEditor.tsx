/** Records where the retailers stand now. */
import { Button, Group, Text } from '@mantine/core';
import { Inbox } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { NO_DAY } from '../../../core/planner.ts';
import { rowsOf } from '../../../core/tables/declare.ts';
import { checkPlan } from '../../../planners/floor/check/index.ts';
import { overwrittenRuns } from '../../../planners/floor/losses.ts';
import type { FloorPlan } from '../../../planners/floor/plan.ts';
import { floor } from '../../../planners/floor/planner.ts';
import { buildProblem, type FloorProblem, type Location, type Runs, runsOf } from '../../../planners/floor/problem.ts';
import { shapeOf } from '../../../planners/floor/shape.ts';
import { currentLayoutTable } from '../../../planners/floor/tables.ts';
import { planOf, viewLayout } from '../../../planners/floor/view.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { EmptyState } from '../../components/EmptyState.tsx';
import { LayoutMap } from './map/LayoutMap.tsx';
import { useRetailerDrag } from './map/useRetailerDrag.ts';
import { Headline } from './result/Headline.tsx';
import { RetailerBar } from './RetailerBar.tsx';
import { RetailerList } from './RetailerList.tsx';
import { useLossWarning } from './useLossWarning.tsx';
import { useRows, useTables } from './useRows.ts';
import { Warnings } from './Warnings.tsx';

const OWN = [currentLayoutTable];
const OTHERS = floor.tables.filter((table) => table !== currentLayoutTable);

export function TodayEditor(): ReactNode {
  const t = useText();
  const tables = useTables(OTHERS);
  const [rows, save] = useRows(OWN, 'floor.step.today');
  const problem = useMemo(() => tables && buildProblem(tables), [tables]);
  const runs = useMemo(() => problem && rows && runsOf(problem, rowsOf(rows, currentLayoutTable)), [problem, rows]);
  if (!problem || !runs) return null;
  if (problem.sequence.length === 0 || problem.retailers.size === 0)
    return <EmptyState Icon={Inbox} title={t('floor.today.notYet')} hint={t('floor.today.notYetHint')} />;
  const onChange = (wanted: Runs): void =>
    save({
      current_layout: [...wanted].flatMap(([retailer, run]) => run.map(({ id }) => ({ retailer, location: id }))),
    });
  return <TodayLayoutEditor problem={problem} runs={runs} onChange={onChange} />;
}

function TodayLayoutEditor({
  problem,
  runs,
  onChange,
}: {
  problem: FloorProblem;
  runs: Runs;
  onChange: (runs: Runs) => void;
}): ReactNode {
  const t = useText();
  const file = useCore('plans.latest', { planner: floor.name, day: NO_DAY })?.file;
  const [selected, setSelected] = useState<string | null>(null);
  const shape = useMemo(() => shapeOf(problem.sequence, problem.points), [problem]);
  const view = useMemo(() => viewLayout(problem, planOf(problem, runs)), [problem, runs]);
  const warnings = useMemo(() => checkPlan(problem, view.plan), [problem, view]);
  const move = (retailer: string, run: Location[]): void => onChange(new Map(runs).set(retailer, run));
  const { shown, inviting, grab } = useRetailerDrag(problem, view, move);
  const retailer = selected === null ? undefined : problem.retailers.get(selected);
  const planned = file && (file.plans[file.chosen] as FloorPlan);
  const [warn, warning] = useLossWarning();
  const replaceAll = (title: string, next: Runs): void =>
    warn(title, overwrittenRuns(problem, runs, next), () => onChange(next));
  return (
    <>
      {warning}
      <Headline problem={problem} view={shown} before={view} today={null} isToday />
      <div className="floor-panes fill">
        <div className="panel column">
          <RetailerList problem={problem} view={view} selected={selected} onSelect={setSelected} onGrab={grab} />
        </div>
        <div className="panel column">
          <Group className="floor-tools" gap="xs" wrap="nowrap">
            <Text size="sm" me="auto">
              {t('floor.today.hint')}
            </Text>
            <Button
              size="xs"
              variant="default"
              flex="none"
              disabled={!planned}
              title={t('floor.today.takePlanHint')}
              onClick={() => planned && replaceAll(t('floor.today.takePlan'), runsOf(problem, planned.assignments))}
            >
              {t('floor.today.takePlan')}
            </Button>
            <Button
              size="xs"
              variant="default"
              flex="none"
              disabled={runs.size === 0}
              onClick={() => replaceAll(t('floor.today.clear'), new Map())}
            >
              {t('floor.today.clear')}
            </Button>
          </Group>
          <LayoutMap
            label={t('table.current_layout.label')}
            fitKey="today"
            shape={shape}
            view={shown}
            inviting={inviting}
            selected={selected}
            onSelect={setSelected}
            onGrab={grab}
            overlay={<Warnings warnings={warnings} />}
          />
          <div className="floor-bar">
            {retailer && (
              <RetailerBar problem={problem} view={view} retailer={retailer} onMove={move}>
                <Button
                  size="xs"
                  variant="default"
                  flex="none"
                  disabled={!runs.has(retailer.id)}
                  onClick={() => onChange(new Map([...runs].filter(([id]) => id !== retailer.id)))}
                >
                  {t('floor.today.takeOff')}
                </Button>
              </RetailerBar>
            )}
          </div>
        </div>
      </div>
    </>
  );
}
