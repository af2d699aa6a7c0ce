/** Finishing time against doors in use, and why one point is recommended. */
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import type { DoorsPlan } from '../../../planners/doors/plan.ts';
import { takesNoTime } from '../../../planners/doors/rules/untimed.ts';
import type { PlanView } from '../../../planners/doors/view.ts';
import { useText } from '../../app/text.ts';
import { FrontChart } from '../../components/charts/FrontChart.tsx';
import { choosePlan } from '../../components/desk/usePlanEdits.ts';

export function DoorCounts({ draft, view }: { draft: DraftPlan; view: PlanView }): ReactNode {
  const t = useText();
  const { file } = draft;
  const plans = file.plans as DoorsPlan[];
  const recommended = file.recommended ?? file.chosen;
  const best = plans[recommended];
  const doors = (count: number): string => t('doors.doors', { count });
  const against = (other: DoorsPlan | undefined): string => {
    if (!other) return '';
    const minutes = Math.round(other.makespan) - Math.round(best.makespan);
    const key = minutes === 0 ? 'same' : minutes > 0 ? 'later' : 'sooner';
    return t(`doors.screen.${key}`, { doors: doors(other.doorsUsed), minutes: Math.abs(minutes) });
  };
  const keepsCrews = (file.details as { keepsCrews?: boolean } | undefined)?.keepsCrews;
  const reason = keepsCrews ? 'staffed' : plans.length === 1 ? 'only' : view.problem.settings.compromise;
  if (takesNoTime(view.problem))
    return (
      <Text flex={1} fz={13} fw={700} p="xs" role="note">
        {t('doors.untimed.noAdvice')}
      </Text>
    );
  return (
    <>
      <FrontChart
        label={t('doors.screen.front')}
        x={{ label: t('doors.heading.doorsUsed'), format: (value) => t('format.whole', { value }), isCount: true }}
        y={{ label: t('doors.heading.makespan'), format: (value) => t('format.clock', { value }), isClock: true }}
        points={plans.map((plan) => ({ x: plan.doorsUsed, y: plan.makespan }))}
        chosen={file.chosen}
        recommended={recommended}
        onChoose={(index) => choosePlan(draft, index)}
        hasLine
      />
      <Text fz={13} px="xs" pb="xs" role="note">
        <b>{t('doors.screen.recommended', { doors: doors(best.doorsUsed) })}</b> {t(`doors.screen.reason.${reason}`)}{' '}
        {against(plans[recommended - 1])} {against(plans[recommended + 1])}
      </Text>
    </>
  );
}
