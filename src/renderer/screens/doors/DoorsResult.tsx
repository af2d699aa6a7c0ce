import { Tabs } from '@mantine/core';
import { ChartGantt, Map as MapIcon } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import { checkPlan } from '../../../planners/doors/check/index.ts';
import type { DoorsPlan } from '../../../planners/doors/plan.ts';
import { doors } from '../../../planners/doors/planner.ts';
import { buildProblem } from '../../../planners/doors/problem.ts';
import { troubles } from '../../../planners/doors/report.ts';
import { viewPlan } from '../../../planners/doors/view.ts';
import { useText } from '../../app/text.ts';
import { usePlanEdits } from '../../components/desk/usePlanEdits.ts';
import { Guarded } from '../../components/Guarded.tsx';
import { Notice } from '../../components/Notice.tsx';
import type { PlanActions } from '../../components/planner/PlannerFrame.tsx';
import { Caution } from './Caution.tsx';
import { DoorCounts } from './DoorCounts.tsx';
import { Gantt } from './Gantt.tsx';
import { Headline } from './Headline.tsx';
import { TerminalMap } from './TerminalMap.tsx';
import { TruckPanel } from './TruckPanel.tsx';
import { TruckTable } from './TruckTable.tsx';
import type { Workbench } from './workbench.ts';

const PICTURES = [
  ['schedule', ChartGantt],
  ['terminal', MapIcon],
] as const;

export function DoorsResult({ draft, actions }: { draft: DraftPlan; actions: PlanActions }): ReactNode {
  const t = useText();
  const problem = useMemo(() => buildProblem(draft.input), [draft.input]);
  const plan = draft.file.plans[draft.file.chosen] as DoorsPlan;
  const view = useMemo(() => viewPlan(problem, plan), [problem, plan]);
  const violations = useMemo(() => checkPlan(problem, plan), [problem, plan]);
  const edit = usePlanEdits(doors, problem, draft.day);
  const [picked, select] = useState<string | null>(null);
  const [picture, setPicture] = useState<string | null>('schedule');
  const selected = view.stays.find(({ id }) => id === picked);
  const bench: Workbench = { view, violations, selected, select, edit };
  const incomplete = troubles(view, t);
  const [broken] = violations;
  return (
    <>
      <Headline view={view} isOutOfDate={draft.isOutOfDate} />
      {broken && (
        <Notice actions={[[t('desk.revise.rest'), actions.planRest]]}>
          {t(broken.message.key, broken.message.params)}{' '}
          {violations.length > 1 && t('doors.screen.moreWarnings', { count: violations.length - 1 })}
        </Notice>
      )}
      {incomplete.length > 0 && (
        <ul className="dock-troubles panel" aria-label={t('doors.heading.incomplete')}>
          {incomplete.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      )}
      <div className="dock fill">
        <div className="column panel">
          <DoorCounts draft={draft} view={view} />
          <Caution planned={problem.settings.alpha} onPlan={() => actions.start({ goal: 'again' })} />
        </div>
        <div className="column panel dock-pictures">
          <Tabs value={picture} onChange={setPicture}>
            <Tabs.List>
              {PICTURES.map(([name, Icon]) => (
                <Tabs.Tab key={name} value={name} py={10} leftSection={<Icon size={15} />}>
                  {t(`doors.screen.${name}`)}
                </Tabs.Tab>
              ))}
            </Tabs.List>
          </Tabs>
          <Guarded key={picture}>{picture === 'terminal' ? <TerminalMap {...bench} /> : <Gantt {...bench} />}</Guarded>
          <div className="dock-details">
            {selected ? <TruckPanel {...bench} selected={selected} /> : <TruckTable {...bench} />}
          </div>
        </div>
      </div>
    </>
  );
}
