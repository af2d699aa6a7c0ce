import { Group } from '@mantine/core';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { proofText } from '../../../planners/doors/report.ts';
import { palletsIn } from '../../../planners/doors/rules/pools.ts';
import { replay, REPLAYED_DAYS } from '../../../planners/doors/rules/replay.ts';
import type { PlanView } from '../../../planners/doors/view.ts';
import { useText } from '../../app/text.ts';
import { Figure } from '../../components/Figure.tsx';

export function Headline({ view, isOutOfDate }: { view: PlanView; isOutOfDate: boolean }): ReactNode {
  const t = useText();
  const { plan, stays, doors, busy } = view;
  // An edit shows first, and its replay a moment later.
  const replayed = useDeferredValue(view);
  const { median, ninth, isUncertain } = useMemo(() => replay(replayed.problem, replayed.plan), [replayed]);
  const clock = (value: number): string => t('format.clock', { value });
  const late = stays.filter((stay) => stay.late > 0).length;
  const [short, surplus] = [palletsIn(plan.shortages), palletsIn(plan.surplus)];
  const basis = isUncertain ? t('doors.screen.replayed', { days: REPLAYED_DAYS }) : t('doors.screen.certain');
  return (
    <Group gap="xs" wrap="nowrap" align="stretch">
      <Figure
        label={t('doors.heading.doorsUsed')}
        value={t('doors.screen.ofDoors', { used: plan.doorsUsed, all: doors.length })}
        detail={t('doors.screen.busy', { share: busy })}
      />
      <Figure
        label={t('doors.heading.makespan')}
        value={clock(plan.makespan)}
        detail={!isOutOfDate && proofText(plan, t, view.problem)}
      />
      <Figure label={t('doors.heading.median')} value={clock(median)} detail={basis} />
      <Figure
        label={t('doors.heading.ninth')}
        value={clock(ninth)}
        detail={isUncertain && t('doors.screen.afterPlan', { minutes: Math.round(ninth) - Math.round(plan.makespan) })}
      />
      <Figure
        label={t('doors.heading.lateTrucks')}
        value={t('format.whole', { value: late })}
        colour={late > 0 ? 'red' : undefined}
        detail={
          late > 0
            ? t('doors.screen.lateInAll', { minutes: Math.ceil(plan.lateness) })
            : t('doors.screen.ofTrucks', { count: stays.length })
        }
      />
      <Figure
        label={t('doors.heading.palletsShort')}
        value={t('format.whole', { value: short })}
        colour={short > 0 ? 'red' : undefined}
        detail={t(surplus > 0 ? 'doors.screen.surplus' : 'doors.screen.noSurplus', { count: surplus })}
      />
    </Group>
  );
}
